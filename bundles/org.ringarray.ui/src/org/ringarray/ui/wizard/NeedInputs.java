package org.ringarray.ui.wizard;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__BANDWIDTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__AMPLIFIER_POWER;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__ATTENUATION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__INTEGRATION_TIME;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__LOSSES;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__NOISE_FIGURE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__RANGE_RESOLUTION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__REQUIRED_SNR;
import static org.ringarray.model.antenna.AntennaPackage.Literals.REQUIREMENTS__LEAST_REFLECTIVITY;
import static org.ringarray.model.antenna.AntennaPackage.Literals.REQUIREMENTS__MAX_HORN_LENGTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.REQUIREMENTS__MAX_SIDELOBE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.REQUIREMENTS__MIN_YIELD;
import static org.ringarray.model.antenna.AntennaPackage.Literals.REQUIREMENTS__REFLECTIVITY_RANGE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.TOLERANCES__AMPLITUDE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.TOLERANCES__PHASE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.TOLERANCES__POSITION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.TOLERANCES__RECEIVER_AMPLITUDE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.TOLERANCES__RECEIVER_PHASE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.ringarray.model.field.Field;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.operations.study.Proposals;

/** What a design in an envelope must achieve. All but the envelope may stay empty. */
final class NeedInputs {
  /** It counts only while the input that it serves, if any, is filled in. */
  private record Input(Field field, Text text, Text served) {}

  private final InputGrid grid;
  private final List<Input> inputs = new ArrayList<>();
  private final Text envelope;
  private final Text mostHorns;
  private final Text weather;
  private final Button centre;
  private final Button shaped;

  NeedInputs(InputGrid grid) {
    this.grid = grid;
    envelope = grid.text("Envelope diameter", "600 mm");
    add(ANTENNA_SYSTEM__BANDWIDTH, "", null);
    mostHorns = grid.text("Most horns", "");
    mostHorns.setToolTipText("With the centre horn. Each has its own amplifier.");
    add(REQUIREMENTS__MAX_HORN_LENGTH, "", null);
    add(REQUIREMENTS__MAX_SIDELOBE, "", null);
    centre = grid.check("Allow a &centre horn", "One more horn, in the shadow of the subreflector");
    shaped =
        grid.check(
            "Allow a &shaped dish", "A dual reflector whose illumination the search chooses");
    weather = add(REQUIREMENTS__LEAST_REFLECTIVITY, "", null);
    add(REQUIREMENTS__REFLECTIVITY_RANGE, "1 km", weather);
    add(RADAR__RANGE_RESOLUTION, "30 m", weather);
    add(RADAR__AMPLIFIER_POWER, "1 W", weather);
    add(RADAR__NOISE_FIGURE, "5 dB", weather);
    add(RADAR__INTEGRATION_TIME, "10 ms", weather);
    add(RADAR__REQUIRED_SNR, "3 dB", weather);
    add(RADAR__LOSSES, "", weather);
    add(RADAR__ATTENUATION, "", weather);
    Text share = add(REQUIREMENTS__MIN_YIELD, "", null);
    add(TOLERANCES__AMPLITUDE, "0.3 dB", share);
    add(TOLERANCES__PHASE, "3°", share);
    add(TOLERANCES__POSITION, "", share);
    add(TOLERANCES__RECEIVER_AMPLITUDE, "", share);
    add(TOLERANCES__RECEIVER_PHASE, "", share);
  }

  Text envelope() {
    return envelope;
  }

  void setEnabled(boolean enabled) {
    mostHorns.setMessage(usualCount().isEmpty() ? "any" : usualCount());
    List.of(envelope, mostHorns, centre, shaped).forEach(input -> input.setEnabled(enabled));
    inputs.forEach(
        it -> it.text.setEnabled(enabled && (it.served == null || !it.served.getText().isBlank())));
  }

  StartingPoint read(StartingPoint.Sizes sizes) {
    Map<EAttribute, Quantity> need = new LinkedHashMap<>();
    for (Input input : inputs) {
      EAttribute attribute = input.field.attribute();
      if (input.text.getEnabled() && (attribute.isRequired() || !input.text.getText().isBlank())) {
        need.put(attribute, InputGrid.read(input.text, input.field.label(), attribute));
      }
    }
    String most = mostHorns.getText().isBlank() ? usualCount() : mostHorns.getText().strip();
    return new FromNeed(sizes, need, most, centre.getSelection(), shaped.getSelection());
  }

  private String usualCount() {
    return weather.getText().isBlank() ? "" : Integer.toString(Proposals.AMPLIFIERS);
  }

  private Text add(EAttribute attribute, String initial, Text served) {
    Field field = Field.of(attribute);
    Text text = grid.text(field.label(), initial);
    text.setMessage(field.absent());
    text.setToolTipText(field.help());
    inputs.add(new Input(field, text, served));
    return text;
  }
}
