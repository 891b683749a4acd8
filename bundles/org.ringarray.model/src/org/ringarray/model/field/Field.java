package org.ringarray.model.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.common.util.EMap;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Quantity;

/**
 * An attribute that the user edits, as the annotations of the Ecore model describe it.
 *
 * @param absent what it means to leave the field out, or "" if that is an error
 * @param fallback the value that absence means; null if that is no number
 * @param dimension empty for text
 */
public record Field(
    EAttribute attribute,
    String label,
    String help,
    String absent,
    Quantity fallback,
    Optional<Dimension> dimension,
    Range range) {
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

  private static List<Field> collect(EClass type) {
    List<Field> fields = new ArrayList<>();
    for (EAttribute attribute : type.getEAllAttributes()) {
      if (attribute.getEAnnotation(ANNOTATION) != null) {
        fields.add(of(attribute));
      }
    }
    fields.sort(Comparator.comparingInt(field -> field.rank(type)));
    return List.copyOf(fields);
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
    String absent = details.containsKey("absent") ? details.get("absent") : "";
    return new Field(
        attribute,
        details.get("label"),
        details.get("help"),
        absent,
        absent.matches("\\d.*") ? Quantity.valueOf(absent) : null,
        numeric ? Optional.of(Dimension.valueOf(type)) : Optional.empty(),
        details.containsKey("range") ? Range.parse(details.get("range")) : Range.ANY);
  }

  /** The attribute's name in the file. */
  public String name() {
    return attribute.getName();
  }

  /** The owner's value as the user wrote it, or "" if it is absent. */
  public String text(EObject owner) {
    Object value = owner.eGet(attribute);
    return value == null ? "" : value.toString();
  }

  /** The value to store for what the user typed; null, which is absent, for a blank. */
  public Object valueOf(String text) {
    return text.isBlank() ? null : verbatim(text);
  }

  /** The value to store for a text, even a blank one. */
  public Object verbatim(String text) {
    return dimension.isPresent() ? Quantity.valueOf(text) : text;
  }
}
