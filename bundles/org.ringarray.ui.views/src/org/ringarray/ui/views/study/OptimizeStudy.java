package org.ringarray.ui.views.study;

import static org.ringarray.operations.study.StudyOption.ENVELOPE;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ringarray.base.Monitor;
import org.ringarray.model.design.Design;
import org.ringarray.operations.study.Proposal;
import org.ringarray.ui.views.frame.OptionBar;

/** The best design within an envelope, with the dish lit as it is. */
final class OptimizeStudy implements Study {
  private final ConstraintFields constraints;
  private final OptionFields fields;
  private final OptimumSearch search;

  OptimizeStudy(OptionBar bar, ConstraintFields constraints) {
    this.constraints = constraints;
    fields = new OptionFields(bar, ENVELOPE);
    search = new OptimumSearch(bar);
  }

  @Override
  public void suggest(Design design) {
    fields.suggest(ENVELOPE, Lengths.envelope(design));
    constraints.suggest(design, false);
    search.suggest(design, constraints);
  }

  @Override
  public boolean adopt(Proposal proposal, Design design) {
    boolean inMetal = proposal instanceof Proposal.Metal metal && !metal.limited();
    if (!inMetal && !(proposal instanceof Proposal.Optimise)) {
      return false;
    }
    fields.get(ENVELOPE).set("");
    search.meetRequirements(inMetal);
    return true;
  }

  @Override
  public Function<Monitor, Supplier<Outcome>> prepare(Design design, Consumer<Outcome> interim) {
    return search.prepare(design, constraints.options(design, fields, search.isInMetal()), interim);
  }
}
