package org.ringarray.ui.views.study;

import static org.ringarray.operations.study.StudyOption.DISH_RADIUS;
import static org.ringarray.operations.study.StudyOption.GAIN;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Numbers;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.design.Design;
import org.ringarray.operations.study.Proposal;
import org.ringarray.operations.study.StudyOption;
import org.ringarray.operations.study.StudyOptions;
import org.ringarray.operations.study.StudySetup;
import org.ringarray.report.study.StudyChanges;
import org.ringarray.report.study.StudyNotes;
import org.ringarray.report.study.StudyTables;
import org.ringarray.report.study.StudyUnits;
import org.ringarray.studies.MatchResult;
import org.ringarray.studies.optimize.Matcher;
import org.ringarray.ui.views.frame.Content;
import org.ringarray.ui.views.frame.OptionBar;
import org.ringarray.ui.views.study.Outcome.Offer;

/** The smallest system with the gain of two dishes, or with a given gain. */
final class MatchStudy implements Study {
  private final ConstraintFields constraints;
  private final OptionFields fields;

  MatchStudy(OptionBar bar, ConstraintFields constraints) {
    this.constraints = constraints;
    fields = new OptionFields(bar, DISH_RADIUS);
    fields.add(GAIN).unless("none");
  }

  @Override
  public void suggest(Design design) {
    fields.suggest(DISH_RADIUS, Lengths.envelope(design));
    constraints.suggest(design, false);
  }

  @Override
  public boolean adopt(Proposal proposal, Design design) {
    if (!(proposal instanceof Proposal.Match match)) {
      return false;
    }
    fields.get(DISH_RADIUS).set("");
    fields.get(GAIN).set(Numbers.plain(match.gainDb()) + " dB");
    return true;
  }

  @Override
  public Function<Monitor, Supplier<Outcome>> prepare(Design design, Consumer<Outcome> interim) {
    StudyOptions options = constraints.options(design, fields, false);
    if (!options.has(GAIN) && !options.has(DISH_RADIUS)) {
      options.read(DISH_RADIUS, Lengths.envelope(design));
    }
    var setup = new StudySetup(StudyOption.Search.MATCH, options);
    return monitor -> {
      MatchResult result = Matcher.match(setup.match(), monitor);
      StudyUnits units = StudyUnits.of(design.lengthUnit());
      Antenna antenna = result.best().antenna();
      List<String> notes = new ArrayList<>(StudyNotes.costs(antenna));
      notes.addAll(StudyChanges.of(design, result.best()));
      notes.addAll(setup.idleOptions());
      Outcome outcome =
          Outcome.of(
              Content.of(StudyTables.summary(result, units, notes)),
              StudyTables.rings(antenna, units),
              Collections.nCopies(
                  antenna.transmitters().size(),
                  Offer.of("Apply Matched Design", result.best(), setup)));
      return () -> outcome;
    };
  }
}
