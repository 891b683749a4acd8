package org.ringarray.operations;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ringarray.base.Monitor;
import org.ringarray.base.RequestException;
import org.ringarray.engine.analysis.Analyses;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Steering;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;
import org.ringarray.formats.export.CutPlan;
import org.ringarray.formats.export.PatternCsv;
import org.ringarray.formats.export.TextContent;
import org.ringarray.formats.export.TicraCuts;

/**
 * Asks for a pattern as numbers. Angles are in degrees, and null leaves a value to its default.
 *
 * @param phiStep a cut every so many degrees all round, in place of the planes
 * @param relative whether CSV levels refer to each pattern's peak
 */
public record PatternRequest(
    List<Double> planes, Double phiStep, Double from, Double to, Double step, boolean relative) {
  public static final PatternRequest USUAL = in(null);

  /** The points along each side of a u-v grid unless another number is asked for. */
  public static final int GRID_POINTS = 201;

  private static final List<Double> TICRA_PLANES = List.of(0.0, 45.0, 90.0, 135.0);

  public PatternRequest {
    planes = planes == null || planes.isEmpty() ? null : List.copyOf(planes);
  }

  /** The first and the last θ. */
  public record Span(double from, double to) {}

  /** Whole cuts in the planes. */
  public static PatternRequest in(List<Double> planes) {
    return new PatternRequest(planes, null, null, null, null, false);
  }

  /** All three patterns, cut by cut. */
  public TextContent cutsCsv(Antenna antenna, Monitor monitor) {
    Patterns patterns = Patterns.of(antenna, monitor);
    CutPlan plan = plan(patterns, List.of(plane(antenna)));
    return out -> PatternCsv.cuts(patterns, plan, peaks(antenna, monitor), out, monitor);
  }

  public TextContent ticraCuts(Antenna antenna, Side side, Monitor monitor) {
    Patterns patterns = Patterns.of(antenna, monitor);
    CutPlan plan = plan(patterns, TICRA_PLANES);
    return out -> TicraCuts.write(patterns, side, plan, out, monitor);
  }

  /** Of one aperture alone. */
  public TextContent ticraCuts(Aperture aperture, String name, double hz, Monitor monitor) {
    Span theta = span(90);
    AperturePattern pattern = AperturePattern.of(aperture, monitor);
    CutPlan plan = plan(CutPlan.resolvingStep(pattern, theta.from, theta.to), TICRA_PLANES);
    return out -> TicraCuts.write(pattern, name, hz, plan, out, monitor::isCancelled);
  }

  /** All three patterns on a square grid of u and v. */
  public TextContent gridCsv(Analysis analysis, int points, Monitor monitor) {
    double[] cosines = Patterns.evenly(-gridReach(analysis), gridReach(analysis), points);
    return out ->
        PatternCsv.grid(
            analysis.patterns(), cosines, peaks(analysis.antenna(), monitor), out, monitor);
  }

  /** The greatest u and v of a grid or a map. */
  public double gridReach(Analysis analysis) {
    return StrictMath.sin(Math.toRadians(pictured(analysis).to));
  }

  /** The θ of a chart or a grid, which is by default the beam and its near sidelobes. */
  public Span pictured(Analysis analysis) {
    return span(from == null ? NearBeam.reachDeg(analysis) : 90);
  }

  /** The first plane, which is by default that of the steering. */
  public double plane(Antenna antenna) {
    Steering steering = antenna.steering();
    return planes != null ? planes.get(0) : steering.thetaDeg() == 0 ? 0 : steering.phiDeg();
  }

  private Span span(double usualLast) {
    double last = to != null ? to : usualLast;
    double first = from != null ? from : -last;
    if (!(-90 <= first && first < last && last <= 90)) {
      throw new RequestException(
          "the first theta must be less than the last, and both from -90 to 90: patterns cover the forward hemisphere");
    }
    return new Span(first, last);
  }

  private CutPlan plan(Patterns patterns, List<Double> usualPlanes) {
    Span theta = span(90);
    return plan(CutPlan.resolvingStep(patterns, theta.from, theta.to), usualPlanes);
  }

  private CutPlan plan(double usualStep, List<Double> usualPlanes) {
    Span theta = span(90);
    List<Double> phiDeg = planes == null ? usualPlanes : planes.stream().distinct().toList();
    if (phiStep != null) {
      // A cut through the axis covers the opposite azimuth too.
      double turn = theta.from == -theta.to ? 180 : 360;
      phiDeg =
          IntStream.range(0, (int) Math.ceil(turn / phiStep - 1e-9))
              .mapToObj(i -> i * phiStep)
              .toList();
    }

    return CutPlan.of(phiDeg, theta.from, theta.to, step != null ? step : usualStep);
  }

  private Optional<ToDoubleFunction<Side>> peaks(Antenna antenna, Monitor monitor) {
    return relative
        ? Optional.of(side -> Analyses.of(antenna, monitor).figures(side).gainDb())
        : Optional.empty();
  }
}
