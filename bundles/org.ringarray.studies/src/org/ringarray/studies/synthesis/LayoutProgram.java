package org.ringarray.studies.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.math.Turns;
import org.ringarray.studies.Objective;
import org.ringarray.studies.solver.Program;

/**
 * The continuous problem for given counts and rotations: all radii, the weights and the receiver's
 * taper. The field is linear in the weights and the power fed is quadratic in them, so that part is
 * convex, and the solver's quadratic steps settle it while the geometry moves.
 */
final class LayoutProgram implements Program {
  private final Goal goal;
  private final Layout start;
  private final FieldBound field;
  private final LobeLimits lobes;
  private final boolean limitsDrive;
  private final List<Variable> variables = new ArrayList<>();
  private final List<ToDoubleFunction<double[]>> hardLimits = new ArrayList<>();
  private final List<Limit> hardKeys = new ArrayList<>();

  /** Holds the sidelobes to {@code level}, a field ratio. */
  LayoutProgram(Goal goal, Layout start, double level) {
    this.goal = goal;
    this.start = start;
    field = new FieldBound(goal, start.rings());
    lobes = new LobeLimits(field, level, goal.horizon);
    limitsDrive = goal.request.objective() == Objective.EIRP;
    variables.add(new Variable(goal.smallestReceiver, 1, 0.04));
    variables.add(new Variable(goal.leastTaper, goal.mostTaper, 0.3));
    variables.add(limitsDrive ? new Variable(-50, 50, 0.3) : new Variable(0, 0, 1));
    for (int k = 0; k < start.size(); k++) {
      double size = Math.min(0.02, 0.3 * start.rings().get(k).elementRadius());
      variables.add(new Variable(goal.smallestReceiver, 1, 0.04));
      variables.add(new Variable(goal.smallestElement, goal.largestElement, size));
      variables.add(new Variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0.08));
      addHardLimits(k);
    }
  }

  private void addHardLimits(int k) {
    RingPlan ring = start.rings().get(k);
    int radius = Point.radius(k);
    int element = Point.elementRadius(k);
    double halfChord = Turns.sin(0.5 / ring.count());
    add(p -> p[Point.RECEIVER] + goal.clearance + p[element] - p[radius]);
    add(p -> p[radius] + p[element] - goal.rim);
    add(p -> p[element] + goal.clearance / 2 - p[radius] * halfChord);
    for (int other = 0; other < k; other++) {
      int otherRadius = Point.radius(other);
      int otherElement = Point.elementRadius(other);
      double chord = ring.chordTo(start.rings().get(other));
      add(
          p ->
              p[element]
                  + p[otherElement]
                  + goal.clearance
                  - RingPlan.distance(p[radius], p[otherRadius], chord));
    }
    if (limitsDrive) {
      for (double sign : new double[] {1, -1}) {
        // Scaled like the lengths, since all hard limits share one price.
        add(p -> 0.05 * (sign * amplitude(p, k) * StrictMath.exp(-p[Point.FULL_DRIVE]) - 1));
      }
    }
  }

  private void add(ToDoubleFunction<double[]> limit) {
    hardLimits.add(limit);
    hardKeys.add(new Limit(-2.0 * hardLimits.size(), false));
  }

  @Override
  public List<Variable> variables() {
    return variables;
  }

  @Override
  public List<Limit> limits(double[] point) {
    List<Limit> limits = new ArrayList<>(hardKeys);
    if (Double.isFinite(goal.level)) {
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
    double drift = StrictMath.log(Point.totalWeight(point, start.size()));
    double receiveGain = Tables.gain(goal.wavelengths(point[Point.RECEIVER]), point[Point.TAPER]);
    // Only the weights' ratios matter; the last term keeps their sum from drifting.
    values[limits.size()] = -Decibels.ofPower(receiveGain / power(point)) + drift * drift;
    return values;
  }

  /** For unit field on the axis: the power fed to all elements, or to the strongest. */
  private double power(double[] point) {
    if (limitsDrive) {
      return StrictMath.exp(2 * point[Point.FULL_DRIVE]);
    }
    double power = 0;
    for (int k = 0; k < start.size(); k++) {
      double amplitude = amplitude(point, k);
      power += start.rings().get(k).count() * amplitude * amplitude;
    }
    return power;
  }

  private double amplitude(double[] point, int k) {
    double share = point[Point.weight(k)] / Point.totalWeight(point, start.size());
    return goal.amplitude(start.rings().get(k).count(), point[Point.elementRadius(k)], share);
  }

  /** In the units of {@link org.ringarray.studies.solver.Descent#work}. */
  long work() {
    return field.evaluations() * (start.size() + 2);
  }
}
