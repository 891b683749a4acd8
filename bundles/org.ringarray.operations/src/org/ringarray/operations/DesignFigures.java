package org.ringarray.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ringarray.base.Memo;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.Analyses;
import org.ringarray.engine.analysis.AntennaFigures;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.radar.RadarFigures;
import org.ringarray.engine.radar.RadarParameters;
import org.ringarray.model.design.Design;

/**
 * Every {@link Figure} of a design at its own frequency, with its verdicts, which are the worst
 * across its band.
 *
 * @param rangeM at which the least reflectivity holds
 * @param yieldPercent NaN without tolerances or requirements, and while it is pending
 * @param yieldPending whether the trials have yet to be drawn
 */
public record DesignFigures(
    AntennaFigures antenna,
    RadarFigures radar,
    double rangeM,
    Requirements requirements,
    List<Verdict> verdicts,
    double yieldPercent,
    boolean yieldPending) {
  /** Figures are light, and reading a long history again should cost no analysis. */
  private static final Memo<Request, DesignFigures> RECENT = new Memo<>(2000, Request::run);

  private record Request(
      CheckRequest check, Optional<RadarParameters> radar, double rangeM, boolean withYield) {
    DesignFigures run(Monitor monitor) {
      Monitor quiet = monitor::isCancelled;
      if (withYield) {
        DesignFigures known = RECENT.get(new Request(check, radar, rangeM, false), quiet);
        return known.yieldPending ? known.withYield(check.yieldPercent(monitor)) : known;
      }
      Antenna antenna = check.antenna();
      var figures =
          new DesignFigures(
              Analyses.of(antenna, quiet).figures(),
              radar
                  .map(
                      stated -> BudgetRequest.budget(antenna, stated, quiet).figures(rangeM, quiet))
                  .orElse(RadarFigures.NONE),
              rangeM,
              check.requirements(),
              check.runQuick(quiet),
              Double.NaN,
              true);
      return check.trials().isPresent() ? figures : figures.withYield(Double.NaN);
    }
  }

  /** Of a design that has an {@link Design#antenna}. The yield makes this slow. */
  public static DesignFigures of(Design design, Monitor monitor) {
    return of(design, design.requirements().reflectivityRangeM(), true, monitor);
  }

  /** With the reflectivity at any range, and the yield perhaps left pending. */
  public static DesignFigures of(Design design, double rangeM, boolean withYield, Monitor monitor) {
    return RECENT.get(
        new Request(CheckRequest.of(design), design.radar(), rangeM, withYield), monitor);
  }

  /** NaN where it has no such figure. */
  public double value(Figure figure) {
    return figure == Figure.YIELD ? yieldPercent : figure.of(antenna, radar);
  }

  public boolean isPending(Figure figure) {
    return yieldPending && figure == Figure.YIELD;
  }

  public boolean requires(Figure figure) {
    return requirements.limit(figure).isPresent();
  }

  /** Empty if it states none, or if it misses none and the yield is pending. */
  public Optional<Boolean> meetsRequirements() {
    boolean passed = verdicts.stream().allMatch(Verdict::passed);
    return requirements.isEmpty() || passed && yieldPending
        ? Optional.empty()
        : Optional.of(passed);
  }

  /** Whether it states no least yield, and has less than the usual one. */
  public boolean hasLowYield() {
    return !requires(Figure.YIELD) && yieldPercent < CheckRequest.USUAL_YIELD;
  }

  private DesignFigures withYield(double percent) {
    List<Verdict> all = new ArrayList<>(verdicts);
    if (requires(Figure.YIELD)) {
      all.add(requirements.verdict(Figure.YIELD, percent));
    }
    return new DesignFigures(
        antenna, radar, rangeM, requirements, List.copyOf(all), percent, false);
  }
}
