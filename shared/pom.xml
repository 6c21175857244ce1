<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.isoform</groupId>
    <artifactId>isoform-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>isoform-shared</artifactId>
  <description>The model, and the code that both the JVM and the browser run.</description>

  <properties>
    <module.name>dev.isoform.shared</module.name>
  </properties>

  <dependencies>
    <!-- The source of the patterns' Unicode table; see UnicodeTableTest. -->
    <dependency>
      <groupId>com.ibm.icu</groupId>
      <artifactId>icu4j</artifactId>
      <version>78.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
