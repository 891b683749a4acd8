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
      <property name="aboutText" value="Ring Array Designer&#10;&#10;Designs radar antennas in which a ring of transmit horns surrounds one receive dish.&#10;&#10;After A. V. Somov and D. M. Vavriv, Radio Physics and Radio Astronomy 18(2), 152–160, 2013.&#10;&#10;Eclipse Public License 2.0"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
</plugin>
