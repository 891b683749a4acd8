package org.ringarray.engine.aperture;

import java.util.List;
import java.util.Optional;

/** A field across a circular aperture that depends on the distance from its centre alone. */
public interface Distribution {

  /** Such as "conical horn (TE11)". */
  String label();

  /** The field at ρ, from 0 at the centre to 1 at the edge. */
  double at(double rho);

  /** Their sum is ∫ f(ρ) J0(uρ) 2ρ dρ over the aperture, with u = k a sin θ. */
  List<Term> terms();

  /** ∫ f(ρ)² 2ρ dρ. */
  double power();

  /** The share of the aperture's power that is in this field; the rest varies with azimuth. */
  default double powerShare() {
    return 1;
  }

  /** The evenly spaced values of ρ, ends included, between which the field is smooth. */
  default double[] corners() {
    return new double[] {0, 1};
  }

  /** The field that is made for a shadow out to this ρ, and sends no power into it; else empty. */
  default Optional<Distribution> around(double shadow) {
    return Optional.empty();
  }
}
