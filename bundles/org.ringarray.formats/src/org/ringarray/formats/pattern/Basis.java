package org.ringarray.formats.pattern;

/** What the two components of a far field are. */
enum Basis {
  /** Along the unit vectors of θ and φ. */
  THETA_PHI,
  /** Two polarisations that do not turn with φ: Ludwig-3, or circular. The stronger is co-polar. */
  FIXED
}
