<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.ringarray.ui.design" name="Antenna Design" file-extensions="antenna"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8" priority="high"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.ringarray.ui.editor" name="Antenna Design Editor" icon="icons/design.svg"
        extensions="antenna" default="true"
        class="org.ringarray.ui.editor.DesignEditor"
        contributorClass="org.ringarray.ui.editor.EditorActions"
        matchingStrategy="org.ringarray.ui.editor.EditorInputs">
      <contentTypeBinding contentTypeId="org.ringarray.ui.design"/>
    </editor>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.ringarray.ui.perspective" name="Antenna Design" icon="icons/design.svg"
        class="org.ringarray.ui.DesignPerspective"/>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.ringarray.ui.help.HelpStartup"/>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <extension id="nature" name="Antenna Designs" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.ringarray.ui.workspace.DesignNature"/></runtime>
    <builder id="org.ringarray.ui.builder"/>
  </extension>

  <extension id="builder" name="Antenna Design Validation" point="org.eclipse.core.resources.builders">
    <builder hasNature="true"><run class="org.ringarray.ui.workspace.DesignBuilder"/></builder>
  </extension>

  <extension id="problem" name="Antenna Design Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="true"/>
    <attribute name="path"/>
    <attribute name="attribute"/>
    <attribute name="fixable"/>
  </extension>

  <extension id="requirement" name="Missed Requirement" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="true"/>
    <attribute name="path"/>
    <attribute name="attribute"/>
    <attribute name="kind"/>
    <attribute name="limit"/>
    <attribute name="actual"/>
  </extension>

  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.ringarray.ui.problem"
        class="org.ringarray.ui.workspace.QuickFixes"/>
  </extension>

  <extension point="org.eclipse.ltk.core.refactoring.renameParticipants">
    <renameParticipant id="org.ringarray.ui.rename" name="Antenna designs" class="org.ringarray.ui.refactor.RenameLinks">
      <enablement><with variable="element"><instanceof value="org.eclipse.core.resources.IResource"/></with></enablement>
    </renameParticipant>
  </extension>

  <extension point="org.eclipse.ltk.core.refactoring.moveParticipants">
    <moveParticipant id="org.ringarray.ui.move" name="Antenna designs" class="org.ringarray.ui.refactor.MoveLinks">
      <enablement><with variable="element"><instanceof value="org.eclipse.core.resources.IResource"/></with></enablement>
    </moveParticipant>
  </extension>

  <extension point="org.eclipse.ltk.core.refactoring.deleteParticipants">
    <deleteParticipant id="org.ringarray.ui.delete" name="Antenna designs" class="org.ringarray.ui.refactor.DeleteWarnings">
      <enablement><with variable="element"><instanceof value="org.eclipse.core.resources.IResource"/></with></enablement>
    </deleteParticipant>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.ringarray.ui.wizards" name="Ring Array Designer"/>
    <wizard id="org.ringarray.ui.newDesign" name="Antenna Design" icon="icons/new-design.svg"
        category="org.ringarray.ui.wizards" class="org.ringarray.ui.wizard.NewDesignWizard"
        finalPerspective="org.ringarray.ui.perspective">
      <description>Create a design from an envelope, from two dishes or from an example.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.ringarray.ui.editing">
      <with variable="activeEditorId"><equals value="org.ringarray.ui.editor"/></with>
    </definition>
    <definition id="org.ringarray.ui.designing">
      <or>
        <reference definitionId="org.ringarray.ui.editing"/>
        <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.ringarray.ui.perspective"/></with>
      </or>
    </definition>
    <definition id="org.ringarray.ui.designsSelected">
      <iterate ifEmpty="false">
        <instanceof value="org.eclipse.core.resources.IFile"/>
        <test property="org.eclipse.core.resources.extension" value="antenna"/>
      </iterate>
    </definition>
    <definition id="org.ringarray.ui.designSelected">
      <and>
        <count value="1"/>
        <reference definitionId="org.ringarray.ui.designsSelected"/>
      </and>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.ringarray.ui.commands" name="Antenna Design"/>
    <command id="org.ringarray.ui.newDesign" name="New Design" categoryId="org.ringarray.ui.commands"
        defaultHandler="org.ringarray.ui.wizard.NewDesignHandler"/>
    <command id="org.ringarray.ui.export" name="Export Design" categoryId="org.ringarray.ui.commands">
      <commandParameter id="org.ringarray.ui.export.kind" name="Kind" optional="false"/>
    </command>
    <command id="org.ringarray.ui.convert" name="Convert Lengths" categoryId="org.ringarray.ui.commands">
      <commandParameter id="org.ringarray.ui.convert.unit" name="Unit" optional="false"/>
    </command>
    <command id="org.ringarray.ui.makeMetal" name="Make It Metal" categoryId="org.ringarray.ui.commands"/>
    <command id="org.ringarray.ui.designInMetal" name="Design It in Metal" categoryId="org.ringarray.ui.commands"/>
    <command id="org.ringarray.ui.toggleValidation" name="Toggle Design Validation"
        categoryId="org.ringarray.ui.commands"
        defaultHandler="org.ringarray.ui.workspace.ToggleValidationHandler"/>
    <command id="org.ringarray.ui.help.open" name="Open the Ring Array Designer Manual"
        categoryId="org.eclipse.ui.category.help" defaultHandler="org.ringarray.ui.help.ManualHandler">
      <commandParameter id="org.ringarray.ui.help.topic" name="Topic" optional="true"/>
    </command>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.ringarray.ui.convert" class="org.ringarray.ui.editor.ConvertHandler">
      <enabledWhen><reference definitionId="org.ringarray.ui.editing"/></enabledWhen>
    </handler>
    <handler commandId="org.ringarray.ui.makeMetal" class="org.ringarray.ui.editor.MakeMetalHandler">
      <enabledWhen><reference definitionId="org.ringarray.ui.editing"/></enabledWhen>
    </handler>
    <handler commandId="org.ringarray.ui.export" class="org.ringarray.ui.export.ExportHandler">
      <enabledWhen>
        <or>
          <reference definitionId="org.ringarray.ui.editing"/>
          <with variable="selection"><reference definitionId="org.ringarray.ui.designsSelected"/></with>
          <with variable="activeMenuSelection"><reference definitionId="org.ringarray.ui.designsSelected"/></with>
        </or>
      </enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.ringarray.ui.menu" label="Design" mnemonic="D">
        <visibleWhen><reference definitionId="org.ringarray.ui.designing"/></visibleWhen>
        <command commandId="org.ringarray.ui.newDesign" label="New Design…" icon="icons/new-design.svg"/>
        <command commandId="org.ringarray.ui.makeMetal" label="Make It Metal"/>
        <command commandId="org.ringarray.ui.designInMetal" label="Design It in Metal…"/>
        <menu id="org.ringarray.ui.menu.convert" label="Convert Lengths To">
          <command commandId="org.ringarray.ui.convert" label="Wavelengths">
            <parameter name="org.ringarray.ui.convert.unit" value="lambda"/>
          </command>
          <command commandId="org.ringarray.ui.convert" label="Micrometres">
            <parameter name="org.ringarray.ui.convert.unit" value="um"/>
          </command>
          <command commandId="org.ringarray.ui.convert" label="Millimetres">
            <parameter name="org.ringarray.ui.convert.unit" value="mm"/>
          </command>
          <command commandId="org.ringarray.ui.convert" label="Centimetres">
            <parameter name="org.ringarray.ui.convert.unit" value="cm"/>
          </command>
          <command commandId="org.ringarray.ui.convert" label="Metres">
            <parameter name="org.ringarray.ui.convert.unit" value="m"/>
          </command>
          <command commandId="org.ringarray.ui.convert" label="Inches">
            <parameter name="org.ringarray.ui.convert.unit" value="in"/>
          </command>
        </menu>
        <separator name="exports" visible="true"/>
        <dynamic id="org.ringarray.ui.menu.exports" class="org.ringarray.ui.export.ExportMenu"/>
        <separator name="versions" visible="true"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.ringarray.ui.toolbar" label="Antenna Design">
        <command commandId="org.ringarray.ui.newDesign" label="New Design" tooltip="Create a design"
            icon="icons/new-design.svg" mode="FORCE_TEXT">
          <visibleWhen><reference definitionId="org.ringarray.ui.designing"/></visibleWhen>
        </command>
        <command commandId="org.ringarray.ui.export" label="Report" tooltip="Write the design report as a PDF"
            icon="icons/report.svg" mode="FORCE_TEXT">
          <parameter name="org.ringarray.ui.export.kind" value="REPORT_PDF"/>
          <visibleWhen><reference definitionId="org.ringarray.ui.designing"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <menu id="org.ringarray.ui.popup" label="Report and Export" icon="icons/export.svg">
        <visibleWhen><reference definitionId="org.ringarray.ui.designsSelected"/></visibleWhen>
        <dynamic id="org.ringarray.ui.popup.exports" class="org.ringarray.ui.export.ExportMenu"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command id="org.ringarray.ui.toggleValidation" commandId="org.ringarray.ui.toggleValidation"
          label="Turn Design Validation On or Off">
        <visibleWhen>
          <count value="1"/>
          <iterate>
            <adapt type="org.eclipse.core.resources.IProject"><test property="org.eclipse.core.resources.open"/></adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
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
