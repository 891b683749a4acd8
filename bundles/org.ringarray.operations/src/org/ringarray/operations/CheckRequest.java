package org.ringarray.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ringarray.base.Memo;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.Analyses;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.radar.RadarBudget;
import org.ringarray.engine.radar.RadarParameters;
import org.ringarray.model.design.Design;

/**
 * Asks whether a design meets its requirements. Two are equal if their verdicts must be.
 *
 * @param trials empty unless the design states tolerances
 */
public record CheckRequest(
    Antenna antenna,
    Optional<RadarParameters> radar,
    Requirements requirements,
    Optional<ToleranceRequest> trials) {
  /** In per cent: below this, a design that states no least yield gets a warning. */
  public static final double USUAL_YIELD = 90;

  /** The editor's badge, the markers and the views ask the same. */
  private static final Memo<CheckRequest, List<Verdict>> RECENT =
      new Memo<>(8, CheckRequest::acrossBand);

  /**
   * What is known of a design.
   *
   * @param pending whether a requirement has yet to be judged
   */
  public record Result(List<Verdict> verdicts, boolean pending, Optional<Verdict> lowYield) {
    public long missed() {
      return verdicts.stream().filter(verdict -> !verdict.passed()).count();
    }
  }

  /** Of a design that has an {@link Design#antenna}. */
  public static CheckRequest of(Design design) {
    Requirements requirements = design.requirements();
    return new CheckRequest(
        design.antenna().orElseThrow(),
        design.radar().filter(radar -> requirements.needRadar()),
        requirements,
        design
            .tolerances()
            .filter(any -> !requirements.isEmpty())
            .map(stated -> ToleranceRequest.of(design)));
  }

  /**
   * One verdict for each requirement, the worst across the band. Without a usable radar, those of
   * the radar fail, and so does the yield without tolerances.
   */
  public List<Verdict> run(Monitor monitor) {
    List<Verdict> verdicts = new ArrayList<>(runQuick(monitor));
    if (isSlow()) {
      verdicts.add(requirements.verdict(Figure.YIELD, yieldPercent(monitor)));
    }
    return List.copyOf(verdicts);
  }

  /** What is known without any trials. */
  public Result first(Monitor monitor) {
    return new Result(runQuick(monitor), isSlow(), Optional.empty());
  }

  /** Whether {@link #last} can differ from {@link #first}. */
  public boolean hasSecondStage() {
    return isSlow() || trials.isPresent();
  }

  public Result last(Monitor monitor) {
    return new Result(run(monitor), false, lowYield(monitor));
  }

  /** Whether {@link #run} has a verdict that {@link #runQuick} lacks. */
  public boolean isSlow() {
    return requirements.limit(Figure.YIELD).isPresent();
  }

  /** All but the yield. */
  public List<Verdict> runQuick(Monitor monitor) {
    return requirements.withoutYield().isEmpty()
        ? List.of()
        : RECENT.get(
            new CheckRequest(antenna, radar, requirements.withoutYield(), Optional.empty()),
            monitor);
  }

  /**
   * Where no least yield is stated: the yield of a design that passes, if it is below the usual.
   */
  public Optional<Verdict> lowYield(Monitor monitor) {
    if (isSlow() || trials.isEmpty() || !runQuick(monitor).stream().allMatch(Verdict::passed)) {
      return Optional.empty();
    }
    return Optional.of(new Verdict(Figure.YIELD, USUAL_YIELD, yieldPercent(monitor), Double.NaN))
        .filter(verdict -> !verdict.passed());
  }

  /** Rounded, so that 900 trials of 1,000 meet 90 %. */
  double yieldPercent(Monitor monitor) {
    return trials
        .map(it -> Math.rint(1e11 * it.yieldAgainst(requirements, monitor)) / 1e9)
        .orElse(Double.NaN);
  }

  private List<Verdict> acrossBand(Monitor monitor) {
    Map<Figure, Verdict> worst = new TreeMap<>();
    List<Double> frequencies = requirements.frequenciesFor(antenna, radar);
    for (int i = 0; i < frequencies.size(); i++) {
      double hz = frequencies.get(i);
      for (Verdict verdict : verdictsAt(hz, monitor)) {
        boolean varies =
            requirements.band().isPresent()
                && verdict.figure() != Figure.HORN_LENGTH
                && verdict.figure().unknownIn(antenna).isEmpty();
        worst.merge(verdict.figure(), varies ? verdict.at(hz) : verdict, Verdict::orWorse);
      }
      monitor.stepProgress((i + 1.0) / frequencies.size());
    }
    return List.copyOf(worst.values());
  }

  private List<Verdict> verdictsAt(double hz, Monitor monitor) {
    Antenna tuned = antenna.atFrequency(hz);
    Optional<String> obstacle =
        hz == antenna.frequencyHz() ? Optional.empty() : Analyses.obstacle(tuned, monitor);
    if (obstacle.isPresent()) {
      return verdictsAt(antenna.frequencyHz(), monitor).stream()
          .filter(it -> it.figure() != Figure.HORN_LENGTH)
          .map(it -> it.prevented(obstacle.get()))
          .toList();
    }
    Optional<RadarBudget> budget =
        radar
            .filter(stated -> stated.coupling().stream().allMatch(coupling -> coupling.fits(tuned)))
            .map(stated -> BudgetRequest.budget(tuned, stated, monitor::isCancelled));
    return requirements.verdicts(
        Analyses.of(tuned, monitor).figures(), budget, monitor::isCancelled);
  }
}
