package org.ringarray.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.ui.session.Selection;
import org.ringarray.ui.tests.support.Ui;
import org.ringarray.ui.tests.support.Widgets;

class FormTest extends EditorFixture {
  @Test
  void typingANumberChangesOneValueInOneUndoStep() throws Exception {
    open(DESIGN);
    type("Receiver", "Radius", "260,5 mm");
    assertEquals(DESIGN.replace("25.4 lambda", "260,5 mm"), text());
    assertTrue(editor().isDirty());

    undo();
    assertEquals(DESIGN, text());
    assertEquals("25.4 lambda", field("Receiver", "Radius").getText());
    assertFalse(editor().isDirty());
    assertFalse(session().commands().canUndo());

    redo();
    assertEquals("260,5 mm", field("Receiver", "Radius").getText());
  }

  @Test
  void hintsShowTheOtherUnitTheEdgeLevelAndAutomaticValues() throws Exception {
    open(DESIGN);
    // c / 30 GHz = 9.99308 mm.
    assertEquals("λ = 9.993 mm", hint("System", "Frequency"));
    type("System", "Bandwidth", "3 GHz");
    assertEquals("±5.0 %", hint("System", "Bandwidth"));
    assertEquals("253.8 mm", hint("Receiver", "Radius"));
    assertEquals("edge −20.0 dB", hint("Receiver", "Taper τ"));
    assertEquals("30.20 λ", hint("Rings", "Ring radius"));

    type("Receiver", "Radius", "500 mm");
    assertEquals("50.03 λ", hint("Receiver", "Radius"));
    // π / asin(4.8 / 54.83) = 35.8.
    type("Rings", "Element count", "");
    assertEquals("comes to 35", hint("Rings", "Element count"));
  }

  @Test
  void whatIsNoNumberIsReportedAndSavedAsTyped() throws Exception {
    var file = write("design.antenna", DESIGN);
    open(file);
    type("System", "Frequency", "3o <GHz>");
    assertEquals("1 error", state());
    assertTrue(session().lastComputable().isPresent());
    save();
    Ui.page().closeAllEditors(false);
    open(file);
    assertEquals("3o <GHz>", field("System", "Frequency").getText());
  }

  @Test
  void arrowKeysStepTheLastDigitAndStopAtTheLimit() throws Exception {
    open(DESIGN);
    press(field("Receiver", "Radius"), SWT.ARROW_UP, 7);
    assertEquals("26.1 lambda", field("Receiver", "Radius").getText());
    press(field("Receiver", "Taper τ"), SWT.ARROW_DOWN, 3);
    assertEquals("0.0", field("Receiver", "Taper τ").getText());
    undo();
    undo();
    assertEquals(DESIGN, text());
  }

  @Test
  void steeringComesWithItsFirstValueAndGoesWithItsLast() throws Exception {
    open(DESIGN);
    type("Steering", "Steering θ", "0.2");
    assertTrue(text().contains("<steering theta=\"0.2\"/>"), text());
    type("Steering", "Steering θ", "");
    assertEquals(DESIGN, text());
  }

  @Test
  void ringsAreAddedDuplicatedMovedAndRemoved() throws Exception {
    open(DESIGN);
    Widgets.clickTool(section("Rings"), "Add ring");
    type("Rings", "Element radius", "2 lambda");
    Widgets.clickTool(section("Rings"), "Duplicate ring");
    type("Rings", "Element radius", "3 lambda");
    assertEquals(List.of(4.8, 2.0, 3.0), elementRadii());
    Widgets.clickTool(section("Rings"), "Move ring inwards");
    assertEquals(List.of(4.8, 3.0, 2.0), elementRadii());
    assertEquals(Selection.ofRing(1), session().selection());
    Widgets.clickTool(section("Rings"), "Remove ring");
    assertEquals(List.of(4.8, 2.0), elementRadii());
    assertTrue(session().current().isValid());

    for (int step = 0; step < 6; step++) {
      undo();
    }
    assertEquals(DESIGN, text());
    assertEquals("4.8 lambda", field("Rings", "Element radius").getText());
  }

  @Test
  void aCorrugatedHornDropsTheTaper() throws Exception {
    open(DESIGN);
    Combo kind = (Combo) Widgets.after(section("Rings"), "Illumination", 1);
    kind.select(kind.indexOf("Corrugated"));
    kind.notifyListeners(SWT.Selection, new Event());
    settle(session());
    assertTrue(text().contains("illumination=\"corrugated\""), text());
    assertEquals(List.of(), session().current().findings());
    assertFalse(field("Rings", "Taper τ").getVisible());
    undo();
    assertEquals("Pedestal", kind.getText());
    assertTrue(field("Rings", "Taper τ").getVisible());
  }

  @Test
  void requirementsShowPassOrFailWithTheMargin() throws Exception {
    // The best one-ring design in 35 λ has 84.461 dB, by an independent SciPy computation.
    open(DESIGN.replace("25.4", "24.643").replace("4.8", "5.178").replace("\"19\"", "\"18\""));
    show("Specification");
    type("Requirements", "Least system gain", "84");
    awaitMargin("pass +0.46 dB");
    assertEquals("Meets requirements if ideal", state());
    type("Requirements", "Least system gain", "85 dB");
    awaitMargin("fail −0.54 dB");
    assertEquals("Misses 1 requirement", state());
  }

  @Test
  void radarAndTolerancesStartValidAndCanBeRemoved() throws Exception {
    open(DESIGN);
    show("Specification");
    Widgets.clickTool(section("Radar"), "Add radar");
    type("Radar", "Power per amplifier", "33 dBm");
    type("Tolerances", "Phase error", "4");
    assertEquals("2.00 W", hint("Radar", "Power per amplifier"));
    assertEquals(1.995, session().current().radar().orElseThrow().amplifierPowerW(), 1e-3);
    assertTrue(session().current().tolerances().isPresent());
    Widgets.clickTool(section("Radar"), "Remove radar");
    Widgets.clickTool(section("Tolerances"), "Remove tolerances");
    assertEquals(DESIGN, text());
  }

  private static void awaitMargin(String expected) {
    Ui.waitUntil(expected, () -> hint("Requirements", "Least system gain").equals(expected));
  }

  private static List<Double> elementRadii() {
    settle(session());
    List<Ring> rings = session().current().antenna().orElseThrow().rings();
    return rings.stream().map(ring -> ring.element().radius()).toList();
  }

  private static void press(Text field, int keyCode, int times) {
    for (int n = 0; n < times; n++) {
      Event key = new Event();
      key.keyCode = keyCode;
      field.notifyListeners(SWT.KeyDown, key);
    }
  }
}
