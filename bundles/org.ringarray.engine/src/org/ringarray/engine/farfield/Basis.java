package org.ringarray.engine.farfield;

import java.util.List;
import org.hipparchus.util.MathArrays;

/** What the two components of a far field are. */
public enum Basis {
  /** Along the unit vectors of θ and φ. */
  THETA_PHI(1),
  /** Two orthogonal polarisations that do not turn with φ, such as Ludwig-3. */
  FIXED(0),
  /** Two linear polarisations, which may or may not turn with φ. */
  LINEAR(0, 1, -1),
  /** Right and left. Programs build them on Ludwig-3 or on θ and φ, and do not say which. */
  CIRCULAR(0, 1, -1);

  private final List<Integer> windings;

  Basis(Integer... windings) {
    this.windings = List.of(windings);
  }

  /** How often the unit vectors may turn while φ goes round once, the likeliest first. */
  List<Integer> windings() {
    return windings;
  }

  double[] linear(double[] e) {
    if (this != CIRCULAR) {
      return e;
    }
    double[] sums = {e[0] + e[2], e[1] + e[3], e[1] - e[3], e[2] - e[0]};
    return MathArrays.scale(Math.sqrt(0.5), sums);
  }
}
