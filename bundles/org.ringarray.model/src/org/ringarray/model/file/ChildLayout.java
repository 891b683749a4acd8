package org.ringarray.model.file;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EReference;
import org.ringarray.model.antenna.AntennaPackage;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.antenna.Stray;
import org.ringarray.model.xml.XmlElement;

/** Fits an object's present children into the order that the user wrote. */
final class ChildLayout {
  /** A child, or else the comment of one that has been removed: comments are never lost. */
  record Entry(Part child, String comment) {}

  private ChildLayout() {}

  static List<Entry> of(Part parent, List<XmlElement> written) {
    Map<EReference, Deque<Part>> waiting = childrenByKind(parent);
    Map<XmlElement, EReference> kinds = new IdentityHashMap<>();
    waiting.forEach((kind, children) -> children.forEach(c -> kinds.put(Source.of(c), kind)));
    List<Entry> entries = new ArrayList<>();
    for (XmlElement source : written) {
      if (kinds.containsKey(source)) {
        entries.add(new Entry(waiting.get(kinds.get(source)).remove(), null));
      } else {
        source.comments().forEach(comment -> entries.add(new Entry(null, comment)));
      }
    }
    List<EReference> order = List.copyOf(waiting.keySet());
    for (EReference kind : order) {
      if (!waiting.get(kind).isEmpty()) {
        int index = afterLast(entries, List.of(kind));
        entries.addAll(
            index > 0 ? index : afterLast(entries, order.subList(0, order.indexOf(kind))),
            waiting.get(kind).stream().map(child -> new Entry(child, null)).toList());
      }
    }
    return entries;
  }

  private static int afterLast(List<Entry> entries, List<EReference> kinds) {
    for (int i = entries.size(); i > 0; i--) {
      Part child = entries.get(i - 1).child();
      if (child != null && kinds.contains(child.eContainmentFeature())) {
        return i;
      }
    }
    return 0;
  }

  private static Map<EReference, Deque<Part>> childrenByKind(Part parent) {
    Map<EReference, Deque<Part>> children = new LinkedHashMap<>();
    XmlNames.childrenOf(parent.eClass()).forEach(kind -> children.put(kind, new ArrayDeque<>()));
    children.put(AntennaPackage.Literals.PART__STRAYS, new ArrayDeque<>());
    for (var child : parent.eContents()) {
      if (!(child instanceof Stray stray) || stray.getValue() == null) {
        children.get(child.eContainmentFeature()).add((Part) child);
      }
    }
    return children;
  }
}
