package org.ringarray.studies.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ringarray.engine.math.CubicTable;
import org.ringarray.engine.math.Turns;

/**
 * The highest two-way field on each circle around the axis, relative to the axis.
 *
 * <p>A ring of N has the array factor J0 + 2 Σ jⁿ Jn cos n(φ − φ0), over n = N, 2N, …; the Jn are
 * its grating lobes. Rings add coherently within one order. Different orders are taken to line up
 * at some azimuth, as they very nearly do; odd ones are in quadrature to even ones. A centre horn
 * is a ring with J0 alone. Where horns differ in phase, the parts in phase and in quadrature are
 * each bounded so.
 */
final class FieldBound {
  private record Harmonic(
      int order, int ring, CubicTable bessel, double onset, double cos, double sin) {}

  private static final CubicTable J0 = FunctionTables.bessel(0);

  private final ScaledRequest scaled;
  private final Harmonic[] harmonics;
  private final double[] radius;
  private final double[] elementRadius;
  private final double[] weight;
  private final double[] ringField;
  private final double[] quadrature;
  private final HornModel[] horns;
  private final HornModel.Field[] hornField;
  private final boolean isComplex;
  private final int ringCount;
  private DishField dish;

  /** The sums of the even and the odd orders that {@link #sumOrders} found last. */
  private double even;

  private double odd;
  private long evaluations;

  /** For the counts and rotations of these transmitters; {@link #moveTo} sets the rest. */
  FieldBound(ScaledRequest scaled, List<RingPlan> rings) {
    this.scaled = scaled;
    List<Harmonic> all = new ArrayList<>();
    ringCount = (int) rings.stream().filter(ring -> !ring.isCentre()).count();
    for (int k = 0; k < ringCount; k++) {
      RingPlan ring = rings.get(k);
      for (int n = ring.count(); n <= FunctionTables.HIGHEST_ORDER; n += ring.count()) {
        double phase = n * ring.rotation();
        all.add(
            new Harmonic(
                n,
                k,
                FunctionTables.bessel(n),
                FunctionTables.onset(n),
                2 * Turns.cos(phase),
                2 * Turns.sin(phase)));
      }
    }
    all.sort(Comparator.comparingInt(Harmonic::order));
    harmonics = all.toArray(Harmonic[]::new);
    radius = new double[rings.size()];
    elementRadius = new double[rings.size()];
    weight = new double[rings.size()];
    ringField = new double[rings.size()];
    quadrature = new double[rings.size()];
    horns = rings.stream().map(scaled::hornOf).toArray(HornModel[]::new);
    hornField = new HornModel.Field[rings.size()];
    isComplex = Arrays.stream(horns).anyMatch(horn -> horn.isComplex);
  }

  void moveTo(double[] point) {

    double total = LayoutVector.totalWeight(point, radius.length);
    for (int k = 0; k < radius.length; k++) {
      radius[k] = point[LayoutVector.radius(k)];
      elementRadius[k] = point[LayoutVector.elementRadius(k)];
      weight[k] = point[LayoutVector.weight(k)] / total;
      hornField[k] = horns[k].field(elementRadius[k]);
    }
    dish =
        scaled.dish.at(
            point[LayoutVector.RECEIVER],
            ringCount < radius.length ? elementRadius[ringCount] : 0,
            point[LayoutVector.TAPER],
            LayoutVector.profile(point, radius.length));
  }

  DishField dish() {
    return dish;
  }

  /** At x = k Ra sin θ. */
  double at(double x) {
    evaluations++;
    for (int k = 0; k < radius.length; k++) {
      ringField[k] = weight[k] * hornField[k].re(x * elementRadius[k]);
    }
    double evenInQuadrature = 0;
    double oddInQuadrature = 0;
    if (isComplex) {
      referToOuterRing(x);
      sumOrders(quadrature, x);
      evenInQuadrature = even;
      oddInQuadrature = odd;
    }
    sumOrders(ringField, x);
    double re = even + oddInQuadrature;
    double im = odd + evenInQuadrature;
    return dish.magnitude(x) * Math.sqrt(re * re + im * im);
  }

  /**
   * Turns all phases so that the outer ring's is zero, which makes the bound exact for one ring.
   */
  private void referToOuterRing(double x) {
    for (int k = 0; k < radius.length; k++) {
      quadrature[k] = weight[k] * hornField[k].im(x * elementRadius[k]);
    }
    double cos = ringField[ringCount - 1];
    double sin = quadrature[ringCount - 1];
    double length = Math.sqrt(cos * cos + sin * sin);
    for (int k = 0; k < radius.length && length > 0; k++) {
      double re = ringField[k];
      ringField[k] = (re * cos + quadrature[k] * sin) / length;
      quadrature[k] = (quadrature[k] * cos - re * sin) / length;
    }
  }

  private void sumOrders(double[] fields, double x) {
    double mean = 0;
    for (int k = 0; k < radius.length; k++) {
      mean += fields[k] * J0.re(x * radius[k]);
    }
    even = Math.abs(mean);
    odd = 0;
    for (int i = 0; i < harmonics.length && harmonics[i].onset < x; ) {
      int order = harmonics[i].order;
      double re = 0;
      double im = 0;
      for (; i < harmonics.length && harmonics[i].order == order; i++) {
        Harmonic harmonic = harmonics[i];
        double argument = x * radius[harmonic.ring];
        if (argument > harmonic.onset) {
          double term = fields[harmonic.ring] * harmonic.bessel.re(argument);
          re += term * harmonic.cos;
          im += term * harmonic.sin;
        }
      }
      if (order % 2 == 0) {
        even += Math.sqrt(re * re + im * im);
      } else {
        odd += Math.sqrt(re * re + im * im);
      }
    }
  }

  /** A level that the field does not exceed from x on. */
  double ceiling(double x) {
    double sum = 0;
    for (int k = 0; k < radius.length; k++) {
      sum += Math.abs(weight[k]) * hornField[k].ceiling(x * elementRadius[k]);
    }
    return sum * dish.ceiling(x);
  }

  /** In the units of {@link org.ringarray.studies.solver.SqpDescent#work}. */
  long work() {
    return evaluations * (radius.length * (isComplex ? 2 : 1) + dish.parts().length);
  }
}
