<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ringarray</groupId>
    <artifactId>org.ringarray.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.ringarray.features</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.ringarray.feature</module>
    <module>org.ringarray.platform.feature</module>
  </modules>

  <profiles>
    <profile>
      <id>nebula</id>
      <modules><module>org.ringarray.nebula.feature</module></modules>
    </profile>
  </profiles>
</project>
