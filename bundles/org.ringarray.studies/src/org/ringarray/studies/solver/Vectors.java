package org.ringarray.studies.solver;

/** Arithmetic on bare arrays, over the length of the second one. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < second.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  static void add(double[] target, double factor, double[] addend) {
    for (int i = 0; i < addend.length; i++) {
      target[i] += factor * addend[i];
    }
  }
}
