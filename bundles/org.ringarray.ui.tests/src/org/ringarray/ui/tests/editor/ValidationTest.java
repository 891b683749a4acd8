package org.ringarray.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.ringarray.ui.tests.support.Ui;
import org.ringarray.ui.tests.support.Widgets;
import org.ringarray.ui.workspace.DesignNature;

class ValidationTest extends EditorFixture {
  @Test
  void editMarkerQuickFixUndoSaveReopen() throws Exception {
    IFile file = write("design.antenna", DESIGN);
    open(file);
    type("Rings", "Element count", "20");
    assertEquals("1 error", state());
    IMarker marker = markerAbout(file, "20 elements of radius 4.8 λ overlap by 0.15 λ");
    assertEquals(5, marker.getAttribute(IMarker.LINE_NUMBER, 0));
    assertEquals(IMarker.SEVERITY_ERROR, marker.getAttribute(IMarker.SEVERITY, 0));

    fixAbout(marker, "4.71").run(marker);
    assertEquals("4.71 lambda", field("Rings", "Element radius").getText());
    markers(file, 0);

    undo();
    assertEquals(OVERLAPPING, text());
    markers(file, 1);

    redo();
    save();
    Ui.page().closeAllEditors(false);
    assertEquals(OVERLAPPING.replace("4.8", "4.71"), read(file));
    open(file);
    assertEquals("4.71 lambda", field("Rings", "Element radius").getText());
    assertEquals("Valid", state());
    assertFalse(editor().isDirty());
  }

  @Test
  void theFormOffersTheRemedyAsALink() throws Exception {
    open(OVERLAPPING);
    assertTrue(Widgets.labels(root()).contains("19 fit"));
    Event enter = new Event();
    enter.character = SWT.CR;
    Widgets.find(root(), Hyperlink.class, link -> link.getText().contains("19"))
        .notifyListeners(SWT.KeyDown, enter);
    Ui.waitUntil("the fix is applied", () -> text().equals(DESIGN));
  }

  @Test
  void theBuilderMarksClosedFilesAndTheMarkerLeadsToTheField() throws Exception {
    String twoRings =
        DESIGN.replace("</antenna", "  <ring elementRadius=\"2 lambda\" taper=\"7\"/>\n</antenna");
    IFile file = write("closed.antenna", twoRings);
    IDE.openEditor(Ui.page(), markerAbout(file, "aper is 7"));
    assertEquals("Design", pageName());
    assertEquals("7", field("Rings", "Taper τ").getSelectionText());
  }

  @Test
  void aMarkerLeadsToTheElementsRowOrElseToTheLine() throws Exception {
    String entry = "taper=\"0\">\n<element index=\"11\" phase=\"north\"/></ring>";
    IDE.openEditor(
        Ui.page(),
        markerAbout(write("a.antenna", DESIGN.replace("taper=\"0\"/>", entry)), "north"));
    assertEquals("Elements", pageName());
    assertEquals(11, Widgets.all(show("Elements"), Table.class).get(0).getSelectionIndex());

    IFile misspelt = write("b.antenna", DESIGN.replace("count=", "cuont="));
    IDE.openEditor(Ui.page(), markerAbout(misspelt, "cuont"));
    assertEquals("Source", pageName());
    assertTrue(source().getSelectionText().contains("cuont"));
  }

  @Test
  void aQuickFixOpensAClosedFileAndLeavesItUnsaved() throws Exception {
    String narrow = DESIGN.replace("name=", "envelopeRadius=\"30 lambda\" name=");
    IFile file = write("closed.antenna", narrow);
    IMarker marker = markerAbout(file, "envelope");
    fixAbout(marker, "35").run(marker);
    assertEquals("35 lambda", field("System", "Envelope radius").getText());
    assertEquals(narrow, read(file));

    markers(file, 0);
    Ui.page().closeAllEditors(false);
    markers(file, 1);
  }

  @Test
  void aClosedDesignFollowsItsPatternFile() throws Exception {
    IFile file = write("closed.antenna", Horns.in(DESIGN));
    markerAbout(file, Horns.FILE);
    write(Horns.FILE, Horns.pattern(100));
    markers(file, 0);
  }

  @Test
  void takingTheNatureAwayTakesTheBuilderAndItsMarkers() throws Exception {
    IFile file = write("closed.antenna", OVERLAPPING);
    markers(file, 1);
    ICoreRunnable disable =
        monitor -> {
          DesignNature.enable(project, false);
          assertEquals(0, project.getDescription().getBuildSpec().length);
          assertEquals(0, file.findMarkers(null, true, IResource.DEPTH_ZERO).length);
        };
    project.getWorkspace().run(disable, null);
  }

  private static IMarker markerAbout(IFile file, String words) throws Exception {
    Ui.waitUntil(
        "a marker says " + words,
        () -> markers(file, 1).get(0).getAttribute(IMarker.MESSAGE, "").contains(words));
    return markers(file, 1).get(0);
  }

  private static IMarkerResolution fixAbout(IMarker marker, String words) {
    assertTrue(IDE.getMarkerHelpRegistry().hasResolutions(marker));
    return Stream.of(IDE.getMarkerHelpRegistry().getResolutions(marker))
        .filter(fix -> fix.getLabel().contains(words))
        .findFirst()
        .orElseThrow();
  }
}
