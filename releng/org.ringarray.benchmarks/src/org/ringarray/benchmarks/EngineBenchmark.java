package org.ringarray.benchmarks;

import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.math.Bessel;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;
import org.ringarray.engine.tolerance.MonteCarlo;
import org.ringarray.engine.tolerance.Tolerances;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.OptimizeResult;
import org.ringarray.studies.optimize.Optimizer;

/** The time of each piece of work, warm and at full accuracy, within a 512 MB heap. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx512m")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class EngineBenchmark {
  private final Antenna bestGain = Antennas.bestGain();
  private final Antenna large = Antennas.large(false);
  private final Antenna largeAllDifferent = Antennas.large(true);
  private final double[] besselArguments =
      new Random(1).doubles(1000).map(x -> Math.pow(1e5, x)).toArray();
  private int calls;

  /** The baseline's grid, found anew in each run. */
  @State(Scope.Benchmark)
  public static class Baseline {
    private GridGain grid;

    @Setup
    public void findGrid() {
      grid = GridGain.justFineEnough(Antennas.bestGain(), new EngineBenchmark().gain());
      System.out.println(grid);
    }
  }

  /** Retuned by a hair, so that no aperture's pattern is in the cache. */
  private Antenna unseen() {
    return bestGain.atFrequency(bestGain.frequencyHz() * (1 + 1e-14 * (calls++ & 1023)));
  }

  @Benchmark
  public double gain() {
    return Patterns.of(unseen()).gainDb(Side.TWO_WAY, Direction.BORESIGHT);
  }

  @Benchmark
  public double gainBaseline(Baseline baseline) {
    return baseline.grid.gainDb(bestGain);
  }

  @Benchmark
  public Analysis analysis() {
    return Analysis.of(unseen());
  }

  @Benchmark
  public Analysis analysisLarge() {
    return Analysis.of(large);
  }

  @Benchmark
  public Analysis analysisLargeAllDifferent() {
    return Analysis.of(largeAllDifferent);
  }

  @Benchmark
  public OptimizeResult optimizeOneRing() {
    return Optimizer.optimize(OptimizeRequest.of(35, Constraints.at(35e9).build()), Monitor.NONE);
  }

  @Benchmark
  public MonteCarlo tenThousandTrials() {
    return MonteCarlo.run(
        Analysis.of(bestGain),
        Optional.empty(),
        new Tolerances(0.5, 5, 0.02, 0.02, 0.01),
        10_000,
        1,
        Monitor.NONE);
  }

  @Benchmark
  public double thousandBesselValues() {
    double sum = 0;
    for (double x : besselArguments) {
      sum += Bessel.j0(x);
    }
    return sum;
  }
}
