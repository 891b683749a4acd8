package org.ringarray.studies.solver;

import java.util.Arrays;

/** The coefficients of a linear constraint, without the zeros, which most of them are. */
record SparseRow(int[] columns, double[] coefficients) {
  static SparseRow of(double... dense) {
    int[] columns = new int[dense.length];
    double[] coefficients = new double[dense.length];
    int count = 0;
    for (int j = 0; j < dense.length; j++) {
      if (dense[j] != 0) {
        columns[count] = j;
        coefficients[count++] = dense[j];
      }
    }
    return new SparseRow(Arrays.copyOf(columns, count), coefficients);
  }

  static SparseRow single(int column, double coefficient) {
    return new SparseRow(new int[] {column}, new double[] {coefficient});
  }

  double dot(double[] vector) {
    double sum = 0;
    for (int i = 0; i < columns.length; i++) {
      sum += coefficients[i] * vector[columns[i]];
    }
    return sum;
  }
}
