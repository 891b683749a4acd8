<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ringarray</groupId>
    <artifactId>org.ringarray.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.ringarray.checks</artifactId>
  <packaging>pom</packaging>
  <description>Coverage, the API, package cycles and SpotBugs, each in one run over whatever bundles were built.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <dependencies>
          <dependency>
            <groupId>org.jacoco</groupId><artifactId>org.jacoco.ant</artifactId><version>${jacoco.version}</version>
          </dependency>
          <dependency>
            <groupId>com.github.spotbugs</groupId><artifactId>spotbugs</artifactId><version>4.10.5</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target><ant antfile="checks.xml" inheritRefs="true"/></target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
