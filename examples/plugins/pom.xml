<?xml version="1.0" encoding="UTF-8"?>
<!-- Example plugins. They build against an installation alone: mvn package [-Dcma.home=DIR] -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>plugins</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>

  <modules>
    <module>elastic-tide</module>
    <module>nystrom</module>
    <module>laser-ranging</module>
    <module>differences</module>
  </modules>

  <properties>
    <!-- The installation that holds these examples, as seen from a module. -->
    <cma.home>${project.basedir}/../../..</cma.home>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>cma</groupId>
      <artifactId>cma.api</artifactId>
      <version>installed</version>
      <scope>system</scope>
      <systemPath>${cma.home}/bundles/cma.api.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>cma</groupId>
      <artifactId>cma.numerics</artifactId>
      <version>installed</version>
      <scope>system</scope>
      <systemPath>${cma.home}/bundles/cma.numerics.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>cma</groupId>
      <artifactId>cma.testkit</artifactId>
      <version>installed</version>
      <scope>system</scope>
      <systemPath>${cma.home}/sdk/cma.testkit.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
      <version>installed</version>
      <scope>system</scope>
      <systemPath>${cma.home}/bundles/hipparchus-core.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-geometry</artifactId>
      <version>installed</version>
      <scope>system</scope>
      <systemPath>${cma.home}/bundles/hipparchus-geometry.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.2.1</version>
        <configuration>
          <bnd>
            Bundle-SymbolicName: example.${project.artifactId}
            Import-Package: !org.jspecify.*, *
            -noimportjava: true
          </bnd>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>bnd-process</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
          <!-- One folder for all, to be named in the option plugins. -->
          <outputDirectory>${project.basedir}/../target</outputDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- In a checkout, the installation is the one that its build made. -->
    <profile>
      <id>checkout</id>
      <activation>
        <file>
          <exists>${basedir}/../../../cma.runtime</exists>
        </file>
      </activation>
      <properties>
        <cma.home>${project.basedir}/../../../cma.runtime/target/cma</cma.home>
      </properties>
    </profile>
  </profiles>
</project>
