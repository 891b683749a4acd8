package org.ringarray.model.file;

import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.xml.XmlElement;

/**
 * The text that an object was read from. It is no feature, so EMF neither compares nor copies it.
 */
public final class Source extends AdapterImpl {
  private XmlElement element;

  private Source() {}

  public static boolean hasComments(Part part) {
    return of(part) != null && !of(part).comments().isEmpty();
  }

  /** Null for an object that has not been in a file. */
  static XmlElement of(Part part) {
    return EcoreUtil.getExistingAdapter(part, Source.class) instanceof Source source
        ? source.element
        : null;
  }

  static void set(Part part, XmlElement element) {
    if (EcoreUtil.getExistingAdapter(part, Source.class) == null) {
      part.eAdapters().add(new Source());
    }
    ((Source) EcoreUtil.getExistingAdapter(part, Source.class)).element = element;
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return type == Source.class;
  }
}
