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
final class Search {
  private static final int BATCH = 32;
  private static final int MOST_KEPT = 30;

  /** So many proposals in a row that were all tried before mean that nothing new is left. */
  private static final int PATIENCE = 2000;

  private final Goal goal;
  private final Random random;
  private final Proposals proposals;
  private final Monitor monitor;
  private final Set<List<Integer>> tried = new HashSet<>();
  private List<Trial> kept = List.of();
  private long work;

  Search(Goal goal, int mostRings, Monitor monitor) {
    this.goal = goal;
    this.monitor = monitor;
    random =
        new Random(new Random(goal.request.seed()).nextLong() + 0x9E3779B97F4A7C15L * mostRings);
    proposals = new Proposals(goal, mostRings, random);
  }

  /** The best layouts, the fittest first. */
  List<Layout> run(List<Layout> seeds, long budget, DoubleConsumer progress) {
    evaluate(seeds, 0);
    while (work < budget) {
      double done = (double) work / budget;
      progress.accept(done);
      List<Layout> batch =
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
    return kept.stream().map(Trial::layout).toList();
  }

  /** Early on it explores; later it turns more and more to the best few. */
  private Optional<Layout> untried(double done) {
    for (int attempt = 0; attempt < PATIENCE; attempt++) {
      Optional<Layout> proposal;
      if (kept.isEmpty() || random.nextDouble() < 0.5 - done) {
        proposal = proposals.fresh();
      } else {
        double rank =
            StrictMath.pow(random.nextDouble(), 1.5) * Math.min(kept.size(), contenders(done));
        proposal = proposals.near(kept.get((int) rank).layout());
      }
      if (proposal.isPresent() && tried.add(proposal.orElseThrow().fingerprint())) {
        return proposal;
      }
    }
    return Optional.empty();
  }

  private static int contenders(double done) {
    return (int) Math.round(MOST_KEPT * StrictMath.pow(0.1, done * done));
  }

  private void evaluate(List<Layout> batch, double done) {
    int last = contenders(done) - 1;
    double barDb = last < kept.size() ? kept.get(last).fitnessDb() : Double.NEGATIVE_INFINITY;
    List<Trial> all = new ArrayList<>(kept);
    for (Trial trial :
        Parallel.map(
            batch.size(), i -> Trial.of(batch.get(i), goal, barDb), monitor::isCancelled)) {
      work += trial.work();
      if (Double.isFinite(trial.fitnessDb())) {
        all.add(trial);
      }
    }
    all.sort(Comparator.comparingDouble(Trial::fitnessDb).reversed());
    kept = new ArrayList<>();
    for (Trial trial : all) {
      if (kept.size() < MOST_KEPT
          && kept.stream().noneMatch(better -> better.layout().resembles(trial.layout()))) {
        kept.add(trial);
      }
    }
  }
}
