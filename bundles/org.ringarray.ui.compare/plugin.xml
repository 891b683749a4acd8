<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.compare.contentMergeViewers">
    <viewer id="org.ringarray.ui.compare.viewer" label="Design Compare" extensions="antenna"
        class="org.ringarray.ui.compare.DesignCompareViewer$Creator"/>
    <contentTypeBinding contentMergeViewerId="org.ringarray.ui.compare.viewer" contentTypeId="org.ringarray.ui.design"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.ringarray.ui.compare.versions" name="Compare With Earlier Versions"
        categoryId="org.ringarray.ui.commands"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.ringarray.ui.compare.versions" class="org.ringarray.ui.compare.VersionsHandler">
      <enabledWhen><reference definitionId="org.ringarray.ui.editing"/></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.ringarray.ui.menu?after=versions">
      <command commandId="org.ringarray.ui.compare.versions" label="Compare With Earlier Versions…"/>
    </menuContribution>
  </extension>
</plugin>
