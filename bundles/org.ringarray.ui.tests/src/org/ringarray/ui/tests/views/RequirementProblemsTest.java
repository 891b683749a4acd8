package org.ringarray.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.ringarray.operations.CheckRequest;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.tests.support.Ui;
import org.ringarray.ui.tests.support.Widgets;
import org.ringarray.ui.views.frame.SessionView;
import org.ringarray.ui.workspace.DesignMarkers;
import org.ringarray.ui.workspace.RequirementMarkers;

class RequirementProblemsTest extends ViewFixture {
  private static final String RADAR =
      "<radar amplifierPower=\"30 dBm\" losses=\"3 dB\" noiseFigure=\"5 dB\" integrationTime=\"10 ms\""
          + " requiredSnr=\"3 dB\" targetCrossSection=\"0.01 m2\" rangeResolution=\"30 m\" transmitterNoise=\"-130 dBc/Hz\" isolation=\"100 dB\"/>";

  @Test
  void anOpenDesignsProblemFollowsTheTyping() throws CoreException {
    DesignSession session = open(requiring("minGain=\"85 dB\" maxSidelobe=\"-15 dB\""));
    show("studies");
    IFile file = project.getFile("design.antenna");
    IMarker marker = problems(file, 1).get(0);
    assertEquals(
        "System gain 84.46 dB misses the requirement ≥ 85 dB; margin −0.54 dB",
        marker.getAttribute(IMarker.MESSAGE));
    assertEquals(4, marker.getAttribute(IMarker.LINE_NUMBER));
    assertEquals("minGain", DesignMarkers.placeOf(marker).attribute());
    assertEquals(
        IMarker.SEVERITY_WARNING,
        file.findMaxProblemSeverity(IMarker.PROBLEM, true, IResource.DEPTH_ZERO));
    retype(session, "85 dB", "84 dB");
    problems(file, 0);
    Ui.page().closeAllEditors(false);
    problems(file, 1);
  }

  @Test
  void theYieldFollowsInTheBackground() throws CoreException {
    String errors = "<tolerances failureRate=\"10 %\" trials=\"50\"/>";
    DesignSession session = open(withPart(requiring("minGain=\"84.4 dB\""), errors));
    IFile file = project.getFile("design.antenna");
    assertTrue(problems(file, 1).get(0).getAttribute(IMarker.MESSAGE, "").startsWith("Only "));
    show("figures");
    retype(session, "84.4 dB\"", "84.4 dB\" minYield=\"80 %\"");
    Ui.waitUntil("the yield", () -> tables().contains("FAIL"));
    assertEquals("minYield", DesignMarkers.placeOf(problems(file, 1).get(0)).attribute());
  }

  @Test
  void theBuildDoesNotWaitForTheAnalysis() throws CoreException {
    IFile file;
    Job.getJobManager().suspend();
    try {
      file = write("closed.antenna", requiring("minGain=\"85 dB\""));
      project.build(IncrementalProjectBuilder.FULL_BUILD, null);
      assertEquals(List.of(), problems(file));
    } finally {
      Job.getJobManager().resume();
    }
    problems(file, 1);
  }

  @Test
  void theFixOfAGainLeadsToADesignThatHasIt() throws CoreException {
    IFile file = write("closed.antenna", requiring("minGain=\"85 dB\""));
    fixAndRun(file, "Find the smallest system with a gain of 85 dB");
    assertTrue(tables().contains("85.000 dB"), tables());
    chooseRow(0);
    assertMet();
  }

  @Test
  void theFixOfASidelobeLeadsToADesignThatHasIt() throws CoreException {
    IFile file = write("closed.antenna", requiring("maxSidelobe=\"-26 dB\""));
    fixAndRun(file, "Synthesise with a centre horn");
    chooseRow(0);
    assertMet();
  }

  @Test
  void theFixOfAHornsLengthShortensIt() throws CoreException {
    String text =
        requiring("maxHornLength=\"200 mm\"").replace("<ring ", "<ring flareLength=\"400 mm\" ");
    fixAndRun(write("long.antenna", text), "Optimise");
    chooseRow(0);
    assertMet();
  }

  @Test
  void theFixOfAYieldSweepsToASmallerError() throws CoreException {
    // An rms phase error σ costs about 4.34 σ² dB: 0.53 dB at 20°, and 0.03 dB at 5°.
    String errors = "<tolerances phase=\"20\" trials=\"50\"/>";
    String text = withPart(requiring("minGain=\"84.3 dB\" minYield=\"90 %\""), errors);
    fixAndRun(write("rough.antenna", text), "Sweep Tolerances: Phase error from 20 to 5");
    double[] shares = curves().series().get(0).y();
    assertEquals(0, shares[0], 10);
    assertEquals(100, shares[shares.length - 1]);
  }

  @Test
  void theSweepsReachTheLimit() throws CoreException {
    List<List<String>> cases =
        List.of(
            List.of("maxBeamwidth=\"0.5\"", "Sweep Receiver: Radius"),
            List.of("minDetectionRange=\"60 km\"", "Sweep Radar: Integration time"),
            List.of("leastReflectivity=\"-70 dBZ\"", "Sweep Radar: Integration time"),
            List.of("minIsolationMargin=\"20 dB\"", "Sweep Radar: Transmitter noise"));
    for (List<String> each : cases) {
      String text =
          withPart(requiring(each.get(0)), RADAR).replace("envelopeRadius=\"35 lambda\"", "");
      IFile file = write("case" + cases.indexOf(each) + ".antenna", text);
      fixAndRun(file, each.get(1));
      chooseRow(curves().series().get(0).x().length - 1);
      assertMet();
    }
  }

  /** Old markers also go while new ones are awaited, so this asks the design itself. */
  private static void assertMet() {
    var design = DesignSession.activeIn(Ui.page()).orElseThrow().current();
    assertTrue(CheckRequest.of(design).run(() -> false).get(0).passed(), design.text());
  }

  private void fixAndRun(IFile file, String labelStart) throws CoreException {
    IMarker marker = problems(file, 1).get(0);
    List<IMarkerResolution> fixes = List.of(IDE.getMarkerHelpRegistry().getResolutions(marker));
    fixes.stream()
        .filter(fix -> fix.getLabel().startsWith(labelStart))
        .findFirst()
        .orElseThrow(
            () -> new AssertionError(fixes.stream().map(IMarkerResolution::getLabel).toList()))
        .run(marker);
    view = (SessionView) Ui.page().getActivePart();
    settle();
    assertTrue(plot().message().startsWith("Press Run"), plot().message());
    Widgets.press(root(), "Run");
    settle();
  }

  private static String requiring(String limits) {
    return withPart(BEST_GAIN, "<requirements " + limits + "/>");
  }

  private static List<IMarker> problems(IFile file, int count) throws CoreException {
    Ui.waitUntil(
        file.getName() + " has " + count + " problems", () -> problems(file).size() == count);
    return problems(file);
  }

  private static List<IMarker> problems(IFile file) throws CoreException {
    return List.of(file.findMarkers(RequirementMarkers.TYPE, false, IResource.DEPTH_ZERO));
  }
}
