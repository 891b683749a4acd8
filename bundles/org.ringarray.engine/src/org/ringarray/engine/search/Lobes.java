package org.ringarray.engine.search;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.ringarray.base.Monitor;
import org.ringarray.engine.field.PowerPattern;
import org.ringarray.engine.field.Tiling;

/**
 * A pattern's peak, main lobe and sidelobes. The main lobe reaches to the first minimum along each
 * straight line from the peak in the u-v plane. The highest level outside it is a summit, which the
 * scan of the hemisphere finds, or lies on its border.
 */
public final class Lobes {
  /** Settings of the full search, and of the quick one that finds only the peak sidelobe. */
  private record Effort(int nearBeamDensity, int bearings, double floorShare, double precision) {}

  private static final Effort FULL = new Effort(4, 64, 0, 1e-8);

  /** A lobe behind a dip 13 dB under the highest summit is left to the scan. */
  private static final Effort QUICK = new Effort(1, 32, 0.05, 1e-3);

  /** Within so many steps of a beam on the axis, circles are quicker than squares for any array. */
  private static final int SHORT_CIRCLES = 128;

  private final PowerPattern pattern;
  private final HighestLobes highest;
  private final MainLobe mainLobe;
  private final Optional<PatternPoint> firstSidelobe;

  private Lobes(PowerPattern pattern, HighestLobes highest, Effort effort, Monitor monitor) {
    this.pattern = pattern;
    this.highest = highest;
    double floor = effort.floorShare * highest.threshold();
    mainLobe = new MainLobe(pattern, peak(), effort.bearings, floor, effort.precision, monitor);
    firstSidelobe = mainLobe.firstSidelobe().filter(highest::isAboveNoise);
  }

  private static HighestLobes scan(
      PowerPattern pattern, double u, double v, double leastShare, Effort effort, Monitor monitor) {
    var highest = new HighestLobes(pattern, u, v, leastShare);
    var envelope = new Envelope(pattern);
    Optional<Tiling> tiling = pattern.tiling();
    double shortCircles = highest.peak().sinTheta() == 0 ? SHORT_CIRCLES * pattern.step() : 0;
    double circlesEnd = tiling.isPresent() ? Math.min(1, shortCircles) : 1;
    PatternPoint assumedPeak;
    // The peak is nearly always the one expected. If not, look again, densely near the true one.
    do {
      assumedPeak = highest.peak();
      new CircleScan(pattern, envelope, highest, effort.nearBeamDensity).run(circlesEnd, monitor);
      highest.offerImageOfPeak();
    } while (!highest.peak().equals(assumedPeak));
    if (circlesEnd < 1) {
      new TileScan(pattern, tiling.get(), envelope, circlesEnd - 2 * pattern.step())
          .run(highest, monitor);
      highest.offerImageOfPeak();
    }
    return highest;
  }

  /** Searches a pattern whose peak is expected near the direction (u, v). */
  public static Lobes of(PowerPattern pattern, double u, double v, Monitor monitor) {
    return new Lobes(pattern, scan(pattern, u, v, 0, FULL, monitor), FULL, monitor);
  }

  /** The same for only the peak, the peak sidelobe and the beamwidth, at a fraction of the cost. */
  public static Lobes quickly(PowerPattern pattern, double u, double v, Monitor monitor) {
    return new Lobes(pattern, scan(pattern, u, v, 0, QUICK, monitor), QUICK, monitor);
  }

  /** The highest point of a pattern that need have no beam. */
  public static PatternPoint highestOf(PowerPattern pattern, Monitor monitor) {
    double start = Math.min(0.5, 2 * pattern.step());
    return scan(pattern, start, start, 1, QUICK, monitor).peak();
  }

  /** Whether no sidelobe exceeds a share of the peak. That spares the search for lower ones. */
  public static boolean stayBelow(
      PowerPattern pattern, double u, double v, double share, Monitor monitor) {
    HighestLobes highest = scan(pattern, u, v, share, QUICK, monitor);
    Predicate<PatternPoint> tooHigh = lobe -> lobe.gain() > share * highest.peak().gain();
    return highest.sidelobe().filter(tooHigh).isEmpty()
        && new Lobes(pattern, highest, QUICK, monitor).peakSidelobe().filter(tooHigh).isEmpty();
  }

  public PowerPattern pattern() {
    return pattern;
  }

  public PatternPoint peak() {
    return highest.peak();
  }

  /** The highest of the lobes that border the main lobe. */
  public Optional<PatternPoint> firstSidelobe() {
    return firstSidelobe;
  }

  /** The highest level outside the main lobe. Of equal ones it is the first sidelobe. */
  public Optional<PatternPoint> peakSidelobe() {
    double first = firstSidelobe.map(PatternPoint::gain).orElse(0.0);
    return highest
        .sidelobe()
        .filter(lobe -> lobe.gain() > first * (1 + 1e-7))
        .or(this::firstSidelobe);
  }

  /** ∬ G dΩ over the main lobe. */
  public double mainLobeIntegral() {
    return mainLobe.integral();
  }

  /** The full width at half power in the plane through the axis and the peak. */
  public OptionalDouble beamwidthDeg() {
    return beamwidthDeg(pattern, peak());
  }

  public static OptionalDouble beamwidthDeg(PowerPattern pattern, PatternPoint peak) {
    double width = 0;
    for (double bearing : new double[] {0, 0.5}) {
      var ray = new Ray(pattern, peak, bearing);
      OptionalDouble half = ray.halfPower();
      if (half.isEmpty()) {
        return half;
      }
      width += ray.angleTo(half.getAsDouble());
    }
    return OptionalDouble.of(Math.toDegrees(width));
  }

  /** The angle from the peak to the first minimum, outwards in that plane. */
  public OptionalDouble firstNullDeg() {
    var ray = new Ray(pattern, peak(), 0);
    return new Flank(ray, 0).minimum().stream().map(ray::angleTo).map(Math::toDegrees).findAny();
  }
}
