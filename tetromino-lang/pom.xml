<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>pentomino</groupId>
    <artifactId>pentomino</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tetromino-lang</artifactId>
  <description>TetrominoScript: circuits of stacked pieces</description>

  <dependencies>
    <dependency>
      <groupId>pentomino</groupId>
      <artifactId>language-support</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The tests of the whole product use RandomStructures too. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
