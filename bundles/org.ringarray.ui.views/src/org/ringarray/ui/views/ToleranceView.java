package org.ringarray.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.ringarray.base.Memo;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.Requirements;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.pattern.Side;
import org.ringarray.engine.tolerance.MonteCarlo;
import org.ringarray.engine.tolerance.WorstOutages;
import org.ringarray.model.design.Design;
import org.ringarray.model.design.StoredTolerances;
import org.ringarray.report.content.Curve;
import org.ringarray.report.content.ToleranceContent;
import org.ringarray.report.content.ToleranceContent.Scatter;
import org.ringarray.ui.views.frame.Analyses;
import org.ringarray.ui.views.frame.Choice;
import org.ringarray.ui.views.frame.Content;
import org.ringarray.ui.views.frame.LiveView;
import org.ringarray.ui.views.frame.MissingPartException;
import org.ringarray.ui.views.frame.OptionBar;
import org.ringarray.ui.views.frame.Task;

/** What random errors and dead amplifiers do to the design. */
public final class ToleranceView extends LiveView {
  private record Page(String name, BiFunction<MonteCarlo, Requirements, Content> content) {}

  private record Experiment(Antenna antenna, StoredTolerances stored) {
    MonteCarlo run(Monitor monitor) {
      return MonteCarlo.run(
          Analyses.of(antenna, monitor), stored.errors(), stored.trials(), stored.seed(), monitor);
    }
  }

  /** The one page that needs no trials. */
  private static final Page FAILURES = new Page("Worst dead amplifiers", null);

  private final Memo<Experiment, MonteCarlo> experiments = new Memo<>(2, Experiment::run);
  private Choice<Page> pages;

  @Override
  protected void createOptions(OptionBar bar) {
    List<Page> all = new ArrayList<>();
    for (Side side : List.of(Side.TWO_WAY, Side.TRANSMIT)) {
      all.add(
          new Page(
              Curve.of(side).label() + " pattern with its band",
              (trials, limits) -> Content.of(ToleranceContent.band(trials, side, limits))));
    }
    all.add(1, new Page("Percentiles and yield", ToleranceView::percentiles));
    all.add(2, FAILURES);
    for (Scatter scatter : Scatter.values()) {
      all.add(
          new Page(
              scatter.label() + " over the trials",
              (trials, limits) ->
                  Content.of(ToleranceContent.distribution(trials, scatter, limits))));
    }
    pages = bar.choice("What to show", all, Page::name);
  }

  @Override
  protected Task task(Design design) throws MissingPartException {
    Antenna antenna = design.antenna().orElseThrow();
    Page page = pages.get();
    if (page == FAILURES) {
      return Task.of(monitor -> failures(antenna, monitor), antenna);
    }
    if (design.tolerances().isEmpty()) {
      throw new MissingPartException(
          "This design states no tolerances. Add them on the editor's Specification page, or choose “"
              + FAILURES.name()
              + "” above, which needs none.");
    }
    Experiment experiment = new Experiment(antenna, design.tolerances().get());
    Requirements limits = design.requirements();
    return Task.of(
        monitor -> page.content().apply(experiments.get(experiment, monitor), limits),
        experiment,
        limits,
        page);
  }

  private static Content percentiles(MonteCarlo trials, Requirements limits) {
    return Content.of(
        List.of(ToleranceContent.percentiles(trials), ToleranceContent.yields(trials, limits)), "");
  }

  private static Content failures(Antenna antenna, Monitor monitor) {
    List<WorstOutages> cases = WorstOutages.forOneAndTwo(Analyses.of(antenna, monitor), monitor);
    return Content.of(List.of(ToleranceContent.worstFailures(cases)), "");
  }
}
