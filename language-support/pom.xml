<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>pentomino</groupId>
    <artifactId>pentomino</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>language-support</artifactId>
  <description>What two or more languages need, and the Java facade</description>

  <dependencies>
    <dependency>
      <groupId>pentomino</groupId>
      <artifactId>graphics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.graalvm.truffle</groupId>
      <artifactId>truffle-api</artifactId>
      <version>${graalvm.version}</version>
    </dependency>
    <dependency>
      <groupId>org.graalvm.truffle</groupId>
      <artifactId>truffle-runtime</artifactId>
      <version>${graalvm.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <skip>false</skip>
          <excludePackageNames>pentomino.support:pentomino.support.*</excludePackageNames>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
