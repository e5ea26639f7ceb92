<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>cma</groupId>
    <artifactId>cma</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>cma.slr</artifactId>
  <description>Satellite laser ranging</description>

  <dependencies>
    <dependency>
      <groupId>cma</groupId>
      <artifactId>cma.api</artifactId>
    </dependency>
    <dependency>
      <groupId>cma</groupId>
      <artifactId>cma.numerics</artifactId>
    </dependency>
    <dependency>
      <groupId>cma</groupId>
      <artifactId>cma.testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>cma</groupId>
      <artifactId>cma.formats</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>cma</groupId>
      <artifactId>cma.earth</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.orekit</groupId>
      <artifactId>orekit</artifactId>
    </dependency>
  </dependencies>
</project>
