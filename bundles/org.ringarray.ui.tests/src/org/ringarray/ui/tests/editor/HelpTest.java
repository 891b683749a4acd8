package org.ringarray.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ringarray.ui.help.HelpKey;
import org.ringarray.ui.help.Manual;
import org.ringarray.ui.tests.support.ExpectedDialog;
import org.ringarray.ui.tests.support.Menus;
import org.ringarray.ui.tests.support.Ui;
import org.ringarray.ui.tests.support.Widgets;

class HelpTest extends EditorFixture {
  private static final Pattern ADDRESS = Pattern.compile("<[^<>]*(?:href|src)=\"([^\":]*)\"");
  private static int clock;

  private final List<String> shown = new ArrayList<>();

  @BeforeEach
  void replaceTheBrowser() throws Exception {
    assumeTrue(
        Boolean.getBoolean("ringarray.test.manual") || Manual.folder().isPresent(),
        "only Maven makes the manual");
    Manual.showWith(file -> shown.add(addresses(file).get(0).replace("../", "")));
    open(DESIGN);
    Ui.waitUntil("F1 is listened for", () -> !pressF1(root()).doit);
    shown.clear();
  }

  @AfterEach
  void restoreTheBrowser() {
    Manual.showWith(Manual.SYSTEM_BROWSER);
  }

  private static List<String> addresses(Path page) {
    try {
      return ADDRESS.matcher(Files.readString(page)).results().map(it -> it.group(1)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Shell window() {
    return Ui.page().getWorkbenchWindow().getShell();
  }

  private static Event f1(Control control) {
    Event key = new Event();
    key.type = SWT.KeyDown;
    key.widget = control;
    key.keyCode = SWT.F1;
    clock += 5000;
    key.time = clock;
    return key;
  }

  private static Event pressF1(Control control) {
    Event key = f1(control);
    control.notifyListeners(SWT.KeyDown, key);
    return key;
  }

  @Test
  void eachPageOfTheEditorHasItsTopic() {
    Stream.of("Design", "Elements", "Specification", "Source").forEach(page -> pressF1(show(page)));
    assertEquals(
        List.of(
            "workbench.html#the-editor",
            "pattern-files.html#element-tables",
            "file-format.html#requirements-radar-and-tolerances",
            "file-format.html"),
        shown);
  }

  @Test
  void eachViewHasItsTopic() throws PartInitException {
    var pages =
        Map.of(
            "org.ringarray.ui.views.figures",
            "method.html#figures-of-merit",
            "org.ringarray.ui.views.layout",
            "views.html",
            "org.ringarray.ui.views.map",
            "views.html#plots",
            "org.ringarray.ui.views.cuts",
            "views.html#cuts",
            "org.ringarray.ui.views.studies",
            "views.html#studies",
            "org.ringarray.ui.views.radar",
            "method.html#radar-budget",
            "org.ringarray.ui.views.tolerance",
            "method.html#tolerances",
            "org.ringarray.ui.views.band",
            "views.html",
            "org.ringarray.ui.git.history",
            "git.html#history",
            IPageLayout.ID_PROBLEM_VIEW,
            "workbench.html#problems");
    try {
      for (var page : pages.entrySet()) {
        IViewPart view = Ui.page().showView(page.getKey());
        pressF1(view.getSite().getShell());
        assertEquals(page.getValue(), shown.remove(0), page.getKey());
      }
    } finally {
      Ui.page().resetPerspective();
    }
  }

  @Test
  void theWizardAnswersOnceToAKeyThatAlsoAsksForHelp() throws Exception {
    var wizard =
        ExpectedDialog.operate(
            "New",
            shell -> {
              Event request = new Event();
              request.time = pressF1(shell).time;
              shell.notifyListeners(SWT.Help, request);
              Widgets.press(shell, "Cancel");
            });
    execute("org.ringarray.ui.newDesign");
    wizard.await();
    assertEquals(List.of("workbench.html#a-new-design"), shown);
  }

  @Test
  void theHelpMenuOpensItsPages() {
    show("Design");
    Stream.of(
            "Manual",
            "Help on This Page or View",
            "Tutorial",
            "Design File",
            "Method and Validation")
        .forEach(item -> Menus.choose("Help", item));
    assertEquals(
        List.of(
            "index.html",
            "workbench.html#the-editor",
            "tutorial.html",
            "file-format.html",
            "method.html"),
        shown);
  }

  @Test
  void withoutABrowserItSaysWhereThePageIs() {
    Manual.showWith(file -> false);
    var dialog = ExpectedDialog.answer("Manual", "Copy Address");
    pressF1(show("Design"));
    String address = Manual.folder().orElseThrow().toUri() + "workbench.html#the-editor";
    assertTrue(dialog.await().contains(address));
    Clipboard clipboard = new Clipboard(window().getDisplay());
    assertEquals(address, clipboard.getContents(TextTransfer.getInstance()));
    clipboard.dispose();
  }

  @Test
  void inAnotherEclipseItsOwnPartsKeepTheirHelp() throws PartInitException {
    HelpKey guest = new HelpKey(false);
    guest.handleEvent(f1(show("Design")));
    Ui.page().showView(IPageLayout.ID_PROBLEM_VIEW);
    Event foreign = f1(window());
    guest.handleEvent(foreign);
    assertEquals(SWT.KeyDown, foreign.type);
    assertEquals(List.of("workbench.html#the-editor"), shown);
  }

  @Test
  void everyLinkAndPictureOfTheInstalledManualIsThere() throws IOException {
    List<Path> pages;
    try (Stream<Path> files = Files.walk(Manual.folder().orElseThrow())) {
      pages = files.filter(it -> it.toString().endsWith(".html")).toList();
    }
    assertFalse(pages.isEmpty());
    for (Path page : pages) {
      for (String address : addresses(page)) {
        String[] parts = address.split("#");
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        assertTrue(
            parts.length == 1
                ? Files.isRegularFile(target)
                : Files.readString(target).contains("id=\"" + parts[1] + '"'),
            page.getFileName() + ": " + address);
      }
    }
  }
}
