package org.ringarray.formats.pattern;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ringarray.engine.farfield.Basis;
import org.ringarray.engine.farfield.FieldVectors;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.pattern.Heading.Component;
import org.ringarray.formats.table.TableRow;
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
  private final boolean totalOnly;
  private final boolean scaledByTotal;

  FieldColumns(List<Heading> headings, TextTable table, PatternContent content)
      throws InputException {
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
    boolean phased = first.hasPhase() && (second.hasPhase() || !second.exists());
    boolean circular = pair.contains(Component.RIGHT) && phased;
    basis = spherical ? Basis.THETA_PHI : circular ? Basis.CIRCULAR : Basis.FIXED;
    totalOnly = pair.get(0) == Component.THETA && !spherical;
    boolean complete = second.exists() || pair.get(0) == Component.TOTAL;
    scaledByTotal = complete && !first.isGain() && total.hasGainLevel();
    first.warnOfUnknownUnit(content);
    second.warnOfUnknownUnit(content);
    warnOfUnused(headings, content);
  }

  /** Unused columns may repeat the used ones; one that holds the only phase or gain is reported. */
  private void warnOfUnused(List<Heading> headings, PatternContent content) {
    for (Heading heading : headings) {
      boolean level = heading.role() == Heading.Role.LEVEL;
      if (level ? heading.gainRank() > 0 && !isGain() : !first.hasPhase() && !second.hasPhase()) {
        content.warn(
            "the column "
                + Excerpts.quote(heading.text())
                + " is passed over, since the others do not complete it; export both components of the field, each with its phase, or remove it");
      }
    }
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
    // One fixed polarisation alone is the co-polar one. One of θ and φ is not.
    for (List<Component> pair : FIXED_PAIRS.subList(1, FIXED_PAIRS.size())) {
      if (exists(pair.get(0)) || exists(pair.get(1))) {
        return exists(pair.get(0)) ? pair : List.of(pair.get(1), pair.get(0));
      }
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
    return first.isGain() || scaledByTotal;
  }

  boolean isBlank(TableRow row) {
    return first.isBlank(row);
  }

  double[] field(TableRow row) throws InputException {
    double[] a = first.field(row);
    double[] b = second.field(row);
    double[] field = {a[0], a[1], b[0], b[1]};
    field = totalOnly ? FieldVectors.total(field) : field;
    return scaledByTotal ? FieldVectors.withMagnitude(total.magnitude(row), field) : field;
  }
}
