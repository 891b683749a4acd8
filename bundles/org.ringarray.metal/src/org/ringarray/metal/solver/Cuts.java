package org.ringarray.metal.solver;

import java.util.List;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.engine.aperture.FieldCut;
import org.ringarray.engine.math.CubicTable;
import org.ringarray.engine.math.Phasors;

/**
 * A {@link Wave} over the forward hemisphere, at even steps of tan(θ/2). Unlike sin θ, that keeps
 * the field smooth at the horizon, and unlike θ it costs only a root.
 *
 * @param samples each as {@link Wave#at} gives it
 */
public record Cuts(double extent, List<double[]> samples) {
  /** Cubics are then good to 5e-4 of the finest detail. */
  private static final int PER_PERIOD = 16;

  /** A cubic at the horizon needs so many samples beyond it. */
  private static final int BEYOND = 2;

  public static Cuts of(Wave wave, Monitor monitor) {
    int steps = (int) (2 * PER_PERIOD * (wave.extent() + 2));
    return new Cuts(
        wave.extent(),
        Parallel.map(
            steps + 1 + BEYOND,
            i -> {
              double t = (double) i / steps;
              return wave.at(2 * t / (1 + t * t), (1 - t * t) / (1 + t * t));
            },
            monitor::isCancelled));
  }

  /** The E-plane (0) or the H-plane (1), turned by a phase. */
  public FieldCut plane(int index, double turns) {
    int steps = samples.size() - 1 - BEYOND;
    CubicTable table =
        CubicTable.ofEven(
            t -> {
              double[] sample = samples.get((int) Math.rint(t * steps));
              return Phasors.turned(sample[2 * index], sample[2 * index + 1], turns);
            },
            steps,
            1);
    return FieldCut.overHalfTangent(table);
  }

  /** The phase on the axis. */
  public double turns() {
    return StrictMath.atan2(samples.get(0)[1], samples.get(0)[0]) / (2 * Math.PI);
  }
}
