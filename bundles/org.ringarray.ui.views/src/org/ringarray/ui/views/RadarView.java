package org.ringarray.ui.views;

import java.util.List;
import java.util.function.Function;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.radar.RadarBudget;
import org.ringarray.engine.radar.RadarParameters;
import org.ringarray.model.design.Design;
import org.ringarray.report.content.BudgetContent;
import org.ringarray.ui.views.frame.Analyses;
import org.ringarray.ui.views.frame.Choice;
import org.ringarray.ui.views.frame.Content;
import org.ringarray.ui.views.frame.LiveView;
import org.ringarray.ui.views.frame.MissingPartException;
import org.ringarray.ui.views.frame.OptionBar;
import org.ringarray.ui.views.frame.Task;

/** The radar budget: power, range of a point target, and sensitivity to weather. */
public final class RadarView extends LiveView {
  private record Page(String name, Function<RadarBudget, Content> content) {}

  private static final List<Page> PAGES =
      List.of(
          new Page(
              "Point target",
              budget ->
                  Content.of(BudgetContent.signalToNoise(budget), BudgetContent.results(budget))),
          new Page(
              "Weather",
              budget ->
                  Content.of(BudgetContent.reflectivity(budget), BudgetContent.results(budget))
                      .withCaption("Weather: " + BudgetContent.weather(budget))),
          new Page(
              "Table by range",
              budget ->
                  Content.of(
                      List.of(BudgetContent.byRange(budget, BudgetContent.usualRanges())), "")));

  private Choice<Page> pages;

  @Override
  protected void createOptions(OptionBar bar) {
    pages = bar.choice("What to show", PAGES, Page::name);
  }

  @Override
  protected Task task(Design design) throws MissingPartException {
    Antenna antenna = design.antenna().orElseThrow();
    RadarParameters radar =
        design
            .radar()
            .orElseThrow(
                () ->
                    new MissingPartException(
                        "This design has no radar parameters. Add them on the editor's Specification page,"
                            + " to see EIRP, detection range and least reflectivity."));
    Page page = pages.get();
    return Task.of(
        monitor ->
            page.content().apply(RadarBudget.of(Analyses.of(antenna, monitor), radar, monitor)),
        antenna,
        radar,
        page);
  }
}
