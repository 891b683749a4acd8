package org.ringarray.ui.views.study;

import static org.ringarray.operations.study.StudyOption.BAND;
import static org.ringarray.operations.study.StudyOption.LIKE;
import static org.ringarray.operations.study.StudyOption.REQUIREMENTS;
import static org.ringarray.operations.study.StudyOption.YIELD;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.ringarray.base.Monitor;
import org.ringarray.base.RequestException;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.design.Design;
import org.ringarray.operations.study.Optimum;
import org.ringarray.operations.study.Proposals;
import org.ringarray.operations.study.StudyOption;
import org.ringarray.operations.study.StudyOptions;
import org.ringarray.operations.study.StudySetup;
import org.ringarray.report.content.Idealisation;
import org.ringarray.report.study.StudyNotes;
import org.ringarray.report.study.StudyTables;
import org.ringarray.report.study.StudyUnits;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.OptimizeResult;
import org.ringarray.ui.views.frame.Content;
import org.ringarray.ui.views.frame.OptionBar;
import org.ringarray.ui.views.study.Outcome.Offer;

/** The search that Optimise and Synthesise share, with the choice to hold the requirements. */
final class OptimumSearch {
  private final Button required;
  private final Button metal;

  OptimumSearch(OptionBar bar) {
    required =
        bar.check(
            REQUIREMENTS.label(),
            "Hold all the design's requirements, across its band and at its least yield");
    metal = bar.check(StudyOption.METAL.label(), StudyOption.METAL.help());
    meetRequirements(false);
  }

  void suggest(Design design, ConstraintFields constraints) {
    constraints.suggestMetal(design, metal.getSelection());
    if (required.getSelection() && design.requirements().needRadar()) {
      constraints.suggestMostElements(
          Math.max(Proposals.AMPLIFIERS, design.antenna().orElseThrow().elementCount()));
    }
  }

  void meetRequirements(boolean inMetal) {
    required.setSelection(true);
    metal.setSelection(inMetal);
  }

  Function<Monitor, Supplier<Outcome>> prepare(
      Design design, StudyOptions options, Consumer<Outcome> interim) {
    var setup = new StudySetup(StudyOption.Search.OPTIMIZE, aimed(design, options));
    return monitor -> {
      Optimum optimum = setup.optimum(monitor, best -> interim.accept(soFar(design, setup, best)));
      Outcome outcome = outcome(design, setup, optimum);
      return () -> outcome;
    };
  }

  boolean isInMetal() {
    return metal.getSelection();
  }

  private StudyOptions aimed(Design design, StudyOptions options) {
    if (required.getSelection()) {
      return options.set(REQUIREMENTS, !design.requirements().isEmpty());
    }
    if (options.has(BAND) || options.has(YIELD)) {
      throw new RequestException(
          "A band or a yield under More needs \""
              + REQUIREMENTS.label()
              + "\"; tick that, or clear them.");
    }
    // A least yield would bring all the other requirements back.
    return design.requirements().limit(Figure.YIELD).isEmpty()
        ? options
        : options.set(LIKE, design.with(system -> system.getRequirements().setMinYield(null)));
  }

  /** One ring has an amplifier for each element, all alike, which is worth no columns. */
  static boolean haveCosts(List<Candidate> designs) {
    return designs.stream().anyMatch(design -> design.antenna().transmitters().size() > 1);
  }

  private static Outcome soFar(Design design, StudySetup setup, Candidate best) {
    var result = new OptimizeResult(setup.optimize(), best, List.of(), 0);
    StudyUnits units = StudyUnits.of(design.lengthUnit());
    return Outcome.of(
            Content.of(StudyTables.soFar(result, units)),
            StudyTables.candidates(result, haveCosts(List.of(best)), units),
            List.of(Offer.of("Apply Unfinished Design", best, setup)))
        .withWarning(StudyNotes.UNFINISHED);
  }

  private static Outcome outcome(Design design, StudySetup setup, Optimum optimum) {
    Antenna best = optimum.best().antenna();
    List<Candidate> designs =
        Stream.concat(Stream.of(optimum.best()), optimum.search().runnersUp().stream()).toList();
    List<Offer> offers =
        designs.stream().map(it -> Offer.of("Apply Optimised Design", it, setup)).toList();
    List<String> notes = StudyNotes.of(setup, optimum, StudyNotes.Remedy::words);
    String warning =
        optimum.met()
            ? Stream.concat(Idealisation.of(best).stream(), notes.stream())
                .collect(Collectors.joining(" "))
            : StudyTables.shortfall(optimum);
    StudyUnits units = StudyUnits.of(design.lengthUnit());
    List<String> all = Stream.concat(notes.stream(), StudyNotes.costs(optimum).stream()).toList();
    return Outcome.of(
            Content.of(StudyTables.summary(optimum, units, all)),
            StudyTables.candidates(optimum.search(), haveCosts(designs), units),
            offers)
        .withWarning(warning);
  }
}
