<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.isoform</groupId>
    <artifactId>isoform-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>isoform-web-client</artifactId>
  <description>The iso-form element, compiled to isoform.js.</description>

  <properties>
    <module.name>dev.isoform.client</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.isoform</groupId>
      <artifactId>isoform-shared</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
