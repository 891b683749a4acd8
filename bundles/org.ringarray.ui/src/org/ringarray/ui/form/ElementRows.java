package org.ringarray.ui.form;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__AMPLITUDE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__INDEX;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EAttribute;
import org.ringarray.charts.Numbers;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.math.Decibels;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Element;
import org.ringarray.model.change.Place;
import org.ringarray.model.design.Design;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.Values;
import org.ringarray.model.validation.Finding;

/** Every element of a ring by its index, though the file lists only those that depart from it. */
final class ElementRows {
  static final ElementRows NONE = new ElementRows(null);

  private final Ring placed;
  private final Map<Integer, Element> entries = new HashMap<>();
  private List<Finding> findings = List.of();

  private ElementRows(Ring placed) {
    this.placed = placed;
  }

  static ElementRows of(AntennaSystem system, int ringIndex, Design design) {
    if (ringIndex >= system.getRings().size()) {
      return NONE;
    }
    var ring = system.getRings().get(ringIndex);
    ElementRows rows = new ElementRows(new Hints(system, design.layout()).ring(ring).orElse(null));
    for (Element entry : ring.getElements()) {
      indexOf(entry).ifPresent(index -> rows.entries.putIfAbsent(index, entry));
    }
    rows.findings = design.findings();
    return rows;
  }

  static Optional<Integer> indexOf(Element entry) {
    return Values.find(entry, ELEMENT__INDEX).stream().mapToObj(index -> (int) index).findAny();
  }

  int count() {
    return placed == null ? 0 : placed.count();
  }

  boolean departs(int index) {
    return entries.containsKey(index);
  }

  String azimuth(int index) {
    return index < count() ? Numbers.fixed((placed.azimuthDeg(index) + 360) % 360, 2) + "°" : "";
  }

  String text(int index, EAttribute attribute) {
    Field field = Field.of(attribute);
    Element entry = entries.get(index);
    return entry != null && entry.eIsSet(attribute) ? field.text(entry) : field.absent();
  }

  String level(int index) {
    OptionalDouble amplitude =
        departs(index) ? Values.find(entries.get(index), ELEMENT__AMPLITUDE) : OptionalDouble.of(1);
    if (amplitude.isEmpty()) {
      return "";
    }
    double ratio = Math.abs(amplitude.getAsDouble());
    return ratio == 0 ? "off" : Numbers.fixed(Decibels.ofField(ratio), 2);
  }

  List<Finding> findings(int index) {
    if (findings.isEmpty() || !departs(index)) {
      return List.of();
    }
    String path = Place.of(entries.get(index), "").path();
    return findings.stream().filter(finding -> finding.place().path().equals(path)).toList();
  }
}
