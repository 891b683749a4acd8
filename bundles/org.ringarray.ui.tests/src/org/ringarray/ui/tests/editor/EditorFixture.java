package org.ringarray.ui.tests.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.eclipse.ui.forms.widgets.Section;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Assertions;
import org.ringarray.ui.editor.DesignEditor;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.tests.support.Ui;
import org.ringarray.ui.tests.support.Widgets;
import org.ringarray.ui.tests.support.WorkbenchFixture;
import org.ringarray.ui.workspace.DesignMarkers;

/** The active design editor, as the user sees and operates it. */
abstract class EditorFixture extends WorkbenchFixture {
  /** The paper's layout with the 19 horns that fit, spaced as nobody but its author would. */
  static final String DESIGN =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <antenna:AntennaSystem xmlns:antenna="urn:ringarray:antenna:1" name="Test" frequency="30 GHz">
        <!-- from the supplier's drawing -->
        <receiver   radius='25.4 lambda' taper="0.1"/>
        <ring count="19" elementRadius="4.8 lambda" taper="0"/>
      </antenna:AntennaSystem>
      """;

  static final String OVERLAPPING = DESIGN.replace("\"19\"", "\"20\"");

  static DesignEditor editor() {
    return (DesignEditor) Ui.page().getActiveEditor();
  }

  static DesignSession session() {
    return editor().getAdapter(DesignSession.class);
  }

  static String text() {
    return session().content().text();
  }

  /** All that the editor shows. */
  static Control root() {
    return rootOf(editor().findPage("Design").getPartControl());
  }

  /** What the header says of the design. */
  static String state() {
    return Widgets.all(root(), ImageHyperlink.class).get(0).getText();
  }

  private static Control rootOf(Control inPage) {
    return inPage instanceof CTabFolder
        ? inPage.getParent().getParent()
        : rootOf(inPage.getParent());
  }

  static String pageName() {
    return tabs().getSelection().getText().strip();
  }

  /** Clicks a tab, and returns its page. */
  static Control show(String name) {
    List<String> names =
        List.of(tabs().getItems()).stream().map(it -> it.getText().strip()).toList();
    tabs().setSelection(names.indexOf(name));
    Event click = new Event();
    click.item = tabs().getSelection();
    tabs().notifyListeners(SWT.Selection, click);
    Ui.flush();
    return tabs().getSelection().getControl();
  }

  static Section section(String title) {
    return Widgets.find(root(), Section.class, it -> it.getText().equals(title));
  }

  static Text field(String section, String label) {
    return (Text) Widgets.after(section(section), label, 1);
  }

  static String hint(String section, String label) {
    return ((Label) Widgets.after(section(section), label, 2)).getText();
  }

  static void type(String section, String label, String value) {
    Widgets.type(field(section, label), value);
    settle(session());
  }

  static StyledText source() {
    return Widgets.all(show("Source"), StyledText.class).get(0);
  }

  /** Runs what Edit > Undo runs, which needs no window manager to hand out the focus. */
  static void undo() {
    runGlobal(ActionFactory.UNDO);
  }

  static void redo() {
    runGlobal(ActionFactory.REDO);
  }

  static void runGlobal(ActionFactory action) {
    var handler = editor().getEditorSite().getActionBars().getGlobalActionHandler(action.getId());
    Assertions.assertTrue(handler.isEnabled(), action.getId());
    handler.run();
    settle(session());
  }

  static void execute(String command) throws CommandException {
    editor().getSite().getService(IHandlerService.class).executeCommand(command, null);
  }

  static void save() {
    Ui.page().saveEditor(editor(), false);
    settle(session());
  }

  static Path pathOf(IFile file) {
    return file.getLocation().toPath();
  }

  static String read(IFile file) throws IOException {
    return Files.readString(pathOf(file));
  }

  static List<IMarker> markers(IFile file, int expected) throws CoreException {
    Ui.waitUntil(
        file.getName() + " has " + expected + " markers", () -> markers(file).size() == expected);
    return markers(file);
  }

  private static List<IMarker> markers(IFile file) throws CoreException {
    return List.of(file.findMarkers(DesignMarkers.TYPE, false, IResource.DEPTH_ZERO));
  }

  private static CTabFolder tabs() {
    return Widgets.all(root(), CTabFolder.class).get(0);
  }
}
