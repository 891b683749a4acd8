package org.ringarray.engine.aperture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ringarray.engine.math.Bessel;
import org.ringarray.engine.math.ChebyshevTable;
import org.ringarray.engine.math.GaussRule;

/**
 * A shaped illumination: the field at equally spaced radii, joined by straight lines. Only the
 * values' ratios matter.
 *
 * @param values two or more, from the start to the rim
 * @param start the ρ of the first value; within it there is no field
 */
public record Profile(List<Double> values, double start) implements Distribution {
  static final String WISH = "a shaped profile exactly as given";

  /** From here on the asymptotic series is exact to rounding, and below it one Gauss panel is. */
  private static final double LARGE_ARGUMENT = 40;

  private static final int ASYMPTOTIC_TERMS = 12;
  private static final ChebyshevTable CONE =
      new ChebyshevTable(Profile::integratedCone, 0, LARGE_ARGUMENT, ChebyshevTable.SHORT);

  private static final Term.Basis SLOPE = Profile::cone;

  public Profile {
    values = List.copyOf(values);
    if (values.size() < 2
        || !values.stream().allMatch(Double::isFinite)
        || values.stream().allMatch(value -> value == 0)) {
      throw new IllegalArgumentException("A profile needs two finite values, and a field");
    }
  }

  /** A profile from the centre; a blockage moves its start to the edge of the shadow. */
  public static Profile of(double... values) {
    return new Profile(Arrays.stream(values).boxed().toList(), 0);
  }

  @Override
  public double at(double rho) {
    double position = (rho - start) / spacing();
    int piece = Math.min(values.size() - 2, (int) position);
    return rho < start ? 0 : values.get(piece) + (position - piece) * rise(piece);
  }

  /** By parts, which leaves a term for each end and one for each change of slope. */
  @Override
  public List<Term> terms() {
    int last = values.size() - 1;
    List<Term> terms =
        new ArrayList<>(
            List.of(
                new Term(values.get(last), Term.DISC, 1),
                new Term(-values.get(0) * start * start, Term.DISC, start)));
    for (int i = 0; i <= last; i++) {
      double rho = start + i * spacing();
      terms.add(new Term((rise(i) - rise(i - 1)) / spacing() * rho * rho * rho, SLOPE, rho));
    }
    return terms;
  }

  /** By Simpson's rule, which is exact for these cubics. */
  @Override
  public double power() {
    double sum = 0;
    for (int i = 0; i + 1 < values.size(); i++) {
      double rho = start + i * spacing();
      double inner = values.get(i);
      double outer = values.get(i + 1);
      sum +=
          inner * inner * rho
              + (inner + outer) * (inner + outer) * (rho + spacing() / 2)
              + outer * outer * (rho + spacing());
    }
    return sum * spacing() / 3;
  }

  @Override
  public Optional<Distribution> around(double shadow) {
    return Optional.of(new Profile(values, shadow));
  }

  @Override
  public String label() {
    return "a shaped profile";
  }

  @Override
  public double[] corners() {
    return IntStream.range(0, values.size()).mapToDouble(i -> start + i * spacing()).toArray();
  }

  private double spacing() {
    return (1 - start) / (values.size() - 1);
  }

  private double rise(int piece) {
    return piece < 0 || piece >= values.size() - 1 ? 0 : values.get(piece + 1) - values.get(piece);
  }

  private static double[] integratedCone(double x) {
    return new double[] {
      GaussRule.UNIT.integrate(rho -> 2 * rho * (1 - rho) * Bessel.j0(x * rho)), 0
    };
  }

  /** The transform of the field 1 − ρ, which is 2 (∫ J0 dt − x J0(x)) / x³ with t from 0 to x. */
  private static double cone(double x) {
    if (x < LARGE_ARGUMENT) {
      return CONE.re(x);
    }
    double withJ1 = 0;
    double withJ0 = 0;
    double term = 1;
    for (int odd = 1; odd < 2 * ASYMPTOTIC_TERMS; odd += 2) {
      withJ1 += term;
      withJ0 += term * odd / x;
      term *= -odd * odd / (x * x);
    }
    return 2 * (1 + withJ1 * Bessel.j1(x) - (withJ0 + x) * Bessel.j0(x)) / (x * x * x);
  }
}
