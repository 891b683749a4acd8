package org.ringarray.studies.optimize;

import static org.ringarray.studies.StudyLimits.text;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.DishChoice;
import org.ringarray.studies.Flares;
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

  /**
   * Bounds what a blockage takes from the field on the axis, in multiples of its share of the area.
   */
  private static final double SHADOW_WEIGHT = 3;

  private static final double MOST_SHADOWED = 0.9;

  /** A design in round numbers, and the exact value of the objective. */
  public record Scored(Antenna antenna, double scoreDb) {}

  private final OptimizeRequest request;
  private final Constraints constraints;
  private final double envelope;
  private final LengthGrid grid;
  private final double smallest;
  private final DishChoice dish;

  /** The bounds on the ring's count, which leave out a centre horn. */
  private final int leastCount;

  private final int mostCount;
  private final Monitor monitor;

  public OneRing(OptimizeRequest request, Monitor monitor) {
    this.request = request;
    this.monitor = monitor;
    constraints = request.constraints();
    envelope = request.envelopeRadius();
    grid = LengthGrid.of(envelope, constraints);
    smallest =
        constraints.horn().map(Aperture::radius).orElse(grid.up(constraints.leastElementRadius()));
    dish = request.taperIsFree() ? constraints.dish().withTaper(1) : constraints.dish();
    int centres = constraints.ownCentre().isPresent() ? 1 : 0;
    leastCount = Math.max(1, constraints.leastCount() - centres);
    mostCount = constraints.mostCount() - centres;
  }

  /** Whether any design meets the constraints. */
  public boolean exists() {
    return mostThatFit() >= leastCount;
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
    double room =
        dish.hasFixedSize()
            ? (envelope - constraints.clearance() - 2 * smallest) * (1 + Packing.SLACK)
            : receiverRadius(smallest);
    if (room < constraints.smallestReceiver()) {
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
              text(constraints.smallestReceiver() + constraints.clearance() + 2 * smallest));
    }
    double needed =
        smallest + (smallest + constraints.clearance() / 2) / StrictMath.sin(Math.PI / leastCount);
    return "%s elements of radius %s λ do not fit one ring in an envelope of %s λ; %s fit, or enlarge it to %s λ."
        .formatted(
            leastCount,
            text(smallest),
            text(envelope),
            mostThatFit(),
            text(grid.up(needed + grid.step())));
  }

  private int[] promisingCounts() {
    int most = Math.min(mostCount, mostThatFit());
    double[] estimatesDb =
        IntStream.rangeClosed(leastCount, most).mapToDouble(this::estimateDb).toArray();
    double assured =
        IntStream.rangeClosed(leastCount, most)
            .mapToDouble(count -> estimatesDb[count - leastCount] - estimateErrorDb(count))
            .max()
            .orElseThrow();
    return IntStream.rangeClosed(leastCount, most)
        .filter(
            count -> estimatesDb[count - leastCount] + estimateErrorDb(count) >= assured - NEAR_DB)
        .toArray();
  }

  /** Up to a constant, with gain in proportion to area; that peaks at r = (Ra − g) / 4. */
  private double estimateDb(int count) {
    double radius = likelyRadius(count);
    double elements = request.objective() == Objective.GAIN ? count : (double) count * count;
    Aperture element = constraints.element(radius);

    return Decibels.ofPower(elements)
        + Decibels.ofField(radius * receiver(radius).radius())
        - element.flareLossDb();
  }

  /**
   * How far edge effects, the shadow and the overlap of the elements' patterns may move the true
   * figure.
   */
  private double estimateErrorDb(int count) {
    double radius = likelyRadius(count);
    Aperture receiver = receiver(radius);
    double ratio = receiver.blockageRadius() / receiver.radius();
    double shadowed = Math.min(MOST_SHADOWED, SHADOW_WEIGHT * ratio * ratio);
    return ESTIMATE_ERROR_DB / (radius * radius) - Decibels.ofField(1 - shadowed);
  }

  private double likelyRadius(int count) {
    double best = dish.hasFixedSize() ? envelope : (envelope - constraints.clearance()) / 4;
    best = Math.min(best, constraints.elementKind().radiusAtPhaseError(Flares.NEAR_PEAK));
    return Math.max(smallest, Math.min(largest(count), best));
  }

  private double largest(int count) {
    if (constraints.horn().isPresent()) {
      return smallest;
    }
    double radius = (envelope - constraints.clearance() - constraints.smallestReceiver()) / 2;
    radius = Math.min(radius, constraints.elementKind().radiusAtPhaseError(Flares.PAST_PEAK));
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
            && largest > COUPLED_RADIUS
            && largest < constraints.elementKind().radiusAtPhaseError(Flares.SLIGHT)
            && dish.kind().blockageRadius() < envelope / WELL_BELOW_OPTIMUM;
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
    Aperture element = constraints.element(radius);
    Optional<Ring> centre = constraints.ownCentre().map(horn -> fedBeside(element, horn));
    Ring ring = Ring.uniform(element, count, ringRadius(radius));
    Antenna antenna = constraints.antenna(receiver(radius), centre, List.of(ring), envelope);
    double gainDb = Patterns.of(antenna, monitor).gainDb(Side.TWO_WAY, Direction.BORESIGHT);
    return new Scored(antenna, request.objective().scoreDb(antenna, gainDb));
  }

  /** For the most gain each horn is fed in proportion to its own; for the most EIRP, all alike. */
  private Ring fedBeside(Aperture element, Aperture horn) {
    double ratio =
        request.objective() != Objective.GAIN
            ? 1
            : AperturePattern.of(horn).gain(0) / AperturePattern.of(element).gain(0);
    return Ring.centre(horn, constraints.amplitudeBesideUnit(Math.sqrt(ratio)), 0);
  }

  private Aperture receiver(double elementRadius) {
    return dish.sized(
        receiverRadius(elementRadius), constraints.ownCentre().map(Aperture::radius).orElse(0.0));
  }

  /** The room inside the ring, which the receiver fills unless its size is fixed. */
  private double receiverRadius(double elementRadius) {
    return grid.down(envelope - constraints.clearance() - 2 * elementRadius);
  }

  private double ringRadius(double elementRadius) {
    double room = receiverRadius(elementRadius);
    return Packing.packedRadius(
        dish.hasFixedSize() ? Math.max(room, dish.kind().radius()) : room,
        elementRadius,
        constraints.clearance());
  }
}
