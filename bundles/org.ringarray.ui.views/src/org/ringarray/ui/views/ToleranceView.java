package org.ringarray.ui.views;

import java.util.ArrayList;
import java.util.List;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Table;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.pattern.Side;
import org.ringarray.engine.tolerance.MonteCarlo;
import org.ringarray.engine.tolerance.Scatter;
import org.ringarray.model.design.Design;
import org.ringarray.operations.ToleranceRequest;
import org.ringarray.report.content.Curve;
import org.ringarray.report.content.ToleranceContent;
import org.ringarray.ui.views.frame.Choice;
import org.ringarray.ui.views.frame.Content;
import org.ringarray.ui.views.frame.LiveView;
import org.ringarray.ui.views.frame.MissingPartException;
import org.ringarray.ui.views.frame.OptionBar;
import org.ringarray.ui.views.frame.Task;

/** What random errors and dead amplifiers do to the design. */
public final class ToleranceView extends LiveView {
  private interface Maker {
    Content make(MonteCarlo trials, Requirements limits, Monitor monitor);
  }

  private record Page(String name, Maker content, Scatter scatter) {
    Page(String name, Maker content) {
      this(name, content, null);
    }
  }

  /** The one page that needs no trials. */
  private static final Page FAILURES = new Page("Worst dead amplifiers", null);

  private Choice<Page> pages;

  @Override
  protected void createOptions(OptionBar bar) {
    List<Page> all = new ArrayList<>();
    for (Side side : List.of(Side.TWO_WAY, Side.TRANSMIT)) {
      all.add(
          new Page(
              Curve.of(side).label() + " pattern with its band",
              (trials, limits, monitor) ->
                  Content.of(ToleranceContent.band(trials, side, limits))));
    }
    all.add(0, new Page("Yield and percentiles", ToleranceView::percentiles));
    all.add(2, FAILURES);
    for (Scatter scatter : Scatter.values()) {
      all.add(
          new Page(
              scatter.label() + " over the trials",
              (trials, limits, monitor) ->
                  Content.of(ToleranceContent.distribution(trials, scatter, limits)),
              scatter));
    }
    pages = bar.choice("What to show", all, Page::name);
  }

  @Override
  protected Task task(Design design) throws MissingPartException {
    ToleranceRequest request = ToleranceRequest.of(design);
    Page page = pages.get();
    if (page == FAILURES) {
      return Task.of(
          monitor -> Content.of(ToleranceContent.worstFailures(request.outages(monitor))),
          request.antenna());
    }
    if (design.tolerances().isEmpty()) {
      throw new MissingPartException(
          "This design states no tolerances. Add them on the editor's Specification page, or choose “"
              + FAILURES.name()
              + "” above, which needs none.");
    }

    if (page.scatter() != null
        && !page.scatter().appliesTo(request.antenna(), design.radar(), request.errors())) {
      throw new MissingPartException(
          page.scatter() == Scatter.CROSS_POLAR || page.scatter() == Scatter.RETURN_LOSS
              ? "Only errors of metal change this figure. Describe the receiver and every horn by its metal, and give the feed, the subreflector or the walls an error on the editor's Specification page."
              : "Errors change the leakage only through S-parameters. Give the radar a coupling file and its transmitter noise on the editor's Specification page.");
    }
    Requirements limits = design.requirements();
    return Task.of(
        monitor -> page.content().make(request.run(monitor), limits, monitor),
        request,
        limits,
        page);
  }

  /** Across a band, each further table takes several times as long as the trials themselves. */
  private static Content percentiles(MonteCarlo trials, Requirements limits, Monitor monitor) {
    Table percentiles = ToleranceContent.percentiles(trials);
    if (limits.withoutYield().isEmpty()) {
      return Content.of(ToleranceContent.yields(trials, limits, monitor), percentiles);
    }
    return Content.of(percentiles)
        .followedBy(later -> withYields(percentiles, trials, limits, later));
  }

  private static Content withYields(
      Table percentiles, MonteCarlo trials, Requirements limits, Monitor monitor) {
    Table yields = ToleranceContent.yields(trials, limits, monitor);
    return Content.of(yields, percentiles)
        .followedBy(
            later ->
                Content.of(yields, ToleranceContent.ranking(trials, limits, later), percentiles));
  }
}
