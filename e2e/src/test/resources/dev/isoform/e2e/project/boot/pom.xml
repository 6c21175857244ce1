<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>examples</groupId>
  <artifactId>boot-lines</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>3.4.13</module>
    <module>3.5.16</module>
    <module>4.2.0</module>
  </modules>
</project>
