package org.ringarray.studies.synthesis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.OptimizeRequest;

/**
 * Searches for concentric rings: first one, then two, and so on, each stage starting from the one
 * before. No stage knows how many follow, so allowing more rings only adds designs.
 */
public final class Synthesis {
  /** The work allowed for each number of rings, in thousandths of the whole. */
  private static final int[] SHARES = {15, 80, 200, 180, 160, 130, 80, 60, 50, 45};

  /** The work of all ten stages; roughly a minute of one core. */
  private static final double FULL_WORK = 2.4e9;

  /** With a centre horn or a profile, one ring has many more optima, and gets this share. */
  private static final int RICH_FIRST_SHARE = 150;

  /** Layouts of each stage that get an exact analysis, which may rank them differently. */
  private static final int FINALISTS = 3;

  /** What each stage found for the previous request: good starts for a neighbouring limit. */
  private final Map<Stage, List<RingLayout>> previous = new HashMap<>();

  private record Stage(int rings, boolean withCentre) {}

  /**
   * The best few designs of each stage, whether or not they meet the sidelobe limit, for a share of
   * the usual work.
   */
  public List<Candidate> designs(
      OptimizeRequest request, double effort, Monitor monitor, DoubleConsumer progress) {
    Constraints given = request.constraints();
    if (!given.centreIsFree() || given.ownCentre().isPresent()) {
      return designs(new ScaledRequest(request), effort, monitor, progress);
    }
    // A centre horn is allowed, not demanded: the layouts without one compete.
    List<Candidate> designs =
        new ArrayList<>(
            designs(
                new ScaledRequest(request, false),
                effort,
                monitor,
                done -> progress.accept(done / 2)));
    designs.addAll(
        designs(
            new ScaledRequest(request, true),
            effort,
            monitor,
            done -> progress.accept((1 + done) / 2)));
    return designs;
  }

  private List<Candidate> designs(
      ScaledRequest scaled, double effort, Monitor monitor, DoubleConsumer progress) {
    OptimizeRequest request = scaled.request;
    List<Candidate> designs = new ArrayList<>();
    List<RingLayout> layouts = List.of();
    double whole = sharesUpTo(request.rings(), scaled);
    for (int rings = 1; rings <= request.rings(); rings++) {
      List<RingLayout> seeds = new ArrayList<>(layouts);
      var stage = new Stage(rings, scaled.centre.isPresent());
      seeds.addAll(previous.getOrDefault(stage, List.of()));
      int before = sharesUpTo(rings - 1, scaled);
      int share = sharesUpTo(rings, scaled) - before;
      long budget = (long) (effort * FULL_WORK * share / 1000);
      layouts =
          new LayoutSearch(scaled, rings, monitor)
              .run(seeds, budget, done -> progress.accept((before + share * done) / whole));
      previous.put(stage, layouts);
      List<RingLayout> finalists = layouts.stream().limit(FINALISTS).toList();
      Parallel.map(
              finalists.size(),
              i -> LayoutVerifier.design(finalists.get(i), scaled, monitor),
              monitor::isCancelled)
          .forEach(design -> design.ifPresent(designs::add));
    }
    return designs;
  }

  private static int sharesUpTo(int rings, ScaledRequest scaled) {
    int more = rings > 0 && scaled.goesBeyondRings() ? RICH_FIRST_SHARE - SHARES[0] : 0;
    return IntStream.of(SHARES).limit(rings).sum() + more;
  }
}
