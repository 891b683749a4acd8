<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.ringarray.nebula.feature" label="Ring Array Designer Nebula Plots" version="0.1.0.qualifier" provider-name="Ring Array Designer">
  <description>Draws the plots of Ring Array Designer with Nebula Visualization.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <requires>
    <import feature="org.ringarray.feature"/>
  </requires>
  <plugin id="org.ringarray.ui.nebula" version="0.0.0"/>
</feature>
