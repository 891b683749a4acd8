package org.ringarray.ui.form;

import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__ILLUMINATION;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ringarray.base.UserException;
import org.ringarray.model.antenna.AntennaPackage;
import org.ringarray.model.antenna.Element;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.change.ElementEdits;
import org.ringarray.model.change.Place;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.Sections;
import org.ringarray.model.file.XmlNames;
import org.ringarray.ui.ErrorDialogs;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.session.Selection;

/**
 * An object of the design as Outline, Properties and Source see it. It goes by its path, since the
 * model is read anew after an undo.
 *
 * @param element the index of an element of the ring at the path, which need have no entry; or -1
 */
public record SelectedPart(DesignSession session, String path, int element) {
  public static SelectedPart of(DesignSession session) {
    Selection selection = session.selection();
    return new SelectedPart(
        session, session.selectedPart(), selection.isElement() ? selection.index() : -1);
  }

  /** The object in the model, if the file has it. */
  public Optional<EObject> object() {

    if (element < 0) {
      return atPath();
    }
    return atPath().stream()
        .flatMap(ring -> ring.eContents().stream())
        .filter(
            it -> it instanceof Element entry && ElementRows.indexOf(entry).orElse(-1) == element)
        .findFirst();
  }

  /**
   * The object; for an element or an optional part that the file lacks, a blank one of its kind.
   */
  public Optional<EObject> objectOrBlank() {
    return object()
        .or(() -> blankType().filter(type -> session.model().isPresent()).map(EcoreUtil::create));
  }

  /** The path of the object, or of its ring if the file lacks an element. */
  public String nearestPath() {
    return object().map(it -> Place.of(it, "").path()).orElse(path);
  }

  public String title() {
    Optional<EObject> owner = atPath().or(this::objectOrBlank);
    return owner.map(Sections::title).orElse("") + (element < 0 ? "" : ", element " + element);
  }

  /** Stores the text as a field of the form would, as one undoable step. */
  public void set(Field field, String text) {
    if (objectOrBlank().isEmpty()) {
      return;
    }
    try {
      session.edit(
          field.label(),
          system -> {
            if (element >= 0) {
              ElementEdits.set(
                  system,
                  new Place(path, "").ringIndex().orElseThrow(),
                  element,
                  field.attribute(),
                  text);
            } else {
              new EditedObject(() -> path, optionalPart().orElse(null))
                  .change(system, it -> enter(it, field, text));
            }
          });
    } catch (UserException e) {
      ErrorDialogs.show(field.label(), e);
    }
  }

  private static void enter(EObject object, Field field, String text) {
    if (field.attribute() == RADIATOR__ILLUMINATION) {
      IlluminationRows.illuminate(
          (Radiator) object, Math.max(0, field.choices().indexOf(text)), null);
    } else if (field.name().equals("kind") && !text.isEmpty()) {
      MetalRows.choose(object, text);
    } else {
      field.enter(object, text);
    }
  }

  private Optional<EObject> atPath() {
    return session.model().flatMap(new Place(path, "")::objectIn);
  }

  private Optional<EClass> blankType() {
    boolean inRing = element >= 0 && atPath().isPresent();
    return inRing
        ? Optional.of(AntennaPackage.Literals.ELEMENT)
        : optionalPart().map(EReference::getEReferenceType);
  }

  private Optional<EReference> optionalPart() {
    return XmlNames.childrenOf(AntennaPackage.Literals.ANTENNA_SYSTEM).stream()
        .filter(child -> path.equals("@" + child.getName()))
        .findAny();
  }
}
