<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.ringarray.feature"><category name="ringarray"/></feature>
  <feature id="org.ringarray.feature.source"><category name="ringarray"/></feature>
  <category-def name="ringarray" label="Ring Array Designer"/>
</site>
