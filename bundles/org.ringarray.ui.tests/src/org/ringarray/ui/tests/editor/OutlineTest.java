package org.ringarray.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.PageBookView;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.ringarray.ui.session.Selection;
import org.ringarray.ui.tests.support.Ui;
import org.ringarray.ui.tests.support.Widgets;

class OutlineTest extends EditorFixture {
  private static final String TWO_RINGS =
      DESIGN.replace(
          "</antenna:",
          """
        <ring elementRadius="2 lambda" taper="0">
          <element index="3" phase="10"/>
        </ring>
        <tolerances phase="5"/>
      </antenna:""");

  @AfterEach
  void restoreViews() {
    Ui.page().resetPerspective();
  }

  @Test
  void theOutlineShowsTheObjectsAndTurnsThePages() throws Exception {
    open(TWO_RINGS);
    assertEquals(
        List.of("Receiver", "Ring 1", "Ring 2", "Tolerances"),
        Stream.of(outline().getItem(0).getItems()).map(TreeItem::getText).toList());

    choose(3);
    assertEquals("Specification", pageName());
    choose(2);
    assertEquals(Selection.ofRing(1), session().selection());
    assertEquals("2 lambda", field("Rings", "Element radius").getText());

    session().select(new Selection(1, 3));
    assertEquals("Element 3", outline().getSelection()[0].getText());

    session().replaceText("Type", DESIGN);
    settle(session());
    assertEquals(2, outline().getItem(0).getItemCount());
  }

  @Test
  void theFormAndTheSourceAreLinkedWithIt() throws Exception {
    open(TWO_RINGS);
    Tree outline = outline();
    Ui.page().activate(editor());
    field("Receiver", "Radius").notifyListeners(SWT.FocusIn, new Event());
    assertEquals("Receiver", outline.getSelection()[0].getText());
    assertEquals(Selection.RECEIVER, session().selection());

    source().setCaretOffset(TWO_RINGS.indexOf("phase=\"10"));
    Ui.waitUntil(
        "the element is selected", () -> session().selection().equals(new Selection(1, 3)));

    choose(1);
    assertEquals("Source", pageName());
    assertEquals(TWO_RINGS.indexOf("ring count"), source().getSelection().x);
  }

  @Test
  void propertiesFollowTheLayoutAndShareTheEditorsUndo() throws Exception {
    open(DESIGN);
    IViewPart view = Ui.page().showView(IPageLayout.ID_PROP_SHEET);
    Ui.page().showView("org.ringarray.ui.views.layout");
    session().select(new Selection(0, 7));
    Tree sheet = (Tree) ((PageBookView) view).getCurrentPage().getControl();
    assertEquals("Ring 1, element 7", sheet.getItem(0).getText());
    assertEquals("(0)", property(sheet, "Phase").getText(1));

    enter(sheet, "Phase", "45");
    assertTrue(text().contains("<element index=\"7\" phase=\"45\"/>"), text());
    undo();
    assertEquals(DESIGN, text());

    session().select(Selection.RECEIVER);
    enter(sheet, "Radius", "26 lambda");
    assertEquals(DESIGN.replace("25.4", "26"), text());
    Ui.page().activate(view);
    view.getViewSite().getActionBars().getGlobalActionHandler(ActionFactory.UNDO.getId()).run();
    settle(session());
    assertEquals(DESIGN, text());
    assertEquals("25.4 lambda", property(sheet, "Radius").getText(1));
  }

  private static Tree outline() throws PartInitException {
    return (Tree)
        ((PageBookView) Ui.page().showView(IPageLayout.ID_OUTLINE)).getCurrentPage().getControl();
  }

  private static void choose(int child) throws PartInitException {
    Tree tree = outline();
    click(tree.getItem(0).getItem(child));
  }

  private static void click(TreeItem item) {
    item.getParent().setSelection(item);
    Event click = new Event();
    click.item = item;
    item.getParent().notifyListeners(SWT.Selection, click);
    Ui.flush();
  }

  private static TreeItem property(Tree sheet, String name) {
    return Stream.of(sheet.getItem(0).getItems())
        .filter(it -> it.getText().equals(name))
        .findAny()
        .orElseThrow();
  }

  private static void enter(Tree sheet, String name, String value) {
    TreeItem row = property(sheet, name);
    click(row);
    Event enter = new Event();
    enter.item = row;
    sheet.notifyListeners(SWT.DefaultSelection, enter);
    Text cell = Widgets.find(sheet, Text.class, Text::getVisible);
    cell.setText(value);
    cell.notifyListeners(SWT.DefaultSelection, new Event());
    settle(session());
  }
}
