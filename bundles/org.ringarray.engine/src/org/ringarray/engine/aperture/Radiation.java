package org.ringarray.engine.aperture;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.ringarray.base.Monitor;
import org.ringarray.engine.math.ChebyshevTable;
import org.ringarray.engine.math.HemisphereRule;
import org.ringarray.engine.math.Phasors;

/**
 * What an aperture radiates, before its {@link Losses}. The cuts are those of a {@link PolarField},
 * and the mean is real and positive on the axis.
 *
 * @param difference empty where the polarisation is not known
 * @param power ∬ |F|² dΩ of all that the share counts, to the scale of the cuts
 * @param share of the power fed that these cuts carry
 * @param extent the radius that sets their finest detail
 * @param sourceRadius within which their sources lie
 */
public record Radiation(
    FieldCut mean,
    Optional<FieldCut> difference,
    double power,
    double share,
    double extent,
    double sourceRadius) {
  /** From the fields in the two principal planes. */
  public Radiation(
      FieldCut ePlane,
      FieldCut hPlane,
      double power,
      double share,
      double extent,
      double sourceRadius) {
    this(
        ePlane.halfSum(1, hPlane),
        Optional.of(ePlane.halfSum(-1, hPlane)),
        power,
        share,
        extent,
        sourceRadius);
  }

  /** Of a field across an aperture that has the same phase everywhere. */
  static Radiation inPhase(List<Term> terms, double radius, double share, Monitor monitor) {
    Term[] sum = terms.toArray(Term[]::new);
    double sign = Term.sum(sum, 0) < 0 ? -1 : 1;
    // Searches and trials ask very often, so a transform of many terms is tabulated.
    if (sum.length > 2) {
      return tabulated(
          u -> new double[] {sign * Term.sum(sum, u), 0}, false, radius, share, monitor);
    }
    double ka = 2 * Math.PI * radius;
    FieldCut cut = FieldCut.real(s -> sign * Term.sum(sum, ka * s));
    return new Radiation(
        cut, Optional.empty(), integral(cut::power, radius, monitor), share, radius, radius);
  }

  /** Of a costly transform, which gives {re, im} against k a sin θ. */
  static Radiation tabulated(
      DoubleFunction<double[]> transform,
      boolean complex,
      double radius,
      double share,
      Monitor monitor) {
    double ka = 2 * Math.PI * radius;
    var table = new ChebyshevTable(transform, 0, ka, ChebyshevTable.SHORT);
    DoubleUnaryOperator re = s -> table.re(ka * s);
    FieldCut cut = complex ? new FieldCut(re, s -> table.im(ka * s)) : FieldCut.real(re);
    double power = integral(s -> Phasors.power(transform.apply(ka * s)), radius, monitor);
    return new Radiation(cut, Optional.empty(), power, share, radius, radius);
  }

  /** Over the forward hemisphere. */
  static double integral(DoubleUnaryOperator power, double extent, Monitor monitor) {
    return new HemisphereRule(extent)
        .integrate(
            sinTheta -> {
              monitor.checkCancelled();
              monitor.stepProgress(sinTheta);
              return power.applyAsDouble(sinTheta);
            });
  }
}
