package org.ringarray.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.ringarray.charts.Chart;
import org.ringarray.charts.Series;
import org.ringarray.charts.XyChart;
import org.ringarray.charts.paint.PlotArea;
import org.ringarray.ui.plot.Plot;
import org.ringarray.ui.plot.Surface;
import org.ringarray.ui.plot.TablePane;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.tests.support.Ui;
import org.ringarray.ui.tests.support.Widgets;
import org.ringarray.ui.tests.support.WorkbenchFixture;
import org.ringarray.ui.views.frame.SessionView;

/** Operates one view as a user does. The figures of the designs here were computed with SciPy. */
abstract class ViewFixture extends WorkbenchFixture {
  /** System gain 84.460284 dB, two-way sidelobe −15.966158 dB, beamwidth 0.623413°. */
  static final String BEST_GAIN =
      """
      <antenna:AntennaSystem xmlns:antenna="urn:ringarray:antenna:1" frequency="35 GHz" envelopeRadius="35 lambda">
        <receiver radius="24.644 lambda" taper="0.1"/>
        <ring count="18" elementRadius="5.178 lambda" taper="0"/>
      </antenna:AntennaSystem>
      """;

  /** Two-way sidelobe −14.328583 dB, but −15.12 dB in the plane φ = 0. */
  static final String FAILED_AMPLIFIER =
      """
      <antenna:AntennaSystem xmlns:antenna="urn:ringarray:antenna:1" frequency="34.6 GHz" clearance="2 mm">
        <receiver radius="215 mm" taper="0.3"/>
        <ring count="16" elementRadius="45 mm" taper="0" rotation="11.25">
          <element index="3" amplitude="0"/>
          <element index="9" amplitude="0.8" phase="35"/>
        </ring>
      </antenna:AntennaSystem>
      """;

  SessionView view;

  /** Closing a view shows what it leaks. It remembers its options, so they are wiped. */
  @AfterEach
  void closeView() {
    if (view != null) {
      MPart part = view.getSite().getService(MPart.class);
      Ui.page().hideView(view);
      part.getPersistedState().clear();
      view = null;
    }
  }

  static final String METAL =
      """
      <antenna:AntennaSystem xmlns:antenna="urn:ringarray:antenna:1" frequency="35 GHz">
        <receiver radius="6 lambda">
          <horn kind="corrugated" mouthRadius="0.7 lambda" length="2.7 lambda"/>
          <dish kind="primeFocus" focalLength="5 lambda"/>
        </receiver>
        <ring count="10" elementRadius="2 lambda"><horn kind="conical" length="8 lambda"/></ring>
      </antenna:AntennaSystem>
      """;

  @AfterAll
  static void restoreViews() {
    Ui.page().resetPerspective();
    Ui.flush();
  }

  static String withPart(String design, String xml) {
    return design.replace("</antenna:", xml + "\n</antenna:");
  }

  static SessionView bringUp(String name) throws PartInitException {
    return (SessionView) Ui.page().showView("org.ringarray.ui.views." + name);
  }

  void show(String name) throws PartInitException {
    view = bringUp(name);
    settle();
  }

  void settle() {
    DesignSession.activeIn(Ui.page()).ifPresent(WorkbenchFixture::settle);
    Ui.waitUntil("the view has caught up", () -> !view.isBusy());
  }

  void retype(DesignSession session, String old, String replacement) {
    String text = session.document().get();
    assertTrue(text.contains(old), old);
    session.replaceText("Type", text.replace(old, replacement));
    settle();
  }

  Control root() {
    return view.status().getParent();
  }

  Plot plot() {
    return Widgets.all(root(), Plot.class).get(0);
  }

  String tables() {
    return Widgets.text(Widgets.all(root(), TablePane.class).get(0));
  }

  Surface surface() {
    return plot().surface().orElseThrow(() -> new AssertionError(plot().message()));
  }

  Chart drawn() {
    return surface().drawn().orElseThrow();
  }

  XyChart curves() {
    return (XyChart) drawn();
  }

  Series series(String nameStart) {
    return curves().series().stream()
        .filter(series -> series.name().startsWith(nameStart))
        .findFirst()
        .orElseThrow();
  }

  void toggle(String label) {
    Button box = Widgets.find(root(), Button.class, button -> button.getText().equals(label));
    box.setSelection(!box.getSelection());
    box.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  void choose(String item) {
    Combo combo =
        Widgets.find(
            root(), Combo.class, c -> c.isVisible() && List.of(c.getItems()).contains(item));
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  void enter(String label, String value) {
    Text field =
        Widgets.find(
            root(), Text.class, t -> t.isVisible() && Widgets.labels(t.getParent()).equals(label));
    Widgets.type(field, value);
    settle();
  }

  void chooseRow(int row) {
    Table table = Widgets.all(root(), Table.class).get(0);
    table.select(row);
    table.notifyListeners(SWT.DefaultSelection, new Event());
    settle();
  }

  /** A mouse event at the place where the chart has the given values. */
  Event at(double x, double y) {
    PlotArea area = surface().area().orElseThrow();
    Event event = new Event();
    event.x = (int) Math.round(area.pixelX(x));
    event.y = (int) Math.round(area.pixelY(y));
    event.button = 1;
    event.count = 1;
    return event;
  }

  void send(int type, Event event) {
    surface().canvas().notifyListeners(type, event);
  }

  void click(double x, double y) {
    send(SWT.MouseDown, at(x, y));
    send(SWT.MouseUp, at(x, y));
    settle();
  }
}
