package org.ringarray.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lays out the numbers behind a chart as a table. */
final class ChartData {
  private ChartData() {}

  private record Curve(String heading, double[] x, double[] y) {}

  /** One column a curve where all share their x; otherwise one row a point. */
  static Table of(XyChart chart) {
    List<Curve> curves = curves(chart);
    if (curves.stream().allMatch(curve -> Arrays.equals(curve.x(), curves.get(0).x()))) {
      return sideBySide(chart, curves);
    }
    Table.Builder table =
        Table.builder(chart.title()).text("Curve").number(chart.x().title()).number("Value");
    for (Curve curve : curves) {
      for (int i = 0; i < curve.x().length; i++) {
        table.row(Cell.of(curve.heading()), Cell.exact(curve.x()[i]), Cell.exact(curve.y()[i]));
      }
    }
    return table.build();
  }

  private static List<Curve> curves(XyChart chart) {
    List<Curve> curves = new ArrayList<>();
    for (Series series : chart.series()) {
      Axis axis = series.secondary() ? chart.secondaryY() : chart.y();
      curves.add(
          new Curve(
              Axis.of(series.name().isEmpty() ? axis.label() : series.name(), axis.unit()).title(),
              series.x(),
              series.y()));
    }
    for (Band band : chart.bands()) {
      String unit = chart.y().unit();
      curves.add(new Curve(Axis.of(band.name() + ", low", unit).title(), band.x(), band.low()));
      curves.add(new Curve(Axis.of(band.name() + ", high", unit).title(), band.x(), band.high()));
    }
    return curves;
  }

  private static Table sideBySide(XyChart chart, List<Curve> curves) {
    double[] x = curves.isEmpty() ? new double[0] : curves.get(0).x();
    var table =
        TableColumns.of(chart.title(), x.length).number(chart.x().title(), i -> Cell.exact(x[i]));
    curves.forEach(curve -> table.number(curve.heading(), i -> Cell.exact(curve.y()[i])));
    return table.build();
  }

  static Table of(IntensityMap map) {
    Table.Builder table =
        Table.builder(map.title()).number(map.x().title(), map.y().title(), map.level().title());
    IntensityMap.Grid grid = map.grid();
    double[] x = grid.x().steps(grid.columns());
    double[] y = grid.y().steps(grid.rows());
    for (int row = 0; row < y.length; row++) {
      for (int column = 0; column < x.length; column++) {
        double value = grid.value(column, row);
        if (!Double.isNaN(value)) {
          table.row(Cell.exact(x[column]), Cell.exact(y[row]), Cell.exact(value));
        }
      }
    }
    return table.build();
  }

  static Table of(LayoutDrawing drawing) {
    return TableColumns.of(drawing.title(), drawing.discs())
        .text("Part", LayoutDrawing.Disc::description)
        .number(drawing.x().title(), disc -> Cell.exact(disc.x()))
        .number(drawing.y().title(), disc -> Cell.exact(disc.y()))
        .number(Axis.of("Radius", drawing.x().unit()).title(), disc -> Cell.exact(disc.radius()))
        .build();
  }

  static Table of(SectionDrawing drawing) {
    Table.Builder table =
        Table.builder(drawing.title())
            .text("Part")
            .number("Outline", drawing.x().title(), drawing.y().title());
    int number = 0;
    for (SectionDrawing.Outline outline : drawing.outlines()) {
      if (!outline.part().isEmpty()) {
        Cell index = Cell.of(++number);
        outline
            .vertices()
            .forEach(
                at -> table.row(outline.part(), index, Cell.exact(at.x()), Cell.exact(at.y())));
      }
    }
    return table.build();
  }
}
