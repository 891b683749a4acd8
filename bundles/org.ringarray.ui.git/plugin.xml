<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.compare.contentMergeViewers">
    <viewer id="org.ringarray.ui.compare.viewer" label="Design Compare" extensions="antenna"
        class="org.ringarray.ui.compare.DesignCompareViewer$Creator"/>
    <contentTypeBinding contentMergeViewerId="org.ringarray.ui.compare.viewer" contentTypeId="org.ringarray.ui.design"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.ringarray.ui.git.history" name="History" icon="icons/history.svg"
        category="org.ringarray.ui.views" class="org.ringarray.ui.git.HistoryView">
      <description>A design's Git commits, with their figures</description>
    </view>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.ringarray.ui.perspective">
      <view id="org.ringarray.ui.git.history" relative="org.ringarray.ui.views.cuts" relationship="stack" visible="false"/>
      <viewShortcut id="org.ringarray.ui.git.history"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.decorators">
    <decorator id="org.ringarray.ui.git.marks" label="Antenna Designs Changed in Git" lightweight="true" state="true"
        class="org.ringarray.ui.git.ChangeMarks">
      <description>Marks designs that differ from the last commit.</description>
      <enablement>
        <and>
          <objectClass name="org.eclipse.core.resources.IFile"/>
          <objectState name="extension" value="antenna"/>
        </and>
      </enablement>
    </decorator>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.ringarray.ui.git.designAtHand">
      <or>
        <reference definitionId="org.ringarray.ui.editing"/>
        <with variable="activeMenuSelection"><reference definitionId="org.ringarray.ui.designSelected"/></with>
        <with variable="selection"><reference definitionId="org.ringarray.ui.designSelected"/></with>
      </or>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.ringarray.ui.compare.versions" name="Compare With Earlier Versions"
        categoryId="org.ringarray.ui.commands"/>
    <command id="org.ringarray.ui.git.branches" name="Compare With Branch or Tag" categoryId="org.ringarray.ui.commands"/>
    <command id="org.ringarray.ui.git.showHistory" name="Show Design History" categoryId="org.ringarray.ui.commands"/>
    <command id="org.ringarray.ui.git.commit" name="Commit Design" categoryId="org.ringarray.ui.commands"/>
    <command id="org.ringarray.ui.git.register" name="Register Merge Driver" categoryId="org.ringarray.ui.commands"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.ringarray.ui.compare.versions" class="org.ringarray.ui.compare.VersionsHandler">
      <enabledWhen><reference definitionId="org.ringarray.ui.editing"/></enabledWhen>
    </handler>
    <handler commandId="org.ringarray.ui.git.branches" class="org.ringarray.ui.git.BranchesHandler">
      <enabledWhen><reference definitionId="org.ringarray.ui.git.designAtHand"/></enabledWhen>
    </handler>
    <handler commandId="org.ringarray.ui.git.showHistory" class="org.ringarray.ui.git.HistoryHandler">
      <enabledWhen><reference definitionId="org.ringarray.ui.git.designAtHand"/></enabledWhen>
    </handler>
    <handler commandId="org.ringarray.ui.git.commit" class="org.ringarray.ui.git.CommitHandler">
      <enabledWhen><reference definitionId="org.ringarray.ui.git.designAtHand"/></enabledWhen>
    </handler>
    <handler commandId="org.ringarray.ui.git.register" class="org.ringarray.ui.git.RegisterHandler">
      <enabledWhen><reference definitionId="org.ringarray.ui.git.designAtHand"/></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.ringarray.ui.menu?after=versions">
      <command commandId="org.ringarray.ui.compare.versions" label="Compare With Earlier Versions…"/>
      <command commandId="org.ringarray.ui.git.branches" label="Compare With Branch or Tag…" icon="icons/compare.svg"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.ringarray.ui.menu?after=versions">
      <command commandId="org.ringarray.ui.git.commit" label="Commit…" icon="icons/commit.svg"/>
      <command commandId="org.ringarray.ui.git.showHistory" label="Show History" icon="icons/history.svg"/>
      <command commandId="org.ringarray.ui.git.register" label="Register Merge Driver…"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.ringarray.ui.git.commit" label="Commit Design…" icon="icons/commit.svg">
        <visibleWhen><reference definitionId="org.ringarray.ui.designSelected"/></visibleWhen>
      </command>
      <command commandId="org.ringarray.ui.git.showHistory" label="Show Design History" icon="icons/history.svg">
        <visibleWhen><reference definitionId="org.ringarray.ui.designSelected"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.trim.status">
      <toolbar id="org.ringarray.ui.git.status" label="Design's Branch">
        <control id="org.ringarray.ui.git.branch" class="org.ringarray.ui.git.BranchStatus"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.ringarray.ui.git.history">
      <command commandId="org.ringarray.ui.git.commit" label="Commit…" icon="icons/commit.svg" mode="FORCE_TEXT"/>
    </menuContribution>
  </extension>
</plugin>
