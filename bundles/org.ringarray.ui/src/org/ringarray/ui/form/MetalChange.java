package org.ringarray.ui.form;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
import org.ringarray.charts.Numbers;
import org.ringarray.engine.analysis.Analyses;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.design.Design;
import org.ringarray.ui.ErrorDialogs;
import org.ringarray.ui.LatestJob;
import org.ringarray.ui.session.DesignSession;

/** Changes metal as one undoable step, and says what that cost until the design changes again. */
final class MetalChange implements BoundControl {
  private final DesignSession session;
  private final Runnable refresh;
  private final Label note;
  private final LatestJob job;
  private String shownFor;

  MetalChange(FormKit forms, Composite parent, Runnable refresh) {
    this.refresh = refresh;
    session = forms.session();
    note = forms.note(parent, "");
    job = new LatestJob("Compute what a change of metal costs", this::show);
    note.addDisposeListener(event -> job.cancel());
  }

  void run(String label, Consumer<AntennaSystem> change) {
    Design before = session.upToDate();
    try {
      session.edit(label, change);
    } catch (UserException e) {
      ErrorDialogs.show(label, e);
    }
    Design after = session.upToDate();
    if (!after.text().equals(before.text())
        && before.antenna().isPresent()
        && after.antenna().isPresent()) {
      shownFor = after.text();
      show("Computing what that costs…");
      job.replace(monitor -> cost(twoWay(before, monitor), twoWay(after, monitor)), this::show);
    }
    refresh.run();
    if (note.getVisible()) {
      FormToolkit.ensureVisible(note);
    }
  }

  private static PatternFigures twoWay(Design design, Monitor monitor) {
    return Analyses.of(design.antenna().orElseThrow(), monitor).figures().twoWay();
  }

  private static String cost(PatternFigures before, PatternFigures after) {
    return "System gain "
        + step(OptionalDouble.of(before.gainDb()), OptionalDouble.of(after.gainDb()))
        + "\nTwo-way sidelobe "
        + step(before.peakSidelobeDb(), after.peakSidelobeDb());
  }

  private static String step(OptionalDouble before, OptionalDouble after) {
    double change = after.orElse(Double.NaN) - before.orElse(Double.NaN);
    return level(before)
        + " → "
        + level(after)
        + (Double.isNaN(change) ? "" : " (" + Numbers.signed(change, 2) + ")");
  }

  private static String level(OptionalDouble decibels) {
    return decibels.isPresent() ? Numbers.fixed(decibels.getAsDouble(), 2) + " dB" : "none";
  }

  private void show(String text) {
    FormKit.setText(note, text);
    FormKit.reflow(note);
  }

  @Override
  public void refresh(AntennaSystem system, Design design) {
    if (shownFor != null && !shownFor.equals(session.content().text())) {
      shownFor = null;
      job.cancel();
    }
    FormKit.show(shownFor != null, List.of(note));
  }
}
