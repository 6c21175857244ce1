<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>outside</artifactId>
    <version>1</version>
  </parent>
  <artifactId>uses-web</artifactId>

  <dependencies>
    <dependency>
      <groupId>dev.isoform</groupId>
      <artifactId>isoform-web</artifactId>
      <version>${isoform.version}</version>
    </dependency>
  </dependencies>
</project>
