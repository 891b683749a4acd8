package org.ringarray.formats.pattern;

import java.util.Arrays;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.Line;

/** The directions of one frequency set as the file lists them, held compactly. */
final class Samples {
  static final int MOST = 1_200_000;

  /** Re and im of the first component, and of the second. */
  static final int PARTS = 4;

  private static final double LARGEST_FIELD = 1e30;

  private double[] angles = new double[2048];
  private float[] fields = new float[4096];
  private int[] lines = new int[1024];
  private int size;

  void add(Line line, double thetaDeg, double phiDeg, double... field) throws InputException {
    if (size == MOST) {
      throw line.fault(
          "the pattern has more than the limit of "
              + MOST
              + " directions; export it with larger steps");
    }
    if (!(Math.abs(thetaDeg) <= 360.001 && Math.abs(phiDeg) <= 720)) {
      throw line.fault(
          "the direction θ = "
              + (float) thetaDeg
              + "°, φ = "
              + (float) phiDeg
              + "° is out of range; check the columns and their units");
    }
    if (size == lines.length) {
      int capacity = Math.min(MOST, 2 * size);
      angles = Arrays.copyOf(angles, 2 * capacity);
      fields = Arrays.copyOf(fields, PARTS * capacity);
      lines = Arrays.copyOf(lines, capacity);
    }
    for (int part = 0; part < PARTS; part++) {
      if (!(Math.abs(field[part]) <= LARGEST_FIELD)) {
        throw line.fault("a value is too large to be a field; check the columns and their units");
      }
      fields[PARTS * size + part] = (float) field[part];
    }
    angles[2 * size] = thetaDeg;
    angles[2 * size + 1] = phiDeg;
    lines[size++] = line.number();
  }

  int size() {
    return size;
  }

  double thetaDeg(int sample) {
    return angles[2 * sample];
  }

  double phiDeg(int sample) {
    return angles[2 * sample + 1];
  }

  int line(int sample) {
    return lines[sample];
  }

  double[] field(int sample) {
    int at = PARTS * sample;
    return new double[] {fields[at], fields[at + 1], fields[at + 2], fields[at + 3]};
  }

  static double power(double[] field) {
    return dot(field, field);
  }

  /** The real part of the inner product. */
  static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
  }
}
