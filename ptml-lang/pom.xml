<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>pentomino</groupId>
    <artifactId>pentomino</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>ptml-lang</artifactId>
  <description>PTML: a tile-based fantasy computer</description>

  <dependencies>
    <dependency>
      <groupId>pentomino</groupId>
      <artifactId>language-support</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
