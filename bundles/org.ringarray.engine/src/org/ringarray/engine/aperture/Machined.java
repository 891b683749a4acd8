package org.ringarray.engine.aperture;

import java.util.Map;
import org.hipparchus.complex.Complex;
import org.ringarray.base.Monitor;

/** An aperture of metal, which tolerance trials can move and cut wrongly. */
public interface Machined extends Aperture {
  /** Whether it has the part that the error is of. */
  boolean has(MetalError error);

  /** With errors of these sizes. Its pattern is real on the axis, also without any. */
  Machined with(Map<MetalError, Double> errors);

  /** At the throat. */
  Complex reflection(Monitor monitor);

  /** Of a horn: the phase of its field on the axis against that at the throat, with whole turns. */
  double turns(Monitor monitor);
}
