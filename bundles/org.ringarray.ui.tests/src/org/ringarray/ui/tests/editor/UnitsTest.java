package org.ringarray.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.ringarray.ui.tests.support.ExpectedDialog;
import org.ringarray.ui.tests.support.Menus;

class UnitsTest extends EditorFixture {
  @Test
  void aTaperIsTypedInDecibelsAndSavedSo() throws Exception {
    var file = write("a.antenna", DESIGN);
    open(file);
    type("Receiver", "Taper τ", "10 dB");
    assertTrue(session().current().errors().get(0).message().endsWith("write -10 dB"));
    type("Receiver", "Taper τ", "-10 dB");
    assertEquals("τ = 0.316", hint("Receiver", "Taper τ"));
    save();
    assertEquals(DESIGN.replace("\"0.1\"", "\"-10 dB\""), read(file));
  }

  @Test
  void convertingIsOneUndoableStep() throws Exception {
    open(DESIGN);
    Menus.choose("Design", "Convert Lengths To", "Millimetres");
    settle(session());
    // 25.4 and 4.8 times 299.792458 / 30 mm are 253.824281 and 47.966793 mm.
    assertEquals(
        DESIGN.replace("25.4 lambda", "253.8243 mm").replace("4.8 lambda", "47.9668 mm"), text());
    assertEquals("253.8243 mm", field("Receiver", "Radius").getText());
    undo();
    assertEquals(DESIGN, text());
    assertFalse(editor().isDirty());
  }

  @Test
  void aDesignWithoutAWavelengthIsLeftAlone() throws Exception {
    open(DESIGN.replace("30 GHz", "30"));
    var dialog = ExpectedDialog.answer("Convert Lengths", "OK");
    Menus.choose("Design", "Convert Lengths To", "Inches");
    assertTrue(dialog.await().contains("has no unit"));
    assertFalse(editor().isDirty());
  }
}
