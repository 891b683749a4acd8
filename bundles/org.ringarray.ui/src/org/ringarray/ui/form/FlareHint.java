package org.ringarray.ui.form;

import static org.ringarray.model.antenna.AntennaPackage.Literals.HORN__FLARE_LENGTH;

import java.util.Objects;
import java.util.Optional;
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
import org.ringarray.ui.LatestJob;

/** Puts a flare's loss beside its length. A large horn's takes seconds, so a job computes it. */
final class FlareHint implements BoundControl {
  private final EditedObject edited;
  private final Label label;
  private final LatestJob job;
  private Aperture wanted;
  private String loss = "";
  private String length = "";

  FlareHint(EditedObject edited, Label label) {
    this.edited = edited;
    this.label = label;
    job = new LatestJob("Compute a flare's loss", label::setToolTipText);
    label.addDisposeListener(event -> job.cancel());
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
      job.cancel();
      if (flared != null) {
        job.replace(monitor -> flared.flareLossDb(), this::showLoss);
      }
    }
    show();
  }

  private void showLoss(double decibels) {
    loss = "loss " + Numbers.fixed(decibels, 2) + " dB";
    show();
  }

  private void show() {
    FormKit.setText(label, loss);
    label.setToolTipText(
        loss.isEmpty() ? null : "The gain that a flare of " + length + " costs on the axis");
  }
}
