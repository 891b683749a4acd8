package org.ringarray.engine.tolerance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ringarray.base.Memo;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;

/**
 * A yield, with the errors that it is lost to.
 *
 * @param ranked of the trials on which the costs rest, which are fewer in a large batch
 * @param costs the dearest first; of equal ones, that which uses more margin
 */
public record ErrorRanking(Yield total, Yield ranked, List<Cost> costs) {
  /** Trials times elements for the cost of one error, which keeps the ranking to some seconds. */
  private static final int WORK_LIMIT = 50_000;

  /** Enough for an rms, and the fewest that rank the errors of a large array. */
  private static final int FEW_TRIALS = 50;

  /** Keeps one trial without a beam from deciding an rms. */
  private static final double MOST_MARGINS = 100;

  private static final Memo<Question, ErrorRanking> RECENT = new Memo<>(4, ErrorRanking::compute);

  private record Question(Batch batch, Requirements requirements) {}

  /**
   * What one error costs.
   *
   * @param without the yield of the same trials without it
   * @param share of the trials that it costs; negative where it happens to help
   * @param marginUsed the rms share of a requirement's margin that it takes on its own, for the
   *     requirement at which that is largest. It ranks errors that cost no yield, or all of it
   */
  public record Cost(ErrorSource source, Yield without, double share, double marginUsed) {}

  public static ErrorRanking of(Batch batch, Requirements requirements, Monitor monitor) {
    return RECENT.get(new Question(batch, requirements.withoutYield()), monitor);
  }

  private static ErrorRanking compute(Question question, Monitor monitor) {
    Batch batch = question.batch;
    Requirements requirements = question.requirements;
    Monitor quiet = monitor::isCancelled;
    Yield total = batch.yieldAgainst(requirements, quiet);
    int most = Math.max(FEW_TRIALS, WORK_LIMIT / batch.antenna().elementCount());
    Yield ranked = batch.part(batch.sources(), most).yieldAgainst(requirements, quiet);
    List<Trial> perfect =
        requirements.frequenciesFor(batch.antenna(), batch.radar()).stream()
            .filter(hz -> batch.radiatesAt(List.of(hz), quiet))
            .map(hz -> batch.part(List.of(), 1).at(hz, requirements, quiet))
            .map(copies -> copies.measure(copies.build(0)))
            .toList();
    List<Cost> costs = new ArrayList<>();
    for (ErrorSource source : batch.sources()) {
      monitor.progress((costs.size() + 1.0) / (batch.sources().size() + 1));
      List<ErrorSource> others = batch.sources().stream().filter(it -> it != source).toList();
      Yield without = batch.part(others, most).yieldAgainst(requirements, quiet);
      double used =
          marginUsed(batch.part(List.of(source), FEW_TRIALS), requirements, perfect, quiet);
      costs.add(
          new Cost(
              source,
              without,
              (double) (without.passed() - ranked.passed()) / ranked.trials(),
              used));
    }
    costs.sort(
        Comparator.comparingDouble((Cost it) -> Math.max(0, it.share))
            .thenComparingDouble(Cost::marginUsed)
            .reversed());
    return new ErrorRanking(total, ranked, List.copyOf(costs));
  }

  /** What is lost at the antenna's own frequency, over the least margin in the band. */
  private static double marginUsed(
      Batch batch, Requirements requirements, List<Trial> perfect, Monitor monitor) {
    CopyMaker copies = batch.at(batch.antenna().frequencyHz(), requirements, monitor);
    long[] seeds = batch.seeds();
    List<Trial> trials =
        Parallel.map(seeds.length, i -> copies.measure(copies.build(seeds[i])), monitor);
    double most = 0;
    for (Figure figure : requirements.limits().keySet()) {
      double own = perfect.get(0).margin(figure, requirements);
      double least =
          perfect.stream().mapToDouble(it -> it.margin(figure, requirements)).min().orElseThrow();
      if (Double.isFinite(own + least)) {
        double meanSquare =
            trials.stream()
                .mapToDouble(it -> (own - it.margin(figure, requirements)) / Math.abs(least))
                .map(used -> used > 0 ? Math.min(MOST_MARGINS, used) : 0)
                .map(used -> used * used)
                .average()
                .orElseThrow();
        most = Math.max(most, Math.sqrt(meanSquare));
      }
    }
    return most;
  }
}
