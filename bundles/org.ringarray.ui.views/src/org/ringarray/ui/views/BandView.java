package org.ringarray.ui.views;

import java.util.List;
import org.ringarray.base.Memo;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.design.Design;
import org.ringarray.model.parameter.Parameter;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.operations.SweepAxis;
import org.ringarray.operations.SweepRequest;
import org.ringarray.operations.SweepResult;
import org.ringarray.report.content.SweepCharts;
import org.ringarray.report.content.SweepTables;
import org.ringarray.report.content.Wording;
import org.ringarray.ui.views.frame.Choice;
import org.ringarray.ui.views.frame.Content;
import org.ringarray.ui.views.frame.Entry;
import org.ringarray.ui.views.frame.LiveView;
import org.ringarray.ui.views.frame.OptionBar;
import org.ringarray.ui.views.frame.Task;

/** Gain, beamwidth and sidelobes across a band of frequencies, with the metal fixed. */
public final class BandView extends LiveView {

  private static final int MOST_POINTS = 1001;

  /** Keeps a slip such as THz for GHz from making an antenna too large to compute. */
  private static final int MOST_RATIO = 10;

  /** The charts in the order of {@link SweepCharts#overview}, then the numbers. */
  private static final List<String> PAGES = List.of("Gain", "Beamwidth", "Sidelobes", "Table");

  /** Turning a page computes nothing anew. */
  private final Memo<SweepRequest, SweepResult> sweeps = new Memo<>(2, SweepRequest::run);

  private Choice<String> pages;
  private Entry from;
  private Entry to;
  private Entry points;

  @Override
  protected void createOptions(OptionBar bar) {
    pages = bar.choice("What to show", PAGES, name -> name);
    from = bar.entry("From", "The lowest frequency, with its unit", 9);
    to = bar.entry("To", "The highest frequency, with its unit", 9);
    points =
        bar.entry("Points", "How many frequencies are computed", 4)
            .otherwise(Integer.toString(SweepAxis.USUAL_POINTS));
  }

  @Override
  protected Task task(Design design) {
    Antenna antenna = design.antenna().orElseThrow();
    Parameter frequency = Parameter.named(design, "frequency");
    List<String> usual = SweepAxis.usualEnds(design, frequency);
    double low = hertz(from.otherwise(usual.get(0)), antenna);
    double high = hertz(to.otherwise(usual.get(1)), antenna);
    if (high <= low) {
      throw to.refusal("give a frequency above " + Wording.frequency(low));
    }
    var request =
        new SweepRequest(
            design,
            SweepAxis.range(
                design, frequency, from.text(), to.text(), points.count(2, MOST_POINTS)));
    int page = PAGES.indexOf(pages.get());
    return Task.of(
        monitor -> page(sweeps.get(request, monitor), page),
        antenna,
        design.requirements(),
        request.axis(),
        page);
  }

  private static double hertz(Entry entry, Antenna antenna) {
    double own = antenna.frequencyHz();
    double hertz = entry.get(Dimension.FREQUENCY).value();
    if (!(hertz >= own / MOST_RATIO && hertz <= own * MOST_RATIO)) {
      throw entry.refusal(
          "give a frequency from "
              + Wording.frequency(own / MOST_RATIO)
              + " to "
              + Wording.frequency(own * MOST_RATIO));
    }
    return hertz;
  }

  private static Content page(SweepResult sweep, int page) {
    List<Figure> columns = SweepTables.acrossBand(sweep.request().design().antenna().orElseThrow());
    Content content =
        page == PAGES.size() - 1
            ? Content.of(SweepTables.of(sweep, columns))
            : Content.of(SweepCharts.overview(sweep).get(page));
    return content.withCaption(
        SweepTables.errors(sweep).isEmpty()
            ? "The metal, the excitation and the steering direction stay fixed"
            : SweepTables.errors(sweep));
  }
}
