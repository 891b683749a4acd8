package org.ringarray.studies.metal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.MetalChoice;
import org.ringarray.studies.Objective;
import org.ringarray.studies.OptimizeRequest;

/** Searches for metal. Each request goes on from where the last one ended. */
public final class MetalSynthesis {
  /** The steps of a whole search in 35 λ, and of one stage. */
  private static final int STEPS = 180;

  private static final int STAGE = 30;

  /** The last stages are short, and only take up what the full solutions find. */
  private static final int LAST_STAGE = 6;

  private static final int MOST_LAST_STAGES = 5;

  /** The shares of the steps that see one frequency, and that count horns in fractions. */
  private static final double NARROW = 0.3;

  private static final double FRACTIONAL = 0.6;

  /** The first request has no earlier result to build on. */
  private static final double LEAST_FIRST_EFFORT = 0.6;

  private final Consumer<Candidate> interim;
  private final Function<OptimizeRequest, Antenna> ideal;
  private MetalSearch search;
  private MetalSearch.Judged best;

  /** The function finds the best ideal antenna. */
  public MetalSynthesis(Consumer<Candidate> interim, Function<OptimizeRequest, Antenna> ideal) {
    this.interim = interim;
    this.ideal = ideal;
  }

  /**
   * Gain counts only the power accepted, so a free wall needs this bound. A kept one cannot be
   * matched.
   */
  static double leastReturnLossDb(OptimizeRequest request, boolean ofDish) {
    MetalChoice choice = request.metal().orElseThrow();
    boolean free =
        ofDish
            ? !choice.kept().contains(MetalChoice.Part.FEED)
            : !choice.kept().contains(MetalChoice.Part.RINGS)
                && !choice.kept().contains(MetalChoice.Part.CENTRE);
    return Math.max(
        free ? MetalChoice.LEAST_RETURN_LOSS_DB : 0,
        choice.limits().limit(Figure.RETURN_LOSS).orElse(0));
  }

  /** The best that meets the limits across the band, or else the nearest. */
  public List<Candidate> designs(
      OptimizeRequest request, double effort, Monitor monitor, DoubleConsumer progress) {
    Monitor quiet = monitor::isCancelled;
    boolean first = search == null;
    if (best != null) {
      best = MetalSearch.judge(best.design().antenna(), request, quiet);
    }
    if (first) {
      begin(request, quiet);
    }
    double work = STEPS * (first ? Math.max(LEAST_FIRST_EFFORT, effort) : effort);
    for (double done = 0; done < work; ) {
      int steps = (int) Math.min(STAGE, Math.max(LAST_STAGE, work / 4));
      // A costly step counts for less than it costs, so a large search takes longer but still ends
      // well.
      double spent = steps * StrictMath.pow(Math.max(1, search.stepCost()), 0.7);
      offer(
          search.stage(
              request,
              steps,
              first ? shareOfPrice(request, done / work) : 1,
              done + spent > FRACTIONAL * work + 1,
              !first || done + spent >= NARROW * work),
          request);
      done += spent;
      progress.accept(0.95 * Math.min(1, done / work));
    }
    for (int i = 0; i < MOST_LAST_STAGES; i++) {
      Optional<MetalSearch.Judged> last = search.stage(request, LAST_STAGE, 1, true, true);
      offer(last, request);
      if (last.filter(it -> it.excessDb() == 0).isPresent()) {
        break;
      }
    }
    if (best == null) {
      throw new UserException(
          "No metal was found that fits the envelope; allow a larger one or other counts, or keep fewer parts.");
    }
    return List.of(best.design());
  }

  /**
   * Limits are cheap at first, and reach their price halfway: a descent that obeys them at once
   * ends with poor horns. Per amplifier they cost so much that it would not come back to them.
   */
  private static double shareOfPrice(OptimizeRequest request, double progress) {
    return request.objective() == Objective.GAIN
        ? Math.min(1, StrictMath.pow(8, 2 * progress - 1))
        : 1;
  }

  private void begin(OptimizeRequest request, Monitor monitor) {
    List<MetalSearch> searches =
        MetalStarts.of(request, () -> ideal.apply(request.withMetal(Optional.empty()))).stream()
            .map(it -> new MetalSearch(it, request, monitor))
            .toList();
    for (MetalSearch each : searches) {
      offer(
          searches.size() > 1
              ? each.stage(request, STAGE, 1, false, false)
              : each.stage(request, LAST_STAGE, shareOfPrice(request, 0) / 2, false, false),
          request);
    }
    search = Collections.min(searches, Comparator.comparingDouble(MetalSearch::merit));
  }

  private void offer(Optional<MetalSearch.Judged> found, OptimizeRequest request) {
    Comparator<MetalSearch.Judged> worse =
        Comparator.comparingDouble(MetalSearch.Judged::excessDb)
            .thenComparingDouble(it -> -request.fitnessDb(it.design().traits()));
    Constraints given = request.constraints();
    found
        .filter(
            it ->
                it.design().antenna().elementCount() >= given.leastCount()
                    && it.design().antenna().elementCount() <= given.mostCount())
        .filter(it -> best == null || worse.compare(it, best) < 0)
        .ifPresent(
            it -> {
              best = it;
              interim.accept(it.design());
            });
  }
}
