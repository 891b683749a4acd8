package org.ringarray.engine.math;

/** Arithmetic on bare arrays, over the length of the second one. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < second.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  public static void add(double[] target, double factor, double[] addend) {
    for (int i = 0; i < addend.length; i++) {
      target[i] += factor * addend[i];
    }
  }

  /** Of equal values, the first. */
  public static int indexOfLargest(double[] values) {
    int largest = 0;
    for (int i = 1; i < values.length; i++) {
      largest = values[i] > values[largest] ? i : largest;
    }
    return largest;
  }
}
