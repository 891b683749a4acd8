package org.ringarray.studies.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.math.Turns;
import org.ringarray.studies.DishChoice;
import org.ringarray.studies.Merit;
import org.ringarray.studies.Objective;
import org.ringarray.studies.solver.NonlinearProgram;

/**
 * The continuous problem for given counts and rotations: all radii, the weights and the receiver's
 * taper or profile. The field is linear in the weights and in the profile, and the power is
 * quadratic in each, so those parts are convex, and the solver's quadratic steps settle them while
 * the geometry moves.
 */
final class LayoutProgram implements NonlinearProgram {

  /**
   * Each variable's scale: a step over which the lobes change about linearly. Larger scales take
   * fewer steps, but more of them fail. Lengths are shares of the envelope's radius.
   */
  private static final double RADIUS_SCALE = 0.04;

  private static final double TAPER_SCALE = 0.3;
  private static final double PROFILE_SCALE = 0.2;
  private static final double DRIVE_SCALE = 0.3;
  private static final double WEIGHT_SCALE = 0.08;
  private static final double ELEMENT_SCALE = 0.02;

  /** A small element's scale is this share of its radius, so that one step cannot erase it. */
  private static final double SMALL_ELEMENT_SCALE = 0.3;

  /** Bounds the logarithm of the full drive, only to keep its exponential finite. */
  private static final double MOST_LOG_DRIVE = 50;

  /** Makes an excess of drive comparable to an overlap, since all hard limits share one price. */
  private static final double DRIVE_AS_LENGTH = 0.05;

  /** The most of the receiver's radius that a centre horn may shadow, as a subreflector could. */
  private static final double LARGEST_SHADOW = 0.5;

  /** Keeps the logarithm of an amplitude that passes through zero finite. */
  private static final double LEAST_AMPLITUDE = 1e-12;

  /** Hard limits have negative keys, so far apart that the solver never confuses two. */
  private static final double HARD_KEY_STEP = -2;

  private final ScaledRequest scaled;
  private final RingLayout start;
  private final List<RingPlan> transmitters;
  private final FieldBound field;
  private final LobeLimits lobes;
  private final boolean limitsDrive;
  private final List<Variable> variables = new ArrayList<>();
  private final List<ToDoubleFunction<double[]>> hardLimits = new ArrayList<>();
  private final List<Limit> hardKeys = new ArrayList<>();

  /** Holds the sidelobes to {@code level}, a field ratio. */
  LayoutProgram(ScaledRequest scaled, RingLayout start, double level) {
    this.scaled = scaled;
    this.start = start;
    transmitters = start.transmitters();
    field = new FieldBound(scaled, transmitters);
    lobes = new LobeLimits(field, level, scaled.horizon);
    limitsDrive = scaled.request.objective() == Objective.EIRP || !scaled.request.isPlain();
    variables.add(new Variable(scaled.smallestReceiver, scaled.largestReceiver, RADIUS_SCALE));
    variables.add(new Variable(scaled.leastTaper, scaled.mostTaper, TAPER_SCALE));
    variables.add(
        limitsDrive
            ? new Variable(-MOST_LOG_DRIVE, MOST_LOG_DRIVE, DRIVE_SCALE)
            : new Variable(0, 0, 1));
    for (int k = 0; k < transmitters.size(); k++) {
      RingPlan ring = transmitters.get(k);
      HornModel horn = scaled.hornOf(ring);
      double size = Math.min(ELEMENT_SCALE, SMALL_ELEMENT_SCALE * ring.elementRadius());
      variables.add(
          ring.isCentre()
              ? new Variable(0, 0, 1)
              : new Variable(scaled.smallestReceiver, 1, RADIUS_SCALE));
      variables.add(new Variable(horn.smallest, horn.largest, size));
      variables.add(new Variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, WEIGHT_SCALE));
      if (ring.isCentre()) {
        addShadowLimit(k);
      } else {
        addRoomLimits(k);
      }
      addFeedLimits(k);
    }
    // Only the values' ratios matter, so these bounds admit every profile that is allowed.
    start
        .profile()
        .forEach(
            value -> variables.add(new Variable(DishChoice.LEAST_PROFILE_VALUE, 1, PROFILE_SCALE)));
  }

  private void addShadowLimit(int k) {
    if (scaled.widensShadow()) {
      add(p -> p[LayoutVector.elementRadius(k)] - LARGEST_SHADOW * p[LayoutVector.RECEIVER]);
    }
  }

  private void addRoomLimits(int k) {
    RingPlan ring = start.rings().get(k);
    int radius = LayoutVector.radius(k);
    int element = LayoutVector.elementRadius(k);
    double halfChord = Turns.sin(0.5 / ring.count());
    add(p -> p[LayoutVector.RECEIVER] + scaled.clearance + p[element] - p[radius]);
    add(p -> p[radius] + p[element] - scaled.rim);
    add(p -> p[element] + scaled.clearance / 2 - p[radius] * halfChord);
    for (int other = 0; other < k; other++) {
      int otherRadius = LayoutVector.radius(other);
      int otherElement = LayoutVector.elementRadius(other);
      double chord = ring.chordTo(start.rings().get(other));
      add(
          p ->
              p[element]
                  + p[otherElement]
                  + scaled.clearance
                  - RingPlan.distance(p[radius], p[otherRadius], chord));
    }
  }

  private void addFeedLimits(int k) {
    double mostLogRatio = StrictMath.log(scaled.constraints.mostPowerRatio()) / 2;
    for (int other = 0; other < k && Double.isFinite(mostLogRatio); other++) {
      int j = other;
      add(p -> DRIVE_AS_LENGTH * (logAmplitude(p, k) - logAmplitude(p, j) - mostLogRatio));
      add(p -> DRIVE_AS_LENGTH * (logAmplitude(p, j) - logAmplitude(p, k) - mostLogRatio));
    }
    if (limitsDrive) {
      for (double sign : new double[] {1, -1}) {
        add(
            p ->
                DRIVE_AS_LENGTH
                    * (sign * amplitude(p, k) * StrictMath.exp(-p[LayoutVector.FULL_DRIVE]) - 1));
      }
    }
  }

  private void add(ToDoubleFunction<double[]> limit) {
    hardLimits.add(limit);
    hardKeys.add(new Limit(HARD_KEY_STEP * hardLimits.size(), false));
  }

  @Override
  public List<Variable> variables() {
    return variables;
  }

  @Override
  public List<Limit> limits(double[] point) {
    List<Limit> limits = new ArrayList<>(hardKeys);
    if (Double.isFinite(scaled.level)) {
      field.moveTo(point);
      lobes.addTo(limits);
    }
    return limits;
  }

  @Override
  public double[] values(double[] point, List<Limit> limits) {
    field.moveTo(point);
    double[] values = new double[limits.size() + 1];
    for (int i = 0; i < limits.size(); i++) {
      values[i] =
          i < hardLimits.size()
              ? hardLimits.get(i).applyAsDouble(point)
              : lobes.excess(limits.get(i));
    }
    double drift = StrictMath.log(LayoutVector.totalWeight(point, transmitters.size()));
    // Only the weights' ratios matter; the last term keeps their sum from drifting.
    values[limits.size()] = -fitnessDb(point) + drift * drift;
    return values;
  }

  /** The powers are those for unit field on the axis. */
  private double fitnessDb(double[] point) {
    double total = 0;
    double strongest = 0;
    for (int k = 0; k < transmitters.size(); k++) {
      double amplitude = amplitude(point, k);
      total += transmitters.get(k).count() * amplitude * amplitude;
      strongest = Math.max(strongest, amplitude * amplitude);
    }
    double dish = field.dish().gain();
    if (!limitsDrive) {
      return Decibels.ofPower(dish / total);
    }
    double eirpDb = Decibels.ofPower(dish / StrictMath.exp(2 * point[LayoutVector.FULL_DRIVE]));
    if (scaled.request.isPlain()) {
      return eirpDb;
    }
    var beam = new MainBeam(field, 2 * Math.PI * scaled.request.envelopeRadius());
    return scaled.request.fitnessDb(
        new Merit.Traits(
            Decibels.ofPower(dish / total),
            eirpDb,
            total / strongest,
            scaled.heeds(Merit.WEATHER_ECHO) ? beam.solidAngle() : Double.NaN,
            scaled.heeds(Merit.NARROWNESS) ? beam.widthDeg() : Double.NaN));
  }

  private double amplitude(double[] point, int k) {
    double share =
        point[LayoutVector.weight(k)] / LayoutVector.totalWeight(point, transmitters.size());
    return scaled.amplitude(transmitters.get(k), point[LayoutVector.elementRadius(k)], share);
  }

  private double logAmplitude(double[] point, int k) {
    return StrictMath.log(Math.abs(amplitude(point, k)) + LEAST_AMPLITUDE);
  }

  /** In the units of {@link org.ringarray.studies.solver.SqpDescent#work}. */
  long work() {
    return field.work();
  }
}
