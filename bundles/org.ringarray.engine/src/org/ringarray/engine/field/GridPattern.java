package org.ringarray.engine.field;

import java.util.stream.IntStream;
import org.ringarray.engine.math.ColumnFft;
import org.ringarray.engine.math.Turns;

/**
 * The far field of sources on a small square grid. One FFT gives the coefficients of a cubic
 * spline, which is smooth enough to climb on, and good to 1 % for a source at the rim. The field
 * repeats in u and v, as that of any grid does.
 */
final class GridPattern {
  /** The grid's points to each side of the middle. */
  static final int REACH = 16;

  static final int SIDE = 2 * REACH + 1;

  private static final int SIZE = 4 * REACH;

  /** No coefficient further than this from a direction counts there. */
  private static final int SUPPORT = 3;

  /** Undoes what the spline takes from the sources further out. */
  private static final double[] BOOST =
      IntStream.rangeClosed(-REACH, REACH).mapToDouble(GridPattern::boost).toArray();

  private final double perCosine;
  private final float[][] re = new float[SIZE][SIZE];
  private final float[][] im = new float[SIZE][SIZE];
  private final double[] ceilings = new double[SIZE];

  /** For sources given as {re, im}, row by row, and a spacing in wavelengths. */
  GridPattern(double[][] sources, double spacing) {
    perCosine = SIZE * spacing;
    float[][] rowsRe = new float[SIZE][SIDE];
    float[][] rowsIm = new float[SIZE][SIDE];
    for (int n = 0; n < sources.length; n++) {
      double boost = BOOST[n / SIDE] * BOOST[n % SIDE];
      rowsRe[wrap(n / SIDE - REACH)][n % SIDE] = (float) (boost * sources[n][0]);
      rowsIm[wrap(n / SIDE - REACH)][n % SIDE] = (float) (boost * sources[n][1]);
    }
    ColumnFft.transform(rowsRe, rowsIm);
    for (int column = 0; column < SIDE; column++) {
      for (int row = 0; row < SIZE; row++) {
        re[wrap(column - REACH)][row] = rowsRe[row][column];
        im[wrap(column - REACH)][row] = rowsIm[row][column];
      }
    }
    ColumnFft.transform(re, im);
    findCeilings();
  }

  private static double boost(int place) {
    double turns = place / (2.0 * SIZE);
    return place == 0 ? 1 : StrictMath.pow(2 * Math.PI * turns / Turns.sin(turns), 4);
  }

  private static int wrap(int index) {
    return index & (SIZE - 1);
  }

  /** A spline stays within its coefficients. */
  private void findCeilings() {
    double[] highest = new double[SIZE];
    for (int i = -SIZE / 2; i < SIZE / 2; i++) {
      for (int j = -SIZE / 2; j < SIZE / 2; j++) {
        double a = re[wrap(i)][wrap(j)];
        double b = im[wrap(i)][wrap(j)];
        int ring = (int) Math.sqrt(i * i + j * j);
        if (a * a + b * b > highest[ring]) {
          highest[ring] = a * a + b * b;
        }
      }
    }
    for (int ring = 0; ring < SIZE; ring++) {
      int last = ring + SUPPORT < SIZE / 2 ? ring + SUPPORT : SIZE - 1;
      for (int i = Math.max(0, Math.min(ring, SIZE - 1 - ring) - SUPPORT); i <= last; i++) {
        ceilings[ring] = Math.max(ceilings[ring], highest[i]);
      }
      ceilings[ring] = Math.sqrt(ceilings[ring]);
    }
  }

  /** A magnitude that no azimuth exceeds. */
  double ceiling(double sinTheta) {
    return ceilings[(int) Math.min(SIZE - 1, sinTheta * perCosine)];
  }

  /** Adds the field times a weight to {re, im}. */
  void addField(double u, double v, double weight, double[] field) {
    double column = Math.floor(v * perCosine);
    double row = Math.floor(u * perCosine);
    double[] alongU = spline(u * perCosine - row);
    double[] alongV = spline(v * perCosine - column);
    for (int i = 0; i < 4; i++) {
      float[] rowRe = re[wrap((int) row + i - 1)];
      float[] rowIm = im[wrap((int) row + i - 1)];
      double sumRe = 0;
      double sumIm = 0;
      for (int j = 0; j < 4; j++) {
        sumRe += alongV[j] * rowRe[wrap((int) column + j - 1)];
        sumIm += alongV[j] * rowIm[wrap((int) column + j - 1)];
      }
      field[0] += weight * alongU[i] * sumRe;
      field[1] += weight * alongU[i] * sumIm;
    }
  }

  private static double[] spline(double t) {
    double s = 1 - t;
    return new double[] {
      s * s * s * (1.0 / 6),
      2.0 / 3 - t * t * (1 - t / 2),
      2.0 / 3 - s * s * (1 - s / 2),
      t * t * t * (1.0 / 6)
    };
  }
}
