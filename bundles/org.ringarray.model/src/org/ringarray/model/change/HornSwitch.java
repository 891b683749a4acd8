package org.ringarray.model.change;

import static org.ringarray.model.antenna.AntennaPackage.Literals.CENTRE__AMPLITUDE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__AMPLITUDE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__INDEX;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__AMPLITUDE;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Ring;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.Values;

/**
 * Switches one horn off, or on at the usual amplitude.
 *
 * @param ring from 0, or negative for the centre horn
 * @param on what it switches to
 */
public record HornSwitch(int ring, int index, boolean on) {
  /** The switch to the other state; empty where the whole ring is off. */
  public static Optional<HornSwitch> of(AntennaSystem system, int ring, int index) {
    if (ring < 0) {
      return Optional.of(new HornSwitch(ring, index, is(system.getCentre(), CENTRE__AMPLITUDE, 0)));
    }
    Ring horns = system.getRings().get(ring);
    boolean off =
        horns.getElements().stream()
            .anyMatch(
                entry -> is(entry, ELEMENT__INDEX, index) && is(entry, ELEMENT__AMPLITUDE, 0));
    return Optional.of(new HornSwitch(ring, index, off))
        .filter(any -> !is(horns, RING__AMPLITUDE, 0));
  }

  public String label() {
    return (on ? "Switch On " : "Switch Off ")
        + (ring < 0 ? "the Centre Horn" : "Element " + index + " of Ring " + (ring + 1));
  }

  public void applyTo(AntennaSystem system) {
    String amplitude = on ? "" : "0";
    if (ring < 0) {
      Field.of(CENTRE__AMPLITUDE).enter(system.getCentre(), amplitude);
    } else {
      ElementEdits.set(system, ring, index, ELEMENT__AMPLITUDE, amplitude);
    }
  }

  private static boolean is(EObject owner, EAttribute attribute, double value) {
    return Values.find(owner, attribute).orElse(Double.NaN) == value;
  }
}
