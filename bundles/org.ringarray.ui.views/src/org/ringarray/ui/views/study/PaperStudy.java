package org.ringarray.ui.views.study;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.XyChart;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.operations.study.StudyOption;
import org.ringarray.report.content.Idealisation;
import org.ringarray.report.study.PaperCharts;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.paper.PaperFigures;
import org.ringarray.studies.paper.PaperRequest;
import org.ringarray.ui.views.frame.Choice;
import org.ringarray.ui.views.frame.Content;
import org.ringarray.ui.views.frame.Entry;
import org.ringarray.ui.views.frame.OptionBar;

/** The figures of Somov and Vavriv, for the user's own envelope and tapers. */
final class PaperStudy implements Study {
  private static final int LAST_FIGURE = 9;

  private final Choice<Integer> figure;
  private final Entry envelope;
  private final Entry receiverTaper;
  private final Entry elementTaper;

  PaperStudy(OptionBar bar, OptionBar more) {
    List<Integer> numbers =
        IntStream.rangeClosed(PaperCharts.FIRST_FIGURE, LAST_FIGURE).boxed().toList();
    figure = bar.choice("The figure to show", numbers, number -> "Figure " + number);
    envelope = bar.entry(StudyOption.ENVELOPE.label(), "Outer radius, with its unit", 7);
    receiverTaper =
        more.entry("Receiver τ", "Field at the dish's edge: 0 to 1, or such as -10 dB", 4);
    elementTaper = more.entry("Element τ", "Field at a horn's edge: 0 to 1, or such as -10 dB", 4);
  }

  @Override
  public void suggest(Design design) {
    envelope.otherwise(Lengths.envelope(design));
    Constraints own = Constraints.like(design.antenna().orElseThrow()).build();
    receiverTaper.otherwise(Numbers.plain(own.dish().taper()));
    elementTaper.otherwise(Numbers.plain(own.elementTaper()));
  }

  @Override
  public Function<Monitor, Supplier<Outcome>> prepare(Design design, Consumer<Outcome> interim) {
    PaperRequest request =
        new PaperRequest(
            envelope
                .get(Dimension.LENGTH)
                .wavelengths(design.antenna().orElseThrow().frequencyHz()),
            receiverTaper.valueOrNull(Dimension.TAPER),
            elementTaper.valueOrNull(Dimension.TAPER));
    return monitor -> {
      List<XyChart> charts = PaperCharts.of(PaperFigures.compute(request, monitor));
      return () ->
          Outcome.of(Content.of(charts.get(figure.get() - PaperCharts.FIRST_FIGURE)))
              .withWarning(Idealisation.ofPaper());
    };
  }
}
