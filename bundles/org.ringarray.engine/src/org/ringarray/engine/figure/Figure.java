package org.ringarray.engine.figure;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.AntennaFigures;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.analysis.WaveFigures;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.pattern.Side;
import org.ringarray.engine.radar.RadarFigures;

/**
 * The figures by which designs are summed up, compared, swept and judged. Tables, JSON, markers and
 * the form of the requirements all follow from this list.
 */
public enum Figure {
  SYSTEM_GAIN("System gain", Kind.SYSTEM_GAIN, Side.TWO_WAY, PatternFigures::gainDb, "minGain"),
  TWO_WAY_SIDELOBE(
      "Two-way peak sidelobe", Kind.SIDELOBE, Side.TWO_WAY, Figure::sidelobe, "maxSidelobe"),
  TWO_WAY_BEAMWIDTH(
      "Two-way beamwidth", Kind.BEAMWIDTH, Side.TWO_WAY, Figure::beamwidth, "maxBeamwidth"),
  TWO_WAY_INTEGRATED_SIDELOBES(
      "Two-way integrated sidelobes",
      Kind.SIDELOBE,
      Side.TWO_WAY,
      p -> known(p.integratedSidelobeDb()),
      null),
  TRANSMIT_GAIN("Transmit gain", Kind.GAIN, Side.TRANSMIT, PatternFigures::gainDb, null),
  TRANSMIT_SIDELOBE("Transmit peak sidelobe", Kind.SIDELOBE, Side.TRANSMIT, Figure::sidelobe, null),
  TRANSMIT_BEAMWIDTH("Transmit beamwidth", Kind.BEAMWIDTH, Side.TRANSMIT, Figure::beamwidth, null),
  RECEIVE_GAIN("Receive gain", Kind.GAIN, Side.RECEIVE, PatternFigures::gainDb, null),
  RECEIVE_SIDELOBE("Receive peak sidelobe", Kind.SIDELOBE, Side.RECEIVE, Figure::sidelobe, null),
  RECEIVE_BEAMWIDTH("Receive beamwidth", Kind.BEAMWIDTH, Side.RECEIVE, Figure::beamwidth, null),
  ELEMENT_COUNT("Elements", Kind.COUNT, Antenna::elementCount, null),
  OUTER_RADIUS(
      "Outer radius",
      Kind.SIZE,
      (Antenna a) -> 1000 * a.outerRadius() * a.wavelengthMetres(),
      null),
  FAR_FIELD("Far field from", Kind.DISTANCE, Antenna::farFieldMetres, null),
  EIRP("EIRP", Kind.POWER, RadarFigures::eirpDbw, null),
  DETECTION_RANGE(
      "Detection range", Kind.RANGE, RadarFigures::detectionRangeM, "minDetectionRange"),
  LEAST_REFLECTIVITY(
      "Least reflectivity",
      Kind.REFLECTIVITY,
      RadarFigures::leastReflectivityDbz,
      "leastReflectivity"),
  ISOLATION(
      "Isolation",
      Kind.ISOLATION,
      (RadarFigures r) -> known(r.isolation().achievedDb()),
      "minIsolationMargin"),
  REQUIRED_ISOLATION(
      "Required isolation",
      Kind.ISOLATION,
      (RadarFigures r) -> known(r.isolation().requiredDb()),
      null),
  DESENSITISATION(
      "Sensitivity lost to leakage",
      Kind.LOSS,
      (RadarFigures r) -> known(r.isolation().desensitisationDb()),
      null),
  ACTIVE_REFLECTION("Worst active reflection", Kind.REFLECTION, RadarFigures::reflectionDb, null),
  HORN_LENGTH("Longest horn", Kind.LENGTH, Figure::hornLength, "maxHornLength"),
  CROSS_POLAR(
      "Peak cross-polar level", Kind.CROSS_POLAR, WaveFigures::crossPolarDb, "maxCrossPolar"),
  RETURN_LOSS("Return loss", Kind.RETURN_LOSS, WaveFigures::returnLossDb, "minReturnLoss"),
  LDR_FLOOR("LDR floor", Kind.CROSS_POLAR, WaveFigures::ldrFloorDb, "maxLdrFloor"),
  /** Only tolerance trials give it. */
  YIELD("Yield", Kind.YIELD, (Antenna any) -> Double.NaN, "minYield");

  /**
   * Figures of one kind have the same unit and precision and a like size, and so can share an axis.
   */
  public enum Kind {
    SYSTEM_GAIN("System gain", "dB", 2, 1),
    GAIN("Gain", "dBi", 2, 1),
    SIDELOBE("Sidelobe level", "dB", 2, -1),
    BEAMWIDTH("Beamwidth", "°", 3, -1),
    COUNT("Count", "", 0, 0),
    SIZE("Size", "mm", 2, 0),
    DISTANCE("Distance", "m", 1, 0),
    RANGE("Range", "m", 0, 1),
    POWER("Power", "dBW", 2, 1),
    REFLECTIVITY("Reflectivity", "dBZ", 2, -1),
    ISOLATION("Isolation", "dB", 2, 1),
    LOSS("Loss", "dB", 2, -1),
    REFLECTION("Reflection", "dB", 2, -1),
    LENGTH("Length", "mm", 1, -1),
    CROSS_POLAR("Cross-polar level", "dB", 1, -1),
    RETURN_LOSS("Return loss", "dB", 1, 1),
    YIELD("Yield", "%", 1, 1);

    private final String label;
    private final String unit;
    private final int decimals;
    private final int betterSign;

    Kind(String label, String unit, int decimals, int betterSign) {
      this.label = label;
      this.unit = unit;
      this.decimals = decimals;
      this.betterSign = betterSign;
    }

    public String label() {
      return label;
    }
  }

  private interface OfAntenna extends ToDoubleFunction<Antenna> {}

  private interface OfWave extends ToDoubleFunction<WaveFigures> {}

  private final String label;
  private final Kind kind;
  private final String requirement;

  /**
   * A figure is of one pattern, of the antenna, of its waves or of the radar. The others are null.
   */
  private ToDoubleFunction<PatternFigures> ofPattern;

  private OfAntenna ofAntenna;
  private OfWave ofWave;
  private ToDoubleFunction<RadarFigures> ofRadar;
  private Side side;

  Figure(
      String label,
      Kind kind,
      Side side,
      ToDoubleFunction<PatternFigures> value,
      String requirement) {
    this.label = label;
    this.kind = kind;
    this.requirement = requirement;
    this.side = side;
    ofPattern = value;
  }

  Figure(String label, Kind kind, OfAntenna value, String requirement) {
    this.label = label;
    this.kind = kind;
    this.requirement = requirement;
    ofAntenna = value;
  }

  Figure(String label, Kind kind, ToDoubleFunction<RadarFigures> value, String requirement) {
    this.label = label;
    this.kind = kind;
    this.requirement = requirement;
    ofRadar = value;
  }

  Figure(String label, Kind kind, OfWave value, String requirement) {
    this.label = label;
    this.kind = kind;
    this.requirement = requirement;
    ofWave = value;
  }

  /** Those that every antenna has, and those that this one's apertures add. It solves nothing. */
  public static List<Figure> ofAntenna(Antenna antenna) {
    return Stream.concat(
            ofAntenna().stream(),
            Stream.of(values()).filter(it -> it.ofWave != null && it.unknownIn(antenna).isEmpty()))
        .toList();
  }

  /** Those that every antenna has. */
  public static List<Figure> ofAntenna() {
    return List.copyOf(EnumSet.range(SYSTEM_GAIN, FAR_FIELD));
  }

  /** Those that a design can limit. */
  public static List<Figure> withRequirement() {
    return Stream.of(values()).filter(figure -> figure.requirement != null).toList();
  }

  /** On the command line and in JSON, such as "system-gain". */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String label() {
    return label;
  }

  public Kind kind() {
    return kind;
  }

  public String unit() {
    return kind.unit;
  }

  /** That of a difference between two values. */
  public String unitOfChange() {
    return unit().startsWith("dB") ? "dB" : unit();
  }

  /** A narrow beam gets more. */
  public int decimalsFor(double value) {
    return kind.decimals + (kind == Kind.BEAMWIDTH && value < 0.1 ? 2 : 0);
  }

  /** 1 if more is better, −1 if less is, and else 0. */
  public int betterSign() {
    return kind.betterSign;
  }

  /** The attribute of a design's requirements that limits it; null if there is none. */
  public String requirement() {
    return requirement;
  }

  public boolean isOfRadar() {
    return ofRadar != null;
  }

  /** Whether tolerance trials take it from the perfect antenna, unless errors of metal vary it. */
  public boolean isNominal() {
    return ofWave != null || this == HORN_LENGTH;
  }

  /** Why an antenna's apertures do not give it, with the remedy. */
  public Optional<String> unknownIn(Antenna antenna) {
    Predicate<Aperture> gives = this == RETURN_LOSS ? Aperture::isMetal : Aperture::isPolarised;
    if (ofWave == null || antenna.apertures().stream().allMatch(gives)) {
      return Optional.empty();
    }
    String lacking =
        gives.test(antenna.receiver())
            ? "every horn"
            : antenna.fedHorns().stream().allMatch(gives)
                ? "the receiver"
                : "the receiver and every horn";
    return Optional.of(
        this == RETURN_LOSS
            ? "only metal has a return loss; describe " + lacking + " by its metal"
            : "a cross-polar field is not known; give "
                + lacking
                + " its metal, or a pattern file with both planes and polarisations");
  }

  /** NaN where there is no such figure, as for a pattern without a sidelobe. */
  public double of(AntennaFigures antenna, RadarFigures radar) {
    if (isOfRadar()) {
      return ofRadar.applyAsDouble(radar);
    }
    if (ofWave != null) {
      return ofWave.applyAsDouble(antenna.wave());
    }
    return side == null
        ? ofAntenna.applyAsDouble(antenna.antenna())
        : ofPattern.applyAsDouble(antenna.of(side));
  }

  public double of(Analysis analysis) {
    return of(analysis.figures(), RadarFigures.NONE);
  }

  /** For a caller that has only the two-way pattern; empty if that does not give it. */
  OptionalDouble ofTwoWay(PatternFigures twoWay) {
    return side == Side.TWO_WAY
        ? OptionalDouble.of(ofPattern.applyAsDouble(twoWay))
        : OptionalDouble.empty();
  }

  /** Rounded, so that a horn of just the limit's length meets it at any frequency. */
  private static double hornLength(Antenna antenna) {
    return Math.rint(1e9 * antenna.longestHorn() * antenna.wavelengthMetres()) / 1e6;
  }

  private static double sidelobe(PatternFigures pattern) {
    return known(pattern.peakSidelobeDb());
  }

  private static double beamwidth(PatternFigures pattern) {
    return known(pattern.beamwidthDeg());
  }

  private static double known(OptionalDouble value) {
    return value.orElse(Double.NaN);
  }
}
