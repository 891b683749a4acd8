package org.ringarray.studies.synthesis;

import java.util.Optional;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.math.Decibels;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.LengthGrid;
import org.ringarray.studies.Merit;
import org.ringarray.studies.Objective;
import org.ringarray.studies.OptimizeRequest;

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
  final double largestReceiver;
  final double leastTaper;
  final double mostTaper;

  /** The bounds on the count of all rings together, which leave out a centre horn. */
  final int leastCount;

  final int mostCount;

  final DishModel dish;
  final HornModel element;

  /** Present if every layout of this search has a centre horn. */
  final Optional<HornModel> centre;

  ScaledRequest(OptimizeRequest request) {
    this(request, request.constraints().allowsCentre());
  }

  ScaledRequest(OptimizeRequest request, boolean withCentre) {
    this.request = request;
    constraints = request.constraints();
    double envelope = request.envelopeRadius();
    grid = LengthGrid.of(envelope, constraints);
    level = Decibels.toField(request.maxSidelobeDb().orElse(Double.POSITIVE_INFINITY));
    horizon = Math.min(2 * Math.PI * envelope, FunctionTables.REACH);
    clearance = (constraints.clearance() + CLEARANCE_STEPS * grid.step()) / envelope;
    rim = 1 - RIM_STEPS * grid.step() / envelope;
    boolean fixedSize = constraints.dish().hasFixedSize();
    smallestReceiver =
        fixedSize
            ? constraints.smallestReceiver() / envelope
            : Math.max(
                SMALLEST_RECEIVER_SHARE,
                (constraints.smallestReceiver() + RECEIVER_STEPS * grid.step()) / envelope);
    largestReceiver = fixedSize ? smallestReceiver : 1;
    leastTaper = request.taperIsFree() ? 0 : constraints.dish().taper();
    mostTaper = request.taperIsFree() ? 1 : constraints.dish().taper();
    leastCount = constraints.leastCount() - (withCentre ? 1 : 0);
    mostCount = constraints.mostCount() - (withCentre ? 1 : 0);
    dish = new DishModel(constraints.dish().kind(), envelope);
    element =
        constraints
            .horn()
            .map(horn -> HornModel.given(horn, envelope))
            .orElseGet(
                () ->
                    HornModel.sizable(
                        constraints.elementKind(),
                        envelope,
                        grid.up(constraints.leastElementRadius()),
                        envelope));
    centre = withCentre ? Optional.of(centreModel()) : Optional.empty();
  }

  /** The design's own kind of centre horn, or else that of the rings. */
  private HornModel centreModel() {
    double envelope = request.envelopeRadius();
    Optional<Aperture> own = constraints.ownCentre();
    Optional<Aperture> stated = own.or(constraints::centreKind);
    if (stated.isEmpty() && constraints.horn().isPresent()) {
      return element;
    }
    Aperture kind = stated.orElse(constraints.elementKind());
    if (kind.hasFixedSize()) {
      return HornModel.given(kind, envelope);
    }
    double shadow =
        Math.max(constraints.dish().kind().blockageRadius(), own.map(Aperture::radius).orElse(0.0));
    double most = widensShadow() ? envelope : shadow;
    return HornModel.sizable(
        kind, envelope, Math.min(grid.down(most), grid.up(constraints.leastElementRadius())), most);
  }

  boolean heeds(Merit merit) {
    return request.aim().floorsDb().containsKey(merit)
        || request.objective() == Objective.SENSITIVITY && request.aim().sensitivity() == merit;
  }

  boolean widensShadow() {
    return constraints.centreIsFree() && !constraints.dish().hasFixedSize();
  }

  /** Whether it has more to choose than rings and a taper. */
  boolean goesBeyondRings() {
    return centre.isPresent() || constraints.allowsShaping();
  }

  HornModel hornOf(RingPlan transmitter) {
    return transmitter.isCentre() ? centre.orElseThrow() : element;
  }

  double wavelengths(double share) {
    return share * request.envelopeRadius();
  }

  /** The amplitude to feed each element, of the given radius, for the ring to have a weight. */
  double amplitude(RingPlan ring, double elementRadius, double weight) {
    return weight / (ring.count() * Math.sqrt(hornOf(ring).gain(elementRadius)));
  }

  double amplitude(RingPlan ring) {
    return amplitude(ring, ring.elementRadius(), ring.weight());
  }
}
