<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.orthant</groupId>
    <artifactId>orthant-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>orthant-kernels</artifactId>
  <description>Vectorised, threaded linear algebra</description>

  <properties>
    <!-- The warning about an incubating module has no switch of its own. -->
    <javac.lint>-Xlint:none</javac.lint>
    <test.jvm.args>-Xmx1g --add-modules jdk.incubator.vector</test.jvm.args>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.orthant</groupId>
      <artifactId>orthant-api</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>without-fma</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <test>ServiceTest</test>
              <argLine>${test.jvm.args} -XX:-UseFMA</argLine>
            </configuration>
          </execution>
          <execution>
            <id>without-vector-api</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <test>ServiceTest</test>
              <argLine>-Xmx1g</argLine>
            </configuration>
          </execution>
          <!-- A kernel may be compiled before the Vector API has been profiled; this makes sure that it is. -->
          <execution>
            <id>without-profiles</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <test>WarmUpTest</test>
              <argLine>${test.jvm.args} -XX:CompileCommand=quiet -XX:CompileCommand=CompileThresholdScaling,jdk.incubator.vector.*::*,1000.0</argLine>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
