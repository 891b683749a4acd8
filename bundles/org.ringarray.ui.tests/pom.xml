<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ringarray</groupId>
    <artifactId>org.ringarray.bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.ringarray.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <properties>
    <tycho.testArgLine>-Djava.awt.headless=true -Dorg.eclipse.swt.graphics.Resource.reportNonDisposed=true</tycho.testArgLine>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.ringarray.platform.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <environmentVariables><RINGARRAY_SOLUTIONS>off</RINGARRAY_SOLUTIONS></environmentVariables>
          <systemProperties><ringarray.test.manual>true</ringarray.test.manual></systemProperties>
          <product>org.ringarray.ui.app.product</product>
          <application>org.ringarray.ui.app.workbench</application>
          <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- The same tests, with the plots drawn by Nebula. -->
      <id>nebula</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>target-platform-configuration</artifactId>
            <configuration>
              <dependency-resolution>
                <extraRequirements combine.children="append">
                  <requirement>
                    <type>eclipse-plugin</type>
                    <id>org.ringarray.ui.nebula</id>
                    <versionRange>0.0.0</versionRange>
                  </requirement>
                </extraRequirements>
              </dependency-resolution>
            </configuration>
          </plugin>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-surefire-plugin</artifactId>
            <configuration>
              <systemProperties>
                <ringarray.test.backend>org.ringarray.ui.nebula</ringarray.test.backend>
              </systemProperties>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
