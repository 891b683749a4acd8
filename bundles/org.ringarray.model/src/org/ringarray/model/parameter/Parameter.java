package org.ringarray.model.parameter;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__FREQUENCY;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__INDEX;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__ISOLATION;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ringarray.base.RequestException;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.model.antenna.AntennaFactory;
import org.ringarray.model.antenna.AntennaPackage;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Element;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.antenna.Radar;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.antenna.Ring;
import org.ringarray.model.antenna.Tolerances;
import org.ringarray.model.change.ElementEdits;
import org.ringarray.model.design.Design;
import org.ringarray.model.design.Input;
import org.ringarray.model.design.StoredTolerances;
import org.ringarray.model.field.AirFields;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.Sections;
import org.ringarray.model.field.Spelling;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Quantity;

/**
 * A number of a design that has a name, such as "receiver.radius" or "ring2.element3.phase".
 *
 * @param label for an axis or a menu, such as "Ring 2: Element radius"
 * @param ring from 0, or -1 outside the rings
 * @param element the element's index, or -1
 */
public record Parameter(String id, String label, Field field, int ring, int element) {
  private static final Pattern IN_RING =
      Pattern.compile("(?i)ring(\\d{0,5})\\.(?:element(\\d{1,6})\\.)?(.*)");
  private static final List<EAttribute> OF_THE_DRAW =
      List.of(AntennaPackage.Literals.TOLERANCES__TRIALS, AntennaPackage.Literals.TOLERANCES__SEED);

  /**
   * Those of the antenna, its radar and its tolerances. Of single elements, only those with an
   * entry.
   */
  public static List<Parameter> allOf(Design design) {
    return design.isReadable() ? allOf(design.model(), design) : List.of();
  }

  private static List<Parameter> allOf(AntennaSystem system, Design design) {
    if (system.getSteering() == null) {
      system.setSteering(AntennaFactory.eINSTANCE.createSteering());
    }
    if (system.getTolerances() == null) {
      system.setTolerances(AntennaFactory.eINSTANCE.createTolerances());
    }
    List<Parameter> parameters = new ArrayList<>();
    for (Part part : Sections.allOf(system)) {
      for (Field field : Field.allOf(part.eClass())) {
        if (changesTheFigures(part, field) && StoredTolerances.applies(field, design)) {
          parameters.add(of(system, part, field));
        }
      }
    }
    return List.copyOf(parameters);
  }

  private static boolean changesTheFigures(Part part, Field field) {
    return field.dimension().isPresent()
        && field.isUsedBy(part)
        && !isOnlyWished(part, field)
        && field.attribute() != ELEMENT__INDEX
        && !(field.attribute() == RADAR__ISOLATION && ((Radar) part).getCouplingFile() != null)
        && AirFields.whyUnused(part, field.attribute()).isEmpty()
        && !OF_THE_DRAW.contains(field.attribute())
        && part.eClass() != AntennaPackage.Literals.REQUIREMENTS;
  }

  /** Metal keeps the field that it was made for, but that has no effect. */
  private static boolean isOnlyWished(Part part, Field field) {
    return part instanceof Radiator radiator
        && Values.isMetal(radiator)
        && !field.usedWith().isEmpty();
  }

  private static Parameter of(AntennaSystem system, Part part, Field field) {
    boolean single = part instanceof Element;
    boolean nested = part.eContainer() instanceof Radiator;
    boolean titled =
        part instanceof Radiator || part instanceof Radar || part instanceof Tolerances || nested;
    return new Parameter(
        Sections.id(part, field),
        titled ? Sections.title(part) + ": " + field.label() : field.label(),
        field,
        system.getRings().indexOf(nested ? part.eContainer() : part),
        single ? (int) Values.find(part, ELEMENT__INDEX).orElse(0) : -1);
  }

  /**
   * Finds a parameter in any letter case. "ring." stands for "ring1.", and any element of a ring
   * may be named.
   *
   * @throws RequestException with a message for the user that lists the choices
   */
  public static Parameter named(Design design, String name) {
    AntennaSystem system = design.model();
    String id = name.strip();
    Matcher inRing = IN_RING.matcher(id);
    if (inRing.matches()) {
      int number = inRing.group(1).isEmpty() ? 1 : Integer.parseInt(inRing.group(1));
      id = "ring" + number + id.substring(inRing.end(1));
      if (inRing.group(2) != null && number >= 1 && number <= system.getRings().size()) {
        int index = Integer.parseInt(inRing.group(2));
        int count = design.layout().map(a -> a.rings().get(number - 1).count()).orElse(index + 1);
        if (index >= count) {
          throw new RequestException(
              "ring "
                  + number
                  + " has the elements 0 to "
                  + (count - 1)
                  + ", and no element "
                  + index);
        }
        ElementEdits.entry(system.getRings().get(number - 1), index);
      }
    }
    List<Parameter> all = allOf(system, design);
    for (Parameter parameter : all) {
      if (parameter.id.equalsIgnoreCase(id)) {
        return parameter;
      }
    }
    for (EAttribute ofAir : AirFields.ALL) {
      Optional<String> unused = AirFields.whyUnused(system.getRadar(), ofAir);
      if (unused.isPresent() && id.equalsIgnoreCase("radar." + ofAir.getName())) {
        throw new RequestException(unused.get());
      }
    }
    List<String> ids =
        all.stream().filter(p -> p.element < 0 && p.ring < 2).map(Parameter::id).toList();
    String advice =
        Spelling.nearest(id, ids)
            .map(near -> "did you mean " + near + "? The choices are ")
            .orElse("use ");
    throw new RequestException(
        Excerpts.quote(name)
            + " is not a parameter of this antenna; "
            + advice
            + String.join(", ", ids)
            + ", or one such as ring1.element3.phase");
  }

  public Dimension dimension() {
    return field.dimension().orElseThrow();
  }

  public boolean isOfRadar() {
    return field.attribute().getEContainingClass() == AntennaPackage.Literals.RADAR;
  }

  /** Then it changes no figure but the yield. */
  public boolean isTolerance() {
    return field.attribute().getEContainingClass() == AntennaPackage.Literals.TOLERANCES;
  }

  /** Whether it changes the metal, and so the S-parameters, rather than how that is used. */
  public boolean changesTheMetal() {
    return !isFrequency()
        && !isOfRadar()
        && !isTolerance()
        && !List.of("bandwidth", "amplitude", "phase", "theta", "phi").contains(field.name());
  }

  public boolean isFrequency() {
    return field.attribute() == ANTENNA_SYSTEM__FREQUENCY;
  }

  /** The value given, or else what the absent one comes to, such as an automatic count. */
  public Optional<Quantity> valueIn(Design design) {
    Input input = design.inputs().stream().filter(i -> i.id().equals(id)).findFirst().orElse(null);
    if (input != null && input.isGiven()) {
      return Optional.of(Quantity.valueOf(input.text()));
    }
    if (input == null || input.value().isEmpty()) {
      return Optional.ofNullable(field.fallback());
    }
    double hz = design.layout().map(Antenna::frequencyHz).orElse(Double.NaN);
    return Optional.of(input.rounded(9, design.lengthUnit(), hz));
  }

  /** Sets the value, and adds its section or the element's entry if the model has none. */
  public void set(AntennaSystem system, Quantity value) {
    EObject owner = owner(system);
    String[] steps = id.split("\\.");
    if (element < 0 && steps.length > 2) {
      // A dimension of the radiator's horn or dish.
      owner = (EObject) owner.eGet(owner.eClass().getEStructuralFeature(steps[1]));
    }
    owner.eSet(field.attribute(), value);
  }

  private EObject owner(AntennaSystem system) {
    if (ring >= 0) {
      Ring owner = system.getRings().get(ring);
      return element < 0 ? owner : ElementEdits.entry(owner, element);
    }
    if (!(system.eClass().getEStructuralFeature(id.split("\\.")[0])
        instanceof EReference section)) {
      return system;
    }
    if (!system.eIsSet(section)) {
      system.eSet(section, EcoreUtil.create(section.getEReferenceType()));
    }
    return (EObject) system.eGet(section);
  }
}
