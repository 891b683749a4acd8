package org.ringarray.ui.views.study;

import java.util.function.Function;
import java.util.function.Supplier;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Numbers;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.studies.StudyLimits;
import org.ringarray.ui.views.frame.Entry;
import org.ringarray.ui.views.frame.OptionBar;

/** The highest gain of concentric rings under a sidelobe limit. */
final class SynthesisStudy implements Study {
  /** The level that the paper reaches with one ring. */
  private static final double USUAL_LIMIT_DB = -23;

  private final ConstraintFields constraints;
  private final Entry envelope;
  private final Entry sidelobe;
  private final Entry rings;

  SynthesisStudy(OptionBar bar, ConstraintFields constraints) {
    this.constraints = constraints;
    envelope = ConstraintFields.envelopeIn(bar);
    sidelobe = bar.entry("Sidelobes ≤", "Highest two-way sidelobe, in dB", 6);
    rings = bar.entry("Rings ≤", "More rings reach lower sidelobes, and take longer", 2);
  }

  @Override
  public void suggest(Design design) {
    ConstraintFields.suggestEnvelope(envelope, design);
    double limit = design.requirements().maxSidelobeDb().orElse(USUAL_LIMIT_DB);
    sidelobe.otherwise(Numbers.trimmed(limit, 6) + " dB");
    rings.otherwise(Integer.toString(ringsOf(design)));
    constraints.suggest(design, true);
  }

  @Override
  public Function<Monitor, Supplier<Outcome>> prepare(Design design) {
    return OptimizeStudy.search(
        constraints
            .request(design, envelope)
            .withMaxSidelobe(sidelobe.get(Dimension.LEVEL).value())
            .withRings(rings.count(1, StudyLimits.MOST_RINGS)));
  }

  static int ringsOf(Design design) {
    return Math.min(StudyLimits.MOST_RINGS, design.antenna().orElseThrow().rings().size());
  }
}
