package org.ringarray.operations;

import java.util.List;
import java.util.Optional;
import org.ringarray.base.Memo;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.engine.analysis.Analyses;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.radar.RadarBudget;
import org.ringarray.engine.radar.RadarParameters;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Quantity;

/** Asks for the radar budget of an antenna, tabulated at some ranges in metres. */
public record BudgetRequest(Antenna antenna, RadarParameters radar, List<Double> rangesM) {
  private static final List<Double> USUAL_RANGES_M = List.of(100.0, 300.0, 1e3, 3e3, 1e4, 3e4);

  /** The views, the requirements and the trials ask for the same budget. */
  private static final Memo<BudgetRequest, RadarBudget> RECENT =
      new Memo<>(
          8,
          (request, monitor) ->
              RadarBudget.of(Analyses.of(request.antenna, monitor), request.radar, monitor));

  /** The budget, and the ranges to tabulate. */
  public record Result(RadarBudget budget, List<Double> rangesM) {}

  /** Empty for a design without radar parameters, or with faulty ones. */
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
    RadarBudget budget = budget(antenna, radar, monitor);
    // The budget remembers these, and here they can be cancelled.
    Parallel.map(rangesM.size(), i -> budget.nearWeatherDb(rangesM.get(i), monitor), monitor);
    return new Result(budget, rangesM);
  }

  static RadarBudget budget(Antenna antenna, RadarParameters radar, Monitor monitor) {
    return RECENT.get(new BudgetRequest(antenna, radar, List.of()), monitor::isCancelled);
  }
}
