<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ringarray</groupId>
    <artifactId>org.ringarray.features</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.ringarray.feature</artifactId>
  <packaging>eclipse-feature</packaging>

  <profiles>
    <profile>
      <id>sources</id>
      <activation><property><name>!quick</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-source-plugin</artifactId>
            <version>${tycho.version}</version>
            <executions>
              <execution><id>feature-source</id><goals><goal>feature-source</goal></goals></execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-p2-plugin</artifactId>
            <version>${tycho.version}</version>
            <executions>
              <execution><id>with-source</id><phase>package</phase><goals><goal>p2-metadata</goal></goals></execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
