<?xml version="1.0" encoding="UTF-8"?>
<project default="checks">
  <target name="checks" depends="coverage,api,cycles,spotbugs"/>

  <property name="bundles" location="../../bundles"/>

  <!-- The classes whose source is in a src folder, which leaves out those of src-gen. -->
  <fileset id="classes" dir="${bundles}" includes="*/target/classes/**/*.class" excludes="*.tests/**">
    <present targetdir="${bundles}">
      <regexpmapper from="^(.*)/target/classes/([^$$]*).*\.class" to="\1/src/\2.java" handledirsep="true"/>
    </present>
  </fileset>

  <target name="coverage">
    <taskdef name="report" classname="org.jacoco.ant.ReportTask" classpathref="maven.plugin.classpath"/>
    <report>
      <executiondata><fileset dir="${bundles}" includes="*/target/jacoco.exec"/></executiondata>
      <structure name="Ring Array Designer">
        <classfiles><fileset refid="classes"/></classfiles>
        <sourcefiles encoding="UTF-8"><dirset dir="${bundles}" includes="*/src"/></sourcefiles>
      </structure>
      <html destdir="target/coverage"/>
      <csv destfile="target/coverage/coverage.csv"/>
    </report>
  </target>

  <target name="api">
    <condition property="product" value="nebula.product" else="product"><isset property="nebula.p2.url"/></condition>
    <java sourcefile="src/Api.java" fork="true" failonerror="true">
      <arg file="../org.ringarray.${product}/target/repository/plugins"/>
      <arg file="../api-baseline.txt"/>
    </java>
  </target>

  <target name="cycles">
    <java sourcefile="src/PackageCycles.java" fork="true" failonerror="true"><arg file="${bundles}"/></java>
  </target>

  <target name="spotbugs">
    <pathconvert property="analysed" refid="classes" pathsep="${line.separator}"/>
    <echo file="target/classes.txt" encoding="UTF-8" message="${analysed}"/>
    <!-- The products' repositories hold every library that a bundle can use. -->
    <pathconvert property="libraries" pathsep="${line.separator}">
      <fileset dir=".." includes="*.product/target/repository/plugins/*.jar" excludes="*.bare.product/**"/>
    </pathconvert>
    <echo file="target/libraries.txt" encoding="UTF-8" message="${libraries}"/>
    <java classname="edu.umd.cs.findbugs.FindBugs2" classpathref="maven.plugin.classpath" fork="true" dir="."
        failonerror="true" outputproperty="findings" error="target/spotbugs.log">
      <arg line="-medium -longBugCodes -exclude ../spotbugs-exclude.xml"/>
      <arg line="-auxclasspathFromFile target/libraries.txt -analyzeFromFile target/classes.txt"/>
    </java>
    <fail message="SpotBugs found:${line.separator}${findings}">
      <condition><length string="${findings}" trim="true" when="greater" length="0"/></condition>
    </fail>
  </target>
</project>
