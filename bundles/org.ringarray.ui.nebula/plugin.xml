<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.ringarray.ui.plot.backends">
    <backend class="org.ringarray.ui.nebula.NebulaBackend"/>
  </extension>
</plugin>
