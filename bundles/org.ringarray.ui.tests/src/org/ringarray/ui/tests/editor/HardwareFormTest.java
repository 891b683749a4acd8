package org.ringarray.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.junit.jupiter.api.Test;
import org.ringarray.ui.tests.support.Ui;
import org.ringarray.ui.tests.support.Widgets;

class HardwareFormTest extends EditorFixture {
  @Test
  void aCentreHornComesWithItsShadowAndItsPrice() throws Exception {
    open(DESIGN);
    Widgets.clickTool(section("Centre horn"), "Add a centre horn");
    type("Centre horn", "Amplitude", "3");

    assertEquals(List.of(), session().current().findings());
    assertEquals(20, session().current().antenna().orElseThrow().elementCount());
    assertTrue(field("Receiver", "Blockage radius").getVisible());
    assertTrue(Widgets.labels(section("Centre horn")).contains("9.00 times the power"));
    undo();
    undo();
    assertEquals(DESIGN, text());
  }

  @Test
  void aColumnWithDecimalCommasBecomesTheProfile() throws Exception {
    open(DESIGN);
    illuminate("Receiver", "Shaped");
    assertEquals(List.of(), session().current().findings());

    Clipboard clipboard = new Clipboard(root().getDisplay());
    clipboard.setContents(
        new Object[] {"0,300\n0,450\n1,000\n"}, new Transfer[] {TextTransfer.getInstance()});
    field("Receiver", "Profile").selectAll();
    field("Receiver", "Profile").paste();
    Ui.waitUntil("the profile is pasted", () -> text().contains("profile=\"0.3 0.45 1\""));
    clipboard.dispose();
  }

  @Test
  void aFlaresLossStandsBesideItsLength() throws Exception {
    open(DESIGN.replace("4.8 lambda", "5.178 lambda").replace("\"19\"", "\"18\""));
    illuminate("Rings", "Conical");
    type("Rings", "Flare length", "20 lambda");
    // From an independent integration: 29.469 dBi in phase, and 22.958 dBi with this flare.
    Ui.waitUntil("the loss shows", () -> hint("Rings", "Flare length").equals("loss 6.51 dB"));
  }

  private static void illuminate(String section, String kind) {
    Combo choice = (Combo) Widgets.after(section(section), "Illumination", 1);
    choice.select(choice.indexOf(kind));
    choice.notifyListeners(SWT.Selection, new Event());
    settle(session());
  }

  @Test
  void aFormThatChangesKeepsItsPlace() throws Exception {
    open(DESIGN);
    ScrolledForm form = Widgets.all(show("Design"), ScrolledForm.class).get(0);
    Point size = form.getSize();
    form.setSize(size.x, 200);
    field("System", "Name").notifyListeners(SWT.FocusIn, new Event());
    Ui.flush();
    form.setOrigin(0, 150);

    illuminate("Rings", "Conical");
    form.setSize(size.x, 180);
    Ui.flush();

    assertEquals(150, form.getOrigin().y);
  }
}
