package org.ringarray.ui.views;

import java.util.List;
import java.util.Optional;
import org.ringarray.base.Memo;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Range;
import org.ringarray.charts.Series;
import org.ringarray.charts.Tone;
import org.ringarray.engine.analysis.Analyses;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.operations.NearBeam;
import org.ringarray.report.content.Curve;
import org.ringarray.report.content.CutCharts;

/** A curve that stays for comparison. It keeps its antenna, and so stays resolved when zoomed. */
final class Pin {
  /** The tones that no live curve has. */
  private static final List<Tone> TONES =
      List.of(Tone.GREY, Tone.PINK, Tone.GOLD, Tone.TEAL, Tone.BROWN);

  private final Memo<Antenna, Analysis> kept = new Memo<>(1, Analyses::of);
  private final String name;
  private final Tone tone;
  private final Antenna antenna;
  private final Curve curve;
  private final Optional<Double> phiDeg;

  Pin(int index, String design, Antenna antenna, Curve curve, Optional<Double> phiDeg) {
    name =
        "Pin " + (index + 1) + ": " + design + (curve == Curve.TWO_WAY ? "" : ", " + curve.label());
    tone = TONES.get(index % TONES.size());
    this.antenna = antenna;
    this.curve = curve;
    this.phiDeg = phiDeg;
  }

  Series series(Range theta, CutCharts.Scale scale, Monitor monitor) {
    Analysis analysis = kept.get(antenna, monitor);
    double phi = phiDeg.orElse(NearBeam.planeDeg(analysis));
    return CutCharts.series(analysis, curve, phi, theta, scale, monitor)
        .withName(name)
        .withTone(tone)
        .withStyle(Series.Style.DASHED);
  }
}
