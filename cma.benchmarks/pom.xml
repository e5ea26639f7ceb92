<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>cma</groupId>
    <artifactId>cma</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>cma.benchmarks</artifactId>
  <description>Speed and memory, as ratios within one run</description>

  <dependencies>
    <dependency>
      <groupId>cma</groupId>
      <artifactId>cma.runtime</artifactId>
    </dependency>
  </dependencies>
</project>
