package org.ringarray.ui.views;

import java.util.List;
import java.util.function.Function;
import org.ringarray.model.design.Design;
import org.ringarray.operations.BudgetRequest;
import org.ringarray.report.content.BudgetContent;
import org.ringarray.ui.views.frame.Choice;
import org.ringarray.ui.views.frame.Content;
import org.ringarray.ui.views.frame.LiveView;
import org.ringarray.ui.views.frame.MissingPartException;
import org.ringarray.ui.views.frame.OptionBar;
import org.ringarray.ui.views.frame.Task;

/** The radar budget: power, range of a point target, and sensitivity to weather. */
public final class RadarView extends LiveView {
  private record Page(String name, Function<BudgetRequest.Result, Content> content) {}

  private static final List<Page> PAGES =
      List.of(
          new Page(
              "Point target",
              result ->
                  Content.of(
                      BudgetContent.signalToNoise(result.budget()),
                      BudgetContent.results(result.budget()))),
          new Page(
              "Weather",
              result ->
                  Content.of(
                          BudgetContent.reflectivity(result.budget()),
                          BudgetContent.results(result.budget()))
                      .withCaption("Weather: " + BudgetContent.weather(result.budget()))),
          new Page(
              "Table by range", result -> Content.of(List.of(BudgetContent.byRange(result)), "")));

  private Choice<Page> pages;

  @Override
  protected void createOptions(OptionBar bar) {
    pages = bar.choice("What to show", PAGES, Page::name);
  }

  @Override
  protected Task task(Design design) throws MissingPartException {
    BudgetRequest request =
        BudgetRequest.of(design)
            .orElseThrow(
                () ->
                    new MissingPartException(
                        "This design has no radar parameters. Add them on the editor's Specification page,"
                            + " to see EIRP, detection range and least reflectivity."));
    Page page = pages.get();
    return Task.of(monitor -> page.content().apply(request.run(monitor)), request, page);
  }
}
