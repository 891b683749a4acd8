package org.ringarray.studies.paper;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.engine.analysis.TwoDishes;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.MatchRequest;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.optimize.Matcher;
import org.ringarray.studies.optimize.OneRing;

/**
 * The numbers behind figures 2 to 6.
 *
 * @param sweep figures 2 and 3: the envelope filled with ever larger elements
 * @param best the optimum in the envelope
 * @param optima figure 4: the optimum in ever larger envelopes
 * @param families figure 5: a sweep like the first for each of six larger envelopes
 * @param twoDishesDb the system gain of two dishes, each as large as the envelope
 * @param matches figure 6
 */
public record GainStudies(
    List<PackedRing> sweep,
    PackedRing best,
    List<PackedRing> optima,
    List<List<PackedRing>> families,
    double twoDishesDb,
    List<Match> matches) {

  /** The outer radius of the smallest system with the gain of two dishes. */
  public record Match(double dishRadius, double outerRadius) {
    public double sizeReduction() {
      return 2 * dishRadius / outerRadius;
    }
  }

  private static final int SWEEP_POINTS = 150;

  /** With more elements than this, the drop in gain on losing one is too small to plot. */
  private static final int MOST_TEETH = 60;

  static GainStudies of(PaperRequest request, Monitor monitor) {
    Constraints constraints = request.constraints();
    double envelope = request.envelopeRadius();
    Monitor quiet = monitor::isCancelled;
    var sweep = sweep(envelope, request.smallestElement(), request.scaled(15), constraints, quiet);
    monitor.progress(0.2);
    double[] sizes = DoubleStream.of(Patterns.evenly(10, 100, 19)).map(request::scaled).toArray();
    var optima = Parallel.map(sizes.length, i -> best(sizes[i], constraints, quiet), quiet);
    monitor.progress(0.4);
    var families =
        DoubleStream.of(40, 44, 48, 52, 56, 60)
            .map(request::scaled)
            .mapToObj(
                size -> sweep(size, Math.max(0.5, 0.03 * size), 0.35 * size, constraints, quiet))
            .toList();
    monitor.progress(0.6);
    var matches = Parallel.map(sizes.length, i -> match(sizes[i], constraints, quiet), quiet);
    double twoDishesDb = TwoDishes.gainDb(IdealDish.parabolic(envelope, request.receiverTaper()));
    return new GainStudies(
        sweep, best(envelope, constraints, quiet), optima, families, twoDishesDb, matches);
  }

  static PackedRing best(double envelope, Constraints constraints, Monitor monitor) {
    return PackedRing.of(
        new OneRing(OptimizeRequest.of(envelope, constraints), monitor).ranked().get(0).antenna());
  }

  static Match match(double dishRadius, Constraints constraints, Monitor monitor) {
    return new Match(
        dishRadius,
        Matcher.smallest(MatchRequest.ofDishes(dishRadius, constraints), monitor).outerRadius());
  }

  /** Even steps, and both sides of each radius at which the ring loses an element. */
  private static List<PackedRing> sweep(
      double envelope, double from, double to, Constraints constraints, Monitor monitor) {
    DoubleStream teeth =
        IntStream.rangeClosed(3, MOST_TEETH)
            .mapToDouble(count -> Packing.largestWithin(count, envelope, 0))
            .flatMap(radius -> DoubleStream.of(radius, radius * (1 + 1e-6)))
            .filter(radius -> radius > from && radius < to);
    double[] radii =
        DoubleStream.concat(DoubleStream.of(Patterns.evenly(from, to, SWEEP_POINTS)), teeth)
            .sorted()
            .toArray();
    return Parallel.map(
        radii.length,
        i -> PackedRing.of(PackedRing.filling(envelope, radii[i], constraints)),
        monitor);
  }
}
