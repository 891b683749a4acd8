package org.ringarray.ui.session;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__CENTRE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__RECEIVER;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__RINGS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__INDEX;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ringarray.engine.geometry.Element;
import org.ringarray.model.antenna.AntennaPackage;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.change.Place;
import org.ringarray.model.field.Values;

/**
 * What is selected in a design: an element, a whole ring, the centre horn, the receiver or nothing.
 */
public record Selection(int ring, int index) {
  public static final Selection NONE = new Selection(-2, -1);
  public static final Selection RECEIVER = new Selection(-1, -1);
  public static final Selection CENTRE = new Selection(Element.CENTRE, 0);

  /** A whole ring, counted from 0. */
  public static Selection ofRing(int ring) {
    return new Selection(ring, -1);
  }

  /** Whether this is a ring or one of its elements. */
  public boolean isInRing() {
    return ring >= 0;
  }

  public boolean isElement() {
    return ring >= 0 && index >= 0;
  }

  /** What the layout shows of the object at a path. */
  static Selection at(String path, Supplier<Optional<AntennaSystem>> model) {
    Place place = new Place(path, "");
    if (place.ringIndex().isEmpty()) {
      return Stream.of(RECEIVER, CENTRE)
          .filter(it -> path.startsWith(it.path()))
          .findAny()
          .orElse(NONE);
    }
    double index =
        model
            .get()
            .flatMap(place::objectIn)
            .filter(AntennaPackage.Literals.ELEMENT::isInstance)
            .map(entry -> Values.find(entry, ELEMENT__INDEX).orElse(-1))
            .orElse(-1.0);
    return new Selection(place.ringIndex().getAsInt(), (int) index);
  }

  /** The path in the model of the receiver, the centre horn or the ring; else that of the root. */
  String path() {
    if (isInRing()) {
      return "@" + ANTENNA_SYSTEM__RINGS.getName() + "." + ring;
    }
    return equals(NONE)
        ? ""
        : "@" + (equals(CENTRE) ? ANTENNA_SYSTEM__CENTRE : ANTENNA_SYSTEM__RECEIVER).getName();
  }
}
