package org.ringarray.formats.export;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringarray.base.DataNumbers;

/** A drawing in millimetres, in the DXF of AutoCAD R12, which all CAD programs read. */
public final class Dxf {
  /** About the width of a letter, in text heights. */
  public static final double LETTER = 0.9;

  private static final int DECIMALS = 6;
  private static final int SHOWN_DECIMALS = 3;
  private static final int MILLIMETRES = 4;

  /** A dimension's flags: along a given direction, and the only user of its block. */
  private static final int LINEAR = 32;

  private static final int MOVED_TEXT = 128;

  /** Where a text stands against its point. */
  public enum Align {
    LEFT,
    CENTRE,
    RIGHT
  }

  /** A point of the drawing. */
  public record At(double x, double y) {}

  private final StringBuilder layers = new StringBuilder();
  private final StringBuilder blocks = new StringBuilder();
  private final StringBuilder entities = new StringBuilder();

  /** Of the dimensions. Some programs know only one for a whole drawing. */
  private double dimensionHeight;

  private StringBuilder out = entities;
  private int layerCount;
  private int dimensionCount;
  private boolean chained;

  /** A chained layer's lines are centre lines. The colour is AutoCAD's number. */
  public Dxf layer(String name, int color, boolean chain) {
    layerCount++;
    chained |= chain;
    into(
        layers,
        () ->
            group(0, "LAYER")
                .group(2, name)
                .group(70, 0)
                .group(62, color)
                .group(6, chain ? "CENTER" : "CONTINUOUS"));
    return this;
  }

  public void circle(String layer, At centre, double radius) {
    entity("CIRCLE", layer).point(10, centre).length(40, radius);
  }

  public void polyline(String layer, List<At> points, boolean closed) {
    entity("POLYLINE", layer).group(66, 1).point(10, new At(0, 0)).group(70, closed ? 1 : 0);
    points.forEach(point -> entity("VERTEX", layer).point(10, point));
    entity("SEQEND", layer);
  }

  /** One line, whose middle is at the point's height. */
  public void text(String layer, At at, double height, String text, Align align) {
    entity("TEXT", layer).point(10, at).length(40, height).group(1, escaped(text));
    group(72, align.ordinal()).point(11, at).group(73, 2);
  }

  /**
   * A distance that CAD programs measure themselves, with a picture for those that do not.
   *
   * @param place of its line: the y of a horizontal one, or else the x
   * @param height of its text, the same for all
   * @param label in which "&lt;&gt;" stands for the distance
   */
  public void dimension(
      String layer, At from, At to, boolean horizontal, double place, double height, String label) {
    dimensionHeight = height;
    BiFunction<Double, Double, At> at =
        (along, across) -> horizontal ? new At(along, across) : new At(across, along);
    ToDoubleFunction<At> along = horizontal ? At::x : At::y;
    double middle = (along.applyAsDouble(from) + along.applyAsDouble(to)) / 2;
    double half = Math.abs(middle - along.applyAsDouble(from));
    String shown = label.replace("<>", DataNumbers.rounded(2 * half, SHOWN_DECIMALS));
    double width = LETTER * height * shown.length();
    // A text with no room between the ends stands beyond them, and the arrows point inwards.
    boolean fits = width < 2 * half;
    double centre = fits ? middle : middle + half + height + width / 2;
    double arrow = half > 1.5 * height ? height : -height;
    At text = at.apply(centre, place + (horizontal ? height : -height));
    String block = "*D" + ++dimensionCount;
    into(
        blocks,
        () -> {
          entity("BLOCK", "0").group(2, block).group(70, 1).point(10, new At(0, 0)).group(3, block);
          for (At end : List.of(from, to)) {
            double tip = along.applyAsDouble(end);
            double tail = tip + arrow * Math.signum(middle - tip);
            entity("LINE", layer).point(10, end).point(11, at.apply(tip, place));
            entity("LINE", layer)
                .point(10, at.apply(tip, place))
                .point(11, at.apply(fits ? middle : centre + width / 2, place));
            entity("SOLID", layer)
                .point(10, at.apply(tail, place - height / 6))
                .point(11, at.apply(tail, place + height / 6));
            point(12, at.apply(tip, place)).point(13, at.apply(tip, place));
          }
          text(layer, text, height, shown, Align.CENTRE);
          group(50, horizontal ? 0 : 90).entity("ENDBLK", "0");
        });
    entity("DIMENSION", layer).group(2, block).group(3, "STANDARD");
    point(10, at.apply(along.applyAsDouble(to), place)).point(11, text);
    group(70, LINEAR + (fits ? 0 : MOVED_TEXT))
        .group(1, escaped(label))
        .point(13, from)
        .point(14, to)
        .group(50, horizontal ? 0 : 90);
  }

  /** The whole file, which opens on the area between two corners. */
  public String file(At least, At most) {
    var file = new StringBuilder();
    into(
        file,
        () -> {
          section("HEADER", () -> header(least, most));
          section("TABLES", this::tables);
          if (dimensionCount > 0) {
            section("BLOCKS", () -> out.append(blocks));
          }
          section("ENTITIES", () -> out.append(entities));
          group(0, "EOF");
        });
    return file.toString();
  }

  private void header(At least, At most) {
    group(9, "$ACADVER").group(1, "AC1009");
    group(9, "$INSUNITS").group(70, MILLIMETRES);
    group(9, "$EXTMIN").point(10, least);
    group(9, "$EXTMAX").point(10, most);
    if (dimensionCount > 0) {
      Stream.of("$DIMTXT", "$DIMASZ", "$LTSCALE")
          .forEach(name -> group(9, name).length(40, dimensionHeight));
    }
  }

  private void tables() {
    group(0, "TABLE").group(2, "LTYPE").group(70, chained ? 2 : 1);
    lineType("CONTINUOUS", "Solid line");
    if (chained) {
      lineType("CENTER", "Centre line", 6, -1, 1, -1);
    }
    group(0, "ENDTAB").group(0, "TABLE").group(2, "LAYER").group(70, layerCount);
    out.append(layers);
    group(0, "ENDTAB");
    if (dimensionCount > 0) {
      group(0, "TABLE").group(2, "DIMSTYLE").group(70, 1);
      // The scale, the arrows, the text, and its place above the line and along it.
      group(0, "DIMSTYLE").group(2, "STANDARD").group(70, 0).length(40, 1);
      length(41, dimensionHeight).length(140, dimensionHeight).length(147, dimensionHeight / 2);
      group(73, 0).group(74, 0).group(77, 1).group(0, "ENDTAB");
    }
  }

  private void lineType(String name, String description, int... dashes) {
    group(0, "LTYPE").group(2, name).group(70, 0).group(3, description).group(72, (int) 'A');
    group(73, dashes.length).group(40, IntStream.of(dashes).map(Math::abs).sum());
    IntStream.of(dashes).forEach(dash -> group(49, dash));
  }

  /** In ASCII, with nothing that a reader would take for a code. */
  private static String escaped(String text) {
    return text.replaceAll("[\\p{Cntrl}\\h]", " ")
        .chars()
        .mapToObj(
            c ->
                switch (c) {
                  case '−', '–' -> "-";
                  case '×' -> "x";
                  case 'λ' -> "lambda";
                  case 'Ø' -> "%%c";
                  case '°' -> "%%d";
                  default ->
                      c > '~' || "%^\\".indexOf(c) >= 0
                          ? String.format("\\U+%04X", c)
                          : Character.toString(c);
                })
        .collect(Collectors.joining());
  }

  private void into(StringBuilder part, Runnable content) {
    out = part;
    content.run();
    out = entities;
  }

  private void section(String name, Runnable content) {
    group(0, "SECTION").group(2, name);
    content.run();
    group(0, "ENDSEC");
  }

  private Dxf entity(String kind, String layer) {
    return group(0, kind).group(8, layer);
  }

  private Dxf point(int code, At at) {
    return length(code, at.x()).length(code + 10, at.y()).length(code + 20, 0);
  }

  private Dxf length(int code, double millimetres) {
    return group(code, DataNumbers.rounded(millimetres, DECIMALS));
  }

  private Dxf group(int code, Object value) {
    out.append(code).append('\n').append(value).append('\n');
    return this;
  }
}
