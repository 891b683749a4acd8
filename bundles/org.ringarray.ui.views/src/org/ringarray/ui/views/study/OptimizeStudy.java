package org.ringarray.ui.views.study;

import static org.ringarray.operations.study.StudyOption.ENVELOPE;
import static org.ringarray.operations.study.StudyOption.SEED;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.model.design.Design;
import org.ringarray.operations.study.Proposal;
import org.ringarray.operations.study.StudyOption;
import org.ringarray.operations.study.StudyOptions;
import org.ringarray.operations.study.StudySetup;
import org.ringarray.report.content.Idealisation;
import org.ringarray.report.study.StudyChanges;
import org.ringarray.report.study.StudyNotes;
import org.ringarray.report.study.StudyTables;
import org.ringarray.report.study.StudyUnits;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.OptimizeResult;
import org.ringarray.studies.optimize.Optimizer;
import org.ringarray.ui.views.frame.Content;
import org.ringarray.ui.views.frame.OptionBar;
import org.ringarray.ui.views.study.Outcome.Offer;

/** The highest gain of one ring within an envelope. */
final class OptimizeStudy implements Study {
  private final ConstraintFields constraints;
  private final OptionFields fields;

  OptimizeStudy(OptionBar bar, ConstraintFields constraints) {
    this.constraints = constraints;
    fields = new OptionFields(bar, ENVELOPE);
  }

  @Override
  public void suggest(Design design) {
    fields.suggest(ENVELOPE, Lengths.envelope(design));
    constraints.suggest(design, false);
  }

  @Override
  public boolean adopt(Proposal proposal, Design design) {
    if (!(proposal instanceof Proposal.Optimise)) {
      return false;
    }
    fields.get(ENVELOPE).set("");
    return true;
  }

  @Override
  public Function<Monitor, Supplier<Outcome>> prepare(Design design) {
    return search(design, constraints.options(design, fields));
  }

  /** One ring has an amplifier for each element, all alike, which is worth no columns. */
  static boolean haveCosts(List<Candidate> designs) {
    return designs.stream().anyMatch(design -> design.antenna().transmitters().size() > 1);
  }

  static Function<Monitor, Supplier<Outcome>> search(Design design, StudyOptions options) {
    OptimizeRequest request = new StudySetup(StudyOption.Search.OPTIMIZE, options).optimize();
    return monitor -> {
      OptimizeResult result = Optimizer.optimize(request, monitor);
      List<Candidate> designs =
          Stream.concat(Stream.of(result.best()), result.runnersUp().stream()).toList();
      List<Offer> offers =
          designs.stream().map(candidate -> Offer.of("Apply Optimised Design", candidate)).toList();
      List<String> notes = new ArrayList<>(StudyChanges.of(design, result.best()));
      StudyNotes.advice(result, StudyNotes.Remedy::words).ifPresent(notes::add);
      if (options.has(SEED) && Optimizer.isExhaustive(request)) {
        notes.add("The seed has no effect where every layout of one ring is tried.");
      }
      Idealisation.of(result.best().antenna()).ifPresent(note -> notes.add(0, note));
      String warning = result.met() ? String.join(" ", notes) : StudyTables.shortfall(result);
      StudyNotes.costs(result.best().antenna()).stream()
          .filter(note -> !notes.contains(note))
          .forEachOrdered(notes::add);
      StudyUnits units = StudyUnits.of(design.lengthUnit());
      Content summary = Content.of(StudyTables.summary(result, units, notes));
      Outcome outcome =
          Outcome.of(summary, StudyTables.candidates(result, haveCosts(designs), units), offers)
              .withWarning(warning);
      return () -> outcome;
    };
  }
}
