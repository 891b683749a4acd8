package org.ringarray.formats.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.ringarray.engine.farfield.FieldSamples;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.Lines;
import org.ringarray.formats.pattern.Heading.Role;
import org.ringarray.formats.table.TableRow;
import org.ringarray.formats.table.TextTable;

/** Reads a pattern from a table with named columns: CST's far-field text, and CSV. */
final class TableReader {
  private static final Set<Role> FIELD_ROLES =
      Set.of(Role.LEVEL, Role.PHASE, Role.REAL, Role.IMAGINARY);

  /** What a group of columns is for. Each is NaN where the rows say it, or nothing does. */
  private record Condition(double thetaDeg, double phiDeg, double frequencyHz) {}

  private final TextTable table;
  private final List<Heading> headings;
  private final Heading theta;
  private final Heading phi;
  private final Heading frequency;
  private final Map<Condition, FieldColumns> groups = new LinkedHashMap<>();
  private final List<Heading> emptyPhases = new ArrayList<>();

  /** Whether the set of each frequency is the one wanted. */
  private final Map<Double, Boolean> sets = new HashMap<>();

  private final PatternContent content;

  private TableReader(TextTable table, PatternContent content) throws InputException {
    this.table = table;
    this.content = content;
    headings = headings(table.header());
    theta = single(Role.THETA);
    phi = single(Role.PHI);
    frequency = single(Role.FREQUENCY);
    Map<Condition, List<Heading>> grouped = new LinkedHashMap<>();
    for (Heading heading : headings) {
      int column = heading.column();
      if (heading.role() == Role.PHASE
          && table.preview().stream().allMatch(row -> row.text(column).isEmpty())) {
        emptyPhases.add(heading);
      } else if (heading.role() == Role.UNKNOWN
          && table.preview().stream().anyMatch(row -> row.startsWithNumber(column))) {
        content.warn(
            table.nameOf(column)
                + " is not understood and is passed over; remove it, or name it Phi [deg], Frequency [GHz] or Phase [deg] if it is one");
      } else if (FIELD_ROLES.contains(heading.role())) {
        if (theta == null && Double.isNaN(heading.thetaDeg())) {
          throw table.columnFault(column, "has no θ; add one as in Theta=10");
        }
        var condition = new Condition(heading.thetaDeg(), heading.phiDeg(), heading.frequencyHz());
        grouped.computeIfAbsent(condition, absent -> new ArrayList<>()).add(heading);
      }
    }
    for (var group : grouped.entrySet()) {
      groups.put(group.getKey(), new FieldColumns(group.getValue(), table, content));
    }
    if (groups.values().stream()
            .map(group -> group.basis() + " " + group.isGain())
            .distinct()
            .count()
        > 1) {
      throw table.headerFault("the cuts are given in different quantities; export all alike");
    }
  }

  static Optional<TextTable> find(Lines lines) throws InputException {
    return TextTable.withHeader(lines, TableReader::isHeader);
  }

  static ImportedPattern read(TextTable table, PatternContent content) throws InputException {
    return new TableReader(table, content).read();
  }

  private static List<Heading> headings(List<String> cells) {
    return IntStream.range(0, cells.size()).mapToObj(i -> Heading.of(i, cells.get(i))).toList();
  }

  private static boolean isHeader(List<String> cells) {
    if (cells.size() > FieldSamples.MOST_CUTS) {
      return false;
    }
    List<Heading> headings = headings(cells);
    return headings.stream().anyMatch(h -> h.role() == Role.THETA || !Double.isNaN(h.thetaDeg()))
        && headings.stream().anyMatch(h -> h.role() == Role.LEVEL || h.role() == Role.REAL);
  }

  private Heading single(Role role) throws InputException {
    OptionalInt column = table.onlyColumn(i -> headings.get(i).role() == role);
    return column.isEmpty() ? null : headings.get(column.getAsInt());
  }

  private ImportedPattern read() throws InputException {
    int[] columns =
        headings.stream()
            .filter(h -> h == theta || FIELD_ROLES.contains(h.role()))
            .mapToInt(Heading::column)
            .toArray();
    for (TableRow row = table.next(columns); row != null; row = table.next(columns)) {
      readRow(row);
    }
    FieldColumns any = groups.values().iterator().next();
    content.setGain(any.isGain());
    content.setHasAzimuth(
        phi != null || groups.keySet().stream().anyMatch(c -> !Double.isNaN(c.phiDeg())));
    boolean cst = headings.stream().anyMatch(heading -> heading.key().startsWith("axratio"));
    return content.reduce(cst ? "CST far field" : "CSV", any.basis());
  }

  private void readRow(TableRow row) throws InputException {
    for (Heading phase : emptyPhases) {
      if (!row.text(phase.column()).isEmpty()) {
        throw row.fault(phase.column(), "the rows above have no phase; give all one, or none");
      }
    }
    for (var group : groups.entrySet()) {
      if (groups.size() > 1 && group.getValue().isBlank(row)) {
        continue;
      }
      Condition condition = group.getKey();
      if (isWanted(row, condition)) {
        double thetaDeg = angle(row, theta, condition.thetaDeg());
        double phiDeg = angle(row, phi, condition.phiDeg());
        content.add(
            row.line(), thetaDeg, Double.isNaN(phiDeg) ? 0 : phiDeg, group.getValue().field(row));
      }
    }
  }

  private boolean isWanted(TableRow row, Condition condition) throws InputException {
    double key = condition.frequencyHz();
    double hertz = 1;
    if (frequency != null) {
      key = row.number(frequency.column(), "hz", "khz", "mhz", "ghz");
      String unit = row.unit(frequency.column());
      hertz = Heading.hertzPer(unit.isEmpty() ? frequency.key() : unit);
    }
    if (!sets.containsKey(key)) {
      sets.put(key, content.startSet(row.line(), key * hertz));
    }
    return sets.get(key);
  }

  private static double angle(TableRow row, Heading column, double otherwise)
      throws InputException {
    return column == null ? otherwise : row.degrees(column.column(), column.inRadians());
  }
}
