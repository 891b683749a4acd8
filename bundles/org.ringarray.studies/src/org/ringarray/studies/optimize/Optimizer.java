package org.ringarray.studies.optimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.OptimizeResult;
import org.ringarray.studies.TradeoffRequest;
import org.ringarray.studies.TradeoffResult;
import org.ringarray.studies.metal.MetalSynthesis;
import org.ringarray.studies.optimize.OneRing.Scored;
import org.ringarray.studies.synthesis.Synthesis;

/** Finds the best design in an envelope. Both throw {@link UserException} if nothing fits. */
public final class Optimizer {
  private static final int MOST_RUNNERS_UP = 5;

  /** Sidelobes closer than this count as equal, and the gain decides. */
  private static final double SAME_LEVEL_DB = 0.005;

  /** A curve gets the work of so many syntheses; its points build on each other. */
  private static final double CURVE_EFFORT = 2;

  /** With less, a point may miss the kind of layout that its limit needs. */
  static final double LEAST_EFFORT = 0.1;

  private Optimizer() {}

  public static OptimizeResult optimize(OptimizeRequest request, Monitor monitor) {
    return optimize(request, 1, monitor);
  }

  /** Whether every layout is tried, so that the seed plays no part. */
  public static boolean isExhaustive(OptimizeRequest request) {
    return request.metal().isEmpty()
        && request.rings() == 1
        && request.isPlain()
        && request.maxSidelobeDb().isEmpty()
        && !request.constraints().centreIsFree();
  }

  static OptimizeResult optimize(OptimizeRequest request, double effort, Monitor monitor) {
    return new Series(request, monitor).next(request, effort, monitor, monitor::progress);
  }

  /** Answers requests that differ only in their limits, each from what those before have found. */
  public static final class Series {
    private final Synthesis synthesis = new Synthesis();
    private final List<Candidate> packed;
    private final List<Candidate> designs;

    private final MetalSynthesis metal;

    public Series(OptimizeRequest first, Monitor monitor) {
      this(first, monitor, any -> {});
    }

    /**
     * A search of metal takes minutes, and tells the consumer of each design that is its best so
     * far.
     */
    public Series(OptimizeRequest first, Monitor monitor, Consumer<Candidate> interim) {
      metal =
          new MetalSynthesis(
              interim,
              ideal -> optimize(ideal, LEAST_EFFORT, monitor::isCancelled).best().antenna());
      packed = first.metal().isPresent() ? List.of() : packedRings(first, monitor);
      designs = new ArrayList<>(packed);
    }

    /** Spends a share of the usual work. */
    public OptimizeResult next(
        OptimizeRequest request, double effort, Monitor monitor, DoubleConsumer progress) {
      if (request.metal().isPresent()) {
        // Only its own search knows which design holds across the band.
        designs.clear();
      }
      if (!isExhaustive(request)) {
        List<Candidate> found = search(request, effort, monitor, progress);
        if (request.metal().isPresent() && !found.isEmpty()) {
          // Earlier metal was shaped for other limits across the band, of which a candidate tells
          // nothing.
          designs.clear();
        }
        designs.addAll(found);
      }
      return choose(request, designs, packed);
    }

    private List<Candidate> search(
        OptimizeRequest request, double effort, Monitor monitor, DoubleConsumer progress) {
      return request.metal().isPresent()
          ? metal.designs(request, effort, monitor, progress)
          : synthesis.designs(request, effort, monitor, progress);
    }
  }

  public static TradeoffResult tradeoff(TradeoffRequest request, Monitor monitor) {
    return tradeoff(request, monitor, any -> {});
  }

  /** A curve of metal tells the consumer of its first points each time that it has one more. */
  public static TradeoffResult tradeoff(
      TradeoffRequest request, Monitor monitor, Consumer<TradeoffResult> interim) {
    Constraints given = request.base().constraints();
    boolean quick =
        request.base().metal().isEmpty()
            && request.base().rings() == 1
            && !given.allowsCentre()
            && !given.allowsShaping();
    double effort = quick ? 1 : Math.max(LEAST_EFFORT, CURVE_EFFORT / request.points());
    return tradeoff(request, effort, monitor, interim);
  }

  static TradeoffResult tradeoff(
      TradeoffRequest request, double effort, Monitor monitor, Consumer<TradeoffResult> interim) {
    List<OptimizeRequest> points = request.requests();
    var series = new Series(points.get(0), monitor);

    List<List<Candidate>> found = new ArrayList<>();
    for (OptimizeRequest point : points) {
      int before = found.size();
      found.add(
          series.search(
              point, effort, monitor, done -> monitor.progress((before + done) / points.size())));
      if (point.metal().isPresent() && !found.get(before).isEmpty()) {
        interim.accept(curve(request, found, series.packed));
      }
    }
    return curve(request, found, series.packed);
  }

  /** Each point also chooses among the designs for tighter limits, so it never gets less. */
  private static TradeoffResult curve(
      TradeoffRequest request, List<List<Candidate>> found, List<Candidate> packed) {
    List<OptimizeRequest> points = request.requests();
    List<Candidate> designs = new ArrayList<>(packed);
    var results = new OptimizeResult[found.size()];
    for (int i = found.size() - 1; i >= 0; i--) {
      designs.addAll(found.get(i));
      results[i] = choose(points.get(i), designs, packed);
    }
    return new TradeoffResult(request, List.of(results));
  }

  /** The best single rings regardless of sidelobes. */
  private static List<Candidate> packedRings(OptimizeRequest request, Monitor monitor) {
    var oneRing = new OneRing(request, monitor);
    if (request.rings() > 1 && oneRing.lacksOnlyElements()) {
      return List.of();
    }
    List<Scored> ranked = oneRing.ranked();
    return ranked.stream()
        .filter(design -> design.scoreDb() >= ranked.get(0).scoreDb() - OneRing.NEAR_DB)
        .limit(1 + MOST_RUNNERS_UP)
        .map(design -> Candidate.verify(design.antenna(), monitor))
        .toList();
  }

  private static OptimizeResult choose(
      OptimizeRequest request, List<Candidate> designs, List<Candidate> packed) {
    if (designs.isEmpty()) {
      throw new UserException(
          "No layout of up to %s rings was found that holds %s elements; allow fewer or smaller elements, more rings or a larger envelope."
              .formatted(request.rings(), request.constraints().leastCount()));
    }
    List<Candidate> accepted =
        designs.stream()
            .filter(request::accepts)
            .sorted(Comparator.comparingDouble(design -> -request.fitnessDb(design.traits())))
            .toList();
    Candidate best = accepted.isEmpty() ? closest(designs) : accepted.get(0);
    double costDb = packed.isEmpty() ? 0 : request.scoreDb(packed.get(0)) - request.scoreDb(best);
    return new OptimizeResult(
        request,
        best,
        accepted.isEmpty() ? List.of() : runnersUp(request, accepted),
        Math.max(0, costDb));
  }

  /** Of the designs whose sidelobes are as good as the lowest, the one with the most gain. */
  private static Candidate closest(List<Candidate> designs) {
    double lowestDb =
        designs.stream()
            .mapToDouble(design -> design.sidelobeDb().orElseThrow())
            .min()
            .orElseThrow();
    return designs.stream()
        .filter(design -> design.sidelobeDb().orElseThrow() <= lowestDb + SAME_LEVEL_DB)
        .max(Comparator.comparingDouble(Candidate::gainDb))
        .orElseThrow();
  }

  /**
   * The near-equal designs with other counts, then the best with each smaller number of rings. A
   * centre horn counts as a ring.
   */
  private static List<Candidate> runnersUp(OptimizeRequest request, List<Candidate> accepted) {
    double nearDb = request.scoreDb(accepted.get(0)) - OneRing.NEAR_DB;
    Set<List<Integer>> seen = new HashSet<>();
    List<Candidate> listed = new ArrayList<>();
    int fewestRings = Integer.MAX_VALUE;
    for (Candidate design : accepted) {
      List<Ring> rings = design.antenna().transmitters();
      boolean near = request.scoreDb(design) >= nearDb && listed.size() <= MOST_RUNNERS_UP;
      if (seen.add(rings.stream().map(Ring::count).toList())
          && (near || rings.size() < fewestRings)) {
        listed.add(design);
        fewestRings = Math.min(fewestRings, rings.size());
      }
    }
    return listed.subList(1, listed.size());
  }
}
