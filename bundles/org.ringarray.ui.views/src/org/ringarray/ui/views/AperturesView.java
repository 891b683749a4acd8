package org.ringarray.ui.views;

import java.util.List;
import org.ringarray.model.design.Design;
import org.ringarray.report.content.ApertureCharts;
import org.ringarray.report.content.ApertureCharts.Part;
import org.ringarray.ui.views.frame.Choice;
import org.ringarray.ui.views.frame.Content;
import org.ringarray.ui.views.frame.LiveView;
import org.ringarray.ui.views.frame.OptionBar;
import org.ringarray.ui.views.frame.Task;

/** The pattern of the dish or of one horn, real or imported, beside the ideal one of its size. */
public final class AperturesView extends LiveView {
  private Choice<Part> parts;

  @Override
  protected void createOptions(OptionBar bar) {
    parts = bar.choice("The aperture to show", List.of(), Part::name);
  }

  @Override
  protected Task task(Design design) {
    parts.setItems(ApertureCharts.parts(design.antenna().orElseThrow()));
    Part part = parts.get();
    return Task.of(
        monitor -> Content.of(ApertureCharts.chart(part, monitor), ApertureCharts.table(part)),
        part);
  }
}
