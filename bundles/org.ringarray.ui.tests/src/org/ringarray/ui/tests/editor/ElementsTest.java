package org.ringarray.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.ringarray.engine.geometry.Departure;
import org.ringarray.ui.session.Selection;
import org.ringarray.ui.tests.support.ExpectedDialog;
import org.ringarray.ui.tests.support.Ui;
import org.ringarray.ui.tests.support.Widgets;

class ElementsTest extends EditorFixture {
  @Test
  void aCellThatIsStillOpenIsSavedToo() throws Exception {
    var file = write("design.antenna", DESIGN);
    open(file);
    editAmplitude(3, "0.5");
    save();
    assertTrue(read(file).contains("<element index=\"3\" amplitude=\"0.5\"/>"), read(file));
    assertEquals(List.of("3", "56.84°", "0.5", "−6.02", "0"), row(3));
  }

  @Test
  void escapeTakesBackWhatWasTypedInACell() throws Exception {
    open(DESIGN);
    Text cell = editAmplitude(3, "0.5");
    assertTrue(text().contains("amplitude=\"0.5\""), text());
    Event escape = new Event();
    escape.character = SWT.ESC;
    cell.notifyListeners(SWT.KeyDown, escape);
    assertEquals(DESIGN, text());
  }

  @Test
  void anElementThatNoLongerDepartsLeavesTheFile() throws Exception {
    open(DESIGN);
    table().setSelection(new int[] {2, 5});
    table().notifyListeners(SWT.Selection, new Event());
    Widgets.clickTool(section("Excitation"), "Switch selected elements off");
    assertEquals(List.of(new Departure(2, 0, 0), new Departure(5, 0, 0)), departures());
    Widgets.clickTool(section("Excitation"), "Reset selected");
    assertEquals(List.of(), departures());
    assertFalse(text().contains("<element"), text());
  }

  @Test
  void aPastedTableIsOneStep() throws Exception {
    open(DESIGN);
    paste("Index\tAmplitude (dB)\tPhase\r\n1\t-20\t12,5\r\n4\t0\t-90\r\n");
    assertEquals(List.of(new Departure(1, 0.1, 12.5), new Departure(4, 1, -90)), departures());
    undo();
    assertEquals(DESIGN, text());
  }

  @Test
  void aCopiedTablePastesBack() throws Exception {
    open(DESIGN);
    paste("index,amplitude,phase\n7,0.25,30\n");
    Widgets.clickTool(section("Excitation"), "Copy table");
    undo();
    Widgets.clickTool(section("Excitation"), "Paste table");
    assertEquals(List.of(new Departure(7, 0.25, 30)), departures());
  }

  @Test
  void aFaultyTableNamesItsLineAndChangesNothing() throws Exception {
    open(DESIGN);
    ExpectedDialog refusal = ExpectedDialog.answer("Cannot paste", "OK");
    paste("index,amplitude\n0,0.5\n99,0.5\n");
    assertTrue(refusal.await().contains("Line 3"), refusal.await());
    assertEquals(DESIGN, text());
  }

  @Test
  void selectionGoesBothWaysAmongTwoThousandElements() throws Exception {
    open(
        DESIGN
            .replace("25.4 lambda", "340 lambda")
            .replace("\"19\" elementRadius=\"4.8", "\"2000\" elementRadius=\"0.5"));
    Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
    session().select(new Selection(0, 1500));
    assertEquals("Elements", pageName());
    assertEquals(1500, table().getSelectionIndex());
    assertEquals("270.00°", row(1500).get(1));

    table().setSelection(12);
    table().notifyListeners(SWT.Selection, new Event());
    assertEquals(new Selection(0, 12), session().selection());
  }

  @Test
  void cellsLandAtTheCellThatWasClicked() throws Exception {
    open(DESIGN);
    click(4, 4);
    paste("10\r\n-20,5\r\n30°\r\n");
    assertEquals(
        List.of(new Departure(4, 1, 10), new Departure(5, 1, -20.5), new Departure(6, 1, 30)),
        departures());
    undo();
    assertEquals(DESIGN, text());

    click(17, 3);
    paste("-20\t5\noff\t\n");
    assertEquals(List.of(new Departure(17, 0.1, 5), new Departure(18, 0, 0)), departures());
    undo();

    click(2, 2);
    paste("0.5\t−6.02\t45\n");
    assertEquals(List.of(new Departure(2, 0.5, 45)), departures());
  }

  @Test
  void oneCellFillsTheSelectionAndHeadingsOverruleIt() throws Exception {
    open(DESIGN);
    click(1, 4);
    table().setSelection(new int[] {1, 8});
    paste("90\n");
    assertEquals(List.of(new Departure(1, 1, 90), new Departure(8, 1, 90)), departures());
    undo();
    paste("index\tamplitude\n3\t0.5\n");
    assertEquals(List.of(new Departure(3, 0.5, 0)), departures());
  }

  @Test
  void cellsThatArePastedIntoAnOpenCellSpread() throws Exception {
    open(DESIGN);
    Text cell = editAmplitude(3, "1");
    copy("0.5\n0.25\n");
    cell.paste();
    Ui.waitUntil("they are pasted", () -> text().contains("0.25"));
    assertEquals(List.of(new Departure(3, 0.5, 0), new Departure(4, 0.25, 0)), departures());
  }

  @Test
  void cellsThatDoNotFitChangeNothing() throws Exception {
    open(DESIGN);
    click(17, 2);
    Map<String, String> refusals =
        Map.of(
            "1\n2\n3\n",
            "the last is 18",
            "1\nhalf\n",
            "Line 2",
            "1\t2\t3\t4",
            "4 columns",
            "3\t0.5\t10",
            "disagree");
    refusals.forEach(
        (cells, words) -> {
          ExpectedDialog refusal = ExpectedDialog.answer("Cannot paste", "OK");
          paste(cells);
          assertTrue(refusal.await().contains(words), refusal.await());
          assertEquals(DESIGN, text());
        });
  }

  private static void click(int row, int column) {
    Table table = table();
    table.setSelection(row);
    table.notifyListeners(SWT.Selection, new Event());
    Ui.flush();
    Rectangle cell = table.getItem(row).getBounds(column);
    Event click = new Event();
    click.x = cell.x + cell.width / 2;
    click.y = cell.y + cell.height / 2;
    click.button = 1;
    click.count = 1;
    table.notifyListeners(SWT.MouseDown, click);
  }

  private static Table table() {
    return Widgets.all(show("Elements"), Table.class).get(0);
  }

  private static List<String> row(int index) {
    return IntStream.range(0, 5).mapToObj(table().getItem(index)::getText).toList();
  }

  private static List<Departure> departures() {
    settle(session());
    return session().current().antenna().orElseThrow().rings().get(0).departures();
  }

  private static Text editAmplitude(int index, String typed) {
    Table table = table();
    table.setSelection(index);
    Event enter = new Event();
    enter.character = SWT.CR;
    table.notifyListeners(SWT.KeyDown, enter);
    Text cell = Widgets.find(table, Text.class, Text::getVisible);
    cell.setText(typed);
    return cell;
  }

  private static void copy(String text) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  private static void paste(String text) {
    copy(text);
    show("Elements");
    Widgets.clickTool(section("Excitation"), "Paste table");
  }
}
