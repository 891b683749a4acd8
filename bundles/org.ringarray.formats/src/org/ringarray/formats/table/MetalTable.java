package org.ringarray.formats.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.formats.io.FileReadings;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.Line;
import org.ringarray.formats.io.Lines;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.shape.Point;
import org.ringarray.metal.solver.Solver;

/**
 * The section of a horn or a dish as rows of part, radius and height.
 *
 * @param metal in millimetres
 */
public record MetalTable(Metal metal) {
  private static final FileReadings<MetalTable> READINGS = new FileReadings<>("metal table", 32);
  private static final List<String> PARTS = List.of("horn", "subreflector", "reflector");

  /** In millimetres: at the lowest frequency, such points would be one. */
  private static final double TOO_CLOSE = 1e-3;

  private static final int NOISE_DIGITS = 4;
  private static final String HEADER = "part,r_mm,z_mm";

  public static MetalTable read(Path file) throws InputException {
    return READINGS.read(file, 0, MetalTable::parse);
  }

  static MetalTable parse(byte[] bytes) throws InputException {
    TextTable table =
        TextTable.withHeader(
                new Lines(bytes),
                cells ->
                    cells.stream()
                        .anyMatch(
                            cell ->
                                LengthColumn.isNamed(cell, LengthColumn.RADIUS)
                                    || LengthColumn.isNamed(cell, LengthColumn.HEIGHT)))
            .orElseThrow(
                () ->
                    new InputException(
                        "no header with numbers below it was found; start the table with "
                            + HEADER));
    LengthColumn r = LengthColumn.find(table, LengthColumn.RADIUS, "r_mm");
    LengthColumn z = LengthColumn.find(table, LengthColumn.HEIGHT, "z_mm");

    int part =
        table
            .onlyColumn(
                i -> key(table.header().get(i)).matches("(part|surface|component)s?(name)?"))
            .orElseThrow(
                () ->
                    table.headerFault(
                        "no column is named part; add one that says horn, subreflector or reflector"));
    List<List<Point>> parts = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Line[] last = new Line[PARTS.size()];
    int count = 0;
    Predicate<TableRow> isPart = row -> PARTS.contains(key(row.text(part)));
    for (TableRow row = table.next(isPart, r.index(), z.index());
        row != null;
        row = table.next(isPart, r.index(), z.index())) {
      int which = partOf(row, part);
      Point point = new Point(r.length(row), z.length(row));
      if (point.r() < 0 || which == 0 && point.r() == 0) {
        throw row.fault(
            r.index(),
            which == 0
                ? "a horn's wall lies off the axis; give a radius above 0"
                : "a radius cannot be negative; give only the half of the section from the axis outwards");
      }
      if (++count > Solver.MOST_POINTS) {
        throw row.line().fault("the table has over " + Solver.MOST_POINTS + " points; give fewer");
      }
      parts.get(which).add(point);
      last[which] = row.line();
    }
    return new MetalTable(metalOf(parts, last));
  }

  private static int partOf(TableRow row, int column) throws InputException {
    String name = key(row.text(column));
    int which =
        PARTS.indexOf(
            switch (name) {
              case "feed", "feedhorn" -> "horn";
              case "sub" -> "subreflector";
              case "dish", "main", "mainreflector" -> "reflector";
              default -> name;
            });
    if (which < 0) {
      throw row.fault(
          column,
          Excerpts.quote(row.text(column)) + " is no part; write horn, subreflector or reflector");
    }
    return which;
  }

  private static Metal metalOf(List<List<Point>> parts, Line[] last) throws InputException {
    if (parts.get(0).isEmpty()) {
      throw new InputException(
          "no row is of the part horn; add the inner wall of the horn or feed, from throat to mouth");
    }
    for (int i = 0; i < parts.size(); i++) {
      List<Point> points = parts.get(i);
      if (!points.isEmpty()
          && IntStream.range(1, points.size())
              .allMatch(k -> points.get(k).distanceTo(points.get(k - 1)) <= TOO_CLOSE)) {
        throw last[i].fault("the " + PARTS.get(i) + " has only one point; give two or more");
      }
      if (i > 0 && !points.isEmpty() && points.get(0).r() > points.get(points.size() - 1).r()) {
        Collections.reverse(points);
      }
    }
    if (parts.get(2).isEmpty() && !parts.get(1).isEmpty()) {
      throw last[1].fault(
          "there is a subreflector but no reflector; add the rows of the main reflector");
    }
    return new Metal(parts.get(0), parts.get(1), parts.get(2));
  }

  private static String key(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
  }

  /** In wavelengths. */
  public Metal at(double frequencyHz) {
    return metal.scaled(frequencyHz / Antenna.SPEED_OF_LIGHT / 1000);
  }

  /**
   * The table of some metal in wavelengths, in millimetres to a millionth of a wavelength or
   * better. Radii are rounded inwards, so that the metal stays in its room.
   */
  public static String text(Metal metal, double frequencyHz) {
    double wavelength = 1000 * Antenna.SPEED_OF_LIGHT / frequencyHz;
    int decimals = 7 - (int) Math.floor(Math.log10(wavelength));
    Metal scaled = metal.scaled(wavelength);
    List<List<Point>> parts = List.of(scaled.horn(), scaled.subreflector(), scaled.reflector());
    StringBuilder text = new StringBuilder(HEADER + "\n");
    for (int i = 0; i < parts.size(); i++) {
      for (Point point : parts.get(i)) {
        text.append(
                String.join(
                    ",",
                    PARTS.get(i),
                    digits(point.r(), decimals, RoundingMode.DOWN),
                    digits(point.z(), decimals, RoundingMode.HALF_EVEN)))
            .append('\n');
      }
    }
    return text.toString();
  }

  private static String digits(double value, int decimals, RoundingMode mode) {
    return BigDecimal.valueOf(value)
        .setScale(decimals + NOISE_DIGITS, RoundingMode.HALF_EVEN)
        .setScale(decimals, mode)
        .stripTrailingZeros()
        .toPlainString();
  }
}
