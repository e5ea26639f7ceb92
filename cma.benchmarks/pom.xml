<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>cma</groupId>
    <artifactId>cma</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>cma.benchmarks</artifactId>
  <description>Speed and memory, as ratios within one run</description>

  <properties>
    <jmh.version>1.37</jmh.version>
    <!-- The parent's checks, but not on the code that JMH writes. -->
    <errorprone>-Xplugin:ErrorProne -Xep:ArrayRecordComponent:OFF -Xep:EnumOrdinal:OFF -Xep:MissingSummary:OFF -XepOpt:NullAway:OnlyNullMarked=true -XepExcludedPaths:.*/jmh_generated/.*</errorprone>
  </properties>

  <dependencies>
    <dependency>
      <groupId>cma</groupId>
      <artifactId>cma.runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>cma</groupId>
      <artifactId>cma.numerics</artifactId>
    </dependency>
    <dependency>
      <groupId>cma</groupId>
      <artifactId>cma.integrators</artifactId>
    </dependency>
    <dependency>
      <groupId>cma</groupId>
      <artifactId>cma.formats</artifactId>
    </dependency>
    <dependency>
      <groupId>cma</groupId>
      <artifactId>cma.slr</artifactId>
    </dependency>
    <dependency>
      <groupId>org.orekit</groupId>
      <artifactId>orekit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <phase>package</phase>
            <configuration>
              <includeArtifactIds>jmh-core,jopt-simple,commons-math3</includeArtifactIds>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
