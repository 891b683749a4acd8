package org.ringarray.formats.pattern;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.Line;
import org.ringarray.formats.io.Lines;
import org.ringarray.formats.pattern.Heading.Role;
import org.ringarray.formats.table.Row;
import org.ringarray.formats.table.TextTable;

/** Reads a pattern from a table with named columns: CST's far-field text, and CSV. */
final class TableReader {
  private static final Set<Role> FIELD_ROLES =
      Set.of(Role.LEVEL, Role.PHASE, Role.REAL, Role.IMAGINARY);
  private static final int MOST_SETS = 10_000;

  /** What a group of columns is for. Either is NaN where the rows say it, or nothing does. */
  private record Condition(double phiDeg, double frequencyHz) {}

  private final TextTable table;
  private final List<Heading> headings;
  private final Heading theta;
  private final Heading phi;
  private final Heading frequency;
  private final Map<Condition, FieldColumns> groups = new LinkedHashMap<>();
  private final Map<Double, Integer> sets = new LinkedHashMap<>();
  private final Samples samples = new Samples();

  private TableReader(TextTable table) throws InputException {
    this.table = table;
    headings = headings(table.header());
    theta = single(Role.THETA);
    phi = single(Role.PHI);
    frequency = single(Role.FREQUENCY);
    Map<Condition, List<Heading>> grouped = new LinkedHashMap<>();
    for (Heading heading : headings) {
      if (FIELD_ROLES.contains(heading.role())) {
        var condition = new Condition(heading.phiDeg(), heading.frequencyHz());
        grouped.computeIfAbsent(condition, absent -> new ArrayList<>()).add(heading);
      }
    }
    for (var group : grouped.entrySet()) {
      groups.put(group.getKey(), new FieldColumns(group.getValue(), table));
    }
    if (groups.values().stream()
            .map(group -> group.basis() + " " + group.isGain())
            .distinct()
            .count()
        > 1) {
      throw table.headerFault("the cuts are given in different quantities; export all alike");
    }
  }

  static FarField read(Lines lines, int wantedSet) throws InputException {
    Optional<TextTable> table = TextTable.withHeader(lines, TableReader::isHeader);
    if (table.isEmpty()) {
      throw notATable(lines.preview());
    }
    return new TableReader(table.get()).read(wantedSet);
  }

  private static InputException notATable(List<Line> start) {
    if (start.isEmpty()) {
      return new InputException("the file is empty");
    }
    for (Line line : start) {
      if (line.text().matches("(?is).*(elevation|azimuth|\\b(az|el)\\b).*")) {
        return line.fault(
            "azimuth and elevation do not say where the axis is; name the angle from the axis Theta, and the angle around it Phi");
      }
    }
    return start
        .get(0)
        .fault(
            "no pattern was found; expected TICRA .cut, HFSS .ffd, or rows of numbers under a header such as Theta [deg], Phi [deg], Gain [dBi]");
  }

  private static List<Heading> headings(List<String> cells) {
    return IntStream.range(0, cells.size()).mapToObj(i -> Heading.of(i, cells.get(i))).toList();
  }

  private static boolean isHeader(List<String> cells) {
    if (cells.size() > Cuts.MOST) {
      return false;
    }
    List<Role> roles = headings(cells).stream().map(Heading::role).toList();
    return roles.contains(Role.THETA) && (roles.contains(Role.LEVEL) || roles.contains(Role.REAL));
  }

  private Heading single(Role role) throws InputException {
    List<Heading> found = headings.stream().filter(heading -> heading.role() == role).toList();
    if (found.size() > 1) {
      throw table.headerFault(
          "the columns "
              + Excerpts.quote(found.get(0).text())
              + " and "
              + Excerpts.quote(found.get(1).text())
              + " give the same quantity; remove one");
    }
    return found.isEmpty() ? null : found.get(0);
  }

  private FarField read(int wantedSet) throws InputException {
    int[] columns =
        headings.stream()
            .filter(h -> h == theta || FIELD_ROLES.contains(h.role()))
            .mapToInt(Heading::column)
            .toArray();
    for (Row row = table.next(columns); row != null; row = table.next(columns)) {
      readRow(row, wantedSet);
    }
    FieldColumns any = groups.values().iterator().next();
    boolean hasAzimuth =
        phi != null || groups.keySet().stream().anyMatch(c -> !Double.isNaN(c.phiDeg()));
    double hertz = frequency == null ? 1 : Heading.hertzPer(frequency.key());
    List<Double> stated = sets.keySet().stream().map(number -> number * hertz).toList();
    boolean cst = headings.stream().anyMatch(heading -> heading.key().startsWith("axratio"));
    return new FarField(
        cst ? "CST far field" : "CSV",
        samples,
        any.basis(),
        any.isGain(),
        hasAzimuth,
        Math.max(1, sets.size()),
        stated.contains(Double.NaN) ? List.of() : stated);
  }

  private void readRow(Row row, int wantedSet) throws InputException {
    double thetaDeg = row.degrees(theta.column(), theta.inRadians());
    for (var group : groups.entrySet()) {
      if (groups.size() > 1 && group.getValue().isBlank(row)) {
        continue;
      }
      Condition condition = group.getKey();
      double key =
          frequency == null
              ? condition.frequencyHz()
              : row.number(frequency.column(), "hz", "khz", "mhz", "ghz");
      sets.putIfAbsent(key, sets.size() + 1);
      if (sets.size() > MOST_SETS) {
        throw row.line().fault("the file has more than the limit of " + MOST_SETS + " frequencies");
      }
      if (sets.get(key) == wantedSet) {
        double phiDeg =
            phi == null ? condition.phiDeg() : row.degrees(phi.column(), phi.inRadians());
        samples.add(
            row.line(), thetaDeg, Double.isNaN(phiDeg) ? 0 : phiDeg, group.getValue().field(row));
      }
    }
  }
}
