package org.ringarray.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringarray.model.antenna.AntennaPackage.Literals.STEERING__PHI;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.change.AntennaEdits;
import org.ringarray.model.field.Field;
import org.ringarray.ui.storage.Drafts;
import org.ringarray.ui.tests.support.Ui;
import org.ringarray.ui.tests.support.Widgets;
import org.ringarray.ui.workspace.DesignOpener;
import org.ringarray.ui.workspace.ExternalFiles;

/** Opening, typing and starting again, without a wait or a surprise. */
class ComfortTest extends EditorFixture {
  @Test
  void onlyJobsReadPatternFiles() throws Exception {
    write(Horns.FILE, Horns.pattern(100));
    IFile file = write("design.antenna", Horns.in(DESIGN));
    Job.getJobManager().suspend();
    try {
      DesignOpener.open(Ui.page(), file);
      Widgets.type(field("System", "Name"), "Mine");
      assertEquals("Reading linked files…", state());
      assertEquals(Optional.empty(), session().lastComputable());
    } finally {
      Job.getJobManager().resume();
    }
    settle(session());
    assertEquals("Valid", state());

    Antenna antenna = session().current().antenna().orElseThrow();
    type("Rings", "Element count", "12");
    List<Thread> finished = new ArrayList<>();
    session()
        .edit(
            "Apply",
            system -> {
              AntennaEdits.apply(antenna, system);
              finished.add(Thread.currentThread());
            });
    assertEquals(1, finished.size());
    assertNotEquals(Thread.currentThread(), finished.get(0));
    assertTrue(!text().contains("\"12\"") && text().contains(Horns.FILE), text());
  }

  @Test
  void aLinkThatACrashLostIsMadeAgainForItsDraft(@TempDir Path folder) throws Exception {
    Path design = Files.writeString(folder.resolve("far.antenna"), DESIGN);
    IFile link = ExternalFiles.inWorkspace(design);
    Drafts.keep(design, OVERLAPPING);
    link.getParent().delete(true, null);

    assertEquals(List.of(design), Drafts.designs());
    ExternalFiles.restore(Drafts.designs());
    open(link);

    assertEquals(OVERLAPPING, text());
    Ui.page().closeAllEditors(false);
    assertEquals(List.of(), Drafts.designs());
  }

  @Test
  void aNewRingHasTheHornsOfTheLastButNotItsFeed() throws Exception {
    String horns =
        "illumination=\"corrugated\" surfaceError=\"0.1 mm\" efficiency=\"90 %\" flareLength=\"60 lambda\"";
    open(DESIGN.replace("taper=\"0\"", horns + " phase=\"30\""));
    Widgets.clickTool(section("Rings"), "Add ring");
    assertTrue(text().contains("<ring elementRadius=\"4.8 lambda\" " + horns + "/>"), text());
  }

  @Test
  void theFieldStaysInSightWhenTheProblemBarAppears() throws Exception {
    Shell window = Ui.page().getWorkbenchWindow().getShell();
    Rectangle before = window.getBounds();
    window.setBounds(0, 0, 1280, 800);
    try {
      open(DESIGN);
      Text field = field("Steering", Field.of(STEERING__PHI).label());
      var form = editor().getActivePageInstance().getManagedForm().getForm();
      Ui.waitUntil("the window has shrunk", () -> form.getSize().y < 600);
      FormToolkit.ensureVisible(field);
      int origin = form.getOrigin().y;
      int height = form.getSize().y;
      field.setFocus();
      Ui.flush();
      field.notifyListeners(SWT.FocusIn, new Event());
      field.setText("north");
      Ui.waitUntil("the bar takes room", () -> form.getSize().y < height);

      Ui.waitUntil(
          "the field is in sight",
          () ->
              field.getDisplay().map(field.getParent(), form, field.getBounds()).y
                      + field.getSize().y
                  <= form.getSize().y);
      assertTrue(form.getOrigin().y > origin, "it had to scroll");
    } finally {
      window.setBounds(before);
    }
  }

  @Test
  void problemsNeverListsAMarkerThatIsGone() throws Exception {
    IFile file = write("design.antenna", OVERLAPPING);
    var view = Ui.page().showView(IPageLayout.ID_PROBLEM_VIEW);
    TreeViewer problems = (TreeViewer) view.getSite().getSelectionProvider();
    Supplier<List<String>> rows =
        () -> Stream.of(problems.getTree().getItems()).map(TreeItem::getText).toList();
    Ui.waitUntil("it is listed", () -> rows.get().toString().contains("overlap"));
    int listed = rows.get().size();

    markers(file, 1).get(0).delete();
    problems.refresh();

    assertEquals(listed - 1, rows.get().size(), rows.get().toString());
  }
}
