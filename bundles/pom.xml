<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ringarray</groupId>
    <artifactId>org.ringarray.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.ringarray.bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.ringarray.base</module>
    <module>org.ringarray.charts</module>
    <module>org.ringarray.engine</module>
    <module>org.ringarray.metal</module>
    <module>org.ringarray.studies</module>
    <module>org.ringarray.formats</module>
    <module>org.ringarray.model</module>
    <module>org.ringarray.model.edit</module>
    <module>org.ringarray.git</module>
    <module>org.ringarray.operations</module>
    <module>org.ringarray.report</module>
    <module>org.ringarray.cli</module>
    <module>org.ringarray.launcher</module>
    <module>org.ringarray.ui.plot</module>
    <module>org.ringarray.ui</module>
    <module>org.ringarray.ui.views</module>
    <module>org.ringarray.ui.git</module>
    <module>org.ringarray.ui.app</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <!-- Tycho adds it, without a version, to a bundle that has several source folders. -->
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>build-helper-maven-plugin</artifactId>
          <version>3.6.2</version>
        </plugin>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-compiler-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <!-- Which warnings exist is set in each bundle's .settings, as in the IDE. -->
            <failOnWarning>true</failOnWarning>
            <showWarnings>true</showWarnings>
            <compilerArgs><arg>-nowarn:[${project.basedir}/src-gen]</arg></compilerArgs>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <id>nebula</id>
      <modules><module>org.ringarray.ui.nebula</module></modules>
    </profile>
    <profile>
      <id>workbench-tests</id>
      <activation><property><name>!skipTests</name></property></activation>
      <modules><module>org.ringarray.ui.tests</module></modules>
    </profile>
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
              <execution><id>plugin-source</id><goals><goal>plugin-source</goal></goals></execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- Adds JaCoCo's agent to the properties argLine and tycho.testArgLine. -->
      <id>coverage</id>
      <activation><property><name>!quick</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.jacoco</groupId>
            <artifactId>jacoco-maven-plugin</artifactId>
            <version>${jacoco.version}</version>
            <configuration><includes><include>org.ringarray.*</include></includes></configuration>
            <executions>
              <execution><goals><goal>prepare-agent</goal></goals></execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- A bundle's src_test folder holds tests that need no OSGi. -->
      <id>plain-tests</id>
      <activation><file><exists>src_test</exists></file></activation>
      <properties>
        <!-- A locale with decimal commas exposes number formats that depend on it. -->
        <!-- JGit's POM brings SLF4J 2 to the tests alone, where it would warn of having no back end. -->
        <argLine>-Djava.awt.headless=true -Duser.language=de -Duser.country=DE -Dslf4j.internal.verbosity=ERROR</argLine>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.5</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <!-- Tycho recompiles only the changed tests, and then cannot see the others. -->
            <artifactId>maven-clean-plugin</artifactId>
            <version>3.2.0</version>
            <executions>
              <execution>
                <id>forget-test-classes</id>
                <phase>initialize</phase>
                <goals><goal>clean</goal></goals>
                <configuration>
                  <excludeDefaultDirectories>true</excludeDefaultDirectories>
                  <filesets combine.self="override">
                    <fileset><directory>target/test-classes</directory></fileset>
                  </filesets>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <version>3.5.4</version>
            <configuration>
              <environmentVariables>
                <RINGARRAY_SOLUTIONS>${project.build.directory}/solutions</RINGARRAY_SOLUTIONS>
              </environmentVariables>
            </configuration>
            <executions>
              <execution>
                <id>plain-tests</id>
                <goals><goal>test</goal></goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- What ./test quick leaves out, to end in about two minutes on two cores. -->
      <id>quick-tests</id>
      <properties>
        <surefire.excludes>
          TileScanTest, RandomDesignsTest, NoisyPatternTest, MonteCarloTest, LargeArraysTest,
          SynthesisTest, HardwareSynthesisTest, MetalSynthesisTest, MatcherTest, PaperFiguresTest,
          BasesAndLayoutsTest, MergePropertiesTest, ReportTest, MergeTest, OneRingTest,
          IdealisationTest, UnusualClonesTest, StudyLikeTest, StepAssemblyTest,
          RoughApertureTest, StudyNeedTest, YieldTest, VersionsTest
        </surefire.excludes>
      </properties>
    </profile>
  </profiles>
</project>
