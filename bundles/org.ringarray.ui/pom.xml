<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ringarray</groupId>
    <artifactId>org.ringarray.bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.ringarray.ui</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <resources>
      <!-- In the IDE, the linked folder src/examples of .project does the same. -->
      <resource>
        <directory>../../examples</directory>
        <targetPath>examples</targetPath>
      </resource>
    </resources>
  </build>
</project>
