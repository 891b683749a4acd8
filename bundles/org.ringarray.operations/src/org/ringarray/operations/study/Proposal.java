package org.ringarray.operations.study;

import org.ringarray.engine.figure.Figure;
import org.ringarray.model.parameter.Parameter;
import org.ringarray.model.quantity.Quantity;

/** A study, with its settings, that could lead to a design that meets a requirement. */
public sealed interface Proposal {
  /** The design's own hardware, within its envelope and its requirements. */
  record Optimise() implements Proposal {}

  /**
   * Real horns and a real dish, for the design's requirements.
   *
   * @param limited whether those limit the sidelobes
   * @param shaped whether to allow a centre horn and a shaped dish, beyond what the design has
   */
  record Metal(boolean limited, boolean shaped) implements Proposal {}

  /** The smallest system with a gain. */
  record Match(double gainDb) implements Proposal {}

  /**
   * Under the design's sidelobe limit: rings with a free taper, or a centre horn and a shaped dish.
   */
  record Synthesise(int rings, boolean shaped) implements Proposal {}

  /** The figure that the requirement limits, against one parameter. */
  record Sweep(Parameter parameter, Quantity from, Quantity to, Figure figure)
      implements Proposal {}
}
