package org.ringarray.ui.views.study;

import static org.ringarray.operations.study.StudyOption.ENVELOPE;
import static org.ringarray.operations.study.StudyOption.FROM;
import static org.ringarray.operations.study.StudyOption.POINTS;
import static org.ringarray.operations.study.StudyOption.RINGS;
import static org.ringarray.operations.study.StudyOption.TO;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Button;
import org.ringarray.base.Monitor;
import org.ringarray.model.design.Design;
import org.ringarray.operations.study.StudyOption;
import org.ringarray.operations.study.StudySetup;
import org.ringarray.report.study.StudyChanges;
import org.ringarray.report.study.StudyCharts;
import org.ringarray.report.study.StudyNotes;
import org.ringarray.report.study.StudyTables;
import org.ringarray.report.study.StudyUnits;
import org.ringarray.studies.TradeoffRequest;
import org.ringarray.studies.TradeoffResult;
import org.ringarray.studies.optimize.Optimizer;
import org.ringarray.ui.views.frame.Content;
import org.ringarray.ui.views.frame.OptionBar;
import org.ringarray.ui.views.study.Outcome.Offer;

/** Gain against sidelobe level, with a design behind every point. */
final class TradeoffStudy implements Study {

  private final ConstraintFields constraints;
  private final OptionFields fields;
  private final FreedomFields freedom;
  private final Button metal;

  TradeoffStudy(OptionBar bar, ConstraintFields constraints) {
    this.constraints = constraints;
    fields = new OptionFields(bar, ENVELOPE, RINGS);
    List.of(FROM, TO, POINTS).forEach(option -> fields.add(option).unless("auto"));
    freedom = new FreedomFields(bar);
    metal = bar.check(StudyOption.METAL.label(), StudyOption.METAL.help());
  }

  @Override
  public void suggest(Design design) {
    fields.suggest(ENVELOPE, Lengths.envelope(design));
    fields.suggest(RINGS, Integer.toString(StudySetup.ringsOf(design)));
    constraints.suggest(design, freedom.freesDish());
    constraints.suggestMetal(design, metal.getSelection());
  }

  @Override
  public Function<Monitor, Supplier<Outcome>> prepare(Design design, Consumer<Outcome> interim) {
    var setup =
        new StudySetup(
            StudyOption.Search.TRADEOFF,
            freedom.allow(constraints.options(design, fields, metal.getSelection())));
    TradeoffRequest request = setup.tradeoff();
    return monitor -> {
      TradeoffResult result =
          Optimizer.tradeoff(
              request, monitor, first -> interim.accept(outcome(design, setup, first)));
      Outcome outcome = outcome(design, setup, result);
      return () -> outcome;
    };
  }

  private static Outcome outcome(Design design, StudySetup setup, TradeoffResult result) {
    List<Offer> offers =
        result.points().stream()
            .map(point -> Offer.of("Apply Trade-off Point", point.best(), setup))
            .toList();
    List<String> warnings = new ArrayList<>();
    if (result.points().size() < result.request().points()) {
      warnings.add(
          "Unfinished: these are the first %s of %s points."
              .formatted(result.points().size(), result.request().points()));
    }
    if (result.reached().isEmpty()) {
      warnings.add(StudyTables.shortfall(result.points().get(0)));
    }
    StudyNotes.idealisation(result).ifPresent(warnings::add);
    StudyNotes.advice(result, StudyNotes.Remedy::words).ifPresent(warnings::add);
    warnings.addAll(StudyChanges.of(design, result.designs()));
    warnings.addAll(setup.idleOptions());
    warnings.addAll(StudyNotes.mismatches(result));
    StudyUnits units = StudyUnits.of(design.lengthUnit());
    boolean costs =
        OptimumSearch.haveCosts(result.points().stream().map(point -> point.best()).toList());
    return Outcome.of(
            Content.of(StudyCharts.tradeoff(result, units)),
            StudyTables.tradeoff(result, costs, units),
            offers)
        .withPoints(point -> result.points().indexOf(result.reached().get(point.index())))
        .withWarning(String.join(" ", warnings));
  }
}
