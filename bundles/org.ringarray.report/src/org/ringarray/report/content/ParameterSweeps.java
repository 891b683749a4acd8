package org.ringarray.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Table;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.design.Design;
import org.ringarray.model.parameter.Parameter;
import org.ringarray.model.parameter.ParameterSweep;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Unit;

/** Turns the model's sweeps into what tables and charts are made from. */
public final class ParameterSweeps {
  private ParameterSweeps() {}

  /**
   * The runs and their points are in the order of the sweep's curves and points.
   *
   * @param forced whether an invalid design gets its figures too, where they can be computed
   */
  public static Sweep of(Design design, ParameterSweep swept, boolean forced) {
    Parameter parameter = swept.axis().parameter();
    double designHz = design.layout().map(Antenna::frequencyHz).orElse(Double.NaN);
    List<Sweep.Run> runs = new ArrayList<>();
    for (ParameterSweep.Curve curve : swept.curves()) {
      boolean tuned = swept.family().filter(family -> family.parameter().isFrequency()).isPresent();
      double curveHz = tuned ? curve.member().orElseThrow().value() : designHz;
      List<Sweep.Point> points = new ArrayList<>();
      for (ParameterSweep.Point point : curve.points()) {
        double hz = parameter.isFrequency() ? point.value().value() : curveHz;
        Optional<Figures> figures =
            point
                .figures()
                .filter(any -> forced || point.error().isEmpty())
                .map(f -> Figures.of(f, hz));
        points.add(Sweep.Point.of(point.value().number(), figures, point.error().orElse("")));
      }
      runs.add(
          new Sweep.Run(
              curve.member().map(m -> Cell.exact(m.number())).orElse(Cell.EMPTY), points));
    }
    Unit unit = swept.axis().values().get(0).unit();
    double own =
        parameter
            .valueIn(design)
            .map(
                value ->
                    parameter.dimension() == Dimension.LENGTH
                        ? value.wavelengths(designHz) / unit.wavelengths(designHz)
                        : value.value() / unit.toBase(1))
            .orElse(Double.NaN);
    return new Sweep(
        Axis.of(parameter.label(), swept.axis().unitSymbol()),
        own,
        swept.family().map(family -> Axis.of(family.parameter().label(), family.unitSymbol())),
        runs);
  }

  /** The parameters that can be swept, with their present values. */
  public static Table choices(Design design) {
    Table.Builder table = Table.builder("Parameters").text("Name", "Meaning", "Value");
    for (Parameter parameter : Parameter.allOf(design)) {
      Cell value =
          parameter
              .valueIn(design)
              .map(quantity -> Cell.of(quantity.display()))
              .orElse(Cell.ABSENT);
      table.row(parameter.id(), Cell.of(parameter.label()), value);
    }
    return table
        .note(
            "Any element has its own too, such as ring1.element3.amplitude and ring1.element3.phase.")
        .build();
  }
}
