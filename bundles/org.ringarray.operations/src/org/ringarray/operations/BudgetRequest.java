package org.ringarray.operations;

import java.util.List;
import java.util.Optional;
import org.ringarray.base.Monitor;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.radar.RadarBudget;
import org.ringarray.engine.radar.RadarParameters;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Quantity;

/** Asks for the radar budget of an antenna, tabulated at some ranges in metres. */
public record BudgetRequest(Antenna antenna, RadarParameters radar, List<Double> rangesM) {
  private static final List<Double> USUAL_RANGES_M = List.of(100.0, 300.0, 1e3, 3e3, 1e4, 3e4);

  /** The budget, and the ranges to tabulate. */
  public record Result(RadarBudget budget, List<Double> rangesM) {}

  /** Empty for a design without radar parameters. */
  public static Optional<BudgetRequest> of(Design design) {
    return design
        .radar()
        .map(radar -> new BudgetRequest(design.antenna().orElseThrow(), radar, USUAL_RANGES_M));
  }

  public BudgetRequest at(List<Quantity> ranges) {
    return new BudgetRequest(
        antenna, radar, ranges.stream().map(range -> range.metres(antenna.frequencyHz())).toList());
  }

  public Result run(Monitor monitor) {
    return new Result(RadarBudget.of(Analyses.of(antenna, monitor), radar, monitor), rangesM);
  }
}
