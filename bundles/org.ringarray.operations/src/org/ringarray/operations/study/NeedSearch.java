package org.ringarray.operations.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.math.Decibels;
import org.ringarray.operations.CheckRequest;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.Merit;
import org.ringarray.studies.MetalChoice;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.OptimizeResult;
import org.ringarray.studies.StudyLimits;
import org.ringarray.studies.optimize.Optimizer;

/**
 * Holds requirements across a band and in a share of the trials. The search itself knows one
 * frequency and no errors, so its limits are moved, round by round, by what a check of its result
 * finds. A yield is then confirmed on trials that played no part in that.
 */
final class NeedSearch {
  /** Each round's share of a search's usual work. Later ones mostly refine what is there. */
  private static final double[] EFFORTS = {1, 0.3, 0.1, 0.1, 0.1, 0.1};

  /** Under a yield the first round only tells how much the errors take. */
  private static final double[] EFFORTS_FOR_YIELD = {0.2, 0.7, 0.2, 0.1, 0.1, 0.1, 0.1, 0.1};

  /** Metal holds the band by itself, so later rounds only make room for errors and the radar. */
  private static final double[] EFFORTS_FOR_METAL = {1, 0.3, 0.3, 0.2};

  /** Metal that misses the limit it was shaped for by this much can go no lower. */
  private static final double OUT_OF_REACH_DB = 0.5;

  /** A round aims this far inside a limit, so that it lands inside. */
  private static final double RESERVE_DB = 0.05;

  /** A limit that would move by less is not worth another round. */
  private static final double SETTLED_DB = 0.15;

  /** One round lowers the sidelobes' field to no less than this share. */
  private static final double DEEPEST_STEP = 0.5;

  /** The nearest design holds the other limits before that on what is maximised. */
  private static final double WEIGHT_OF_OBJECTIVE = 0.1;

  /** Far from the seeds that users type. */
  private static final long FRESH_SEEDS = 1_000_003;

  /** So many trials steer a round, until the margins that they give prove too thin. */
  private static final int STEERING_TRIALS = 200;

  /** Its verdicts lack that on the yield until it is confirmed. */
  private record Round(
      OptimizeResult result,
      CheckRequest check,
      List<Verdict> verdicts,
      Margins margins,
      Optional<Verdict> fresh) {
    boolean passes() {
      return verdicts.stream().allMatch(Verdict::passed)
          && fresh.stream().allMatch(Verdict::passed);
    }

    boolean holds() {
      return passes() && margins.areHeld();
    }
  }

  private final OptimizeRequest asked;
  private final Function<Antenna, CheckRequest> checks;
  private final Stages stages;
  private final Monitor quiet;
  private final boolean inMetal;
  private final List<Round> rounds = new ArrayList<>();
  private int confirmations;
  private int steeringTrials = STEERING_TRIALS;

  NeedSearch(OptimizeRequest asked, Function<Antenna, CheckRequest> checks, Stages stages) {
    this.asked = asked;
    this.checks = checks;
    this.stages = stages;
    quiet = stages.next(0);
    inMetal = asked.metal().isPresent();
  }

  Optimum run(boolean underYield, Consumer<Candidate> interim) {
    double[] efforts = inMetal ? EFFORTS_FOR_METAL : underYield ? EFFORTS_FOR_YIELD : EFFORTS;
    // Metal mostly needs one round, or two under a yield, and ideal apertures three or four.
    double share = (inMetal ? 0.9 : 0.3) / (underYield ? 2 : 1);
    var series = new Optimizer.Series(asked, quiet, interim);
    OptimizeRequest request = asked;
    for (int i = 0; i < efforts.length; i++) {
      OptimizeResult result = series.next(request, efforts[i], quiet, stages.next(share)::progress);
      Round round = judged(result);
      rounds.add(round);

      OptimizeRequest next = adjusted(request, round);
      boolean searched = inMetal || i > 0 || !underYield;
      boolean settled = inMetal || !isLooser(next, request);
      if (searched && round.holds() && settled) {
        round = confirmed(round);
        if (round.passes()) {
          break;
        }
        next = adjusted(request, round);
      } else if (searched
          && !round.holds()
          && (isStuck(round, settled) || isOutOfReach(request, round))) {
        break;
      }
      request = next;
    }
    return chosen();
  }

  private Round judged(OptimizeResult result) {
    for (Round before : rounds) {
      if (before.result.best().equals(result.best())) {
        return before;
      }
    }
    CheckRequest check = checks.apply(result.best().antenna());
    return new Round(
        result,
        check,
        check.runQuick(stages.next(0.05)),
        Margins.of(check, steeringTrials, stages.next(check.isSlow() ? 0.1 : 0)),
        Optional.empty());
  }

  /** On all the design's trials, then on fresh ones. Those that fail steer the next round. */
  private Round confirmed(Round round) {
    CheckRequest check = round.check;
    if (!check.isSlow() || yieldIn(round.verdicts).isPresent()) {
      return round;
    }
    List<Verdict> verdicts = check.run(stages.next(0.35));
    Optional<Verdict> fresh = Optional.empty();
    if (verdicts.stream().allMatch(Verdict::passed)) {
      confirmations++;
      check =
          new CheckRequest(
              check.antenna(),
              check.radar(),
              check.requirements(),
              check.trials().map(it -> it.withSeed(it.seed() + confirmations * FRESH_SEEDS)));
      fresh = yieldIn(check.run(stages.next(0.5)));
    }
    Margins margins = round.margins;
    if (round.holds() && fresh.filter(Verdict::passed).isEmpty()) {
      steeringTrials = Integer.MAX_VALUE;
      margins = Margins.of(check, steeringTrials, stages.next(0.2));
    }
    var judged = new Round(round.result, round.check, verdicts, margins, fresh);
    Collections.replaceAll(rounds, round, judged);
    return judged;
  }

  private static Optional<Verdict> yieldIn(List<Verdict> verdicts) {
    return verdicts.stream().filter(verdict -> verdict.figure() == Figure.YIELD).findAny();
  }

  /** Asks for what the design has, less its margins. */
  private OptimizeRequest adjusted(OptimizeRequest last, Round round) {
    Candidate design = round.result.best();
    Map<Merit, Double> floors = new EnumMap<>(Merit.class);
    round
        .margins
        .db()
        .forEach(
            (figure, margin) -> {
              Merit merit = Margins.MERITS.get(figure);
              if (merit != null && !isMaximised(merit)) {
                double has = asked.aim().meritDb(merit, design.traits());
                // A floor that was narrowly missed shows by how much the search's model errs.
                double error = last.aim().floorsDb().getOrDefault(merit, has) - has;
                floors.put(merit, has - margin + RESERVE_DB + Math.max(0, Math.min(1, error)));
              }
            });
    OptimizeRequest next =
        last.withAim(asked.aim().withFloors(floors))
            .withMetal(last.metal().map(choice -> adjusted(choice, round)));
    Double margin = round.margins.db().get(Figure.TWO_WAY_SIDELOBE);
    if (margin == null || design.sidelobeDb().isEmpty()) {
      return next;
    }
    // The errors add a field of their own, which does not shrink with the lobe.
    double limitDb = asked.maxSidelobeDb().orElseThrow();
    double has =
        Decibels.toField(
            inMetal
                ? Math.min(last.maxSidelobeDb().orElseThrow(), worstSidelobeDb(round))
                : design.sidelobeDb().getAsDouble());
    double excess = Decibels.toField(limitDb - margin) - Decibels.toField(limitDb - RESERVE_DB);
    double aimDb = Decibels.ofField(Math.max(DEEPEST_STEP * has, has - excess));
    return next.withMaxSidelobe(Math.max(StudyLimits.LOWEST_SIDELOBE_DB, Math.min(limitDb, aimDb)));
  }

  /** Tightens each limit on polarisation and match by what the design lacks of it. */
  private static MetalChoice adjusted(MetalChoice last, Round round) {
    Map<Figure, Double> limits = new TreeMap<>(last.limits().limits());
    for (Verdict verdict : round.verdicts) {
      Figure figure = verdict.figure();
      double margin = round.margins.db().getOrDefault(figure, 0.0);
      if (Margins.OF_METAL.contains(figure) && margin < 0) {
        int sign = figure.betterSign();
        double has = Math.max(sign * limits.get(figure), sign * verdict.actual().orElseThrow());
        limits.put(figure, sign * (has - margin + RESERVE_DB));
      }
    }
    return new MetalChoice(
        last.longestHorn(),
        last.hornKind(),
        last.centreKind(),
        last.start(),
        last.kept(),
        new Requirements(limits, last.limits().reflectivityRangeM(), last.limits().band()));
  }

  /** Across the band, which is what a search of metal limits. */
  private static double worstSidelobeDb(Round round) {
    return round.verdicts.stream()
        .filter(verdict -> verdict.figure() == Figure.TWO_WAY_SIDELOBE)
        .flatMapToDouble(verdict -> verdict.actual().stream())
        .findAny()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  private boolean isOutOfReach(OptimizeRequest request, Round round) {
    if (!inMetal) {
      return false;
    }
    Requirements limits = request.metal().orElseThrow().limits();
    return worstSidelobeDb(round) > request.maxSidelobeDb().orElse(0) + OUT_OF_REACH_DB
        || round.verdicts.stream()
            .filter(it -> Margins.OF_METAL.contains(it.figure()))
            .map(it -> limits.verdict(it.figure(), it.actual().orElse(Double.NaN)))
            .anyMatch(it -> it.margin().orElse(0) < -OUT_OF_REACH_DB);
  }

  private boolean isMaximised(Merit merit) {
    return switch (asked.objective()) {
      case GAIN -> merit == Merit.GAIN;
      case EIRP -> false;
      case SENSITIVITY -> merit == asked.aim().sensitivity();
    };
  }

  /** Whether the last request gave away more than it had to. */
  private static boolean isLooser(OptimizeRequest next, OptimizeRequest last) {
    return next.maxSidelobeDb().orElse(0) > last.maxSidelobeDb().orElse(0) + SETTLED_DB
        || last.aim().floorsDb().entrySet().stream()
            .anyMatch(
                floor ->
                    next.aim().floorsDb().getOrDefault(floor.getKey(), floor.getValue())
                        < floor.getValue() - 2 * SETTLED_DB);
  }

  /** Whether three rounds in a row have come no nearer, or no limit is left to move. */
  private boolean isStuck(Round round, boolean settled) {
    boolean onlyObjective =
        round.margins.db().entrySet().stream()
            .allMatch(it -> it.getValue() >= 0 || isMaximised(Margins.MERITS.get(it.getKey())));

    int count = rounds.size();
    return onlyObjective && (settled || count > 2)
        || count > 2
            && rounds.subList(count - 3, count - 1).stream()
                .allMatch(it -> it.result.best().equals(round.result.best()));
  }

  private double distanceDb(Round round) {
    return round.margins.db().entrySet().stream()
        .mapToDouble(
            it ->
                Math.max(0, -it.getValue())
                    * (isMaximised(Margins.MERITS.get(it.getKey())) ? WEIGHT_OF_OBJECTIVE : 1))
        .sum();
  }

  /** The best that is confirmed; else the nearest, which may still pass without its reserve. */
  private Optimum chosen() {
    List<Round> ranked = new ArrayList<>(rounds.stream().distinct().toList());
    ranked.sort(
        Comparator.comparingDouble(this::distanceDb)
            .thenComparingDouble(round -> -asked.scoreDb(round.result.best())));
    for (int i = 0; i < ranked.size(); i++) {
      if (i == 0 || ranked.get(i).holds()) {
        ranked.set(i, confirmed(ranked.get(i)));
        if (ranked.get(i).passes()) {
          return optimum(ranked.get(i), List.of());
        }
      }
    }
    Round nearest = ranked.get(0);
    List<Verdict> binding =
        nearest.verdicts.stream()
            .filter(verdict -> verdict.figure() != Figure.YIELD)
            .map(nearest.margins::held)
            .filter(verdict -> !verdict.passed())
            .toList();
    return optimum(
        nearest,
        binding.isEmpty()
            ? Stream.concat(nearest.verdicts.stream(), nearest.fresh.stream())
                .filter(verdict -> !verdict.passed())
                .toList()
            : binding);
  }

  /** Runners-up must pass too, which under a yield would take as long again. */
  private Optimum optimum(Round round, List<Verdict> binding) {
    List<Candidate> others =
        round.check.isSlow() || !binding.isEmpty()
            ? List.of()
            : round.result.runnersUp().stream()
                .filter(
                    other ->
                        checks.apply(other.antenna()).run(quiet).stream().allMatch(Verdict::passed))
                .toList();
    var result = new OptimizeResult(asked, round.result.best(), others, round.result.limitCostDb());
    return new Optimum(
        result, round.verdicts, round.fresh, Optional.empty(), binding, Optional.empty());
  }
}
