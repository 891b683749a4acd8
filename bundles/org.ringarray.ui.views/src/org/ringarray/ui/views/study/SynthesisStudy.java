package org.ringarray.ui.views.study;

import java.util.function.Function;
import java.util.function.Supplier;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Numbers;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.operations.study.Proposal;
import org.ringarray.operations.study.StudyGoal;
import org.ringarray.studies.StudyLimits;
import org.ringarray.ui.views.frame.Entry;
import org.ringarray.ui.views.frame.OptionBar;

/** The highest gain of concentric rings under a sidelobe limit. */
final class SynthesisStudy implements Study {

  private final ConstraintFields constraints;
  private final Entry envelope;
  private final Entry sidelobe;
  private final Entry rings;
  private final FreedomFields freedom;

  SynthesisStudy(OptionBar bar, ConstraintFields constraints) {
    this.constraints = constraints;
    envelope = ConstraintFields.envelopeIn(bar);
    sidelobe = bar.entry("Sidelobes ≤", "Highest two-way sidelobe, in dB", 6);
    rings = bar.entry("Rings ≤", "More rings reach lower sidelobes, and take longer", 2);
    freedom = new FreedomFields(bar);
  }

  @Override
  public void suggest(Design design) {
    ConstraintFields.suggestEnvelope(envelope, design);

    sidelobe.otherwise(Numbers.trimmed(StudyGoal.limitDb(design), 6) + " dB");
    rings.otherwise(Integer.toString(StudyGoal.like(design).rings()));
    constraints.suggest(design, freedom.freesDish());
  }

  @Override
  public boolean adopt(Proposal proposal, Design design) {
    if (!(proposal instanceof Proposal.Synthesise search)) {
      return false;
    }
    envelope.set("");
    sidelobe.set("");
    rings.set(Integer.toString(search.rings()));
    freedom.select(search.shaped());
    return true;
  }

  @Override
  public Function<Monitor, Supplier<Outcome>> prepare(Design design) {
    StudyGoal goal = constraints.goal(design, envelope, rings.count(1, StudyLimits.MOST_RINGS));
    return OptimizeStudy.search(
        design,
        goal.optimize(
            freedom.allow(constraints.hardware(design)), sidelobe.get(Dimension.LEVEL).value()));
  }
}
