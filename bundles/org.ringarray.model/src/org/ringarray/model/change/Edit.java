package org.ringarray.model.change;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.field.Field;
import org.ringarray.model.file.DesignFiles;

/**
 * One change to a model.
 *
 * @param text the attribute's new text; null removes the attribute, or the object that is meant
 */
public record Edit(Place place, String text) {
  private static final Place SPELLING = new Place("", "#spelling");

  public static Edit set(EObject object, EAttribute attribute, Object value) {
    return new Edit(Place.of(object, attribute), value.toString());
  }

  public static Edit unset(EObject object, EAttribute attribute) {
    return new Edit(Place.of(object, attribute), null);
  }

  public static Edit remove(EObject object) {
    return new Edit(Place.of(object, ""), null);
  }

  /** Takes the spacing, comments and declarations from another text of the same design. */
  public static Edit respell(String text) {
    return new Edit(SPELLING, text);
  }

  /** Does nothing if the object is no longer there. */
  public void applyTo(AntennaSystem system) {
    EObject object = place.objectIn(system).orElse(null);
    if (object == null) {
      return;
    }
    if (place.equals(SPELLING)) {
      DesignFiles.respell(system, text);
    } else {
      Field.named(object.eClass(), place.attribute())
          .ifPresentOrElse(field -> field.set(object, text), () -> EcoreUtil.remove(object));
    }
  }
}
