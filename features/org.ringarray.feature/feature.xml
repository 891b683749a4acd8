<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.ringarray.feature" label="Ring Array Designer" version="0.1.0.qualifier" provider-name="Ring Array Designer">
  <description>Models, validates and analyses radar antennas with a ring of transmit horns around one receive dish.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <requires>
    <!-- The icons are SVG. -->
    <import plugin="org.eclipse.swt.svg" version="3.131.0" match="compatible"/>
  </requires>
  <plugin id="org.ringarray.base" version="0.0.0"/>
  <plugin id="org.ringarray.charts" version="0.0.0"/>
  <plugin id="org.ringarray.engine" version="0.0.0"/>
  <plugin id="org.ringarray.metal" version="0.0.0"/>
  <plugin id="org.ringarray.studies" version="0.0.0"/>
  <plugin id="org.ringarray.formats" version="0.0.0"/>
  <plugin id="org.ringarray.model" version="0.0.0"/>
  <plugin id="org.ringarray.model.edit" version="0.0.0"/>
  <plugin id="org.ringarray.git" version="0.0.0"/>
  <plugin id="org.ringarray.operations" version="0.0.0"/>
  <plugin id="org.ringarray.report" version="0.0.0"/>
  <plugin id="org.ringarray.cli" version="0.0.0"/>
  <plugin id="org.ringarray.ui.plot" version="0.0.0"/>
  <plugin id="org.ringarray.ui" version="0.0.0"/>
  <plugin id="org.ringarray.ui.views" version="0.0.0"/>
  <plugin id="org.ringarray.ui.git" version="0.0.0"/>
</feature>
