package org.ringarray.studies.synthesis;

import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.math.Decibels;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.LengthGrid;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.StudyLimits;

/**
 * A request in the terms of the search: lengths as shares of the envelope's radius, and directions
 * as x = k Ra sin θ. In these terms the problem hardly depends on the size.
 */
final class ScaledRequest {
  /** With fewer elements, a ring has a fan beam and not a round one. */
  static final int LEAST_IN_RING = 3;

  /** Room for rounding, in steps of the grid. Less could leave an overlap; more wastes area. */
  private static final double CLEARANCE_STEPS = 2.5;

  private static final double RIM_STEPS = 1.1;
  private static final double RECEIVER_STEPS = 3;

  /** The search looks at no smaller receiver, which would have too little gain to win. */
  private static final double SMALLEST_RECEIVER_SHARE = 0.05;

  /** A larger element would reach across the axis. */
  private static final double LARGEST_ELEMENT_SHARE = 0.5;

  final OptimizeRequest request;
  final Constraints constraints;
  final LengthGrid grid;

  /** The sidelobe limit as a field ratio; infinite where there is none. */
  final double level;

  /** The largest x that the search looks at. */
  final double horizon;

  /** The clearance and the envelope, each with room for the rounding that is to come. */
  final double clearance;

  final double rim;
  final double smallestReceiver;
  final double smallestElement;
  final double largestElement;
  final double leastTaper;
  final double mostTaper;

  /** An element's field against u = k r sin θ, 1 on the axis. */
  final TabulatedFunction elementField;

  final TabulatedFunction elementEnvelope;
  private final double hornGain;

  ScaledRequest(OptimizeRequest request) {
    this.request = request;
    constraints = request.constraints();
    double envelope = request.envelopeRadius();
    grid = LengthGrid.of(envelope, constraints);
    level = Decibels.toField(request.maxSidelobeDb().orElse(Double.POSITIVE_INFINITY));
    horizon = Math.min(2 * Math.PI * envelope, FunctionTables.REACH);
    clearance = (constraints.clearance() + CLEARANCE_STEPS * grid.step()) / envelope;
    rim = 1 - RIM_STEPS * grid.step() / envelope;
    smallestReceiver =
        Math.max(
            SMALLEST_RECEIVER_SHARE,
            (StudyLimits.SMALLEST_RECEIVER + RECEIVER_STEPS * grid.step()) / envelope);
    leastTaper = request.taperIsFree() ? 0 : constraints.fixedReceiverTaper();
    mostTaper = request.taperIsFree() ? 1 : constraints.fixedReceiverTaper();
    if (constraints.horn().isPresent()) {
      AperturePattern horn = constraints.horn().orElseThrow().pattern();
      double kr = 2 * Math.PI * constraints.smallestElement();
      smallestElement = constraints.smallestElement() / envelope;
      largestElement = smallestElement;
      hornGain = horn.gain(0);
      // All rings share this factor, so its phase does not matter.
      elementField =
          TabulatedFunction.of(
              u -> Math.sqrt(horn.gain(Math.min(1, u / kr)) / hornGain),
              Math.min(kr, FunctionTables.REACH));
    } else {
      smallestElement = grid.up(constraints.leastElementRadius()) / envelope;
      largestElement = Math.max(smallestElement, LARGEST_ELEMENT_SHARE);
      hornGain = Double.NaN;
      elementField =
          TabulatedFunction.of(
              u -> FunctionTables.field(constraints.elementTaper(), u), FunctionTables.REACH);
    }
    elementEnvelope = elementField.envelope();
  }

  double wavelengths(double share) {
    return share * request.envelopeRadius();
  }

  double elementGain(double radius) {
    return constraints.horn().isPresent()
        ? hornGain
        : FunctionTables.gain(wavelengths(radius), constraints.elementTaper());
  }

  /** The amplitude to feed each element for the ring to have its weight. */
  double amplitude(int count, double elementRadius, double weight) {
    return weight / (count * Math.sqrt(elementGain(elementRadius)));
  }

  double amplitude(RingPlan ring) {
    return amplitude(ring.count(), ring.elementRadius(), ring.weight());
  }
}
