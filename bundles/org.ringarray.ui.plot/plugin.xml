<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="backends" name="Plot Back Ends" schema="schema/backends.exsd"/>
</plugin>
