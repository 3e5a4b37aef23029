<?xml version="1.0" encoding="UTF-8"?>
<!-- A project of its own. After ./build install, run it with: mvn -q compile exec:exec -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>pentomino.example</groupId>
  <artifactId>embedding</artifactId>
  <version>1.0</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>25</maven.compiler.release>
    <pentomino.version>0.1.0</pentomino.version>
    <graal.modules>${project.build.directory}/graal</graal.modules>
    <mode>headless</mode>
  </properties>

  <dependencies>
    <dependency>
      <groupId>pentomino</groupId>
      <artifactId>cgl-lang</artifactId>
      <version>${pentomino.version}</version>
    </dependency>
    <dependency>
      <groupId>pentomino</groupId>
      <artifactId>ptml-lang</artifactId>
      <version>${pentomino.version}</version>
    </dependency>
    <dependency>
      <groupId>pentomino</groupId>
      <artifactId>tetriscript-lang</artifactId>
      <version>${pentomino.version}</version>
    </dependency>
    <!-- Without the compiler, and the flags below that put it in place, programs are only interpreted. -->
    <dependency>
      <groupId>org.graalvm.compiler</groupId>
      <artifactId>compiler</artifactId>
      <version>25.0.1</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>process-resources</phase>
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
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <arguments>
            <argument>-XX:+UnlockExperimentalVMOptions</argument>
            <argument>-XX:+EnableJVMCI</argument>
            <argument>--upgrade-module-path=${graal.modules}/compiler.jar</argument>
            <argument>--module-path=${graal.modules}</argument>
            <argument>--add-modules=org.graalvm.polyglot,org.graalvm.truffle</argument>
            <argument>--enable-native-access=org.graalvm.truffle,ALL-UNNAMED</argument>
            <argument>--sun-misc-unsafe-memory-access=allow</argument>
            <argument>-classpath</argument>
            <classpath/>
            <argument>pentomino.example.Tour</argument>
            <argument>${mode}</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- mvn -q -Pfat-jar package makes target/tour.jar, which holds all but the compiler. -->
    <profile>
      <id>fat-jar</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <version>3.4.2</version>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <version>3.5.4</version>
          </plugin>
          <plugin>
            <artifactId>maven-shade-plugin</artifactId>
            <version>3.6.1</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>shade</goal>
                </goals>
                <configuration>
                  <outputFile>${project.build.directory}/tour.jar</outputFile>
                  <artifactSet>
                    <excludes>
                      <exclude>org.graalvm.compiler:compiler</exclude>
                    </excludes>
                  </artifactSet>
                  <transformers>
                    <!-- Every language has a service file of the same name; unmerged, only one language is found. -->
                    <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                    <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                      <mainClass>pentomino.example.Tour</mainClass>
                      <manifestEntries>
                        <!-- Truffle refuses to start without this. -->
                        <Multi-Release>true</Multi-Release>
                        <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                      </manifestEntries>
                    </transformer>
                  </transformers>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
