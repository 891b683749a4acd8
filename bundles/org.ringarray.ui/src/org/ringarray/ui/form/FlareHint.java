package org.ringarray.ui.form;

import static org.ringarray.model.antenna.AntennaPackage.Literals.HORN__FLARE_LENGTH;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Label;
import org.ringarray.charts.Numbers;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Centre;
import org.ringarray.model.design.Design;
import org.ringarray.model.field.Field;
import org.ringarray.ui.Jobs;
import org.ringarray.ui.UiThread;

/** Puts a flare's loss beside its length. A large horn's takes seconds, so a job computes it. */
final class FlareHint implements BoundControl {
  private final EditedObject edited;
  private final Label label;
  private final Job job = Jobs.system("Compute a flare's loss", monitor -> compute());
  private volatile Aperture wanted;
  private String loss = "";
  private String length = "";

  FlareHint(EditedObject edited, Label label) {
    this.edited = edited;
    this.label = label;
  }

  @Override
  public void refresh(AntennaSystem system, Design design) {
    Optional<EObject> horn = edited.in(system);
    Hints hints = new Hints(system, design.antenna());
    length = horn.map(it -> hints.of(it, Field.of(HORN__FLARE_LENGTH))).orElse("");
    Aperture flared =
        horn.flatMap(
                it ->
                    it instanceof Centre
                        ? design.antenna().flatMap(Antenna::centre)
                        : hints.ring(it))
            .map(Ring::element)
            .filter(aperture -> !aperture.lengths().isEmpty())
            .orElse(null);
    if (!Objects.equals(flared, wanted)) {
      wanted = flared;
      loss = "";
      job.schedule();
    }
    show();
  }

  private void compute() {
    Aperture horn = wanted;
    if (horn != null) {
      String found = "loss " + Numbers.fixed(horn.flareLossDb(), 2) + " dB";
      UiThread.later(
          () -> {
            if (horn.equals(wanted) && !label.isDisposed()) {
              loss = found;
              show();
            }
          });
    }
  }

  private void show() {
    FormKit.setText(label, loss);
    label.setToolTipText(
        loss.isEmpty() ? null : "The gain that a flare of " + length + " costs on the axis");
  }
}
