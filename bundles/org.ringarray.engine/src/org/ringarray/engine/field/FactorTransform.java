package org.ringarray.engine.field;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.ringarray.engine.math.ColumnFft;
import org.ringarray.engine.math.GaussRule;
import org.ringarray.engine.math.Phasors;
import org.ringarray.engine.math.Turns;

/**
 * The factor of a flat array on a square grid of directions, to 1e-4 of its peak, by a non-uniform
 * FFT. Each element is spread over the nearest points of a grid, with the kernel of Barnett,
 * Magland and af Klinteberg (2019), whose own transform is divided out at the end.
 */
final class FactorTransform {
  private static final int FFT_SIZE = 1024;

  /** Directions along a side. The rest of the FFT's are spoilt by aliases. */
  static final int SIZE = 3 * FFT_SIZE / 4;

  private static final int WIDTH = 8;

  /** The elements lie in the middle half of the grid. */
  private static final int FILLED = FFT_SIZE / 2 + WIDTH + 2;

  private static final double SHARPNESS = 1.9 * WIDTH;
  private static final double[] CORRECTION =
      IntStream.range(0, SIZE).mapToDouble(i -> 1 / kernelTransform(i - SIZE / 2)).toArray();

  private final List<Sources> groups;
  private final List<Stencil[]> alongX;
  private final List<Stencil[]> alongY;

  /** An element's shares of the grid's points along one axis. */
  private record Stencil(int first, float[] shares) {
    static Stencil at(double position) {
      int first = (int) Math.ceil(position - WIDTH / 2.0);
      float[] shares = new float[WIDTH];
      for (int i = 0; i < WIDTH; i++) {
        shares[i] = (float) kernel((first + i - position) / (WIDTH / 2.0));
      }
      return new Stencil(first, shares);
    }
  }

  /** For directions that are {@code spacing} apart: at most 1 / 4 of the reciprocal radius. */
  FactorTransform(List<Sources> groups, double spacing) {
    this.groups = groups;
    alongX = groups.stream().map(group -> stencils(group.x(), spacing)).toList();
    alongY = groups.stream().map(group -> stencils(group.y(), spacing)).toList();
  }

  private static Stencil[] stencils(double[] places, double spacing) {
    return Arrays.stream(places)
        .mapToObj(place -> Stencil.at(place * spacing * FFT_SIZE))
        .toArray(Stencil[]::new);
  }

  private static double kernel(double z) {
    return StrictMath.exp(SHARPNESS * (Math.sqrt(Math.max(0, 1 - z * z)) - 1));
  }

  private static double kernelTransform(int frequency) {
    return WIDTH
        * GaussRule.UNIT.integrate(
            z -> kernel(z) * Turns.cos(z * frequency * WIDTH / (2 * FFT_SIZE)));
  }

  /**
   * The sum of the groups' factors, each times its share, indexed by {re, im}, then u, then v. The
   * direction (u0, v0) is at the indices {@code SIZE / 2}.
   */
  float[][][] around(double u0, double v0, Complex[] shares) {
    float[][][] grid = new float[2][FFT_SIZE][FILLED];
    for (int g = 0; g < groups.size(); g++) {
      if (!shares[g].isZero()) {
        spread(grid, g, u0, v0, shares[g]);
      }
    }
    float[][][] alongV = transform(grid[0], grid[1]);
    return transform(transposed(alongV[0]), transposed(alongV[1]));
  }

  /** Turns the rows from places into directions. */
  private static float[][][] transform(float[][] re, float[][] im) {
    ColumnFft.transform(re, im);
    float[][][] kept = new float[2][SIZE][];
    for (int i = 0; i < SIZE; i++) {
      kept[0][i] = scaled(re[wrap(i - SIZE / 2)], (float) CORRECTION[i]);
      kept[1][i] = scaled(im[wrap(i - SIZE / 2)], (float) CORRECTION[i]);
    }
    return kept;
  }

  private static float[] scaled(float[] row, float factor) {
    for (int i = 0; i < row.length; i++) {
      row[i] *= factor;
    }
    return row;
  }

  private static float[][] transposed(float[][] rows) {
    float[][] columns = new float[FFT_SIZE][SIZE];
    for (int x = 0; x < FILLED; x++) {
      float[] column = columns[wrap(x - FILLED / 2)];
      for (int v = 0; v < SIZE; v++) {
        column[v] = rows[v][x];
      }
    }
    return columns;
  }

  private void spread(float[][][] grid, int g, double u0, double v0, Complex share) {
    Sources group = groups.get(g);
    for (int n = 0; n < group.count(); n++) {
      double turns = group.x()[n] * u0 + group.y()[n] * v0;
      double fedRe = group.re()[n] * share.getReal() - group.im()[n] * share.getImaginary();
      double fedIm = group.re()[n] * share.getImaginary() + group.im()[n] * share.getReal();
      double[] weight = Phasors.turned(fedRe, fedIm, turns);
      Stencil x = alongX.get(g)[n];
      Stencil y = alongY.get(g)[n];
      for (int j = 0; j < WIDTH; j++) {
        float[] rowRe = grid[0][wrap(y.first + j)];
        float[] rowIm = grid[1][wrap(y.first + j)];
        float re = (float) weight[0] * y.shares[j];
        float im = (float) weight[1] * y.shares[j];
        for (int i = 0; i < WIDTH; i++) {
          rowRe[FILLED / 2 + x.first + i] += re * x.shares[i];
          rowIm[FILLED / 2 + x.first + i] += im * x.shares[i];
        }
      }
    }
  }

  private static int wrap(int index) {
    return index & (FFT_SIZE - 1);
  }
}
