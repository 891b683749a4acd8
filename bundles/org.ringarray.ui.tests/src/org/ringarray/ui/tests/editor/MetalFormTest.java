package org.ringarray.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.junit.jupiter.api.Test;
import org.ringarray.ui.tests.support.Ui;
import org.ringarray.ui.tests.support.Widgets;

class MetalFormTest extends EditorFixture {
  /** Small, and so quick to solve. */
  private static final String SMALL =
      DESIGN.replace("25.4", "6").replace("4.8", "1.5").replace("\"19\"", "\"12\"");

  @Test
  void theCommandIsOneStepAndSaysWhatItCost() throws Exception {
    open(SMALL);
    assertFalse(Widgets.labels(root()).contains("Waveguide"));
    execute("org.ringarray.ui.makeMetal");
    settle(session());
    assertEquals(List.of(), session().current().findings());
    assertEquals("6 lambda", field("Receiver", "Focal length").getText());
    Ui.waitUntil(
        "the cost shows",
        () ->
            Widgets.labels(section("System"))
                .matches("(?s).*System gain [\\d.]+ dB → [\\d.]+ dB.*"));
    undo();
    assertEquals(SMALL, text());
    assertFalse(field("Receiver", "Focal length").isVisible());
  }

  @Test
  void aHornShowsTheFieldsOfItsKindAndHasAWayBack() throws Exception {
    open(SMALL);
    clickBesideIllumination("Make it metal");
    // The room less the wall.
    assertEquals("1.450 λ", hint("Rings", "Mouth radius"));
    assertFalse(field("Rings", "Pitch").getVisible());
    Combo kind = (Combo) Widgets.after(section("Rings"), "Horn", 1);
    kind.select(kind.indexOf("Corrugated"));
    kind.notifyListeners(SWT.Selection, new Event());
    type("Rings", "Length", "6 lambda");
    assertTrue(field("Rings", "Pitch").getVisible());
    assertTrue(text().contains("<horn kind=\"corrugated\" length=\"6 lambda\"/>"), text());
    assertEquals("@rings.0/@horn", session().selectedPart());

    Widgets.clickTool(section("Rings"), "Add ring");
    assertEquals(3, text().split("<horn").length);
    clickBesideIllumination("Make it ideal");
    // The cone from 0.5 to 1.2 λ over 6 λ has its apex 6 × 1.2 / 0.7 away.
    assertEquals("10.29 lambda", field("Rings", "Flare length").getText());
    assertEquals(List.of(), session().current().findings());
  }

  private static void clickBesideIllumination(String text) {
    Hyperlink link = (Hyperlink) Widgets.after(section("Rings"), "Illumination", 2);
    assertEquals(text, link.getText());
    Event enter = new Event();
    enter.character = SWT.CR;
    link.notifyListeners(SWT.KeyDown, enter);
    settle(session());
  }
}
