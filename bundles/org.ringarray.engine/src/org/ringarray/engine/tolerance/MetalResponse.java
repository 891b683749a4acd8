package org.ringarray.engine.tolerance;

import static org.ringarray.engine.aperture.MetalError.FEED;
import static org.ringarray.engine.aperture.MetalError.SUBREFLECTOR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.ringarray.base.Memo;
import org.ringarray.base.Monitor;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.FieldCut;
import org.ringarray.engine.aperture.Machined;
import org.ringarray.engine.aperture.MetalError;
import org.ringarray.engine.aperture.PolarField;
import org.ringarray.engine.math.CubicTable;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.math.Phasors;
import org.ringarray.engine.math.Turns;

/**
 * How an aperture's field, phase and reflection follow the errors of its metal: interpolated
 * between a few wave solutions, since one for each trial would take too long. A copy is a weighted
 * sum of those solutions.
 */
final class MetalResponse {
  /** In wavelengths. Closer solutions would differ by little more than their discretisation. */
  private static final double LEAST_STEP = 0.004;

  /** Samples of a field against tan(θ/2), for each wavelength of its extent. */
  private static final int DENSITY = 32;

  /** Enough for the dish and two horns at each of twenty frequencies. */
  private static final Memo<Machined, Solved> KNOWN = new Memo<>(600, Solved::of);

  private record Solved(AperturePattern pattern, Complex reflection, double turns) {
    static Solved of(Machined metal, Monitor monitor) {
      return new Solved(
          AperturePattern.of(metal, monitor), metal.reflection(monitor), metal.turns(monitor));
    }
  }

  /** The rms of each error that is not zero. */
  private final Map<MetalError, Double> sizes = new EnumMap<>(MetalError.class);

  /** The perfect one; two for each error; four with both feed and subreflector moved. */
  private final List<Solved> solved;

  /** The mean and the difference of each solution. */
  private final List<CubicTable> means;

  private final List<CubicTable> differences;

  MetalResponse(Machined metal, ToDoubleFunction<MetalError> rms, Monitor monitor) {
    Stream.of(MetalError.values())
        .filter(it -> metal.has(it) && rms.applyAsDouble(it) > 0)
        .forEach(it -> sizes.put(it, rms.applyAsDouble(it)));
    List<Map<MetalError, Double>> nodes = new ArrayList<>(List.of(Map.of()));
    for (MetalError error : sizes.keySet()) {
      nodes.add(Map.of(error, step(error)));
      nodes.add(Map.of(error, -step(error)));
    }
    for (int corner = 0; corner < 4 && movesBoth(); corner++) {
      nodes.add(
          Map.of(
              FEED,
              (corner < 2 ? 1 : -1) * step(FEED),
              SUBREFLECTOR,
              (corner % 2 == 0 ? 1 : -1) * step(SUBREFLECTOR)));
    }
    solved = nodes.stream().map(it -> KNOWN.get(metal.with(it), monitor::isCancelled)).toList();
    means = tables(it -> new double[] {it.meanRe(), it.meanIm()});
    differences = tables(it -> new double[] {it.differenceRe(), it.differenceIm()});
  }

  /** The nodes of Gauss and Hermite, which make the rms error of the quadratic least. */
  private double step(MetalError error) {
    return Math.max(LEAST_STEP, Math.sqrt(3) * sizes.get(error));
  }

  /** Their echo follows the gap between them, so their effects do not just add. */
  private boolean movesBoth() {
    return sizes.containsKey(FEED) && sizes.containsKey(SUBREFLECTOR);
  }

  private List<CubicTable> tables(Function<PolarField, double[]> part) {
    return solved.stream()
        .map(it -> table(t -> part.apply(it.pattern.planes(2 * t / (1 + t * t)))))
        .toList();
  }

  /** Against tan(θ/2), in which a field is smooth at the horizon. */
  private CubicTable table(DoubleFunction<double[]> field) {
    return CubicTable.ofEven(field, Math.ceil(DENSITY * (solved.get(0).pattern.extent() + 2)), 1);
  }

  /** The copy whose errors are so many standard deviations, in the order of {@link MetalError}. */
  Built at(double[] deviations) {
    return new Built(deviations);
  }

  /**
   * Of the solutions, for a quadratic in each error. A reflection is mostly an echo, so it takes a
   * sinusoid with a period of λ/2 in each position instead.
   */
  private double[] weights(double[] deviations, boolean ofEcho) {
    double[] weights = new double[solved.size()];
    int node = 1;
    for (Map.Entry<MetalError, Double> error : sizes.entrySet()) {
      double step = step(error.getKey());
      double x = deviations[error.getKey().ordinal()] * error.getValue();
      boolean periodic = ofEcho && !error.getKey().isOfWall();
      double odd = periodic ? Turns.sin(2 * x) / Turns.sin(2 * step) : x / step;
      double root = periodic ? Turns.sin(x) / Turns.sin(step) : x / step;
      weights[node++] = (root * root + odd) / 2;
      weights[node++] = (root * root - odd) / 2;
    }
    double[] alone = weights.clone();
    for (int corner = 0; corner < 4 && movesBoth(); corner++) {
      int feed = 1 + corner / 2;
      int subreflector = 3 + corner % 2;
      weights[node + corner] = alone[feed] * alone[subreflector];
      weights[feed] -= weights[node + corner];
      weights[subreflector] -= weights[node + corner];
    }
    weights[0] = 1 - Arrays.stream(weights).sum();
    return weights;
  }

  private static double[] weighted(double[] weights, IntFunction<double[]> value) {
    double[] sum = new double[2];
    for (int i = 0; i < weights.length; i++) {
      double[] term = value.apply(i);
      Phasors.addProduct(sum, term[0], term[1], weights[i], 0);
    }
    return sum;
  }

  /** Each solution's difference between the planes, for {@link Built#sum}. */
  List<double[]> differencesAt(double sinTheta) {
    return differences.stream().map(it -> it.at(FieldCut.halfTangent(sinTheta))).toList();
  }

  /** One copy of the aperture. */
  final class Built {
    private final double[] weights;
    private final double[] echoWeights;

    private Built(double[] deviations) {
      weights = weights(deviations, false);
      echoWeights = weights(deviations, true);
    }

    /** Of a complex value that each solution has. */
    double[] sum(IntFunction<double[]> value) {
      return weighted(weights, value);
    }

    double returnLossDb() {
      double[] reflection =
          weighted(
              echoWeights,
              i ->
                  new double[] {
                    solved.get(i).reflection.getReal(), solved.get(i).reflection.getImaginary()
                  });
      return -Decibels.ofPower(Math.min(1, Phasors.power(reflection)));
    }

    /** Its field on the axis over the perfect one's, as {magnitude, turns}. */
    double[] onAxis() {
      Solved perfect = solved.get(0);
      return sum(
          i ->
              new double[] {
                means.get(i).re(0) / means.get(0).re(0), solved.get(i).turns - perfect.turns
              });
    }

    /** It is real on the axis. */
    AperturePattern pattern() {
      return solved.get(0).pattern.withField(cut(means), cut(differences));
    }

    private FieldCut cut(List<CubicTable> parts) {
      CubicTable table = table(t -> sum(i -> parts.get(i).at(t)));
      return FieldCut.overHalfTangent(table);
    }
  }
}
