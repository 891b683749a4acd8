package org.ringarray.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Series;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.tests.support.Widgets;

class StudiesViewTest extends ViewFixture {
  private static final String POOR = BEST_GAIN.replace("count=\"18\"", "count=\"6\"");

  private DesignSession session;

  @BeforeEach
  void showStudies() throws CoreException {
    session = open(POOR);
    show("studies");
  }

  @Test
  void choosingTheOptimumIsOneUndoableStep() {
    run();
    assertEquals(POOR, session.document().get());

    chooseRow(0);

    assertTrue(session.current().isValid());
    assertEquals(18, antenna().elementCount());
    assertEquals(84.461, Analysis.of(antenna()).twoWay().gainDb(), 0.001);
    view.getViewSite().getActionBars().getGlobalActionHandler(ActionFactory.UNDO.getId()).run();
    assertEquals(POOR, session.document().get());
  }

  @Test
  void theConstraintsUnderMoreAreKept() {
    toggle("More");
    enter("Elements ≤", "12");
    enter("Clearance", "0.5 lambda");
    run();

    chooseRow(0);

    assertEquals(12, antenna().elementCount());
    assertEquals(0.5, antenna().clearance(), 1e-12);
  }

  @Test
  void theDesignsHardwareStaysAndWhatDoesNotIsNamed() throws CoreException {
    String real =
        POOR.replace("<receiver ", "<receiver blockageRadius=\"2 lambda\" efficiency=\"0.9\" ")
            .replace("</antenna:", "<steering theta=\"1\"/></antenna:");
    session = open(write("real.antenna", real));
    settle();
    run();

    chooseRow(0);

    assertEquals(2, antenna().receiver().blockageRadius());
    assertEquals(0.9, antenna().receiver().efficiency());
    assertTrue(
        tables().contains(Numbers.fixed(Analysis.of(antenna()).twoWay().gainDb(), 3)), tables());
    assertTrue(view.status().text().contains("steering"), view.status().text());
  }

  @Test
  void eachDesignKeepsItsOwnResult() throws CoreException {
    run();
    chooseRow(1);
    String applied = session.document().get();

    open(write("other.antenna", FAILED_AMPLIFIER));
    settle();
    assertTrue(plot().message().startsWith("Press Run"), plot().message());
    open(project.getFile("design.antenna"));
    settle();

    assertTrue(tables().contains("84.461 dB"), tables());
    assertEquals(applied, session.document().get());
  }

  @Test
  void matchesTwoDishes() {
    choose("Match");
    run();

    chooseRow(0);

    assertEquals(53.809, antenna().outerRadius(), 0.001);
    assertTrue(tables().contains("1.301"), tables());
  }

  @Test
  void aPointOfTheTradeOffMeetsItsLimit() {
    choose("Trade-off");
    enter("From", "-18");
    enter("To", "-20");
    enter("Points", "2");
    choose("Free taper");
    run();
    Series curve = curves().series().get(0);

    click(curve.x()[1], curve.y()[1]);

    Analysis applied = Analysis.of(antenna());
    assertTrue(applied.twoWay().peakSidelobeDb().orElseThrow() <= -20);
    assertEquals(85.27, applied.twoWay().gainDb(), 0.02);
  }

  @Test
  void aPointOfAFamilyOfSweepsSetsBothParameters() {
    choose("Sweep");
    choose("Ring 1: Element count");
    enter("From", "6");
    enter("To", "18");
    enter("Points", "3");
    toggle("More");
    choose("A curve for each Receiver: Taper τ");
    enter("Values", "1; 0,1");
    run();
    Series second = curves().series().get(1);
    assertEquals(84.460284, second.y()[2], 0.001);

    click(second.x()[2], second.y()[2]);

    assertEquals(BEST_GAIN, session.document().get());
  }

  @Test
  void aSynthesisCanBeStopped() {
    choose("Synthesise");
    enter("Sidelobes ≤", "-35");
    enter("Rings ≤", "5");
    Widgets.press(root(), "Run");
    assertTrue(view.isBusy());

    Widgets.all(view.status(), Link.class).get(0).notifyListeners(SWT.Selection, new Event());

    assertFalse(view.isBusy());
    assertEquals("Stopped.", view.status().text());
    choose("Optimise");
    run();
    assertTrue(tables().contains("84.461 dB"), tables());
  }

  @Test
  void aBadRequestIsExplained() {
    enter("Envelope radius", "35");
    run();
    assertTrue(plot().message().matches("Envelope radius: .*no unit.*"), plot().message());

    enter("Envelope radius", "0.6 lambda");
    run();
    assertTrue(plot().message().contains("0.6 λ"), plot().message());
  }

  @Test
  void drawsThePapersFigures() {
    choose("Paper");
    run();

    choose("Figure 6");

    assertEquals(1.3, curves().series().get(0).y()[curves().series().get(0).y().length / 2], 0.02);
  }

  private void run() {
    Widgets.press(root(), "Run");
    settle();
  }

  private void chooseRow(int row) {
    Table table = Widgets.all(root(), Table.class).get(0);
    table.select(row);
    table.notifyListeners(SWT.DefaultSelection, new Event());
    settle();
  }

  private Antenna antenna() {
    return session.current().antenna().orElseThrow();
  }
}
