package org.ringarray.report.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Range;
import org.ringarray.charts.Table;
import org.ringarray.charts.TableColumns;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Element;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.tolerance.Tolerances;
import org.ringarray.metal.Part;
import org.ringarray.metal.Parts;
import org.ringarray.metal.shape.Generatrix;
import org.ringarray.metal.shape.Point;
import org.ringarray.model.design.Design;
import org.ringarray.model.design.StoredTolerances;

/** What a maker needs beside the drawings, in millimetres. */
public record PartTables(Design design, Antenna antenna, Parts parts) {
  /** As many columns of numbers as a page holds. */
  private static final int COLUMNS = 10;

  private static final int LEAST_ROWS = 5;
  private static final int DECIMALS = 3;
  private static final int LEAST_STEPS = 48;
  private static final int MOST_STEPS = 384;

  /** In wavelengths: how closely a spline through a reflector's table follows its surface. */
  private static final double FOLLOWS = 2e-4;

  public static PartTables of(Design design) {
    Antenna antenna = design.antenna().orElseThrow();
    return new PartTables(design, antenna, Parts.of(antenna));
  }

  public Table list() {
    var table =
        TableColumns.of("Parts list", parts.all())
            .text("Part", Part::name)
            .number("Quantity", it -> Cell.of(it.quantity()))
            .number("Diameter (mm)", it -> length(2 * it.body().outerRadius()))
            .number(
                "Length (mm)",
                it -> length(Range.of(it.body().contour().stream().mapToDouble(Point::z)).length()))
            .number("Thickness (mm)", it -> length(it.body().thickness()))
            .number("Datum at z (mm)", it -> length(it.body().start().z()))
            .note(
                "The datum is the end of a horn's waveguide, the innermost point of a reflector's surface, or the plate's front. Its z runs along the beam, and places the part in the antenna.");
    parts.notes().forEach(table::note);
    parts.flaw().ifPresent(flaw -> table.note("These parts cannot be built: " + flaw + "."));
    ApertureCharts.parts(antenna).stream()
        .filter(it -> !it.isMetal())
        .forEach(it -> table.note(it.name() + " is not of metal, and has no part."));
    return table
        .note(
            "A horn's wall is thinner where its room ends. Flanges, fasteners and struts are not drawn.")
        .build();
  }

  /** The errors that the gain and the tolerance trials assume. */
  public Table accuracy() {
    Tolerances errors = design.tolerances().orElseGet(StoredTolerances::none).errors();
    Table.Builder table =
        Table.builder("Accuracy that the figures assume")
            .text("Part", "Error of", "Attribute")
            .number("rms (mm)");
    for (Part part : parts.all()) {
      for (Assumed it : assumed(part, errors)) {
        table.row(
            part.name(),
            Cell.of(it.what),
            Cell.of(it.attribute),
            it.rms > 0
                ? Cell.significant(Wording.millimetres(it.rms, antenna), 3, "")
                : Cell.of("not stated").as(Cell.Status.WARNING));
      }
    }
    return table
        .note(
            "These are standard deviations, not limits. Where none is stated, the figures take the part to be perfect.")
        .build();
  }

  private record Assumed(String what, String attribute, double rms) {}

  private List<Assumed> assumed(Part part, Tolerances errors) {
    var wall = new Assumed("inner radius", "wall", errors.metal().wall());
    return switch (part.role()) {
      case HORN -> List.of(wall);
      case FEED ->
          List.of(
              wall,
              new Assumed("place along the axis", "feedPosition", errors.metal().feedPosition()));
      case SUBREFLECTOR ->
          List.of(
              new Assumed(
                  "place along the axis",
                  "subreflectorPosition",
                  errors.metal().subreflectorPosition()));
      case REFLECTOR ->
          List.of(new Assumed("surface, with any subreflector's", "surfaceError", roughness(part)));
      case PLATE ->
          List.of(
              new Assumed("each horn's x and y", "position", errors.position()),
              new Assumed("each horn's z", "height", errors.height()));
    };
  }

  /** The least that is stated for any aperture with this part. */
  private double roughness(Part part) {
    return part.places().stream()
        .map(
            it ->
                it.ring() >= 0
                    ? antenna.rings().get(it.ring()).element()
                    : it.ring() == Element.CENTRE
                        ? antenna.centre().orElseThrow().element()
                        : antenna.receiver())
        .mapToDouble(it -> it.losses().surfaceRms())
        .filter(it -> it > 0)
        .min()
        .orElse(0);
  }

  /** What the drawing shows, and how it lies. */
  public String caption(Part part) {
    String view =
        switch (part.role()) {
          case PLATE ->
              "seen from the front, with x to the right and y up. It is "
                  + length(part.body().thickness()).text()
                  + " thick";
          case HORN, FEED ->
              "in section, with z to the right"
                  + (PartDrawings.direction(part) < 0
                      ? ". It is mounted pointing against the beam"
                      : "");
          default ->
              "in section, with the beam and z upwards. The "
                  + (part.role() == Part.Role.REFLECTOR ? "upper" : "lower")
                  + " side reflects";
        };
    return part.name()
        + ", "
        + Wording.count(part.quantity(), "piece")
        + ", "
        + view
        + ". Sizes are in millimetres.";
  }

  /** The surface that the wave meets, or the plate's holes. */
  public Table coordinates(Part part) {
    if (part.role() == Part.Role.PLATE) {
      return holes(part);
    }
    List<Point> points =
        part.body().curve().map(PartTables::followed).orElse(part.body().surface()).stream()
            .map(it -> PartDrawings.own(part, it))
            .toList();
    List<Point> bores = bores(points);
    return folded(
        TableColumns.of(
                part.name() + (PartDrawings.isHorn(part) ? ": inner wall (mm)" : ": surface (mm)"),
                bores.isEmpty() ? points : bores)
            .number(bores.isEmpty() ? "z" : "up to z", it -> length(it.z()))
            .number("r", it -> length(it.r()))
            .note("z counts from the datum, and r from the axis.")
            .note(
                !bores.isEmpty()
                    ? "Each row is a cylinder, groove or ridge, that starts where the one before ends."
                    : PartDrawings.isHorn(part)
                        ? "Straight lines join the points."
                        : "A cubic spline joins the points.")
            .build());
  }

  private Table holes(Part plate) {
    List<Part.Hole> first = plate.holes().stream().filter(it -> it.place().index() == 0).toList();
    Function<Part.Hole, Ring> ring = it -> antenna.rings().get(it.place().ring());
    return TableColumns.of(plate.name() + ": holes", first)
        .text("For", it -> Wording.ring(it.place().ring()))
        .number("Holes", it -> Cell.of(ring.apply(it).count()))
        .number("Diameter (mm)", it -> length(2 * it.radius()))
        .number("On a circle of (mm)", it -> length(2 * ring.apply(it).radius()))
        .number("First at (°)", 4, it -> ring.apply(it).azimuthDeg(0))
        .number("Step (°)", 4, it -> 360.0 / ring.apply(it).count())
        .note("Angles run from x towards y.")
        .build();
  }

  /** The ends of the cylinders that make a wall; none unless it consists of them. */
  private static List<Point> bores(List<Point> wall) {
    List<Point> ends = new ArrayList<>();
    for (int i = 1; i < wall.size(); i++) {
      double ahead = wall.get(i).z() - wall.get(i - 1).z();
      if (Math.abs(ahead) > 1e-9) {
        if (ahead < 0 || Math.abs(wall.get(i).r() - wall.get(i - 1).r()) > 1e-9) {
          return List.of();
        }
        ends.add(wall.get(i));
      }
    }
    return ends;
  }

  private static List<Point> followed(Generatrix curve) {
    for (int steps = LEAST_STEPS; ; steps *= 2) {
      List<Point> points = curve.samples(steps + 1);
      List<Point> wanted = curve.samples(4 * steps + 1);
      List<Point> got = new Generatrix(points).samples(wanted.size());
      if (steps >= MOST_STEPS
          || IntStream.range(0, got.size())
              .allMatch(i -> got.get(i).distanceTo(wanted.get(i)) < FOLLOWS)) {
        return points;
      }
    }
  }

  /** Sets a long, narrow table in groups of columns, each of which is read downwards. */
  private static Table folded(Table table) {
    int count = table.rows().size();
    int width = table.columns().size();
    int height = Math.min(count, Math.max(LEAST_ROWS, (count - 1) / (COLUMNS / width) + 1));
    int groups = (count - 1) / height + 1;
    List<List<Cell>> rows =
        IntStream.range(0, height)
            .mapToObj(
                row ->
                    IntStream.range(0, groups)
                        .map(group -> group * height + row)
                        .mapToObj(
                            i ->
                                i < count
                                    ? table.rows().get(i)
                                    : Collections.nCopies(width, Cell.EMPTY))
                        .flatMap(List::stream)
                        .toList())
            .toList();
    return new Table(
        table.title(),
        Collections.nCopies(groups, table.columns()).stream().flatMap(List::stream).toList(),
        rows,
        table.notes());
  }

  private Cell length(double wavelengths) {
    return Wording.millimetreCell(wavelengths, antenna, DECIMALS);
  }
}
