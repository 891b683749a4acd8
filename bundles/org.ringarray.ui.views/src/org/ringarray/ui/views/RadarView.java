package org.ringarray.ui.views;

import java.util.List;
import java.util.Optional;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Table;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.radar.Air;
import org.ringarray.engine.radar.RadarBudget;
import org.ringarray.engine.radar.RadarParameters;
import org.ringarray.model.design.Design;
import org.ringarray.operations.BudgetRequest;
import org.ringarray.operations.NearRangeRequest;
import org.ringarray.report.content.AirContent;
import org.ringarray.report.content.BudgetCharts;
import org.ringarray.report.content.BudgetContent;
import org.ringarray.report.content.IsolationContent;
import org.ringarray.report.content.NearRangeContent;
import org.ringarray.ui.views.frame.Choice;
import org.ringarray.ui.views.frame.Content;
import org.ringarray.ui.views.frame.LiveView;
import org.ringarray.ui.views.frame.MissingPartException;
import org.ringarray.ui.views.frame.OptionBar;
import org.ringarray.ui.views.frame.Task;

/** The radar budget: power, isolation, range of a point target, and sensitivity to weather. */
public final class RadarView extends LiveView {
  private enum Page {
    POINT("Point target"),
    WEATHER("Weather"),
    AIR("Air"),
    ISOLATION("Isolation"),
    NEAR_RANGE("Near range"),
    BY_RANGE("Table by range"),
    CALIBRATION("Calibration table");

    private final String title;

    Page(String title) {
      this.title = title;
    }
  }

  private Choice<Page> pages;

  @Override
  protected void createOptions(OptionBar bar) {
    pages = bar.choice("What to show", List.of(Page.values()), page -> page.title);
  }

  @Override
  protected Task task(Design design) throws MissingPartException {
    pages.suggest(
        design.requirements().limit(Figure.LEAST_REFLECTIVITY).isPresent()
            ? Page.WEATHER
            : Page.POINT);
    Page page = pages.get();
    if (page == Page.NEAR_RANGE || page == Page.CALIBRATION) {
      NearRangeRequest near = NearRangeRequest.of(design.antenna().orElseThrow());
      return Task.of(
          monitor -> nearRange(page, near.run(monitor), design.radar()),
          near,
          design.radar(),
          page);
    }
    BudgetRequest request =
        BudgetRequest.of(design)
            .orElseThrow(
                () ->
                    new MissingPartException(
                        design.model().getRadar() != null
                            ? "The radar has an error. Put it right on the editor's Specification page."
                            : "This design has no radar parameters. Add them on the editor's Specification page,"
                                + " to see EIRP, detection range and least reflectivity."));
    if (page == Page.AIR && request.radar().air().isEmpty()) {
      throw new MissingPartException(
          "The attenuation is not computed. Choose \"Compute the attenuation from the air\" on the editor's Specification page.");
    }
    Requirements limits = design.requirements();
    return Task.of(
        monitor -> budget(page, request.run(monitor), limits, monitor), request, limits, page);
  }

  private static Content nearRange(
      Page page, NearRangeRequest.Result result, Optional<RadarParameters> radar) {
    return page == Page.NEAR_RANGE
        ? Content.of(NearRangeContent.chart(result))
        : Content.of(NearRangeContent.table(result, radar));
  }

  private static Content budget(
      Page page, BudgetRequest.Result result, Requirements limits, Monitor monitor) {
    RadarBudget budget = result.budget();
    return switch (page) {
      case POINT -> Content.of(BudgetCharts.signalToNoise(budget), BudgetContent.results(budget));
      case WEATHER ->
          Content.of(
                  BudgetCharts.reflectivity(budget, limits, monitor), BudgetContent.results(budget))
              .withCaption("Weather: " + BudgetContent.weather(budget));
      case AIR -> {
        Air air = budget.parameters().air().orElseThrow();
        yield Content.of(BudgetCharts.air(air, budget), AirContent.table(air, budget));
      }
      case ISOLATION -> isolation(budget);
      default -> Content.of(BudgetContent.byRange(result), BudgetContent.corrections(result));
    };
  }

  private static Content isolation(RadarBudget budget) {
    Table table = IsolationContent.table(budget);
    return IsolationContent.acrossBand(budget)
        .map(chart -> Content.of(chart, table))
        .orElse(Content.of(table));
  }
}
