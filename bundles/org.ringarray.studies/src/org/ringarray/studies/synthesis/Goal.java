package org.ringarray.studies.synthesis;

import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.math.Decibels;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.Ruler;
import org.ringarray.studies.StudyLimits;

/**
 * A request in the terms of the search: lengths as shares of the envelope's radius, and directions
 * as x = k Ra sin θ. In these terms the problem hardly depends on the size.
 */
final class Goal {
  /** Fewer elements make no beam that is round. */
  static final int LEAST_IN_RING = 3;

  final OptimizeRequest request;
  final Constraints constraints;
  final Ruler ruler;

  /** The sidelobe limit as a field ratio; infinite where there is none. */
  final double level;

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
  final Sampled elementField;

  final Sampled elementEnvelope;
  private final double hornGain;

  Goal(OptimizeRequest request) {
    this.request = request;
    constraints = request.constraints();
    double envelope = request.envelopeRadius();
    ruler = Ruler.of(envelope, constraints);
    level = Decibels.toField(request.maxSidelobeDb().orElse(Double.POSITIVE_INFINITY));
    horizon = Math.min(2 * Math.PI * envelope, Tables.REACH);
    clearance = (constraints.clearance() + 2.5 * ruler.step()) / envelope;
    rim = 1 - 1.1 * ruler.step() / envelope;
    smallestReceiver =
        Math.max(0.05, (StudyLimits.SMALLEST_RECEIVER + 3 * ruler.step()) / envelope);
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
          Sampled.of(
              u -> Math.sqrt(horn.gain(Math.min(1, u / kr)) / hornGain),
              Math.min(kr, Tables.REACH));
    } else {
      smallestElement = ruler.up(constraints.leastElementRadius()) / envelope;
      largestElement = Math.max(smallestElement, 0.5);
      hornGain = Double.NaN;
      elementField = Sampled.of(u -> Tables.field(constraints.elementTaper(), u), Tables.REACH);
    }
    elementEnvelope = elementField.envelope();
  }

  double wavelengths(double share) {
    return share * request.envelopeRadius();
  }

  double elementGain(double radius) {
    return constraints.horn().isPresent()
        ? hornGain
        : Tables.gain(wavelengths(radius), constraints.elementTaper());
  }

  /** The amplitude to feed each element for the ring to have its weight. */
  double amplitude(int count, double elementRadius, double weight) {
    return weight / (count * Math.sqrt(elementGain(elementRadius)));
  }

  double amplitude(RingPlan ring) {
    return amplitude(ring.count(), ring.elementRadius(), ring.weight());
  }
}
