package org.ringarray.engine.aperture;

/** A field across a circular aperture that depends on the distance from its centre alone. */
public sealed interface Distribution extends Illumination
    permits Pedestal, Corrugated, Conical, Profile {
  /** The field at ρ, from 0 at the centre to 1 at the edge. */
  double at(double rho);

  /** ∫ f(ρ) J0(uρ) 2ρ dρ over the aperture, with u = k a sin θ. */
  double transform(double u);

  /** The share of the aperture's power that is in this field; the rest varies with azimuth. */
  default double powerShare() {
    return 1;
  }

  /** The evenly spaced values of ρ, ends included, between which the field is smooth. */
  default double[] corners() {
    return new double[] {0, 1};
  }
}
