package org.ringarray.studies.synthesis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.ringarray.engine.Monitor;
import org.ringarray.engine.Parallel;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Overlaps;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.OptimizeRequest;

/**
 * Searches for concentric rings: first one, then two, and so on, each stage starting from the one
 * before. No stage knows how many follow, so allowing more rings only adds designs.
 */
public final class Synthesis {
  /** The work allowed for each number of rings, in thousandths of the whole. */
  private static final int[] SHARES = {15, 80, 200, 180, 160, 130, 80, 60, 50, 45};

  /** All ten stages; roughly a minute of one core. */
  private static final double FULL_WORK = 3e9;

  private static final int FINALISTS = 3;
  private static final int MOST_TIGHTENINGS = 4;
  private static final double ROUNDING_MARGIN_DB = 2e-4;

  private final double effort;

  /** What each stage found for the previous request: good starts for a neighbouring limit. */
  private final Map<Integer, List<Layout>> previous = new HashMap<>();

  /** A search that spends a share of the usual work on each request. */
  public Synthesis(double effort) {
    this.effort = effort;
  }

  /** The best few designs of each stage, whether or not they meet the sidelobe limit. */
  public List<Candidate> designs(
      OptimizeRequest request, Monitor monitor, DoubleConsumer progress) {
    Goal goal = new Goal(request);
    List<Candidate> designs = new ArrayList<>();
    List<Layout> layouts = List.of();
    double whole = sharesUpTo(request.rings());
    for (int rings = 1; rings <= request.rings(); rings++) {
      List<Layout> seeds = new ArrayList<>(layouts);
      seeds.addAll(previous.getOrDefault(rings, List.of()));
      int before = sharesUpTo(rings - 1);
      int share = SHARES[rings - 1];
      long budget = (long) (effort * FULL_WORK * share / 1000);
      layouts =
          new Search(goal, rings, monitor)
              .run(seeds, budget, done -> progress.accept((before + share * done) / whole));
      previous.put(rings, layouts);
      List<Layout> finalists = layouts.stream().limit(FINALISTS).toList();
      Parallel.map(
              finalists.size(), i -> finish(finalists.get(i), goal, monitor), monitor::isCancelled)
          .forEach(design -> design.ifPresent(designs::add));
    }
    return designs;
  }

  private static int sharesUpTo(int rings) {
    return IntStream.of(SHARES).limit(rings).sum();
  }

  /** Rounds and verifies a layout, and aims lower for as long as rounding leaves it just above. */
  private static Optional<Candidate> finish(Layout layout, Goal goal, Monitor monitor) {
    Optional<Candidate> closest = Optional.empty();
    double marginDb = ROUNDING_MARGIN_DB;
    for (int attempt = 0; attempt <= MOST_TIGHTENINGS; attempt++) {
      Antenna antenna = Rounding.antenna(Trial.polish(layout, goal, marginDb), goal);
      if (!Overlaps.isLegal(antenna)) {
        break;
      }
      Candidate design = Candidate.verify(antenna, monitor);
      if (goal.request.accepts(design)) {
        return Optional.of(design);
      }
      double levelDb = design.sidelobeDb().orElseThrow();
      if (closest.isEmpty() || levelDb < closest.orElseThrow().sidelobeDb().orElseThrow()) {
        closest = Optional.of(design);
      }
      double excessDb = levelDb - goal.request.maxSidelobeDb().orElseThrow();
      if (excessDb > 0.5) {
        break;
      }
      marginDb = 1.5 * (marginDb + excessDb);
    }
    return closest;
  }
}
