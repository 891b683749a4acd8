package org.ringarray.formats.pattern;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.pattern.Heading.Component;
import org.ringarray.formats.table.Row;
import org.ringarray.formats.table.TextTable;

/** The columns that together give the field of one cut at one frequency, or of the whole table. */
final class FieldColumns {
  private static final List<List<Component>> FIXED_PAIRS =
      List.of(
          List.of(Component.CO, Component.CROSS),
          List.of(Component.X, Component.Y),
          List.of(Component.RIGHT, Component.LEFT));

  private final Map<Component, ComponentColumns> components = new HashMap<>();
  private final ComponentColumns total;
  private final ComponentColumns first;
  private final ComponentColumns second;
  private final Basis basis;
  private final boolean magnitudesOnly;

  FieldColumns(List<Heading> headings, TextTable table) throws InputException {
    total = new ComponentColumns(only(headings, Component.TOTAL), null, table);
    for (Component component : Component.values()) {
      components.put(component, new ComponentColumns(only(headings, component), total, table));
    }
    boolean spherical =
        components.get(Component.THETA).hasPhase() && components.get(Component.PHI).hasPhase();
    List<Component> pair = spherical ? List.of(Component.THETA, Component.PHI) : pairWithoutBasis();
    if (pair.isEmpty()) {
      throw table.headerFault(
          "the columns give only a part of the field; export the total, or both components");
    }
    first = components.get(pair.get(0));
    second = components.get(pair.get(1));
    basis = spherical ? Basis.THETA_PHI : Basis.FIXED;
    // Circular phases turn with φ in some programs and not in others, so they are not used.
    magnitudesOnly = pair.get(0) == Component.RIGHT || pair.get(0) == Component.THETA && !spherical;
  }

  private List<Component> pairWithoutBasis() {
    for (List<Component> pair : FIXED_PAIRS) {
      if (exists(pair.get(0)) && (exists(pair.get(1)) || pair.get(0) == Component.CO)) {
        return pair;
      }
    }
    if (total.exists()) {
      return List.of(Component.TOTAL, Component.CROSS);
    }
    return exists(Component.THETA) && exists(Component.PHI)
        ? List.of(Component.THETA, Component.PHI)
        : List.of();
  }

  private boolean exists(Component component) {
    return components.get(component).exists();
  }

  private static List<Heading> only(List<Heading> headings, Component component) {
    return headings.stream().filter(heading -> heading.component() == component).toList();
  }

  Basis basis() {
    return basis;
  }

  boolean isGain() {
    return first.isGain() || takesScaleFromTotal();
  }

  private boolean takesScaleFromTotal() {
    boolean complete = second.exists() || first == components.get(Component.TOTAL);
    return complete && !first.isGain() && total.hasGainLevel();
  }

  boolean isBlank(Row row) {
    return first.isBlank(row);
  }

  double[] field(Row row) throws InputException {
    double[] a = first.field(row);
    double[] b = second.field(row);
    double[] field = {a[0], a[1], b[0], b[1]};
    if (magnitudesOnly) {
      field =
          first == components.get(Component.THETA)
              ? new double[] {Math.sqrt(Samples.power(field)), 0, 0, 0}
              : new double[] {Math.hypot(a[0], a[1]), 0, Math.hypot(b[0], b[1]), 0};
    }
    if (takesScaleFromTotal() && Samples.power(field) > 0) {
      double scale = total.magnitude(row) / Math.sqrt(Samples.power(field));
      for (int part = 0; part < field.length; part++) {
        field[part] *= scale;
      }
    }
    return field;
  }
}
