package org.ringarray.studies.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ringarray.engine.math.Turns;

/**
 * The highest two-way field on each circle around the axis, relative to the axis.
 *
 * <p>A ring of N has the array factor J0 + 2 Σ jⁿ Jn cos n(φ − φ0), over n = N, 2N, …; the Jn are
 * its grating lobes. Rings add coherently within one order. Different orders are taken to line up
 * at some azimuth, as they very nearly do; odd ones are in quadrature to even ones.
 */
final class FieldBound {
  private record Harmonic(
      int order, int ring, TabulatedFunction bessel, double onset, double cos, double sin) {}

  private static final TabulatedFunction J0 = FunctionTables.bessel(0);

  private final ScaledRequest scaled;
  private final Harmonic[] harmonics;
  private final double[] radius;
  private final double[] elementRadius;
  private final double[] weight;
  private final double[] ringField;
  private double receiverRadius;
  private double taper;
  private long evaluations;

  /** For the counts and rotations of these rings; {@link #moveTo} sets the rest. */
  FieldBound(ScaledRequest scaled, List<RingPlan> rings) {
    this.scaled = scaled;
    List<Harmonic> all = new ArrayList<>();
    for (int k = 0; k < rings.size(); k++) {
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
  }

  void moveTo(double[] point) {
    receiverRadius = point[LayoutVector.RECEIVER];
    taper = point[LayoutVector.TAPER];
    double total = LayoutVector.totalWeight(point, radius.length);
    for (int k = 0; k < radius.length; k++) {
      radius[k] = point[LayoutVector.radius(k)];
      elementRadius[k] = point[LayoutVector.elementRadius(k)];
      weight[k] = point[LayoutVector.weight(k)] / total;
    }
  }

  /** At x = k Ra sin θ. */
  double at(double x) {
    evaluations++;
    double mean = 0;
    for (int k = 0; k < radius.length; k++) {
      ringField[k] = weight[k] * scaled.elementField.at(x * elementRadius[k]);
      mean += ringField[k] * J0.at(x * radius[k]);
    }
    double even = Math.abs(mean);
    double odd = 0;
    for (int i = 0; i < harmonics.length && harmonics[i].onset < x; ) {
      int order = harmonics[i].order;
      double re = 0;
      double im = 0;
      for (; i < harmonics.length && harmonics[i].order == order; i++) {
        Harmonic harmonic = harmonics[i];
        double argument = x * radius[harmonic.ring];
        if (argument > harmonic.onset) {
          double term = ringField[harmonic.ring] * harmonic.bessel.at(argument);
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
    return Math.abs(FunctionTables.field(taper, x * receiverRadius))
        * Math.sqrt(even * even + odd * odd);
  }

  /** A level that the field does not exceed from x on. */
  double ceiling(double x) {
    double sum = 0;
    for (int k = 0; k < radius.length; k++) {
      sum += Math.abs(weight[k]) * scaled.elementEnvelope.at(x * elementRadius[k]);
    }
    return sum * FunctionTables.envelope(taper, x * receiverRadius);
  }

  long evaluations() {
    return evaluations;
  }
}
