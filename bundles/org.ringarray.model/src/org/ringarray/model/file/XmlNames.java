package org.ringarray.model.file;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.ExtendedMetaData;

/** The names that the model's objects have in the file. */
public final class XmlNames {
  static final String ROOT = "AntennaSystem";

  private XmlNames() {}

  /** The children that a class has in the file, in the order in which a new file lists them. */
  public static List<EReference> childrenOf(EClass type) {
    return type.getEAllContainments().stream().filter(child -> !child.isTransient()).toList();
  }

  public static Optional<EReference> childNamed(EClass type, String name) {
    return childrenOf(type).stream().filter(child -> of(child).equals(name)).findFirst();
  }

  public static String of(EReference containment) {
    EAnnotation mapping = containment.getEAnnotation(ExtendedMetaData.ANNOTATION_URI);
    return mapping == null ? containment.getName() : mapping.getDetails().get("name");
  }

  public static String of(EObject object) {
    return object.eContainer() == null ? ROOT : of(object.eContainmentFeature());
  }
}
