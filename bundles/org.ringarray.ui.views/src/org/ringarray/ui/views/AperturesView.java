package org.ringarray.ui.views;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Chart;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.design.Design;
import org.ringarray.report.content.ApertureCharts;
import org.ringarray.report.content.ApertureCharts.Part;
import org.ringarray.report.content.MetalContent;
import org.ringarray.ui.views.frame.Choice;
import org.ringarray.ui.views.frame.Content;
import org.ringarray.ui.views.frame.LiveView;
import org.ringarray.ui.views.frame.OptionBar;
import org.ringarray.ui.views.frame.Task;

/** One aperture beside the ideal one of its size, the field across it, and the match of metal. */
public final class AperturesView extends LiveView {

  private Choice<String> subjects;

  @Override
  protected void createOptions(OptionBar bar) {
    subjects = bar.choice("The aperture to show", List.of(), name -> name);
  }

  @Override
  protected Task task(Design design) {
    Antenna antenna = design.antenna().orElseThrow();
    Map<String, Task> tasks = new LinkedHashMap<>();
    double hz = antenna.frequencyHz();
    for (Part part : ApertureCharts.parts(antenna)) {
      BiConsumer<String, Function<Monitor, Chart>> offer =
          (name, chart) ->
              tasks.put(
                  part.name() + name,
                  Task.of(
                      monitor -> Content.of(chart.apply(monitor), ApertureCharts.table(part)),
                      name,
                      part,
                      hz));
      if (part.isShaped()) {
        offer.accept(" profile", monitor -> ApertureCharts.profile(part, antenna));
      }
      offer.accept("", monitor -> ApertureCharts.chart(part, monitor));
      if (part.isMetalDish()) {
        offer.accept(
            " field", monitor -> MetalContent.field(part, antenna, monitor.step(0, 1)).get(0));
        offer.accept(
            " phase", monitor -> MetalContent.field(part, antenna, monitor.step(0, 1)).get(1));
      }
    }
    List<Part> metal = MetalContent.parts(antenna);
    if (!metal.isEmpty()) {
      tasks.put(
          "Return loss",
          Task.of(
              monitor ->
                  Content.of(
                      MetalContent.returnLoss(design, MetalContent.frequencies(design), monitor)),
              metal,
              hz,
              design.requirements()));
      tasks.put(
          "Solutions",
          Task.of(
              monitor -> Content.of(MetalContent.solutions(antenna, monitor.step(0, 1))), metal));
    }
    subjects.setItems(List.copyOf(tasks.keySet()));
    return tasks.get(subjects.get());
  }
}
