<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.ringarray.ui.app.Application"/></application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Ring Array Designer" application="org.ringarray.ui.app.workbench">
      <property name="appName" value="Ring Array Designer"/>
      <property name="windowImages" value="platform:/plugin/org.ringarray.ui/icons/design.svg,icons/logo.svg"/>
      <property name="aboutImage" value="icons/logo.svg"/>
      <property name="aboutText" value="Ring Array Designer {0}&#10;Eclipse Public License 2.0&#10;&#10;Designs radar antennas in which a ring of transmit horns surrounds one receive dish.&#10;&#10;After A. V. Somov and D. M. Vavriv, Radio Physics and Radio Astronomy 18(2), 152–160, 2013."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.ringarray.ui.app.tools">
      <command id="org.ringarray.ui.app.undo" commandId="org.eclipse.ui.edit.undo"/>
      <command id="org.ringarray.ui.app.redo" commandId="org.eclipse.ui.edit.redo"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.ringarray.ui.perspective">
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoNextAnnotation"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoPreviousAnnotation"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoNextEditPosition"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoLastEditPosition"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.toggleWordWrap"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.toggleBlockSelectionMode"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.toggleShowWhitespaceCharacters"/>
      <hiddenMenuItem id="converstLineDelimitersTo"/>
    </perspectiveExtension>
  </extension>

  <!-- What is bound to an activity that is never enabled stays out of menus, wizards and preferences. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.ringarray.ui.app.hidden" name="Tools for programmers">
      <enabledWhen><with variable="activeShell"><equals value="never"/></with></enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.ringarray.ui.app.hidden"
        pattern="org\.eclipse\.ui\.(editors|workbench\.texteditor)/.*(actionSet|goto\w+Annotation|Wizard|Minimap|QuickDiff|Spelling|LinkedMode|Hyperlink).*"/>
    <activityPatternBinding activityId="org.ringarray.ui.app.hidden"
        pattern="org\.eclipse\.ui\.ide(\.application)?/.*(BookmarkView|TaskList|AllMarkersView|BuildOrder|Globalization|LargeFile|Perspectives|LinkedResources|linkedResourcesPage|project\.reference|project\.natures|resourcePerspective|LinkHandlers|Startup|restartWorkbench).*"/>
    <activityPatternBinding activityId="org.ringarray.ui.app.hidden"
        pattern="org\.eclipse\.team\.ui/.*(ConfigureProject|ProjectSet|[aA]pplyPatch|[sS]ynchroniz|Preferences|enabledModels|actionSet).*"/>
    <activityPatternBinding activityId="org.ringarray.ui.app.hidden"
        pattern="org\.eclipse\.ltk\.ui\.refactoring/.*([hH]istory|[sS]cript).*"/>
    <activityPatternBinding activityId="org.ringarray.ui.app.hidden"
        pattern="org\.ringarray\.ui/org\.ringarray\.ui\.toggleValidation"/>
  </extension>
</plugin>
