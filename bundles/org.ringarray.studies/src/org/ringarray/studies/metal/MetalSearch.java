package org.ringarray.studies.metal;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.Analyses;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.WaveFigures;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.math.Decibels;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.solver.SqpDescent;

/** One descent, in stages. After each, its point is rounded and judged by the full solutions. */
final class MetalSearch {
  /** The decibels of the objective that one decibel beyond a limit is usually worth. */
  private static final double PRICE = 2;

  /** A stage that ends this far beyond a limit found it worth the price, which then rises. */
  private static final double BOUGHT_DB = 0.2;

  private static final double PRICE_STEP = 3;

  private static final double HIGHEST_PRICE = 54;

  private static final double TOLERANCE_DB = 1e-4;

  /** A sidelobe must be this far inside its limit, so that it passes in another solver too. */
  static final double SOLVERS_DIFFER_DB = 0.1;

  /** Frequencies at which a design fails are added to the band's edges, up to so many in all. */
  private static final int MOST_FREQUENCIES = 6;

  /**
   * A design at all frequencies of the band.
   *
   * @param excessDb by which it misses its worst limit, or 0
   */
  record Judged(Candidate design, double excessDb, double worstHz) {}

  private final MetalLayout layout;
  private final MetalProgram program;
  private final Monitor monitor;
  private SqpDescent descent;
  private double[] point;
  private double price = PRICE;

  MetalSearch(MetalLayout layout, OptimizeRequest request, Monitor monitor) {
    this.layout = layout;
    this.monitor = monitor;
    program = new MetalProgram(layout, request, monitor);
    point = layout.knobs.start();
    program.calibrate(point, Optional.empty());
  }

  /** Of one step, against that of a dish of 60 λ at one frequency. */
  double stepCost() {
    double size = program.size() / 460.0;
    return program.frequencies() * (0.4 + 0.6 * size * size);
  }

  /** What the descent minimises. */
  double merit() {
    return descent.cost() + PRICE * descent.softExcess();
  }

  /** Empty if its point is no legal design. */
  Optional<Judged> stage(
      OptimizeRequest request,
      int steps,
      double shareOfPrice,
      boolean wholeCounts,
      boolean acrossBand) {
    program.aimAt(request);
    layout.setCounts(wholeCounts, point);
    if (descent == null) {
      descent = new SqpDescent(program, point);
    } else {
      descent.restartAt(point);
    }
    descent.run(shareOfPrice * price, TOLERANCE_DB, steps);
    if (descent.softExcess() > BOUGHT_DB && shareOfPrice >= 1) {
      price = Math.min(HIGHEST_PRICE, PRICE_STEP * price);
    }
    point = descent.point();

    Optional<Antenna> rounded = layout.antenna(point);
    Optional<Judged> judged = rounded.map(it -> judge(it, request, monitor));

    double own = request.constraints().frequencyHz();
    if (acrossBand) {
      request.metal().orElseThrow().limits().band().stream()
          .flatMap(band -> Stream.of(band.lowHz(), band.highHz()))
          .forEach(hz -> program.watch(hz / own));
      judged
          .filter(it -> wholeCounts && it.excessDb > 0 && program.frequencies() < MOST_FREQUENCIES)
          .ifPresent(it -> program.watch(it.worstHz / own));
    }
    program.calibrate(point, rounded.map(it -> Analyses.of(it, monitor)));
    return judged;
  }

  static Judged judge(Antenna antenna, OptimizeRequest request, Monitor monitor) {
    Requirements limits = request.metal().orElseThrow().limits();
    var worst = new Judged(Candidate.verify(antenna, monitor), 0, antenna.frequencyHz());
    for (double hz : limits.frequenciesFor(antenna, Optional.empty())) {
      Analysis analysis = Analyses.of(antenna.atFrequency(hz), monitor);
      WaveFigures wave = analysis.wave();
      double excess =
          DoubleStream.of(
                  analysis.twoWay().peakSidelobeDb().orElse(Decibels.FLOOR)
                      - request.maxSidelobeDb().orElse(0)
                      + SOLVERS_DIFFER_DB,
                  MetalSynthesis.leastReturnLossDb(request, true) - wave.receive().returnLossDb(),
                  MetalSynthesis.leastReturnLossDb(request, false) - wave.transmit().returnLossDb(),
                  wave.crossPolarDb() - limits.limit(Figure.CROSS_POLAR).orElse(0),
                  wave.ldrFloorDb() - limits.limit(Figure.LDR_FLOOR).orElse(0))
              .max()
              .orElseThrow();
      worst = excess > worst.excessDb ? new Judged(worst.design, excess, hz) : worst;
    }
    return worst;
  }
}
