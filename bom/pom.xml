<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, so that importing it fixes the versions of Orthant's modules and of nothing else. -->
  <groupId>dev.orthant</groupId>
  <artifactId>orthant-bom</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <description>The versions of Orthant's modules</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.orthant</groupId>
        <artifactId>orthant-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.orthant</groupId>
        <artifactId>orthant-formats</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.orthant</groupId>
        <artifactId>orthant-kernels</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.orthant</groupId>
        <artifactId>orthant-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.orthant</groupId>
        <artifactId>orthant-manifolds</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.orthant</groupId>
        <artifactId>orthant-formulas</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.orthant</groupId>
        <artifactId>orthant-sets</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.orthant</groupId>
        <artifactId>orthant-solvers-riemannian</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.orthant</groupId>
        <artifactId>orthant-solvers-projection</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.orthant</groupId>
        <artifactId>orthant-solvers-equilibrium</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.orthant</groupId>
        <artifactId>orthant-solvers-vkd</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.orthant</groupId>
        <artifactId>orthant-models</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.orthant</groupId>
        <artifactId>orthant-app</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <!-- "mvn spotless:apply" must find the plugin in every module of the reactor. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
