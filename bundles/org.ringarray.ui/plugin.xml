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

  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.ringarray.ui.problem"
        class="org.ringarray.ui.workspace.QuickFixes"/>
  </extension>
</plugin>
