package org.ringarray.ui.views;

import java.util.ArrayList;
import java.util.List;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.design.Design;
import org.ringarray.report.content.ApertureCharts;
import org.ringarray.report.content.ApertureCharts.Part;
import org.ringarray.ui.views.frame.Choice;
import org.ringarray.ui.views.frame.Content;
import org.ringarray.ui.views.frame.LiveView;
import org.ringarray.ui.views.frame.OptionBar;
import org.ringarray.ui.views.frame.Task;

/** The pattern of the dish or of one horn beside the ideal one of its size, or its profile. */
public final class AperturesView extends LiveView {
  private record Subject(Part part, boolean profile) {
    String name() {
      return part.name() + (profile ? " profile" : "");
    }
  }

  private Choice<Subject> subjects;

  @Override
  protected void createOptions(OptionBar bar) {
    subjects = bar.choice("The aperture to show", List.of(), Subject::name);
  }

  @Override
  protected Task task(Design design) {
    Antenna antenna = design.antenna().orElseThrow();
    List<Subject> all = new ArrayList<>();
    for (Part part : ApertureCharts.parts(antenna)) {
      if (part.isShaped()) {
        all.add(new Subject(part, true));
      }
      all.add(new Subject(part, false));
    }
    subjects.setItems(all);
    Subject subject = subjects.get();
    Part part = subject.part();
    return Task.of(
        monitor ->
            Content.of(
                subject.profile()
                    ? ApertureCharts.profile(part, antenna)
                    : ApertureCharts.chart(part, monitor),
                ApertureCharts.table(part)),
        subject,
        antenna.frequencyHz());
  }
}
