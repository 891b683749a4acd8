package org.ringarray.ui.views.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.model.design.Design;
import org.ringarray.operations.study.Proposal;
import org.ringarray.report.study.StudyChanges;
import org.ringarray.report.study.StudyNotes;
import org.ringarray.report.study.StudyTables;
import org.ringarray.report.study.StudyUnits;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.OptimizeResult;
import org.ringarray.studies.optimize.Optimizer;
import org.ringarray.ui.views.frame.Content;
import org.ringarray.ui.views.frame.Entry;
import org.ringarray.ui.views.frame.OptionBar;
import org.ringarray.ui.views.study.Outcome.Offer;

/** The highest gain of one ring within an envelope. */
final class OptimizeStudy implements Study {
  private final ConstraintFields constraints;
  private final Entry envelope;

  OptimizeStudy(OptionBar bar, ConstraintFields constraints) {
    this.constraints = constraints;
    envelope = ConstraintFields.envelopeIn(bar);
  }

  @Override
  public void suggest(Design design) {
    ConstraintFields.suggestEnvelope(envelope, design);
    constraints.suggest(design, false);
  }

  @Override
  public boolean adopt(Proposal proposal, Design design) {
    if (!(proposal instanceof Proposal.Optimise)) {
      return false;
    }
    envelope.set("");
    return true;
  }

  @Override
  public Function<Monitor, Supplier<Outcome>> prepare(Design design) {
    return search(
        design, constraints.goal(design, envelope, 1).optimize(constraints.hardware(design), null));
  }

  /** One ring has an amplifier for each element, all alike, which is worth no columns. */
  static boolean haveCosts(List<Candidate> designs) {
    return designs.stream().anyMatch(design -> design.antenna().transmitters().size() > 1);
  }

  static Function<Monitor, Supplier<Outcome>> search(Design design, OptimizeRequest request) {
    return monitor -> {
      OptimizeResult result = Optimizer.optimize(request, monitor);
      List<Candidate> designs =
          Stream.concat(Stream.of(result.best()), result.runnersUp().stream()).toList();
      List<Offer> offers =
          designs.stream().map(candidate -> Offer.of("Apply Optimised Design", candidate)).toList();
      List<String> notes = new ArrayList<>(StudyChanges.of(design, result.best()));
      StudyNotes.advice(result, StudyNotes.Remedy::words).ifPresent(notes::add);
      String warning = result.met() ? String.join(" ", notes) : StudyTables.shortfall(result);
      notes.addAll(StudyNotes.costs(result.best().antenna()));
      StudyUnits units = StudyUnits.of(design.lengthUnit());
      Content summary = Content.of(List.of(StudyTables.summary(result, true, units, notes)), "");
      Outcome outcome =
          Outcome.of(summary, StudyTables.candidates(result, haveCosts(designs), units), offers)
              .withWarning(warning);
      return () -> outcome;
    };
  }
}
