<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose versions of other libraries would be forced on everyone who imports it. -->
  <groupId>dev.isoform</groupId>
  <artifactId>isoform-bom</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>

  <description>Keeps the versions of Isoform's artifacts in step.</description>

  <licenses>
    <license>
      <name>MIT</name>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.isoform</groupId>
        <artifactId>isoform-shared</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.isoform</groupId>
        <artifactId>isoform-web-client</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.isoform</groupId>
        <artifactId>isoform-hydrate</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.isoform</groupId>
        <artifactId>isoform-engine</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.isoform</groupId>
        <artifactId>isoform-jdbc</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.isoform</groupId>
        <artifactId>isoform-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.isoform</groupId>
        <artifactId>isoform-web</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.isoform</groupId>
        <artifactId>isoform-javalin</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.isoform</groupId>
        <artifactId>isoform-servlet</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.isoform</groupId>
        <artifactId>isoform-maven-plugin</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.isoform</groupId>
        <artifactId>isoform-spring-boot-starter</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.isoform</groupId>
        <artifactId>isoform-app</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.2.0</version>
      </plugin>
    </plugins>
  </build>
</project>
