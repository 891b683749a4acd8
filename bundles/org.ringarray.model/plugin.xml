<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:ringarray:antenna:1" class="org.ringarray.model.antenna.AntennaPackage" genModel="model/antenna.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="antenna" class="org.ringarray.model.resource.AntennaResourceFactory"/>
  </extension>
</plugin>
