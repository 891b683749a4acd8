package org.ringarray.ui.views.study;

import java.util.function.BooleanSupplier;
import org.ringarray.charts.Numbers;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.operations.study.GivenHorn;
import org.ringarray.operations.study.StudyGoal;
import org.ringarray.operations.study.StudyHardware;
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
  private final Entry powerRatio;
  private final Entry seed;
  private final BooleanSupplier ownHorn;
  private final BooleanSupplier eirp;

  ConstraintFields(OptionBar bar) {
    receiverTaper =
        bar.entry("Receiver τ", "Field at the dish's edge: 0 to 1, or such as -10 dB", 4);
    elementTaper = bar.entry("Element τ", "Field at a horn's edge: 0 to 1, or such as -10 dB", 4);
    clearance = bar.entry("Clearance", "Least gap between two apertures, with its unit", 6);
    leastRadius = bar.entry("Element radius ≥", "Least radius of a horn, with its unit", 6);
    leastRadius.otherwise(Constraints.USUAL_LEAST_ELEMENT_RADIUS + " λ");
    leastCount = bar.entry("Elements ≥", "Least number, with a centre horn", 3).otherwise("1");
    mostCount = bar.entry("Elements ≤", "Greatest number, with a centre horn", 3).unless("any");
    powerRatio =
        bar.entry("Power ratio ≤", "Power of the strongest amplifier over that of the weakest", 3)
            .unless("any");
    seed = bar.entry("Seed", "The same seed gives the same design", 3);
    seed.otherwise(Long.toString(OptimizeRequest.USUAL_SEED));
    ownHorn =
        bar.check(
            "Keep the horn",
            "Use the element of this design's first ring in its present size",
            false);
    eirp = bar.check("EIRP", "Maximise EIRP × receive gain: each horn brings an amplifier", false);
  }

  /** Shows the values that hold while the fields are empty. */
  void suggest(Design design, boolean dishIsFree) {
    Antenna own = design.antenna().orElseThrow();
    receiverTaper.unless(dishIsFree ? "free" : taper(own.receiver()));
    elementTaper.unless(taper(own.rings().get(0).element()));
    clearance.unless(Lengths.of(design).text(own.clearance()));
  }

  private static String taper(Aperture aperture) {
    return aperture.pedestal().map(own -> Numbers.plain(own.taper())).orElse("as is");
  }

  StudyHardware hardware(Design design) {
    int most = StudyLimits.MOST_ELEMENTS;
    StudyHardware hardware =
        StudyHardware.like(design)
            .tapers(
                receiverTaper.valueOrNull(Dimension.TAPER),
                elementTaper.valueOrNull(Dimension.TAPER))
            .mostPowerRatio(powerRatio.valueOrNull(Dimension.NUMBER))
            .clearance(clearance.find(Dimension.LENGTH).orElse(null))
            .leastElementRadius(leastRadius.get(Dimension.LENGTH))
            .count(
                leastCount.count(1, most),
                mostCount.text().isEmpty() ? null : mostCount.count(1, most));
    return ownHorn.getAsBoolean() ? hardware.horn(GivenHorn.of(design)) : hardware;
  }

  /** For so many rings within the envelope that the field gives. */
  StudyGoal goal(Design design, Entry envelope, int rings) {
    return new StudyGoal(
        Lengths.of(design).get(envelope),
        rings,
        eirp.getAsBoolean() ? Objective.EIRP : Objective.GAIN,
        seed.count(0, Integer.MAX_VALUE));
  }

  static Entry envelopeIn(OptionBar bar) {
    return bar.entry("Envelope radius", "Greatest outer radius, with its unit", 7);
  }

  static void suggestEnvelope(Entry envelope, Design design) {
    envelope.otherwise(Lengths.of(design).text(StudyGoal.like(design).envelopeRadius()));
  }
}
