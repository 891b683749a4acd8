package org.ringarray.report.content;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Cell;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.AntennaFigures;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.radar.RadarFigures;
import org.ringarray.model.design.Design;
import org.ringarray.operations.sweep.SweepResult;

/** The figures by which designs are compared, swept and summed up. */
public enum KeyFigure {
  SYSTEM_GAIN("System gain", Kind.SYSTEM_GAIN, 2, 1, a -> a.twoWay().gainDb()),
  TWO_WAY_SIDELOBE("Two-way peak sidelobe", Kind.SIDELOBE, 2, -1, a -> sidelobe(a.twoWay())),
  TWO_WAY_BEAMWIDTH("Two-way beamwidth", Kind.BEAMWIDTH, 3, -1, a -> beamwidth(a.twoWay())),
  TWO_WAY_INTEGRATED_SIDELOBES(
      "Two-way integrated sidelobes",
      Kind.SIDELOBE,
      2,
      -1,
      a -> a.twoWay().integratedSidelobeDb().orElse(Double.NaN)),
  TRANSMIT_GAIN("Transmit gain", Kind.GAIN, 2, 1, a -> a.transmit().gainDb()),
  TRANSMIT_SIDELOBE("Transmit peak sidelobe", Kind.SIDELOBE, 2, -1, a -> sidelobe(a.transmit())),
  TRANSMIT_BEAMWIDTH("Transmit beamwidth", Kind.BEAMWIDTH, 3, -1, a -> beamwidth(a.transmit())),
  RECEIVE_GAIN("Receive gain", Kind.GAIN, 2, 1, a -> a.receive().gainDb()),
  RECEIVE_SIDELOBE("Receive peak sidelobe", Kind.SIDELOBE, 2, -1, a -> sidelobe(a.receive())),
  RECEIVE_BEAMWIDTH("Receive beamwidth", Kind.BEAMWIDTH, 3, -1, a -> beamwidth(a.receive())),
  ELEMENT_COUNT("Elements", Kind.COUNT, 0, 0, a -> a.antenna().elementCount()),
  OUTER_RADIUS(
      "Outer radius",
      Kind.SIZE,
      2,
      0,
      a -> Wording.millimetres(a.antenna().outerRadius(), a.antenna())),
  FAR_FIELD("Far field from", Kind.DISTANCE, 1, 0, a -> a.antenna().farFieldMetres()),
  EIRP("EIRP", Kind.POWER, 2, RadarFigures::eirpDbw),
  DETECTION_RANGE("Detection range", Kind.DISTANCE, 0, RadarFigures::detectionRangeM),
  LEAST_REFLECTIVITY(
      "Least reflectivity", Kind.REFLECTIVITY, 2, RadarFigures::leastReflectivityDbz),
  ISOLATION("Isolation", Kind.ISOLATION, 2, r -> r.isolation().achievedDb().orElse(Double.NaN)),
  REQUIRED_ISOLATION(
      "Required isolation", Kind.ISOLATION, 2, r -> r.isolation().requiredDb().orElse(Double.NaN)),
  DESENSITISATION(
      "Sensitivity lost to leakage",
      Kind.LOSS,
      2,
      r -> r.isolation().desensitisationDb().orElse(Double.NaN)),
  ACTIVE_REFLECTION("Worst active reflection", Kind.REFLECTION, 2, RadarFigures::reflectionDb);

  /** Figures of one kind have the same unit and a like size, and so can share an axis. */
  enum Kind {
    SYSTEM_GAIN("System gain", "dB"),
    GAIN("Gain", "dBi"),
    SIDELOBE("Sidelobe level", "dB"),
    BEAMWIDTH("Beamwidth", "°"),
    COUNT("Count", ""),
    SIZE("Size", "mm"),
    DISTANCE("Distance", "m"),
    POWER("Power", "dBW"),
    REFLECTIVITY("Reflectivity", "dBZ"),
    ISOLATION("Isolation", "dB"),
    LOSS("Loss", "dB"),
    REFLECTION("Reflection", "dB");

    final String label;
    final String unit;

    Kind(String label, String unit) {
      this.label = label;
      this.unit = unit;
    }
  }

  private final String label;
  private final Kind kind;
  private final int decimals;
  private final int betterSign;
  private final ToDoubleFunction<AntennaFigures> value;

  /** Null for a figure of the antenna. */
  private final ToDoubleFunction<RadarFigures> radarValue;

  KeyFigure(
      String label,
      Kind kind,
      int decimals,
      int betterSign,
      ToDoubleFunction<AntennaFigures> value) {
    this.label = label;
    this.kind = kind;
    this.decimals = decimals;
    this.betterSign = betterSign;
    this.value = value;
    radarValue = null;
  }

  KeyFigure(String label, Kind kind, int decimals, ToDoubleFunction<RadarFigures> radarValue) {
    this.label = label;
    this.kind = kind;
    this.decimals = decimals;
    this.radarValue = radarValue;
    betterSign = 0;
    value = antenna -> Double.NaN;
  }

  /** Those that need no radar. */
  public static List<KeyFigure> ofAntenna() {
    return Stream.of(values()).filter(figure -> !figure.isOfRadar()).toList();
  }

  /** Those of the antenna, and of the radar if the design has one. */
  public static List<KeyFigure> allOf(Design design) {
    return design.radar().isPresent() ? List.of(values()) : ofAntenna();
  }

  public boolean isOfRadar() {
    return radarValue != null;
  }

  private static double sidelobe(PatternFigures figures) {
    return figures.peakSidelobeDb().orElse(Double.NaN);
  }

  private static double beamwidth(PatternFigures figures) {
    return figures.beamwidthDeg().orElse(Double.NaN);
  }

  public String label() {
    return label;
  }

  public String unit() {
    return kind.unit;
  }

  Kind kind() {
    return kind;
  }

  /** The name on the command line, such as "system-gain". */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Axis axis() {
    return Axis.of(label, unit());
  }

  /** NaN where the pattern has no such figure. */
  public double of(Analysis analysis) {
    return of(analysis.figures());
  }

  double of(AntennaFigures figures) {
    return value.applyAsDouble(figures);
  }

  /** NaN in a gap too. */
  double at(SweepResult.Point point) {
    return isOfRadar()
        ? radarValue.applyAsDouble(point.radar())
        : point.figures().map(this::of).orElse(Double.NaN);
  }

  public Cell cell(Analysis analysis) {
    return cell(of(analysis), unit());
  }

  /** A value of this figure; a narrow beam gets more decimals. */
  Cell cell(double figure, String shownUnit) {
    return Cell.of(figure, decimalsFor(figure), shownUnit);
  }

  private int decimalsFor(double figure) {
    return kind == Kind.BEAMWIDTH && figure < 0.1 ? decimals + 2 : decimals;
  }

  /** The difference, good or bad where one direction is better; empty where it rounds to zero. */
  public Cell change(double before, double after) {
    if (Double.isNaN(before) != Double.isNaN(after)) {
      return Cell.of(Double.isNaN(after) ? "gone" : "new");
    }
    double change = after - before;
    int shown = decimalsFor(after);
    if (!(Math.abs(change) >= 0.5 * StrictMath.pow(10, -shown))) {
      return Cell.EMPTY;
    }
    Cell cell = Cell.signed(change, shown, kind == Kind.GAIN ? "dB" : unit());
    return betterSign == 0
        ? cell
        : cell.as(change * betterSign > 0 ? Cell.Status.GOOD : Cell.Status.BAD);
  }
}
