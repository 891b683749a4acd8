package org.ringarray.engine.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.engine.math.Bessel;
import org.ringarray.engine.math.ChebyshevTable;

/**
 * The mean of |field|² over azimuth for rings of a very large radius. It is the sum over harmonics
 * of {@link Spectrum}, but for hundreds of angles at a time, in loops that the processor runs side
 * by side, and each angle only once. It is good to 1e-7.
 */
final class MeanPowerTable {
  /** Of the phase across the array in one series: long, since every sample is costly. */
  private static final double SPAN = 2048;

  /** Small enough for a processor's first cache. */
  private static final int ANGLES_AT_ONCE = 600;

  private final List<RingHarmonics> rings;
  private final int symmetry;
  private final double phaseAtHorizon;
  private final ChebyshevTable table;

  MeanPowerTable(List<RingHarmonics> rings, int symmetry, double extent) {
    this.rings = rings;
    this.symmetry = symmetry;
    phaseAtHorizon = 4 * Math.PI * extent;
    // An imported pattern ends at the horizon, so the last series must end there too.
    double span = phaseAtHorizon / Math.ceil(phaseAtHorizon / SPAN) * (1 + 1e-12);
    table = ChebyshevTable.ofBatches(this::sample, 0, phaseAtHorizon, span);
  }

  double meanPower(double sinTheta) {
    return Math.max(0, table.re(phaseAtHorizon * sinTheta));
  }

  private double[][] sample(double[] phases) {
    double[] sines = Arrays.stream(phases).map(phase -> phase / phaseAtHorizon).toArray();
    int parts = 2 * (sines.length / (2 * ANGLES_AT_ONCE) + 1);
    return Parallel.map(
            parts,
            i ->
                meanPowers(
                    Arrays.copyOfRange(
                        sines, i * sines.length / parts, (i + 1) * sines.length / parts)),
            Monitor.NONE)
        .stream()
        .flatMapToDouble(Arrays::stream)
        .mapToObj(power -> new double[] {power, 0})
        .toArray(double[][]::new);
  }

  /** For angles in falling order. */
  private double[] meanPowers(double[] sines) {
    var ladders = new ArrayList<Ladder>();
    for (RingHarmonics ring : rings) {
      double[] re = Arrays.stream(sines).map(ring.element()::re).toArray();
      double[] im = Arrays.stream(sines).map(ring.element()::im).toArray();
      ladders.add(new Ladder(ring, sines, re, false));
      if (Arrays.stream(im).anyMatch(value -> value != 0)) {
        ladders.add(new Ladder(ring, sines, im, true));
      }
    }
    double[] twoOverSines = Arrays.stream(sines).map(s -> 2 / s).toArray();
    double[] power = new double[sines.length];
    double[][] harmonics = new double[4][sines.length];
    for (int order = 0; !ladders.isEmpty(); order++) {
      for (Ladder ladder : ladders) {
        ladder.addTo(harmonics);
        ladder.rise(twoOverSines);
      }
      ladders.removeIf(ladder -> ladder.alive == 0);
      if (order % symmetry == 0) {
        for (int part = 0; part < (order == 0 ? 2 : 4); part++) {
          addSquares(power, harmonics[part]);
        }
        for (double[] part : harmonics) {
          Arrays.fill(part, 0);
        }
      }
    }
    return power;
  }

  private static void addSquares(double[] sum, double[] values) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += values[i] * values[i];
    }
  }

  /** A part of one ring's element field times Jm(k Rc sin θ) at each angle, for m = 0, 1, 2, … */
  private static final class Ladder {
    /** Fetching one at a time, from ring after ring, would wait for the memory each time. */
    private static final int ORDERS_AT_ONCE = 32;

    private final RingHarmonics ring;
    private final boolean imaginary;
    private final int[] lastOrder;
    private double[] here;
    private double[] below;
    private int order;
    private double[] coefficients;

    /** So many angles, from the first, still have this order. */
    private int alive;

    Ladder(RingHarmonics ring, double[] sines, double[] element, boolean imaginary) {
      this.ring = ring;
      this.imaginary = imaginary;
      alive = sines.length;
      lastOrder = new int[alive];
      here = new double[alive];
      below = new double[alive];
      for (int i = 0; i < alive; i++) {
        double x = ring.circumference() * sines[i];
        here[i] = element[i] * Bessel.j0(x);
        below[i] = -element[i] * Bessel.j1(x);
        // Upwards the recurrence amplifies rounding once m > x. Here that meets the falling Jm.
        lastOrder[i] = x == 0 ? 0 : (int) (x + 5.6 * StrictMath.cbrt(x)) + 2;
      }
    }

    /** Adds to {re, im} of the harmonic +m, and to those of −m. */
    void addTo(double[][] harmonics) {
      if (order % ORDERS_AT_ONCE == 0) {
        coefficients = ring.coefficients(order, ORDERS_AT_ONCE);
      }
      for (int i = 0; i < 4; i += 2) {
        double re = coefficients[4 * (order % ORDERS_AT_ONCE) + i];
        double im = coefficients[4 * (order % ORDERS_AT_ONCE) + i + 1];
        if (re != 0 || im != 0) {
          add(harmonics[i], harmonics[i + 1], imaginary ? -im : re, imaginary ? re : im);
        }
      }
    }

    private void add(double[] re, double[] im, double factorRe, double factorIm) {
      double[] values = here;
      for (int i = 0, end = alive; i < end; i++) {
        double value = values[i];
        re[i] += factorRe * value;
        im[i] += factorIm * value;
      }
    }

    void rise(double[] twoOverSines) {
      while (alive > 0 && lastOrder[alive - 1] <= order) {
        alive--;
      }
      double factor = order / ring.circumference();
      double[] values = here;
      double[] next = below;
      for (int i = 0, end = alive; i < end; i++) {
        next[i] = factor * twoOverSines[i] * values[i] - next[i];
      }
      below = values;
      here = next;
      order++;
    }
  }
}
