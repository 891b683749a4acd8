package org.ringarray.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.ringarray.ui.tests.support.Ui;
import org.ringarray.ui.tests.support.Widgets;

/** A failure here may end the process, as it did the user's. */
class ThemeTest extends EditorFixture {
  private static final String LARGE =
      DESIGN.replace("25.4 lambda", "340 lambda").replace("\"19\"", "\"200\"");

  @Test
  void aTableThatLostItsSelectedRowSurvivesAndKeepsItsText() throws Exception {
    open(LARGE);
    Table table = Widgets.all(show("Elements"), Table.class).get(0);
    for (String count : List.of("20", "3", "x", "150", "x")) {
      table.setSelection(table.getItemCount() / 2);
      table.setFocus();
      Ui.flush();
      retype(LARGE.replace("\"200\"", '"' + count + '"'));
      retype(LARGE);
    }
    assertEquals("180.00°", table.getItem(100).getText(1));
    retype(LARGE.replace("Test", "Cleared"));

    switchThemeAndBack();

    assertEquals("180.00°", table.getItem(100).getText(1));
  }

  /** What the lists of studies and of commits do when they get new rows. */
  @Test
  void anyVirtualTableSurvivesBeingEmptied() throws Exception {
    Shell shell = new Shell(Ui.page().getWorkbenchWindow().getShell());
    try {
      Table table = new Table(shell, SWT.VIRTUAL);
      table.setSize(200, 200);
      table.addListener(
          SWT.SetData, event -> ((TableItem) event.item).setText("Row " + event.index));
      shell.open();
      for (int round = 0; round < 20; round++) {
        table.setItemCount(30);
        table.setSelection(round);
        Ui.flush();
        table.removeAll();
      }
      table.setItemCount(1);
      Ui.flush();

      switchThemeAndBack();

      assertEquals("Row 0", table.getItem(0).getText());
    } finally {
      shell.dispose();
    }
  }

  private static void retype(String text) {
    session().replaceText("Type", text);
    settle(session());
  }

  /** By reflection, since the engine is no API. */
  private static void switchThemeAndBack() throws ReflectiveOperationException {
    Object engine = Display.getCurrent().getData("org.eclipse.e4.ui.css.swt.theme");
    var active = engine.getClass().getMethod("getActiveTheme");
    var setTheme = engine.getClass().getMethod("setTheme", String.class, boolean.class);
    Object before = active.invoke(engine);
    setTheme.invoke(engine, "org.eclipse.e4.ui.css.theme.e4_dark", false);
    Ui.flush();
    assertNotEquals(before, active.invoke(engine));
    setTheme.invoke(engine, before.getClass().getMethod("getId").invoke(before), false);
    Ui.flush();
  }
}
