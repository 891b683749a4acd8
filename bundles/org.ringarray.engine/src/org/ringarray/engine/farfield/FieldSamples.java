package org.ringarray.engine.farfield;

import static org.ringarray.engine.farfield.FieldVectors.PARTS;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ringarray.engine.math.Decibels;

/** The field at one frequency in directions of any order and range, held compactly. */
public final class FieldSamples {
  public static final int MOST = 1_200_000;
  public static final int MOST_CUTS = 10_000;
  public static final int MOST_ANGLES = 40_000;

  private double[] angles = new double[2048];
  private float[] fields = new float[4096];
  private int size;

  /** The field is one of {@link FieldVectors}. */
  public void add(double thetaDeg, double phiDeg, double... field) {
    if (2 * size == angles.length) {
      angles = Arrays.copyOf(angles, 2 * angles.length);
      fields = Arrays.copyOf(fields, 2 * fields.length);
    }
    for (int part = 0; part < PARTS; part++) {
      fields[PARTS * size + part] = (float) field[part];
    }
    angles[2 * size] = thetaDeg;
    angles[2 * size++ + 1] = phiDeg;
  }

  /** Scales the field so that its strongest sample has this gain. */
  public void scaleToPeak(double gainDb) {
    double peak =
        IntStream.range(0, size).mapToDouble(i -> FieldVectors.power(field(i))).max().orElse(0);
    double scale = peak > 0 ? Decibels.toField(gainDb) / Math.sqrt(peak) : 1;
    for (int i = 0; i < PARTS * size; i++) {
      fields[i] = (float) (scale * fields[i]);
    }
  }

  public int size() {
    return size;
  }

  double thetaDeg(int sample) {
    return angles[2 * sample];
  }

  /** From −180° to 180°. */
  double signedThetaDeg(int sample) {
    double theta = thetaDeg(sample);
    return Math.abs(theta) > 180 + HalfCut.SAME_DEG ? theta - Math.copySign(360, theta) : theta;
  }

  double phiDeg(int sample) {
    return angles[2 * sample + 1];
  }

  double[] field(int sample) {
    int at = PARTS * sample;
    return new double[] {fields[at], fields[at + 1], fields[at + 2], fields[at + 3]};
  }
}
