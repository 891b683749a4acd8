package org.ringarray.benchmarks;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.RandomMatrices_ZDRM;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexField;
import org.hipparchus.linear.Array2DRowFieldMatrix;
import org.hipparchus.linear.FieldLUDecomposition;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.ringarray.base.Monitor;
import org.ringarray.metal.shape.Assembly;
import org.ringarray.metal.shape.UsualDishes;
import org.ringarray.metal.shape.UsualHorns;
import org.ringarray.metal.solver.Solution;
import org.ringarray.metal.solver.Solver;
import org.ringarray.metal.solver.SymmetricSystem;

/** Whole solutions with their checks, and the libraries that could solve their equations. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx1g")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class MetalBenchmark {
  private static final int SIZE = 800;

  private final ZMatrixRMaj matrix = RandomMatrices_ZDRM.rectangle(SIZE, SIZE, new Random(1));
  private final ZMatrixRMaj right = RandomMatrices_ZDRM.rectangle(SIZE, 1, new Random(2));

  private static Solution horn(UsualHorns.Kind kind) {
    return Solver.solve(new Assembly(UsualHorns.within(kind, 2.5, 20), 0).metal(), Monitor.NONE);
  }

  private static Solution dish(double radius) {
    return Solver.solve(
        UsualDishes.cassegrain(radius, UsualDishes.subreflectorRadius(radius)).metal(),
        Monitor.NONE);
  }

  @Benchmark
  public Solution conicalHorn() {
    return horn(UsualHorns.Kind.CONICAL);
  }

  @Benchmark
  public Solution corrugatedHorn() {
    return horn(UsualHorns.Kind.CORRUGATED);
  }

  @Benchmark
  public Solution dishOf60() {
    return dish(30);
  }

  @Benchmark
  public Solution dishOf160() {
    return dish(80);
  }

  @Benchmark
  public ZMatrixRMaj systemByTiles() {
    var system = new SymmetricSystem(SIZE, SIZE);
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j <= i; j++) {
        system.add(i, j, matrix.getReal(i, j), matrix.getImag(i, j));
      }
    }
    system.factor(Monitor.NONE);
    return system.solve(right);
  }

  @Benchmark
  public boolean systemByEjml() {
    return CommonOps_ZDRM.solve(matrix, right, right.copy());
  }

  @Benchmark
  public Complex systemByHipparchus() {
    var copy = new Array2DRowFieldMatrix<>(ComplexField.getInstance(), SIZE, SIZE);
    for (int i = 0; i < SIZE * SIZE; i++) {
      copy.setEntry(i / SIZE, i % SIZE, new Complex(matrix.data[2 * i], matrix.data[2 * i + 1]));
    }
    return new FieldLUDecomposition<>(copy).getDeterminant();
  }
}
