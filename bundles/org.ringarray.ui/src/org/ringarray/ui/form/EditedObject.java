package org.ringarray.ui.form;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ringarray.model.antenna.AntennaPackage;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.change.Place;
import org.ringarray.model.field.Field;
import org.ringarray.model.file.Source;

/**
 * The object that a section edits. It is named by its path, since the model is read anew after an
 * undo or a change in the source.
 *
 * @param containment for an object that the design may lack; otherwise null
 */
record EditedObject(Supplier<String> path, EReference containment) {
  static final EditedObject SYSTEM = new EditedObject(() -> "", null);

  static EditedObject child(EReference containment) {
    return new EditedObject(() -> "@" + containment.getName(), containment);
  }

  static EditedObject ring(Supplier<Integer> index) {
    String rings = AntennaPackage.Literals.ANTENNA_SYSTEM__RINGS.getName();
    return new EditedObject(() -> "@" + rings + "." + index.get(), null);
  }

  Place place(String attribute) {
    return new Place(path.get(), attribute);
  }

  Optional<EObject> in(AntennaSystem system) {
    return place("").objectIn(system);
  }

  boolean isEditable(AntennaSystem system) {
    return containment != null || in(system).isPresent();
  }

  /** An optional object comes with its first value and goes with its last. */
  void change(AntennaSystem system, Consumer<EObject> change) {
    if (containment != null && !system.eIsSet(containment)) {
      system.eSet(containment, EcoreUtil.create(containment.getEReferenceType()));
    }
    Optional<EObject> object = in(system);
    object.ifPresent(change);
    if (containment != null && !containment.isRequired() && isEmpty((Part) object.orElseThrow())) {
      system.eUnset(containment);
    }
  }

  private static boolean isEmpty(Part part) {
    return Field.allOf(part.eClass()).stream().noneMatch(field -> part.eIsSet(field.attribute()))
        && part.getStrays().isEmpty()
        && !Source.hasComments(part);
  }
}
