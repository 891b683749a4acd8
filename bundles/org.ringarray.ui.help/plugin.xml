<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.ringarray.ui.help.HelpStartup"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.ringarray.ui.help.open" name="Open the Ring Array Designer Manual"
        categoryId="org.eclipse.ui.category.help" defaultHandler="org.ringarray.ui.help.ManualHandler">
      <commandParameter id="org.ringarray.ui.help.topic" name="Topic" optional="true"/>
    </command>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.ringarray.ui.app.help?before=about.group">
      <command commandId="org.ringarray.ui.help.open" label="Manual">
        <parameter name="org.ringarray.ui.help.topic" value="contents"/>
      </command>
      <command commandId="org.ringarray.ui.help.open" label="Help on This Page or View&#9;F1"/>
      <separator name="pages" visible="true"/>
      <command commandId="org.ringarray.ui.help.open" label="Tutorial">
        <parameter name="org.ringarray.ui.help.topic" value="tutorial"/>
      </command>
      <command commandId="org.ringarray.ui.help.open" label="Design File">
        <parameter name="org.ringarray.ui.help.topic" value="format"/>
      </command>
      <command commandId="org.ringarray.ui.help.open" label="Method and Validation">
        <parameter name="org.ringarray.ui.help.topic" value="method"/>
      </command>
    </menuContribution>
    <!-- The Help menu of any other Eclipse. -->
    <menuContribution locationURI="menu:help?after=additions">
      <command commandId="org.ringarray.ui.help.open" label="Ring Array Designer Manual">
        <parameter name="org.ringarray.ui.help.topic" value="contents"/>
      </command>
    </menuContribution>
  </extension>
</plugin>
