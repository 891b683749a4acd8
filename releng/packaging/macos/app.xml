<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the app's shell, into which the p2 director then installs Contents/Eclipse. -->
<project default="apps">
  <macrodef name="app">
    <attribute name="arch"/>
    <sequential>
      <local name="contents"/>
      <property name="contents" location="${product}/macosx/cocoa/@{arch}/ringarray.app/Contents"/>
      <copy file="Info.plist" todir="${contents}">
        <filterset><filter token="version" value="${version}"/></filterset>
      </copy>
      <copy file="../icons/ringarray.icns" todir="${contents}/Resources"/>
      <copy file="ringarray" todir="${contents}/MacOS"/>
      <chmod file="${contents}/MacOS/ringarray" perm="755"/>
    </sequential>
  </macrodef>

  <target name="apps">
    <app arch="aarch64"/>
    <app arch="x86_64"/>
  </target>
</project>
