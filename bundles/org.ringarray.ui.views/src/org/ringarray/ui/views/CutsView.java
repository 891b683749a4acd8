package org.ringarray.ui.views;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.swt.widgets.Button;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Range;
import org.ringarray.charts.XyChart;
import org.ringarray.engine.analysis.Analyses;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.operations.NearBeam;
import org.ringarray.report.content.Curve;
import org.ringarray.report.content.CutCharts;
import org.ringarray.report.content.CutCharts.Scale;
import org.ringarray.ui.Actions;
import org.ringarray.ui.views.frame.Content;
import org.ringarray.ui.views.frame.Entry;
import org.ringarray.ui.views.frame.LiveView;
import org.ringarray.ui.views.frame.MissingPartException;
import org.ringarray.ui.views.frame.OptionBar;
import org.ringarray.ui.views.frame.Task;

/** Pattern cuts in any plane, over the curves that the user has pinned. */
public final class CutsView extends LiveView {
  private final Map<Curve, Button> checks = new EnumMap<>(Curve.class);
  private Entry plane;
  private Button hemisphere;
  private Button absolute;
  private Action unpin;
  private List<Pin> pins = List.of();
  private Cut latest;

  /** Without an azimuth, the cut passes through the beam. */
  private record Cut(
      Antenna antenna, Set<Curve> curves, Optional<Double> phiDeg, boolean wide, Scale scale) {}

  @Override
  protected void createOptions(OptionBar bar) {
    plane =
        bar.entry("Plane φ", "Azimuth of the cut in degrees; empty for the plane of the beam", 5);
    plane.unless("beam");
    for (Curve curve : List.of(Curve.RECEIVE, Curve.TRANSMIT, Curve.TWO_WAY)) {
      checks.put(curve, bar.check(curve.label(), null));
      checks.get(curve).setSelection(true);
    }
    checks.put(
        Curve.CONTINUOUS_RING,
        bar.check("Ring", "Continuous ring: the limit of ever more elements"));

    hemisphere = hemisphereCheck(bar);
    absolute = bar.check("dBi", "Show gain, and not the level below each pattern's peak");
  }

  @Override
  protected void createTools(IContributionManager tools) {
    unpin = Actions.of("Remove Pinned Curves", CutsView.class, "unpin", () -> setPins(List.of()));
    unpin.setEnabled(false);
    tools.add(Actions.of("Pin Curve", CutsView.class, "pin", this::pin));
    tools.add(unpin);
    super.createTools(tools);
  }

  @Override
  protected Task task(Design design) throws MissingPartException {
    Set<Curve> curves = EnumSet.allOf(Curve.class);
    curves.removeIf(curve -> !checks.get(curve).getSelection());
    if (curves.isEmpty()) {
      throw new MissingPartException("Tick a curve above.");
    }
    Cut cut =
        new Cut(
            design.antenna().orElseThrow(),
            curves,
            plane.find(Dimension.ANGLE).map(Quantity::value),
            hemisphere.getSelection(),
            absolute.getSelection() ? Scale.GAIN : Scale.RELATIVE);
    latest = cut;
    List<Pin> pinned = pins;
    return Task.of(monitor -> Content.of(chart(cut, pinned, monitor)), cut, pinned);
  }

  /** Pins the foremost curve, which is the two-way pattern unless that is hidden. */
  private void pin() {
    if (latest != null && session().isPresent() && pane().plot().chart().isPresent()) {
      Curve foremost = Collections.max(latest.curves());
      String design = session().get().fileName().replaceFirst("\\.antenna$", "");
      Pin pin = new Pin(pins.size(), design, latest.antenna(), foremost, latest.phiDeg());
      setPins(Stream.concat(pins.stream(), Stream.of(pin)).toList());
    }
  }

  private void setPins(List<Pin> others) {
    pins = others;
    unpin.setEnabled(!pins.isEmpty());
    refresh();
  }

  private static XyChart chart(Cut cut, List<Pin> pins, Monitor monitor) {
    Analysis analysis = Analyses.withProgress(cut.antenna(), monitor);
    double phi = cut.phiDeg().orElse(NearBeam.planeDeg(analysis));
    Range theta = cut.wide() ? CutCharts.HEMISPHERE : CutCharts.nearBeam(analysis);
    XyChart.Builder chart =
        CutCharts.of(analysis, cut.curves(), phi, theta, cut.scale(), monitor).toBuilder();
    pins.forEach(pin -> chart.add(pin.series(theta, cut.scale(), monitor)));
    return chart.build();
  }
}
