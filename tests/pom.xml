<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>pentomino</groupId>
    <artifactId>pentomino</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tests</artifactId>
  <description>Tests of the whole product</description>

  <dependencies>
    <dependency>
      <groupId>pentomino</groupId>
      <artifactId>launcher</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>pentomino</groupId>
      <artifactId>tetromino-lang</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.jr</groupId>
      <artifactId>jackson-jr-objects</artifactId>
      <version>2.23.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <properties>
    <graal.modules>${project.build.directory}/graal</graal.modules>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <build>
    <!-- The embedding example is a project of its own; compiling it here too puts it under the same checks. -->
    <sourceDirectory>${project.basedir}/../examples/embedding/src/main/java</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>truffle-modules</id>
            <phase>process-test-resources</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeGroupIds>org.graalvm</includeGroupIds>
              <outputDirectory>${graal.modules}</outputDirectory>
              <stripVersion>true</stripVersion>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- A stock JDK compiles guest code only with the Graal compiler in place of its own empty module. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-Xmx1g -Dslf4j.internal.verbosity=ERROR -XX:+UnlockExperimentalVMOptions -XX:+EnableJVMCI --upgrade-module-path="${graal.modules}/compiler.jar" --module-path="${graal.modules}" --add-modules=org.graalvm.polyglot,org.graalvm.truffle --sun-misc-unsafe-memory-access=allow --enable-native-access=org.graalvm.truffle,ALL-UNNAMED</argLine>
          <environmentVariables>
            <LC_ALL>C.UTF-8</LC_ALL>
          </environmentVariables>
          <systemPropertyVariables>
            <pento.root>${project.basedir}/..</pento.root>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
