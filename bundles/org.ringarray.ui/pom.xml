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

  <properties>
    <commonmark.version>0.24.0</commonmark.version>
    <manual.deadLinks>fail</manual.deadLinks>
  </properties>

  <build>
    <resources>
      <!-- In the IDE, the linked folder src/examples of .project does the same. -->
      <resource>
        <directory>../../examples</directory>
        <targetPath>examples</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <id>generate-manual</id>
            <phase>generate-sources</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <includePluginDependencies>true</includePluginDependencies>
              <arguments>
                <argument>-classpath</argument>
                <classpath/>
                <argument>${maven.multiModuleProjectDirectory}/releng/codegen/GenerateManual.java</argument>
                <argument>${maven.multiModuleProjectDirectory}</argument>
                <argument>${project.basedir}</argument>
                <argument>${manual.deadLinks}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>org.commonmark</groupId><artifactId>commonmark-ext-gfm-tables</artifactId><version>${commonmark.version}</version>
          </dependency>
          <dependency>
            <groupId>org.commonmark</groupId><artifactId>commonmark-ext-heading-anchor</artifactId><version>${commonmark.version}</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- A slip in the docs must not keep the launcher from starting the product. -->
      <id>lenient</id>
      <activation><property><name>quick</name></property></activation>
      <properties><manual.deadLinks>warn</manual.deadLinks></properties>
    </profile>
  </profiles>
</project>
