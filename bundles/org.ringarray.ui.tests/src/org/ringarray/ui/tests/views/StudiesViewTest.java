package org.ringarray.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Series;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.tests.support.ExpectedDialog;
import org.ringarray.ui.tests.support.Ui;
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
    settle();
    assertTrue(view.status().text().endsWith("to apply that design"), view.status().text());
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
    assertEquals(0.9, antenna().receiver().losses().efficiency());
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
  void aResultIsMarkedOnceTheDesignChangesAndAsksBeforeItOverwrites() {
    run();
    retype(session, "35 GHz", "24 GHz");
    assertEquals(
        "Out of date – run it again. Changed since: Frequency 35 GHz → 24 GHz",
        view.status().text());
    String asked = answer("Cancel", 0);
    assertTrue(asked.contains("overwrites: Frequency 24 GHz → 35 GHz."), asked);
    assertEquals(POOR.replace("35 GHz", "24 GHz"), session.document().get());
    answer("Apply Anyway", 0);
    assertEquals(35e9, antenna().frequencyHz());
    session.commands().undo();
    settle();
    answer("Run Again", 0);
    chooseRow(0);
    assertEquals(24e9, antenna().frequencyHz());
    assertEquals(18, antenna().elementCount());
  }

  @Test
  void rowAfterRowAsksNothingNorDoUndoOrANewName() {
    run();
    for (int row : List.of(0, 1, 2)) {
      chooseRow(row);
      assertTrue(view.status().text().startsWith("Applied"), view.status().text());
    }
    session.commands().undo();
    retype(session, "frequency=", "name=\"Other\" frequency=");
    assertFalse(view.status().text().startsWith("Out of date"), view.status().text());
    chooseRow(0);
    assertEquals(18, antenna().elementCount());
  }

  @Test
  void aSweepStaysMarkedWhileItsFiguresDoNotHold() {
    choose("Sweep");
    enter("Points", "3");
    run();
    retype(session, "taper=\"0.1\"", "taper=\"1\"");
    String asked = answer("Apply Anyway", 0);
    assertTrue(asked.contains("the figures may differ"), asked);
    chooseRow(1);
    assertTrue(view.status().text().startsWith("Out of date"), view.status().text());
    retype(session, "taper=\"1\"", "taper=\"0.1\"");
    assertTrue(view.status().text().endsWith("to apply that design"), view.status().text());
  }

  @Test
  void tablesAreInTheDesignsUnit() throws CoreException {
    session = open(write("metric.antenna", FAILED_AMPLIFIER));
    settle();
    run();
    assertTrue(tables().contains("within 307 mm ("), tables());
    Table list = Widgets.all(root(), Table.class).get(0);
    int last = list.getColumnCount() - 1;
    assertEquals("Receiver (mm)", list.getColumn(last - 1).getToolTipText());
    chooseRow(0);
    double millimetres = 299.792458 / 34.6 * antenna().receiver().radius();
    assertEquals(Numbers.fixed(millimetres, 2), list.getItem(0).getText(last - 1));
    assertTrue(list.getItem(0).getText(last).endsWith(" mm"));
  }

  @Test
  void theLastColumnStaysInANarrowList() {
    run();
    Table list = Widgets.all(root(), Table.class).get(0);
    int needed = Arrays.stream(list.getColumns()).mapToInt(TableColumn::getWidth).sum();
    list.setSize(needed * 9 / 10, 200);
    int used = Arrays.stream(list.getColumns()).mapToInt(TableColumn::getWidth).sum();
    assertTrue(used <= list.getClientArea().width, used + " of " + list.getClientArea());
  }

  @Test
  void greyDefaultsFitTheirFields() {
    choose("Sweep");
    choose("Frequency");
    GC gc = new GC(root());
    try {
      for (Text field : Widgets.all(root(), Text.class)) {
        int needed = field.computeSize(gc.stringExtent(field.getMessage()).x, SWT.DEFAULT).x;
        assertTrue(!field.isVisible() || needed <= field.getSize().x, field.getMessage());
      }
    } finally {
      gc.dispose();
    }
  }

  @Test
  void theRequirementsAreLimitsUntilTheyAreSwitchedOff() throws CoreException {
    session = open(write("need.antenna", withPart(POOR, "<requirements minGain=\"90 dB\"/>")));
    settle();
    run();
    assertTrue(
        view.status().text().contains("limit that binds: System gain"), view.status().text());
    toggle("Meet the requirements");
    run();
    assertTrue(view.status().text().contains("fails a requirement"), view.status().text());
  }

  @Test
  void aResultStatesItsBandAndHornsInOneStep() {
    toggle("More");
    choose("Horns: corrugated");
    enter("Band", "34.5..35.5 GHz");
    enter("Horn length ≤", "200 mm");
    run();
    chooseRow(0);
    for (String stated : List.of("bandwidth=\"1 GHz", "maxHornLength=\"200 mm", "corrugated")) {
      assertTrue(session.document().get().contains(stated), session.document().get());
    }
    session.commands().undo();
    assertEquals(POOR, session.document().get());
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
  void aTaperIsSweptInDecibels() {
    choose("Sweep");
    choose("Receiver: Taper τ");
    enter("From", "-20 dB");
    enter("To", "0 dB");
    enter("Points", "3");
    run();
    Series curve = curves().series().get(0);
    // A third of the horns of the best design give a third of its gain.
    assertEquals(84.460284 - 10 * Math.log10(3), curve.y()[0], 0.001);

    click(curve.x()[1], curve.y()[1]);

    assertEquals(POOR.replace("\"0.1\"", "\"-10 dB\""), session.document().get());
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
  void stoppedMetalIsKeptAndAppliedInOneStep() {
    enter("Envelope radius", "7 lambda");
    toggle("In metal");
    Widgets.press(root(), "Run");
    Ui.waitUntil("a design is shown", () -> tables().contains("Horn of ring 1"));
    if (tables().contains("so far")) {
      Widgets.all(view.status(), Link.class).get(0).notifyListeners(SWT.Selection, new Event());
      assertTrue(view.status().text().startsWith("Stopped. Unfinished"), view.status().text());
    }
    settle();

    chooseRow(0);

    assertTrue(antenna().apertures().stream().allMatch(it -> it.model() == Aperture.Model.METAL));
    view.getViewSite().getActionBars().getGlobalActionHandler(ActionFactory.UNDO.getId()).run();
    assertEquals(POOR, session.document().get());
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

  private String answer(String button, int row) {
    ExpectedDialog dialog = ExpectedDialog.answer("Result Out of Date", button);
    chooseRow(row);
    return dialog.await();
  }

  private void run() {
    Widgets.press(root(), "Run");
    settle();
  }

  private Antenna antenna() {
    return session.current().antenna().orElseThrow();
  }

  @Test
  void longNewsGetMoreLines() {
    int oneLine = view.status().getSize().y;
    view.status().show("word ".repeat(view.status().getSize().x / 10), Cell.Status.WARNING);
    Ui.waitUntil("the status has grown", () -> view.status().getSize().y > 1.5 * oneLine);
  }

  @Test
  void aKeptHornLeavesNoChoiceForATaper() {
    toggle("More");
    toggle("Keep the horn");
    enter("Element τ", "0.5");
    run();
    assertEquals(
        "Keep the horn leaves no choice for Element τ; give only one of them.", plot().message());
  }
}
