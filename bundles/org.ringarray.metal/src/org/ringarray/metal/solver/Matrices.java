package org.ringarray.metal.solver;

import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.hipparchus.complex.Complex;

/** EJML's complex matrices, as values. */
final class Matrices {
  private Matrices() {}

  static ZMatrixRMaj times(ZMatrixRMaj left, ZMatrixRMaj right) {
    var product = new ZMatrixRMaj(left.numRows, right.numCols);
    CommonOps_ZDRM.mult(left, right, product);
    return product;
  }

  /** Without conjugation, as reciprocity needs it. */
  static ZMatrixRMaj transposed(ZMatrixRMaj matrix) {
    return CommonOps_ZDRM.transpose(matrix, null);
  }

  static ZMatrixRMaj inverse(ZMatrixRMaj matrix) {
    var inverse = new ZMatrixRMaj(matrix.numRows, matrix.numCols);
    CommonOps_ZDRM.invert(matrix, inverse);
    return inverse;
  }

  /** With each row times j and a factor. */
  static ZMatrixRMaj reactive(double[] factors, ZMatrixRMaj matrix) {
    var scaled = new ZMatrixRMaj(matrix.numRows, matrix.numCols);
    for (int i = 0; i < matrix.getDataLength(); i += 2) {
      double factor = factors[i / matrix.getRowStride()];
      scaled.data[i] = -factor * matrix.data[i + 1];
      scaled.data[i + 1] = factor * matrix.data[i];
    }
    return scaled;
  }

  static Complex entry(ZMatrixRMaj column, int row) {
    return new Complex(column.getReal(row, 0), column.getImag(row, 0));
  }
}
