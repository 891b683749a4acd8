package org.ringarray.ui.views.study;

import static org.ringarray.operations.study.StudyOption.ENVELOPE;
import static org.ringarray.operations.study.StudyOption.MAX_SIDELOBE;
import static org.ringarray.operations.study.StudyOption.RINGS;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Numbers;
import org.ringarray.model.design.Design;
import org.ringarray.operations.study.Proposal;
import org.ringarray.operations.study.StudySetup;
import org.ringarray.studies.DishChoice.Freedom;
import org.ringarray.ui.views.frame.OptionBar;

/** The highest gain of concentric rings under a sidelobe limit. */
final class SynthesisStudy implements Study {

  private final ConstraintFields constraints;
  private final OptionFields fields;
  private final FreedomFields freedom;
  private final OptimumSearch search;

  SynthesisStudy(OptionBar bar, ConstraintFields constraints) {
    this.constraints = constraints;
    fields = new OptionFields(bar, ENVELOPE, MAX_SIDELOBE, RINGS);
    freedom = new FreedomFields(bar);
    search = new OptimumSearch(bar);
  }

  @Override
  public void suggest(Design design) {
    fields.suggest(ENVELOPE, Lengths.envelope(design));
    fields.get(MAX_SIDELOBE).otherwise(Numbers.trimmed(StudySetup.limitDb(design), 6) + " dB");
    fields.suggest(RINGS, Integer.toString(StudySetup.ringsOf(design)));
    constraints.suggest(design, freedom.freesDish());
    search.suggest(design, constraints);
  }

  @Override
  public boolean adopt(Proposal proposal, Design design) {
    if (proposal instanceof Proposal.Synthesise wanted) {
      fields.get(RINGS).set(Integer.toString(wanted.rings()));
      freedom.select(wanted.shaped() ? Freedom.SHAPE : Freedom.TAPER);
    } else if (proposal instanceof Proposal.Metal wanted && wanted.limited()) {
      fields.get(RINGS).set("");
      freedom.select(wanted.shaped() ? Freedom.SHAPE : Freedom.NONE);
    } else {
      return false;
    }
    fields.get(ENVELOPE).set("");
    fields.get(MAX_SIDELOBE).set("");
    search.meetRequirements(proposal instanceof Proposal.Metal);
    return true;
  }

  @Override
  public Function<Monitor, Supplier<Outcome>> prepare(Design design, Consumer<Outcome> interim) {
    return search.prepare(
        design, freedom.allow(constraints.options(design, fields, search.isInMetal())), interim);
  }
}
