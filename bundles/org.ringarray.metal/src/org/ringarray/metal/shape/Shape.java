package org.ringarray.metal.shape;

/** How the metal of an aperture is described: by a table, or by the dimensions of a usual kind. */
public sealed interface Shape permits Metal, Assembly {
  Metal metal();

  /** Such as "Cassegrain with a corrugated horn". */
  String label();
}
