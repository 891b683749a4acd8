package org.ringarray.engine.aperture;

/** A field across a circular aperture that depends on the distance from its centre alone. */
public sealed interface Distribution extends Illumination permits Pedestal, Corrugated {
  /** The field at ρ, from 0 at the centre to 1 at the edge. It is 1 at the centre. */
  double at(double rho);

  /** ∫ f(ρ) J0(uρ) 2ρ dρ over the aperture, with u = k a sin θ. */
  double transform(double u);
}
