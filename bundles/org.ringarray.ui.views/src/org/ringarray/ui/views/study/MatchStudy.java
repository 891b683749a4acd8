package org.ringarray.ui.views.study;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Numbers;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.operations.study.Proposal;
import org.ringarray.report.study.StudyChanges;
import org.ringarray.report.study.StudyTables;
import org.ringarray.report.study.StudyUnits;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.MatchRequest;
import org.ringarray.studies.MatchResult;
import org.ringarray.studies.optimize.Matcher;
import org.ringarray.ui.views.frame.Content;
import org.ringarray.ui.views.frame.Entry;
import org.ringarray.ui.views.frame.OptionBar;
import org.ringarray.ui.views.study.Outcome.Offer;

/** The smallest system with the gain of two dishes, or with a given gain. */
final class MatchStudy implements Study {
  private final ConstraintFields constraints;
  private final Entry dishRadius;
  private final Entry gain;

  MatchStudy(OptionBar bar, ConstraintFields constraints) {
    this.constraints = constraints;
    dishRadius = bar.entry("Dish radius", "Of each of the two dishes, with its unit", 7);
    gain = bar.entry("or gain", "A system gain in dB, which then replaces the dishes'", 6);
    gain.unless("none");
  }

  @Override
  public void suggest(Design design) {
    ConstraintFields.suggestEnvelope(dishRadius, design);
    constraints.suggest(design, false);
  }

  @Override
  public boolean adopt(Proposal proposal, Design design) {
    if (!(proposal instanceof Proposal.Match match)) {
      return false;
    }
    gain.set(Numbers.plain(match.gainDb()) + " dB");
    return true;
  }

  @Override
  public Function<Monitor, Supplier<Outcome>> prepare(Design design) {
    Constraints given = constraints.hardware(design).constraints();
    Supplier<MatchRequest> request;
    if (gain.text().isEmpty()) {
      double radius = Lengths.of(design).get(dishRadius);
      request = () -> MatchRequest.ofDishes(radius, given);
    } else {
      double gainDb = gain.get(Dimension.LEVEL).value();
      request = () -> MatchRequest.ofGain(gainDb, given);
    }
    return monitor -> {
      MatchResult result = Matcher.match(request.get(), monitor);
      StudyUnits units = StudyUnits.of(design.lengthUnit());
      Antenna antenna = result.best().antenna();
      Outcome outcome =
          Outcome.of(
              Content.of(
                  List.of(
                      StudyTables.summary(
                          result, true, units, StudyChanges.of(design, result.best()))),
                  ""),
              StudyTables.rings(antenna, units),
              Collections.nCopies(
                  antenna.transmitters().size(), Offer.of("Apply Matched Design", result.best())));
      return () -> outcome;
    };
  }
}
