package org.ringarray.ui.form;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ringarray.model.antenna.AntennaFactory;
import org.ringarray.model.antenna.AntennaPackage;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Ring;
import org.ringarray.model.field.Field;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;

/** Makes new rings. Each is packed against what lies inside, so that it does not overlap. */
final class RingEdits {
  private static final Quantity FIRST_ELEMENT_RADIUS = Quantity.of(3, Unit.WAVELENGTH);

  private RingEdits() {}

  /** Adds an outermost ring of as many horns as fit, like the last ring's in all but their feed. */
  static void add(AntennaSystem system) {
    List<Ring> rings = system.getRings();
    Ring last = rings.isEmpty() ? null : rings.get(rings.size() - 1);
    Quantity size = last == null ? null : last.getElementRadius();
    Ring ring = AntennaFactory.eINSTANCE.createRing();
    ring.setElementRadius(size == null ? FIRST_ELEMENT_RADIUS : size);
    if (last == null) {
      ring.setTaper(Quantity.of(0));
    } else {
      for (Field field : Field.allOf(AntennaPackage.Literals.HORN)) {
        field.enter(ring, field.text(last));
      }
      ring.setHorn(EcoreUtil.copy(last.getHorn()));
    }
    rings.add(ring);
  }

  /** Puts a copy, without the comments, just outside the ring. */
  static void duplicate(AntennaSystem system, int index) {
    Ring copy = EcoreUtil.copy(system.getRings().get(index));
    copy.setRadius(null);

    system.getRings().add(index + 1, copy);
  }
}
