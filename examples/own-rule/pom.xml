<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>examples</groupId>
  <artifactId>seller</artifactId>
  <version>1</version>
  <description>A form with a Java rule that runs in the browser, a rule on the server, and a library's control.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <exec.mainClass>examples.seller.SellerServer</exec.mainClass>
    <isoform.version>0.2.0</isoform.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.isoform</groupId>
      <artifactId>isoform-javalin</artifactId>
      <version>${isoform.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <version>2.0.20</version>
    </dependency>
    <!-- Its folder "cdn" has everything that it needs built in. -->
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>shoelace-style__shoelace</artifactId>
      <version>2.17.1</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <groupId>dev.isoform</groupId>
        <artifactId>isoform-maven-plugin</artifactId>
        <version>${isoform.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>functions</goal>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <forms>forms</forms>
          <strict>true</strict>
          <rules>
            <rule>available</rule>
          </rules>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
