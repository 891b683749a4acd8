package org.ringarray.studies.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;

/**
 * An evolutionary search among layouts of up to so many rings. It keeps the best of each kind of
 * layout. Proposals are drawn and results merged in a fixed order, and the budget counts work, so
 * neither the number of cores nor their load changes the outcome.
 */
final class LayoutSearch {
  /** Layouts optimised in parallel. More fill more cores, but learn later from each other. */
  private static final int BATCH = 32;

  /** More keep more kinds of layout alive, and refine each less. */
  private static final int MOST_KEPT = 30;

  /** So many proposals in a row that were all tried before mean that nothing new is left. */
  private static final int PATIENCE = 2000;

  /** The chance of a fresh layout at first. It falls by the share of the budget that is spent. */
  private static final double FRESH_CHANCE = 0.5;

  /** 1 picks parents evenly; more favours the fittest, at the cost of variety. */
  private static final double PARENT_BIAS = 1.5;

  /** The share of the kept layouts that are still parents when the budget ends. */
  private static final double FINAL_CONTENDERS = 0.1;

  /** 2⁶⁴ over the golden ratio, which gives each stage an unrelated seed. */
  private static final long SEED_STRIDE = 0x9E3779B97F4A7C15L;

  private final ScaledRequest scaled;
  private final Random random;
  private final LayoutProposals proposals;
  private final Monitor monitor;
  private final Set<List<Integer>> tried = new HashSet<>();
  private List<ScoredLayout> kept = List.of();
  private long work;

  LayoutSearch(ScaledRequest scaled, int mostRings, Monitor monitor) {
    this.scaled = scaled;
    this.monitor = monitor;
    random = new Random(new Random(scaled.request.seed()).nextLong() + SEED_STRIDE * mostRings);
    proposals = new LayoutProposals(scaled, mostRings, random);
  }

  /** The best layouts, the fittest first. */
  List<RingLayout> run(List<RingLayout> seeds, long budget, DoubleConsumer progress) {
    evaluate(seeds, 0);
    while (work < budget) {
      double done = (double) work / budget;
      progress.accept(done);
      List<RingLayout> batch =
          Stream.generate(() -> untried(done))
              .limit(BATCH)
              .takeWhile(Optional::isPresent)
              .map(Optional::orElseThrow)
              .toList();
      if (batch.isEmpty()) {
        break;
      }
      evaluate(batch, done);
    }
    return kept.stream().map(ScoredLayout::layout).toList();
  }

  /** Early on it explores; later it turns more and more to the best few. */
  private Optional<RingLayout> untried(double done) {
    for (int attempt = 0; attempt < PATIENCE; attempt++) {
      Optional<RingLayout> proposal;
      if (kept.isEmpty() || random.nextDouble() < FRESH_CHANCE - done) {
        proposal = proposals.fresh();
      } else {
        double rank =
            StrictMath.pow(random.nextDouble(), PARENT_BIAS)
                * Math.min(kept.size(), contenders(done));
        proposal = proposals.near(kept.get((int) rank).layout());
      }
      if (proposal.isPresent() && tried.add(proposal.orElseThrow().fingerprint())) {
        return proposal;
      }
    }
    return Optional.empty();
  }

  private static int contenders(double done) {
    return (int) Math.round(MOST_KEPT * StrictMath.pow(FINAL_CONTENDERS, done * done));
  }

  private void evaluate(List<RingLayout> batch, double done) {
    int last = contenders(done) - 1;
    double barDb = last < kept.size() ? kept.get(last).fitnessDb() : Double.NEGATIVE_INFINITY;
    List<ScoredLayout> all = new ArrayList<>(kept);
    for (ScoredLayout scored :
        Parallel.map(
            batch.size(),
            i -> ScoredLayout.of(batch.get(i), scaled, barDb),
            monitor::isCancelled)) {
      work += scored.work();
      if (Double.isFinite(scored.fitnessDb())) {
        all.add(scored);
      }
    }
    all.sort(Comparator.comparingDouble(ScoredLayout::fitnessDb).reversed());
    kept = new ArrayList<>();
    for (ScoredLayout scored : all) {
      if (kept.size() < MOST_KEPT
          && kept.stream().noneMatch(better -> better.layout().resembles(scored.layout()))) {
        kept.add(scored);
      }
    }
  }
}
