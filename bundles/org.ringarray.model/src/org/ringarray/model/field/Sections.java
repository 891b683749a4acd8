package org.ringarray.model.field;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__INDEX;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Element;
import org.ringarray.model.antenna.MetalDish;
import org.ringarray.model.antenna.MetalHorn;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.antenna.Receiver;
import org.ringarray.model.antenna.Ring;
import org.ringarray.model.antenna.Stray;
import org.ringarray.model.quantity.Quantity;

/** Names the objects of a model. Rings count from 1, and elements go by their index. */
public final class Sections {
  private Sections() {}

  /** The objects of the model that have fields, in the model's order. */
  public static List<Part> allOf(AntennaSystem system) {
    List<Part> parts = new ArrayList<>(List.of(system));
    for (var contents = system.eAllContents(); contents.hasNext(); ) {
      if (contents.next() instanceof Part part && !(part instanceof Stray)) {
        parts.add(part);
      }
    }
    return parts;
  }

  /** For people: "System", "Receiver", "Ring 2", "Ring 2, element 3", "Receiver, feed". */
  public static String title(EObject object) {
    if (object instanceof Element element) {
      String ring =
          element.eContainer() == null ? "Element" : title(element.eContainer()) + ", element";
      return ring + index(element, " ");
    }
    if (object instanceof MetalHorn || object instanceof MetalDish) {
      EObject owner = object.eContainer();
      String name =
          object instanceof MetalDish ? "dish" : owner instanceof Receiver ? "feed" : "horn";
      return (owner == null ? "Metal " : title(owner) + ", ") + name;
    }
    if (object instanceof Ring ring && ring.eContainer() != null) {
      return "Ring " + number(ring);
    }
    return object instanceof AntennaSystem ? "System" : object.eClass().getName();
  }

  /**
   * For the command line: "frequency", "receiver.taper", "ring2.element3.phase",
   * "ring1.horn.length".
   */
  public static String id(EObject object, Field field) {
    return prefix(object) + field.name();
  }

  private static String prefix(EObject object) {
    if (object instanceof Element element) {
      return prefix(element.eContainer()) + "element" + index(element, "") + ".";
    }
    if (object instanceof Ring ring) {
      return "ring" + number(ring) + ".";
    }
    return object instanceof AntennaSystem
        ? ""
        : prefix(object.eContainer()) + object.eContainmentFeature().getName() + ".";
  }

  private static int number(Ring ring) {
    return ((AntennaSystem) ring.eContainer()).getRings().indexOf(ring) + 1;
  }

  private static String index(Element element, String gap) {
    OptionalDouble index = Values.find(element, ELEMENT__INDEX);
    return index.isPresent() ? gap + Quantity.of(index.getAsDouble()) : "";
  }
}
