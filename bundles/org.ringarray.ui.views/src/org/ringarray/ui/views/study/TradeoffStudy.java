package org.ringarray.ui.views.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ringarray.base.Monitor;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.operations.study.StudyGoal;
import org.ringarray.report.study.StudyChanges;
import org.ringarray.report.study.StudyCharts;
import org.ringarray.report.study.StudyNotes;
import org.ringarray.report.study.StudyTables;
import org.ringarray.report.study.StudyUnits;
import org.ringarray.studies.StudyLimits;
import org.ringarray.studies.TradeoffRequest;
import org.ringarray.studies.TradeoffResult;
import org.ringarray.studies.optimize.Optimizer;
import org.ringarray.ui.views.frame.Content;
import org.ringarray.ui.views.frame.Entry;
import org.ringarray.ui.views.frame.OptionBar;
import org.ringarray.ui.views.study.Outcome.Offer;

/** Gain against sidelobe level, with a design behind every point. */
final class TradeoffStudy implements Study {
  private static final String AUTOMATIC = "auto";

  private final ConstraintFields constraints;
  private final Entry envelope;
  private final Entry rings;
  private final FreedomFields freedom;
  private final Entry from;
  private final Entry to;
  private final Entry points;

  TradeoffStudy(OptionBar bar, ConstraintFields constraints) {
    this.constraints = constraints;
    envelope = ConstraintFields.envelopeIn(bar);
    rings = bar.entry("Rings ≤", "More rings reach lower sidelobes, and take longer", 2);
    from = bar.entry("From", "The first sidelobe limit, in dB", 4).unless(AUTOMATIC);
    to = bar.entry("To", "The last sidelobe limit, in dB", 4).unless(AUTOMATIC);
    points = bar.entry("Points", "How many limits are tried", 4).unless(AUTOMATIC);
    freedom = new FreedomFields(bar);
  }

  @Override
  public void suggest(Design design) {
    ConstraintFields.suggestEnvelope(envelope, design);
    rings.otherwise(Integer.toString(StudyGoal.like(design).rings()));
    constraints.suggest(design, freedom.freesDish());
  }

  @Override
  public Function<Monitor, Supplier<Outcome>> prepare(Design design) {
    TradeoffRequest request =
        constraints
            .goal(design, envelope, rings.count(1, StudyLimits.MOST_RINGS))
            .tradeoff(
                freedom.allow(constraints.hardware(design)),
                from.valueOrNull(Dimension.LEVEL),
                to.valueOrNull(Dimension.LEVEL),
                points.text().isEmpty() ? null : points.count(2, StudyLimits.MOST_TRADEOFF_POINTS));
    return monitor -> {
      Outcome outcome = outcome(design, Optimizer.tradeoff(request, monitor));
      return () -> outcome;
    };
  }

  private static Outcome outcome(Design design, TradeoffResult result) {
    List<Offer> offers =
        result.points().stream()
            .map(point -> Offer.of("Apply Trade-off Point", point.best()))
            .toList();
    List<String> warnings = new ArrayList<>();
    if (result.reached().isEmpty()) {
      warnings.add(StudyTables.shortfall(result.points().get(0)));
    }
    StudyNotes.advice(result, StudyNotes.Remedy::words).ifPresent(warnings::add);
    warnings.addAll(StudyChanges.of(design, result.designs()));
    StudyUnits units = StudyUnits.of(design.lengthUnit());
    boolean costs =
        OptimizeStudy.haveCosts(result.points().stream().map(point -> point.best()).toList());
    return Outcome.of(
            Content.of(StudyCharts.tradeoff(result, units)),
            StudyTables.tradeoff(result, costs, units),
            offers)
        .withPoints(point -> result.points().indexOf(result.reached().get(point.index())))
        .withWarning(String.join(" ", warnings));
  }
}
