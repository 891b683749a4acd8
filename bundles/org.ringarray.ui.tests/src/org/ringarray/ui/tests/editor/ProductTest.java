package org.ringarray.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringarray.model.antenna.AntennaFactory;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.report.document.Export;
import org.ringarray.ui.DesignPerspective;
import org.ringarray.ui.app.FileArguments;
import org.ringarray.ui.app.OpenRequests;
import org.ringarray.ui.export.ExportJob;
import org.ringarray.ui.tests.support.ExpectedDialog;
import org.ringarray.ui.tests.support.Ui;
import org.ringarray.ui.tests.support.Widgets;
import org.ringarray.ui.workspace.DesignNature;
import org.ringarray.ui.workspace.Examples;

class ProductTest extends EditorFixture {
  @Test
  void theFirstStartMadeTheExamplesAndShowsThePerspective() throws Exception {
    assertEquals(DesignPerspective.ID, Ui.page().getPerspective().getId());
    assertTrue(open(Examples.first()).current().isValid());
    Shell window = Ui.page().getWorkbenchWindow().getShell();
    assertEquals(Examples.first().getName() + " – Ring Array Designer", window.getText());
    assertEquals(
        List.of("&File", "&Edit", "&Design", "&Window", "&Help"),
        Stream.of(window.getMenuBar().getItems()).map(MenuItem::getText).toList());
  }

  @Test
  void aboutHasAPicture() {
    MenuItem[] menus = Ui.page().getWorkbenchWindow().getShell().getMenuBar().getItems();
    Menu help = menus[menus.length - 1].getMenu();
    help.notifyListeners(SWT.Show, new Event());
    MenuItem about =
        Stream.of(help.getItems())
            .filter(it -> it.getText().contains("About"))
            .findAny()
            .orElseThrow();
    // The stand-in for a missing picture is 6 pixels wide.
    assertEquals(16, about.getImage().getBounds().width);
    assertEquals(16, help.getShell().getImages()[0].getBounds().width);
  }

  @Test
  void everyProjectIsValidated() throws Exception {
    IProject plain = project.getWorkspace().getRoot().getProject("plain");
    plain.create(null);
    plain.open(null);
    try {
      Ui.waitUntil("it has the nature", () -> plain.hasNature(DesignNature.ID));
    } finally {
      plain.delete(true, true, null);
    }
  }

  @Test
  void theFilesOfASecondStartOpenInThisWindow(@TempDir Path folder) throws Exception {
    Path design = Files.writeString(folder.resolve("second start.antenna"), DESIGN);
    Path workspace = ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath();
    new OpenRequests(workspace.resolve(".metadata/open-requests")).send(List.of(design));
    Ui.waitUntil("it opens", () -> editor() != null);
    assertEquals(design, session().file().orElseThrow());
  }

  @Test
  void thePlatformsOptionsAreNoFiles() {
    assertEquals(
        Stream.of("a.xml", "b.antenna").map(name -> Path.of(name).toAbsolutePath()).toList(),
        FileArguments.in("a.xml", "-cssTheme", "dark", "-clearPersistedState", "b.antenna"));
  }

  @Test
  void aReportIsOfTheUnsavedTextAndAppearsInTheProject() throws Exception {
    open(DESIGN);
    field("System", "Name").setText("Not saved yet");
    IFile report = project.getFile("report.html");
    ExpectedDialog done = ExpectedDialog.answer(Export.REPORT_HTML.label(), "OK");
    new ExportJob(Export.REPORT_HTML, session().upToDate(), pathOf(report)).schedule();
    assertTrue(done.await().contains("report.html"));
    assertTrue(report.exists());
    assertTrue(read(report).contains("Not saved yet"));
  }

  @Test
  void everyExportWorksInsideTheWorkbench(@TempDir Path folder) throws Exception {
    var design = open(DESIGN).current();
    for (Export export : EnumSet.range(Export.REPORT_HTML, Export.RECEIVE_CUT)) {
      Path target = folder.resolve(export.fileName(design));
      ExpectedDialog done = ExpectedDialog.answer(export.label(), "OK");
      new ExportJob(export, design, target).schedule();
      done.await();
      assertTrue(Files.size(target) > 200, export.label());
    }
    byte[] pdf = Files.readAllBytes(folder.resolve(Export.REPORT_PDF.fileName(design)));
    assertEquals("%PDF", new String(pdf, 0, 4, StandardCharsets.US_ASCII));
  }

  @Test
  void metalIsExportedWithItsTables(@TempDir Path folder) throws Exception {
    var design =
        open(DESIGN)
            .current()
            .with(
                system -> {
                  for (Radiator radiator :
                      List.of(system.getReceiver(), system.getRings().get(0))) {
                    radiator.setHorn(AntennaFactory.eINSTANCE.createMetalHorn());
                    radiator.getHorn().setMouthRadius(Quantity.valueOf("1 lambda"));
                    radiator.getHorn().setLength(Quantity.valueOf("4 lambda"));
                  }
                });
    ExpectedDialog done = ExpectedDialog.answer(Export.METAL_TABLES.label(), "OK");
    new ExportJob(Export.METAL_TABLES, design, folder.resolve("out.antenna")).schedule();
    done.await();
    assertTrue(Files.readString(folder.resolve("out.antenna")).contains("out-ring1.csv"));
    assertTrue(Files.readString(folder.resolve("out-ring1.csv")).startsWith("part,r_mm,z_mm"));
    for (Export export : List.of(Export.PARTS_DXF, Export.APERTURE_CUTS, Export.TOUCHSTONE)) {
      done = ExpectedDialog.answer(export.label(), "OK");
      new ExportJob(export, design, folder.resolve("out." + export.extension())).schedule();
      done.await();
    }
    for (String name : List.of("out.dxf", "out-receiver.cut", "out-ring1.s1p")) {
      assertTrue(Files.size(folder.resolve(name)) > 200, name);
    }
  }

  @Test
  void anExportAsksBeforeItReplacesAFileThatTheUserDidNotName(@TempDir Path folder)
      throws Exception {
    var design = open(DESIGN).current();
    Path measured = Files.writeString(folder.resolve("out-ring1.cut"), "measured");
    Job job = new ExportJob(Export.APERTURE_CUTS, design, folder.resolve("out.cut"));
    ExpectedDialog question = ExpectedDialog.answer(Export.APERTURE_CUTS.label(), "Cancel");
    job.schedule();
    assertTrue(question.await().contains("out-ring1.cut"));
    Ui.waitUntil("the export ends", () -> job.getState() == Job.NONE);
    assertEquals("measured", Files.readString(measured));
    assertFalse(Files.exists(folder.resolve("out-receiver.cut")));

    var done = new AtomicReference<ExpectedDialog>();
    question =
        ExpectedDialog.operate(
            Export.APERTURE_CUTS.label(),
            shell -> {
              Widgets.press(shell, "Replace");
              done.set(ExpectedDialog.answer(Export.APERTURE_CUTS.label(), "OK"));
            });
    job.schedule();
    question.await();
    assertTrue(done.get().await().contains("Wrote " + measured));
    assertTrue(Files.size(measured) > 200);
  }

  @Test
  void anExportThatFailsSaysWhy() throws Exception {
    open(DESIGN);
    Path target = pathOf(project.getFile("missing/layout.dxf"));
    ExpectedDialog failure = ExpectedDialog.answer("Cannot write layout.dxf", "OK");
    new ExportJob(Export.LAYOUT_DXF, session().upToDate(), target).schedule();
    assertTrue(failure.await().contains("does not exist"));
  }
}
