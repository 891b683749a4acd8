package org.ringarray.engine.math;

import java.util.Arrays;

/**
 * Σ a(n) exp(+j 2π m n / N) down each column of a matrix, in single precision. Its loops run along
 * the rows, eight columns to an instruction, which makes it several times as fast as Hipparchus on
 * one column after the other.
 */
public final class ColumnFft {
  private ColumnFft() {}

  /** In place, for a number of rows that is a power of two. */
  public static void transform(float[][] re, float[][] im) {
    reverseBits(re);
    reverseBits(im);
    transform(re, im, 0, re.length);
  }

  private static void reverseBits(float[][] rows) {
    float[][] before = rows.clone();
    int shift = Integer.numberOfLeadingZeros(rows.length) + 1;
    Arrays.setAll(rows, i -> before[Integer.reverse(i) >>> shift]);
  }

  private static void transform(float[][] re, float[][] im, int first, int count) {
    int half = count / 2;
    if (half > 1) {
      transform(re, im, first, half);
      transform(re, im, first + half, half);
    }
    for (int i = 0; i < half; i++) {
      int even = first + i;
      float cos = (float) Turns.cos((double) i / count);
      float sin = (float) Turns.sin((double) i / count);
      butterflies(re[even], im[even], re[even + half], im[even + half], cos, sin);
    }
  }

  private static void butterflies(
      float[] evenRe, float[] evenIm, float[] oddRe, float[] oddIm, float cos, float sin) {
    for (int i = 0; i < evenRe.length; i++) {
      // Java vectorises the loop only if it loads each value once, before any store.
      float aRe = evenRe[i];
      float aIm = evenIm[i];
      float bRe = oddRe[i];
      float bIm = oddIm[i];
      float turnedRe = cos * bRe - sin * bIm;
      float turnedIm = cos * bIm + sin * bRe;
      evenRe[i] = aRe + turnedRe;
      evenIm[i] = aIm + turnedIm;
      oddRe[i] = aRe - turnedRe;
      oddIm[i] = aIm - turnedIm;
    }
  }
}
