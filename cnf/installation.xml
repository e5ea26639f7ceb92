<?xml version="1.0" encoding="UTF-8"?>
<!-- The layout of an installation. Paths are relative to cma.runtime. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>installation</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>${project.basedir}/src/main/bin/cma</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${project.basedir}/../cnf/framework.properties</source>
      <outputDirectory>conf</outputDirectory>
      <filtered>true</filtered>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.apache.felix:org.apache.felix.framework</include>
        <include>org.bytedeco:*</include>
      </includes>
    </dependencySet>
    <dependencySet>
      <outputDirectory>bundles</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <excludes>
        <exclude>org.apache.felix:org.apache.felix.framework</exclude>
        <exclude>org.bytedeco:*</exclude>
        <!-- wrapped as cma.ejml -->
        <exclude>org.ejml:*</exclude>
        <exclude>org.apache.felix:org.apache.felix.gogo.*</exclude>
        <exclude>org.jline:*</exclude>
      </excludes>
    </dependencySet>
    <!-- Installed for 'cma shell' alone, so that other commands start sooner. -->
    <dependencySet>
      <outputDirectory>bundles/shell</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.apache.felix:org.apache.felix.gogo.*</include>
        <include>org.jline:*</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
