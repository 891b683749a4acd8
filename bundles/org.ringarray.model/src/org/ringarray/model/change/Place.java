package org.ringarray.model.change;

import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ringarray.model.antenna.AntennaSystem;

/**
 * Where a value or an object stands, as plain data that holds for any copy of the model.
 *
 * @param path EMF's path from the root, such as "@rings.0/@elements.2"; "" for the root itself
 * @param attribute the attribute's name; "" for the object as a whole
 */
public record Place(String path, String attribute) {
  public static final Place ROOT = new Place("", "");
  private static final String RINGS = "@rings.";

  public static Place of(EObject object, String attribute) {
    return new Place(EcoreUtil.getRelativeURIFragmentPath(null, object), attribute);
  }

  public static Place of(EObject object, EAttribute attribute) {
    return of(object, attribute.getName());
  }

  /** The object, unless the model has none there. */
  public Optional<EObject> objectIn(AntennaSystem system) {
    try {
      return Optional.ofNullable(path.isEmpty() ? system : EcoreUtil.getEObject(system, path));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** The index, from 0, of the ring that this place is in. */
  public OptionalInt ringIndex() {
    return path.startsWith(RINGS)
        ? OptionalInt.of(Integer.parseInt(path.split("/")[0].substring(RINGS.length())))
        : OptionalInt.empty();
  }
}
