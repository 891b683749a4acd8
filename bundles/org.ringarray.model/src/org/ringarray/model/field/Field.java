package org.ringarray.model.field;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EMap;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.tolerance.ErrorSource;
import org.ringarray.model.antenna.AntennaFactory;
import org.ringarray.model.antenna.AntennaPackage;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.antenna.Receiver;
import org.ringarray.model.antenna.Stray;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Quantity;

/**
 * An attribute that the user edits, as the annotations of the Ecore model describe it.
 *
 * @param absent what it means to leave the field out, or "" if that is an error
 * @param fallback the value that absence means; null if that is no number
 * @param dimension empty for text and for a choice
 * @param usedWith the illuminations that use it, "formula" for all of them, "patternFile" or
 *     "metal", and "centre" if a centre horn needs it too; in a horn or a dish, the kinds that use
 *     it; empty if it is always used
 */
public record Field(
    EAttribute attribute,
    String label,
    String help,
    String absent,
    Quantity fallback,
    Optional<Dimension> dimension,
    ValueRange range,
    List<String> usedWith) {
  private static final String ANNOTATION = "urn:ringarray:field";
  private static final Map<EAttribute, Field> FIELDS = new ConcurrentHashMap<>();
  private static final Map<EClass, List<Field>> FIELDS_OF_CLASS = new ConcurrentHashMap<>();

  public static Field of(EAttribute attribute) {
    return FIELDS.computeIfAbsent(attribute, Field::describe);
  }

  /** The fields of a class, in the order in which a new file lists them. */
  public static List<Field> allOf(EClass type) {
    return FIELDS_OF_CLASS.computeIfAbsent(type, Field::collect);
  }

  public static Optional<Field> named(EClass type, String name) {
    return type.getEStructuralFeature(name) instanceof EAttribute attribute
            && attribute.getEAnnotation(ANNOTATION) != null
        ? Optional.of(of(attribute))
        : Optional.empty();
  }

  private static List<Field> collect(EClass type) {
    return type.getEAllAttributes().stream()
        .filter(attribute -> attribute.getEAnnotation(ANNOTATION) != null)
        .map(Field::of)
        .sorted(Comparator.comparingInt(field -> field.rank(type)))
        .toList();
  }

  /** Size comes first, then the illumination that is inherited, then the rest. */
  private int rank(EClass type) {
    if (attribute.getEContainingClass() != type) {
      return 1;
    }
    boolean size = attribute.isRequired() || name().equals("count") || name().equals("radius");
    boolean radiator = type.getEStructuralFeature("taper") != null;
    return size && radiator ? 0 : 2;
  }

  private static Field describe(EAttribute attribute) {
    EMap<String, String> details = attribute.getEAnnotation(ANNOTATION).getDetails();
    String type = attribute.getEAttributeType().getName().toUpperCase(Locale.ROOT);
    boolean numeric = attribute.getEAttributeType().getInstanceClass() == Quantity.class;
    String stated =
        Objects.requireNonNullElse(
            attribute.getDefaultValueLiteral(),
            Objects.requireNonNullElse(details.get("absent"), ""));
    // Zero needs its unit in a file, but not before the reader's eyes.
    String absent =
        Objects.requireNonNullElse(details.get("absent"), stated.startsWith("0 ") ? "0" : stated);
    return new Field(
        attribute,
        details.get("label"),
        details.get("help"),
        absent,
        stated.matches("\\d.*") ? Quantity.valueOf(stated) : null,
        numeric ? Optional.of(Dimension.valueOf(type)) : Optional.empty(),
        details.containsKey("range") ? ValueRange.parse(details.get("range")) : ValueRange.ANY,
        details.containsKey("usedWith") ? List.of(details.get("usedWith").split(" ")) : List.of());
  }

  /** The attribute's name in the file. */
  public String name() {
    return attribute.getName();
  }

  /** The words that it accepts; none for a number or a free text. */
  public List<String> choices() {
    return attribute.getEType() instanceof EEnum type
        ? type.getELiterals().stream().map(EEnumLiteral::getLiteral).toList()
        : List.of();
  }

  /** The error of metal that this field states, if it is one. */
  public Optional<ErrorSource> errorOfMetal() {
    return Stream.of(ErrorSource.values())
        .filter(ErrorSource::isOfMetal)
        .filter(
            it -> attribute() == AntennaPackage.Literals.TOLERANCES.getEStructuralFeature(it.key()))
        .findAny();
  }

  /** Whether the file states a value, be it the default. */
  public boolean isGiven(EObject owner) {
    return owner.eIsSet(attribute) && owner.eGet(attribute) != null;
  }

  /** The number that the file states; null for any other value, and for none. */
  public Quantity quantity(EObject owner) {
    return owner.eIsSet(attribute) && owner.eGet(attribute) instanceof Quantity given
        ? given
        : null;
  }

  /** The owner's value as a text, or "" if it is absent. */
  public String text(EObject owner) {
    return isGiven(owner) ? owner.eGet(attribute).toString() : unknownChoice(owner).orElse("");
  }

  /** A word that is none of the choices. It is kept as a stray, which a real value overrules. */
  public Optional<String> unknownChoice(EObject owner) {
    if (!(attribute.getEType() instanceof EEnum) || isGiven(owner)) {
      return Optional.empty();
    }
    return ((Part) owner)
        .getStrays().stream().filter(this::isKeptIn).map(Stray::getValue).findAny();
  }

  private boolean isKeptIn(Stray stray) {
    return stray.getValue() != null && name().equals(stray.getName());
  }

  /** Whether the owner's kind, or the way in which it is lit, leaves this field a part to play. */
  public boolean isUsedBy(EObject owner) {
    if (usedWith.isEmpty() || owner == null) {
      return true;
    }
    if (!(owner instanceof Radiator radiator)) {
      return usedWith.contains(owner.eGet(owner.eClass().getEStructuralFeature("kind")).toString());
    }
    if (Values.isMetal(radiator)) {
      // A dish may keep the field that it was made for.
      boolean wished =
          owner instanceof Receiver
              && isGiven(owner)
              && attribute.getEContainingClass() != owner.eClass();
      return usedWith.contains("metal") || wished && isUsedByFormula(radiator);
    }
    if (usedWith.contains("centre")
        && owner.eContainer() instanceof AntennaSystem system
        && system.getCentre() != null) {
      return true;
    }
    return radiator.getPatternFile() != null
        ? usedWith.contains("patternFile")
        : isUsedByFormula(radiator);
  }

  private boolean isUsedByFormula(Radiator radiator) {
    return usedWith.contains("formula")
        || usedWith.contains(radiator.getIllumination().getLiteral());
  }

  /** Whether its text is numbers followed by one unit of length. */
  public boolean isLengthList() {
    return attribute.getEAnnotation(ANNOTATION).getDetails().containsKey("list");
  }

  /** Whether its text is several numbers, which {@link ProfileText} reads. */
  public boolean isList() {
    return isLengthList() || attribute == AntennaPackage.Literals.RADIATOR__PROFILE;
  }

  /** Whether the owner needs a value and has none. */
  public boolean isMissing(EObject owner) {
    boolean ofKind = !(owner instanceof Radiator) && !usedWith.isEmpty() && absent.isEmpty();
    return !isGiven(owner) && (attribute.isRequired() || ofKind && isUsedBy(owner));
  }

  /** Stores what the user typed, where a blank stands for no value. */
  public void enter(EObject owner, String typed) {
    set(owner, typed.isBlank() ? null : typed);
  }

  /** Stores any text, even a blank or a misspelt one. Null removes the value. */
  public void set(EObject owner, String text) {
    Object value = text == null ? null : parse(text);
    if (value == null) {
      owner.eUnset(attribute);
    } else {
      owner.eSet(attribute, value);
    }
    if (attribute.getEType() instanceof EEnum) {
      List<Stray> strays = ((Part) owner).getStrays();
      strays.removeIf(this::isKeptIn);
      if (value == null && text != null) {
        Stray stray = AntennaFactory.eINSTANCE.createStray();
        stray.setName(name());
        stray.setValue(text);
        strays.add(stray);
      }
    }
  }

  /** The value that a text stands for; null for an unknown choice. */
  public Object parse(String text) {
    if (attribute.getEType() instanceof EEnum type) {
      return type.getELiterals().stream()
          .filter(choice -> choice.getLiteral().equalsIgnoreCase(text.strip()))
          .map(EEnumLiteral::getInstance)
          .findAny()
          .orElse(null);
    }
    return dimension.isPresent() ? Quantity.valueOf(text) : text;
  }

  /** The requirement on a figure that can have one. */
  public static Field limiting(Figure figure) {
    return named(AntennaPackage.Literals.REQUIREMENTS, figure.requirement()).orElseThrow();
  }
}
