package org.ringarray.model.change;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__AMPLITUDE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__INDEX;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__PHASE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.ringarray.engine.geometry.Departure;
import org.ringarray.model.antenna.AntennaFactory;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Element;
import org.ringarray.model.antenna.Ring;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.ValueWriter;
import org.ringarray.model.field.Values;
import org.ringarray.model.file.Source;
import org.ringarray.model.quantity.Quantity;

/** Changes the entries for single elements, keeping a ring to its departures. */
public final class ElementEdits {
  private ElementEdits() {}

  /** Gives the ring these departures and no others. Entries that remain keep their comments. */
  public static void replace(Ring ring, List<Departure> departures) {
    Map<Double, Element> existing = new HashMap<>();
    for (Element element : ring.getElements()) {
      Values.find(element, ELEMENT__INDEX).ifPresent(index -> existing.putIfAbsent(index, element));
    }
    List<Element> wanted = new ArrayList<>();
    for (Departure departure : departures) {
      Element element = existing.get((double) departure.index());
      boolean departs = departure.amplitude() != 1 || departure.phaseDeg() != 0;
      if (departs || element != null && holds(element, departure)) {
        element = element == null ? AntennaFactory.eINSTANCE.createElement() : element;
        ValueWriter.PLAIN.set(element, ELEMENT__INDEX, departure.index());
        ValueWriter.PLAIN.set(element, ELEMENT__AMPLITUDE, departure.amplitude());
        ValueWriter.PLAIN.set(element, ELEMENT__PHASE, departure.phaseDeg());
        wanted.add(element);
      }
    }
    if (!wanted.equals(ring.getElements())) {
      ring.getElements().clear();
      ring.getElements().addAll(wanted);
    }
  }

  private static boolean holds(Element element, Departure departure) {
    return ValueWriter.PLAIN.holds(element, ELEMENT__AMPLITUDE, departure.amplitude())
        && ValueWriter.PLAIN.holds(element, ELEMENT__PHASE, departure.phaseDeg());
  }

  /** The entry for an element, which is added in the order of the indices if there is none. */
  public static Element entry(Ring ring, int index) {
    int position = 0;
    for (int i = 0; i < ring.getElements().size(); i++) {
      double other = Values.find(ring.getElements().get(i), ELEMENT__INDEX).orElse(Double.NaN);
      if (other == index) {
        return ring.getElements().get(i);
      }
      position = other < index ? i + 1 : position;
    }
    Element element = AntennaFactory.eINSTANCE.createElement();
    element.setIndex(Quantity.of(index));
    ring.getElements().add(position, element);
    return element;
  }

  /**
   * Sets one value; a blank resets it. An entry that no longer departs from its ring leaves the
   * file.
   */
  public static void set(
      AntennaSystem system, int ringIndex, int index, EAttribute attribute, String typed) {
    Ring ring = system.getRings().get(ringIndex);
    Element entry = entry(ring, index);
    Field field = Field.of(attribute);
    field.enter(entry, typed.strip().equals(field.absent()) ? "" : typed);
    if (!entry.isSetAmplitude()
        && !entry.isSetPhase()
        && entry.getStrays().isEmpty()
        && !Source.hasComments(entry)) {
      ring.getElements().remove(entry);
    }
  }
}
