package org.ringarray.studies.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.Distribution;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.engine.aperture.Profile;
import org.ringarray.engine.math.Bessel;
import org.ringarray.studies.synthesis.DishField.Shape;
import org.ringarray.studies.synthesis.DishField.Term;

/**
 * The study's receiver in any size, quickly. Lengths are shares of the envelope's radius. Except
 * for the paper's dish, the gain is that of a large aperture.
 */
final class DishModel {
  /** The patterns of the fields (1 − ρ²)ⁿ for n = 0, 1 and 2, each 1 on the axis. */
  private static final Shape[] POWERS = {power(0), power(1), power(2)};

  /** The transform of the field 1 − ρ. A profile is a sum of such cones and two discs. */
  private static final Shape CONE = Shape.of(Profile.of(1, 0)::transform);

  /** Keeps a descent that passes through a dish smaller than its shadow finite. */
  private static final double MOST_BLOCKED = 0.95;

  private final Aperture kind;
  private final double envelope;

  /** The share of the power that the surface, the efficiency and the mode leave. */
  private final double efficiency;

  /** The part of the pattern that only this kind of dish has. */
  private final Shape own;

  /** Of an imported pattern its gain; of a horn's mode, its gain over (k a)². */
  private final double ownGain;

  DishModel(Aperture kind, double envelope) {
    this.kind = kind;
    this.envelope = envelope;
    efficiency =
        new Aperture(1, Pedestal.parabolic(1), 0, kind.surfaceRms(), kind.efficiency())
            .pattern()
            .efficiency();
    if (kind.illumination() instanceof Pedestal pedestal) {
      own = pedestal.exponent() == 1 ? POWERS[1] : power(pedestal.exponent());
      ownGain = Double.NaN;
    } else if (kind.illumination() instanceof Profile) {
      own = CONE;
      ownGain = Double.NaN;
    } else if (kind.illumination() instanceof Distribution mode) {
      own = Shape.of(u -> mode.transform(u) / mode.transform(0));
      double ka = 2 * Math.PI * FunctionTables.LARGE_RADIUS;
      ownGain =
          efficiency
              * new Aperture(FunctionTables.LARGE_RADIUS, mode).pattern().gain(0)
              / (ka * ka);
    } else {
      AperturePattern pattern = kind.pattern();
      double ka = 2 * Math.PI * kind.radius();
      ownGain = pattern.gain(0);
      own = Shape.of(u -> Math.sqrt(pattern.gain(Math.min(1, u / ka)) / pattern.gain(0)));
    }
  }

  private static Shape power(double exponent) {
    return Shape.of(u -> Bessel.lambda(exponent + 1, u));
  }

  /** The taper counts for a pedestal, and the profile unless it is empty. */
  DishField at(double radius, double hornRadius, double taper, double[] profile) {
    double shadow = Math.max(kind.blockageRadius() / envelope, hornRadius);
    double ratio = Math.min(MOST_BLOCKED, shadow / radius);
    double ka = 2 * Math.PI * radius * envelope;
    if (kind.illumination() instanceof Pedestal pedestal) {
      return pedestal(taper, pedestal.exponent(), radius, ratio);
    }
    if (kind.illumination() instanceof Profile given) {
      return shaped(
          profile.length > 0
              ? profile
              : given.values().stream().mapToDouble(value -> value).toArray(),
          radius,
          ratio);
    }
    var whole = new Term(1, own, radius);
    return kind.illumination() instanceof Distribution mode
        ? blocked(List.of(whole), ownGain * ka * ka, rho -> mode.at(rho) / mode.transform(0), ratio)
        : new DishField(ownGain, whole);
  }

  private DishField pedestal(double taper, double exponent, double radius, double ratio) {
    double share = (exponent + 1) * taper / (1 + exponent * taper);
    double mean = (1 + exponent * taper) / (exponent + 1);
    double power =
        taper * taper
            + 2 * taper * (1 - taper) / (exponent + 1)
            + (1 - taper) * (1 - taper) / (2 * exponent + 1);
    double ka = 2 * Math.PI * radius * envelope;
    double gain =
        exponent == 1
            ? FunctionTables.gain(radius * envelope, taper)
            : ka * ka * mean * mean / power;
    return blocked(
        List.of(new Term(share, POWERS[0], radius), new Term(1 - share, own, radius)),
        efficiency * gain,
        rho -> (taper + (1 - taper) * StrictMath.pow(1 - rho * rho, exponent)) / mean,
        ratio);
  }

  /**
   * Takes away the shadow, where the field, of mean 1, is close to a parabola in 1 − (ρ/ratio)².
   */
  private static DishField blocked(
      List<Term> whole, double gain, DoubleUnaryOperator field, double ratio) {
    if (ratio == 0) {
      return new DishField(gain, whole.toArray(Term[]::new));
    }
    double edge = field.applyAsDouble(ratio);
    double middle = field.applyAsDouble(0);
    double bend = 2 * (edge + middle - 2 * field.applyAsDouble(ratio / Math.sqrt(2)));
    double[] coefficients = {edge, middle - edge - bend, bend};
    List<Term> terms = new ArrayList<>(whole);
    double onAxis = 1;
    for (int n = 0; n < coefficients.length; n++) {
      double lost = ratio * ratio * coefficients[n] / (n + 1);
      terms.add(new Term(-lost, POWERS[n], ratio * whole.get(0).radius()));
      onAxis -= lost;
    }
    return normalised(terms, onAxis, gain);
  }

  /** The terms are those of {@link Profile#transform}. */
  private DishField shaped(double[] values, double radius, double ratio) {
    int last = values.length - 1;
    double spacing = (1 - ratio) / last;
    List<Term> terms = new ArrayList<>();
    terms.add(new Term(values[last], POWERS[0], radius));
    terms.add(new Term(-values[0] * ratio * ratio, POWERS[0], ratio * radius));
    double onAxis = values[last] - values[0] * ratio * ratio;
    double power = 0;
    for (int i = 0; i <= last; i++) {
      double rho = ratio + i * spacing;
      double before = i == 0 ? 0 : values[i] - values[i - 1];
      double after = i == last ? 0 : values[i + 1] - values[i];
      double weight = (after - before) / spacing * rho * rho * rho;
      terms.add(new Term(weight, CONE, rho * radius));
      onAxis += weight / 3;
      if (i < last) {
        double halfway = values[i] + after / 2;
        // Simpson's rule, which is exact for this cubic.
        power +=
            spacing
                / 3
                * (values[i] * values[i] * rho
                    + 4 * halfway * halfway * (rho + spacing / 2)
                    + values[i + 1] * values[i + 1] * (rho + spacing));
      }
    }
    double ka = 2 * Math.PI * radius * envelope;
    return normalised(terms, onAxis, efficiency * ka * ka / power);
  }

  private static DishField normalised(List<Term> terms, double onAxis, double gainOfUnitField) {
    Term[] scaled = new Term[terms.size()];
    for (int i = 0; i < scaled.length; i++) {
      Term term = terms.get(i);
      scaled[i] = new Term(term.weight() / onAxis, term.shape(), term.radius());
    }
    return new DishField(gainOfUnitField * onAxis * onAxis, scaled);
  }
}
