package org.ringarray.engine.pattern;

import org.ringarray.engine.aperture.PolarField;

/** The cuts that say everything about an aperture that is polarised along x. */
public enum Plane {
  E("E-plane", 0),
  H("H-plane", 90),
  CROSS_POLAR("Cross-polar, 45°", 45);

  private final String label;
  private final double phiDeg;

  Plane(String label, double phiDeg) {
    this.label = label;
    this.phiDeg = phiDeg;
  }

  public String label() {
    return label;
  }

  public double phiDeg() {
    return phiDeg;
  }

  double gain(PolarField field) {
    return this == CROSS_POLAR ? field.crossPolarGain() : field.gain(this == E ? 1 : -1);
  }
}
