package org.ringarray.studies.optimize;

import static org.ringarray.studies.StudyLimits.SMALLEST_RECEIVER;
import static org.ringarray.studies.StudyLimits.text;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.LengthGrid;
import org.ringarray.studies.Objective;
import org.ringarray.studies.OptimizeRequest;

/**
 * The best single ring in an envelope, whatever its sidelobes. The ring touches the envelope and
 * the receiver fills the rest, so each count leaves one free length: the element's radius.
 */
public final class OneRing {
  /** Counts whose estimate is within this of the best are computed exactly. */
  static final double NEAR_DB = 0.25;

  /**
   * An exact gain costs the square of the size, so one pass tries this over the envelope in
   * wavelengths of the counts, but at least the least. Fewer make each pass cheaper, and need more.
   */
  private static final double COUNTS_TIMES_ENVELOPE = 10_000;

  private static final int LEAST_COUNTS_PER_PASS = 8;

  /** The estimate's error for elements of one wavelength. More computes more counts exactly. */
  private static final double ESTIMATE_ERROR_DB = 0.6;

  /**
   * Elements under a sixth of the room are well short of the optimum, a quarter, so the largest
   * that fit are the best. That fails below a radius in wavelengths where they couple.
   */
  private static final double WELL_BELOW_OPTIMUM = 6;

  private static final double COUPLED_RADIUS = 1;

  /** Brent's search ends within so many steps of the grid; the optimum is too flat to need less. */
  private static final int TOLERANCE_STEPS = 5;

  private static final double RELATIVE_TOLERANCE = 1e-9;
  private static final int MOST_EVALUATIONS = 200;

  /** A design in round numbers, and the exact value of the objective. */
  public record Scored(Antenna antenna, double scoreDb) {}

  private final OptimizeRequest request;
  private final Constraints constraints;
  private final double envelope;
  private final LengthGrid grid;
  private final double smallest;
  private final Monitor monitor;

  public OneRing(OptimizeRequest request, Monitor monitor) {
    this.request = request;
    this.monitor = monitor;
    constraints = request.constraints();
    envelope = request.envelopeRadius();
    grid = LengthGrid.of(envelope, constraints);
    smallest =
        constraints.horn().map(Aperture::radius).orElse(grid.up(constraints.leastElementRadius()));
  }

  /** Whether any design meets the constraints. */
  public boolean exists() {
    return mostThatFit() >= constraints.leastCount();
  }

  /** Whether a ring fits, but not with as many elements as are asked for. */
  boolean lacksOnlyElements() {
    return mostThatFit() > 0 && !exists();
  }

  /** The best design of each count that may come near the optimum, the best first. */
  public List<Scored> ranked() {
    if (!exists()) {
      throw new UserException(obstacle());
    }
    int[] counts = promisingCounts();
    // Where very many counts tie, sample them in strides and close in on the best.
    int affordable = (int) Math.max(LEAST_COUNTS_PER_PASS, COUNTS_TIMES_ENVELOPE / envelope);
    Map<Integer, Scored> scored = new TreeMap<>();
    int from = 0;
    int to = counts.length - 1;
    while (true) {
      int stride = (to - from) / affordable + 1;
      for (int i = to; i >= from; i -= stride) {
        scored.computeIfAbsent(i, index -> bestWith(counts[index]));
      }
      if (stride == 1) {
        return scored.values().stream()
            .sorted(Comparator.comparingDouble(Scored::scoreDb).reversed())
            .toList();
      }
      int best =
          scored.keySet().stream()
              .max(Comparator.comparingDouble(i -> scored.get(i).scoreDb()))
              .orElseThrow();
      from = Math.max(from, best - stride + 1);
      to = Math.min(to, best + stride - 1);
    }
  }

  private int mostThatFit() {
    if (receiverRadius(smallest) < SMALLEST_RECEIVER) {
      return 0;
    }
    return Packing.mostThatFit(ringRadius(smallest), smallest, constraints.clearance());
  }

  private String obstacle() {
    if (mostThatFit() == 0) {
      return ("An envelope of %s λ has no room for a receiver and elements of radius %s λ;"
              + " enlarge it to at least %s λ, or use smaller elements.")
          .formatted(
              text(envelope),
              text(smallest),
              text(SMALLEST_RECEIVER + constraints.clearance() + 2 * smallest));
    }
    double needed =
        smallest
            + (smallest + constraints.clearance() / 2)
                / StrictMath.sin(Math.PI / constraints.leastCount());
    return "%s elements of radius %s λ do not fit one ring in an envelope of %s λ; %s fit, or enlarge it to %s λ."
        .formatted(
            constraints.leastCount(),
            text(smallest),
            text(envelope),
            mostThatFit(),
            text(grid.up(needed + grid.step())));
  }

  private int[] promisingCounts() {
    int most = Math.min(constraints.mostCount(), mostThatFit());
    double assured =
        IntStream.rangeClosed(constraints.leastCount(), most)
            .mapToDouble(count -> estimateDb(count) - estimateErrorDb(count))
            .max()
            .orElseThrow();
    return IntStream.rangeClosed(constraints.leastCount(), most)
        .filter(count -> estimateDb(count) + estimateErrorDb(count) >= assured - NEAR_DB)
        .toArray();
  }

  /** Up to a constant, with gain in proportion to area; that peaks at r = (Ra − g) / 4. */
  private double estimateDb(int count) {
    double radius = likelyRadius(count);
    double elements = request.objective() == Objective.EIRP ? (double) count * count : count;
    return Decibels.ofPower(elements) + Decibels.ofField(radius * receiverRadius(radius));
  }

  /** How far edge effects and the overlap of the elements' patterns may move the true figure. */
  private double estimateErrorDb(int count) {
    double radius = likelyRadius(count);
    return ESTIMATE_ERROR_DB / (radius * radius);
  }

  private double likelyRadius(int count) {
    return Math.max(smallest, Math.min(largest(count), (envelope - constraints.clearance()) / 4));
  }

  private double largest(int count) {
    if (constraints.horn().isPresent()) {
      return smallest;
    }
    double radius = (envelope - constraints.clearance() - SMALLEST_RECEIVER) / 2;
    if (count > 1) {
      radius = Math.min(radius, Packing.largestWithin(count, envelope, constraints.clearance()));
    }
    radius = grid.down(radius);
    // Rounding the receiver down draws the ring in a little.
    while (radius > smallest
        && Packing.mostThatFit(ringRadius(radius), radius, constraints.clearance()) < count) {
      radius = grid.nearest(radius - grid.step());
    }
    return Math.max(smallest, radius);
  }

  private Scored bestWith(int count) {
    double largest = largest(count);
    Scored packed = scored(count, largest);
    boolean stillGrowing =
        largest < (envelope - constraints.clearance()) / WELL_BELOW_OPTIMUM
            && largest > COUPLED_RADIUS;
    if (stillGrowing || largest - smallest < grid.step()) {
      return packed;
    }
    double inner =
        new BrentOptimizer(RELATIVE_TOLERANCE, TOLERANCE_STEPS * grid.step())
            .optimize(
                new MaxEval(MOST_EVALUATIONS),
                GoalType.MAXIMIZE,
                new UnivariateObjectiveFunction(
                    radius -> scored(count, grid.nearest(radius)).scoreDb()),
                new SearchInterval(smallest, largest))
            .getPoint();
    return Stream.of(packed, scored(count, grid.nearest(inner)), scored(count, smallest))
        .max(Comparator.comparingDouble(Scored::scoreDb))
        .orElseThrow();
  }

  private Scored scored(int count, double radius) {
    monitor.checkCancelled();
    Antenna antenna =
        constraints.antenna(
            Aperture.parabolic(
                receiverRadius(radius),
                request.taperIsFree() ? 1 : constraints.fixedReceiverTaper()),
            List.of(Ring.uniform(constraints.element(radius), count, ringRadius(radius))),
            envelope);
    double gainDb = Patterns.of(antenna, monitor).gainDb(Side.TWO_WAY, Direction.BORESIGHT);
    return new Scored(antenna, request.objective().scoreDb(antenna, gainDb));
  }

  private double receiverRadius(double elementRadius) {
    return grid.down(envelope - constraints.clearance() - 2 * elementRadius);
  }

  private double ringRadius(double elementRadius) {
    return Packing.packedRadius(
        receiverRadius(elementRadius), elementRadius, constraints.clearance());
  }
}
