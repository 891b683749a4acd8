package org.ringarray.ui.views.study;

import java.util.function.BooleanSupplier;
import org.ringarray.charts.Numbers;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.Objective;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.StudyLimits;
import org.ringarray.ui.views.frame.Entry;
import org.ringarray.ui.views.frame.OptionBar;

/** The constraints that all searches for a design share. */
final class ConstraintFields {
  private final Entry receiverTaper;
  private final Entry elementTaper;
  private final Entry clearance;
  private final Entry leastCount;
  private final Entry mostCount;
  private final Entry leastRadius;
  private final Entry seed;
  private final BooleanSupplier ownHorn;
  private final BooleanSupplier eirp;

  ConstraintFields(OptionBar bar) {
    receiverTaper = bar.entry("Receiver τ", "Field at the dish's edge, from 0 to 1", 4);
    elementTaper = bar.entry("Element τ", "Field at a horn's edge, from 0 to 1", 4);
    clearance = bar.entry("Clearance", "Least gap between two apertures, with its unit", 6);
    leastRadius = bar.entry("Element radius ≥", "Least radius of a horn, with its unit", 6);
    leastRadius.otherwise(Constraints.USUAL_LEAST_ELEMENT_RADIUS + " λ");
    leastCount = bar.entry("Elements ≥", "Least number in all rings together", 3).otherwise("1");
    mostCount = bar.entry("Elements ≤", "Greatest number in all rings together", 3).unless("any");
    seed = bar.entry("Seed", "The same seed gives the same design", 3);
    seed.otherwise(Long.toString(OptimizeRequest.USUAL_SEED));
    ownHorn = bar.check("Keep the horn", "Use only the element of this design's first ring", false);
    eirp = bar.check("EIRP", "Maximise EIRP × receive gain: each horn brings an amplifier", false);
  }

  /** Under a sidelobe limit, the receiver's taper is the search's to choose. */
  void suggest(Design design, boolean taperIsFree) {
    Antenna own = design.antenna().orElseThrow();
    if (taperIsFree) {
      receiverTaper.unless("free");
    } else {
      suggestReceiverTaper(receiverTaper, design);
    }
    suggestElementTaper(elementTaper, design);
    clearance.otherwise(Lengths.of(design).text(own.clearance()));
  }

  Constraints constraints(Design design) {
    Lengths lengths = Lengths.of(design);
    int most = StudyLimits.MOST_ELEMENTS;
    Constraints.Builder builder =
        Constraints.at(lengths.frequencyHz())
            .unit(lengths.wavelengthsPerUnit())
            .elementTaper(elementTaper.get(Dimension.RATIO).value())
            .clearance(lengths.get(clearance))
            .leastElementRadius(lengths.get(leastRadius))
            .count(
                leastCount.count(1, most),
                mostCount.text().isEmpty() ? most : mostCount.count(1, most));
    receiverTaper.find(Dimension.RATIO).ifPresent(taper -> builder.receiverTaper(taper.value()));
    if (ownHorn.getAsBoolean()) {
      builder.horn(design.antenna().orElseThrow().rings().get(0).element());
    }
    return builder.build();
  }

  /** The best design within the envelope that the field gives. */
  OptimizeRequest request(Design design, Entry envelope) {
    return OptimizeRequest.of(Lengths.of(design).get(envelope), constraints(design))
        .withObjective(eirp.getAsBoolean() ? Objective.EIRP : Objective.GAIN)
        .withSeed(seed.count(0, Integer.MAX_VALUE));
  }

  static Entry envelopeIn(OptionBar bar) {
    return bar.entry("Envelope radius", "Greatest outer radius, with its unit", 7);
  }

  static void suggestEnvelope(Entry envelope, Design design) {
    envelope.otherwise(Lengths.of(design).text(Lengths.envelopeOf(design)));
  }

  static void suggestReceiverTaper(Entry taper, Design design) {
    suggestTaper(
        taper, design.antenna().orElseThrow().receiver(), Constraints.USUAL_RECEIVER_TAPER);
  }

  static void suggestElementTaper(Entry taper, Design design) {
    suggestTaper(taper, design.antenna().orElseThrow().rings().get(0).element(), 0);
  }

  private static void suggestTaper(Entry taper, Aperture own, double usual) {
    taper.otherwise(
        Numbers.plain(own.illumination() instanceof Pedestal pedestal ? pedestal.taper() : usual));
  }
}
