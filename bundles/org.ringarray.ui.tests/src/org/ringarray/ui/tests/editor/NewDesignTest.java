package org.ringarray.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.ui.tests.support.Ui;
import org.ringarray.ui.tests.support.Widgets;
import org.ringarray.ui.workspace.Examples;

/** The expected designs are those of an independent SciPy computation. */
class NewDesignTest extends EditorFixture {
  private WizardDialog dialog;
  private Shell shell;

  @AfterEach
  void closeWizard() {
    dialog.close();
  }

  @Test
  void anEnvelopeGivesTheBestGain() throws Exception {
    openWizard();
    enter("Envelope diameter", "70 lambda");
    enter("Project or folder", project.getName() + "/new/folder");
    Antenna antenna = finish();
    assertEquals(18, antenna.elementCount());
    assertEquals(84.461, Analysis.of(antenna).twoWay().gainDb(), 0.002);
    assertEquals(text(), read(project.getFile("new/folder/design.antenna")));
  }

  @Test
  void aSidelobeLimitIsMetAndStaysAsARequirement() throws Exception {
    openWizard();
    enter("Envelope diameter", "70 lambda");
    enter("Highest sidelobe", "-23 dB");
    tick("Allow a shaped dish");
    Analysis analysis = Analysis.of(finish());
    assertTrue(analysis.twoWay().gainDb() >= 84.85);
    assertTrue(analysis.twoWay().peakSidelobeDb().orElseThrow() <= -23);
    assertTrue(text().contains("maxSidelobe=\"-23 dB\""), text());
  }

  @Test
  void aNeedOutOfReachGivesTheNearestDesignAndStaysInIt() throws Exception {
    openWizard();
    enter("Envelope diameter", "200 mm");
    enter("Bandwidth", "1 GHz");
    enter("Longest horn", "80 mm");
    enter("Least reflectivity", "-90 dBZ");
    enter("Power per amplifier", "2 W");
    Combo horns = (Combo) Widgets.after(shell, "Horns", 1);
    horns.select(horns.indexOf("corrugated"));
    horns.notifyListeners(SWT.Selection, new Event());
    Ui.waitUntil("the design is computed", dialog.getCurrentPage()::isPageComplete);
    String warning = dialog.getCurrentPage().getMessage();
    assertTrue(warning.matches(".*limit that binds: .*90 dBZ.*"), warning);
    finish();
    for (String stated : List.of("1 GHz", "80 mm", "-90 dBZ", "2 W", "corrugated")) {
      assertTrue(text().contains('"' + stated + '"'), text());
    }
  }

  @Test
  void twoDishesGiveTheSmallestSystemOfTheirGain() throws Exception {
    openWizard();
    Widgets.press(shell, "The smallest system that replaces two dishes");
    enter("Diameter of each dish", "70λ");
    assertEquals(53.809, finish().outerRadius(), 0.01);
  }

  @Test
  void everyExampleIsCopiedWithItsPatternFiles() throws Exception {
    assertTrue(Examples.designs().size() >= 3, "the build brings the examples into the bundle");
    for (String example : Examples.designs()) {
      openWizard();
      Widgets.press(shell, "A copy of an example");
      Combo examples = (Combo) Widgets.after(shell, "Example", 1);
      examples.select(examples.indexOf(example));
      examples.notifyListeners(SWT.Selection, new Event());
      enter("File name", example);
      finish();
      assertArrayEquals(
          Examples.read(example), Files.readAllBytes(pathOf(project.getFile(example))));
    }
  }

  @Test
  void badInputIsNamedAndNoFileIsOverwritten() throws Exception {
    write("taken.antenna", DESIGN);
    openWizard();
    enter("Envelope diameter", "600");
    assertRefusal("Diameter: \"600\" has no unit");
    enter("Envelope diameter", "1 mm");
    Ui.waitUntil("the study refuses", () -> dialog.getCurrentPage().getErrorMessage() != null);
    // A dish and, on each side, a horn, all one wavelength of 8.565 mm across.
    assertRefusal("diameter is 1 mm; at 35 GHz it must be at least 25.7 mm");
    enter("Envelope diameter", "100 m");
    Ui.waitUntil("the study refuses", () -> dialog.getCurrentPage().getErrorMessage() != null);
    assertRefusal("diameter is 100 m; at 35 GHz it must be at most 85.6 m");
    enter("Envelope diameter", "600 mm");
    enter("File name", "taken");
    assertRefusal("taken.antenna exists");
  }

  @Test
  void metalIsDesignedOnRequestAndFinishTakesTheBestSoFar() throws Exception {
    openWizard();
    enter("Envelope diameter", "14 lambda");
    enter("Longest horn", "4 lambda");
    Widgets.press(shell, "Design in Metal");
    enter("Envelope diameter", "15 lambda");
    // The edit has ended that search, or the button would read Stop.
    Widgets.press(shell, "Design in Metal");
    Antenna antenna = finish();
    assertEquals(7.5, antenna.envelopeRadius());
    assertTrue(
        antenna.apertures().stream().allMatch(it -> it.model() == Aperture.Model.METAL), text());
  }

  private void assertRefusal(String words) {
    String message = dialog.getCurrentPage().getErrorMessage();
    assertTrue(message.contains(words), message);
    assertFalse(dialog.getCurrentPage().isPageComplete());
  }

  private void openWizard() throws Exception {
    var registry = PlatformUI.getWorkbench().getNewWizardRegistry();
    IWorkbenchWizard wizard = registry.findWizard("org.ringarray.ui.newDesign").createWizard();
    wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project));
    dialog = new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    shell = dialog.getShell();
  }

  private void tick(String label) {
    Widgets.all(shell, Button.class).stream()
        .filter(it -> it.getText().replace("&", "").equals(label))
        .forEach(it -> it.setSelection(true));
    Widgets.press(shell, label);
  }

  private void enter(String label, String value) {
    ((Text) Widgets.after(shell, label, 1)).setText(value);
  }

  private Antenna finish() {
    Ui.waitUntil("the design is computed", dialog.getCurrentPage()::isPageComplete);
    Widgets.press(shell, "Finish");
    settle(session());
    assertEquals(List.of(), session().current().errors());
    return session().current().antenna().orElseThrow();
  }
}
