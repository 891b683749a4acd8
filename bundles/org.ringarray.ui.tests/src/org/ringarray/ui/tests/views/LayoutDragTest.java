package org.ringarray.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ringarray.charts.Range;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.ui.plot.Probe;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.tests.support.Ui;
import org.ringarray.ui.tests.support.Widgets;
import org.ringarray.ui.views.frame.LiveView;

class LayoutDragTest extends ViewFixture {
  private static final String DESIGN =
      """
      <antenna:AntennaSystem xmlns:antenna="urn:ringarray:antenna:1" frequency="30 GHz">
        <receiver radius="200 mm" taper="1" blockageRadius="70 mm"/>
        <centre elementRadius="40 mm" taper="0"/>
        <ring count="8" elementRadius="60 mm" taper="0"/>
      </antenna:AntennaSystem>
      """;

  /** Between two horns, the dish's rim is at 200 mm times these. */
  private static final double COS = Math.cos(Math.PI / 8);

  private static final double SIN = Math.sin(Math.PI / 8);

  private DesignSession session;

  @BeforeEach
  void showLayout() throws CoreException {
    session = open(DESIGN);
    show("layout");
  }

  @Test
  void theDishFollowsThePointerInOneStepAndTheFiguresWithIt() throws CoreException {
    LiveView figures = (LiveView) bringUp("figures");
    Ui.waitUntil(
        "the figures are there",
        () -> !figures.isBusy() && !figures.pane().tables().tables().isEmpty());
    String before = Widgets.text(figures.pane().tables());
    Range scale = drawn().x().range();
    send(SWT.MouseDown, at(200 * COS, 200 * SIN));
    move(170 * COS, 170 * SIN);
    move(150 * COS, 150 * SIN);
    assertEquals(scale, drawn().x().range());
    assertTrue(view.status().text().startsWith("Receiver: Radius 1"), view.status().text());
    Ui.waitUntil("the figures follow", () -> !Widgets.text(figures.pane().tables()).equals(before));
    release();
    assertEquals(15, antenna().receiver().radius(), 0.5);
    assertTrue(text().matches("(?s).*<receiver radius=\"\\d+ mm\".*"), text());
    assertTrue(drawn().x().range().length() < scale.length());
    assertFalse(plot().isZoomed());
    session.commands().undo();
    assertEquals(DESIGN, text());
    assertFalse(session.commands().canUndo());
  }

  @Test
  void aHornSnapsToItsNeighbours() {
    double touching = 200 * SIN / (1 - SIN);
    send(SWT.MouseDown, at(320, 0));
    move(200 + 2 * touching + 2, 0);
    assertTrue(view.status().text().endsWith("mm, touching"), view.status().text());
    release();
    assertEquals(
        touching,
        1000 * antenna().wavelengthMetres() * antenna().rings().get(0).element().radius(),
        0.01);
    assertTrue(session.current().isValid());
  }

  @Test
  void theCentreHornSnapsToItsShadow() {
    send(SWT.MouseDown, at(40, 0));
    move(72, 0);
    release();
    assertEquals(DESIGN.replace("40 mm", "70 mm"), text());
  }

  @Test
  void escapeOrGoingBackLeavesNoStep() {
    for (boolean escape : List.of(true, false)) {
      send(SWT.MouseDown, at(260, 0));
      move(300, 0);
      assertEquals(30, antenna().rings().get(0).radius(), 0.5);
      if (escape) {
        Event key = new Event();
        key.keyCode = SWT.ESC;
        send(SWT.KeyDown, key);
      }
      move(escape ? 310 : 260, 0);
      release();
      assertEquals(DESIGN, text());
      assertFalse(session.commands().canUndo());
    }
  }

  @Test
  void theCursorShowsWhatCanBeDraggedAndTheRestPans() {
    move(320, 0);
    assertEquals(
        root().getDisplay().getSystemCursor(SWT.CURSOR_SIZEWE), surface().canvas().getCursor());
    move(260, 0);
    assertEquals(
        root().getDisplay().getSystemCursor(SWT.CURSOR_SIZEALL), surface().canvas().getCursor());
    move(130, 0);
    assertNull(surface().canvas().getCursor());
    send(SWT.MouseDown, at(130, 0));
    move(180, 0);
    release();
    assertTrue(plot().isZoomed());
    assertEquals(DESIGN, text());
  }

  @Test
  void theContextMenuSwitchesAHornOffAndOn() {
    chooseInMenu(0, 260, "Switch Off Element 2 of Ring 1");
    assertEquals(0, antenna().rings().get(0).elements(0).get(2).amplitude());
    chooseInMenu(0, 260, "Switch On Element 2 of Ring 1");
    assertFalse(text().contains("<element"), text());
    chooseInMenu(0, 0, "Switch Off the Centre Horn");
    assertEquals(0, antenna().centre().orElseThrow().amplitude());
  }

  @Test
  void theReadOutGivesAHornsOwnPlace() {
    Event pointer = at(280, 20);
    List<Probe.Reading> readings = surface().probe(pointer.x, pointer.y).orElseThrow().readings();
    assertEquals(new Probe.Reading("Centre x", "260.0 mm", null), readings.get(1));
    assertEquals(new Probe.Reading("Centre y", "0.0 mm", null), readings.get(2));
  }

  private void chooseInMenu(double x, double y, String label) {
    Event click = at(x, y);
    Point onScreen = surface().canvas().toDisplay(click.x, click.y);
    click.x = onScreen.x;
    click.y = onScreen.y;
    send(SWT.MenuDetect, click);
    Menu menu = surface().canvas().getMenu();
    menu.notifyListeners(SWT.Show, new Event());
    MenuItem item = menu.getItem(0);
    assertEquals(label, item.getText());
    item.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  private void move(double x, double y) {
    send(SWT.MouseMove, at(x, y));
    settle();
  }

  private void release() {
    send(SWT.MouseUp, at(0, 0));
    settle();
  }

  private String text() {
    return session.document().get();
  }

  private Antenna antenna() {
    return session.current().antenna().orElseThrow();
  }
}
