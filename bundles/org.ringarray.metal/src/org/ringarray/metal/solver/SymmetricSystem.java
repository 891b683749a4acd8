package org.ringarray.metal.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;

/**
 * A complex symmetric system, factored as L D Lᵀ in tiles. EJML multiplies and inverts the tiles;
 * its own LU takes no account of symmetry, of the cache or of a second core.
 */
public final class SymmetricSystem {
  private static final int TILE = 64;

  private final int[] starts;
  private final int[] tileOf;

  /** Up to the diagonal. Once factored, they are −L, and the inverse of D. */
  private final ZMatrixRMaj[][] tiles;

  /** A matrix of zeros, whose first {@code leading} equations can also be solved on their own. */
  public SymmetricSystem(int size, int leading) {
    starts =
        IntStream.rangeClosed(0, size)
            .filter(i -> i == size || (i < leading ? i : i - leading) % TILE == 0)
            .toArray();
    tileOf = new int[size];
    tiles = new ZMatrixRMaj[starts.length - 1][];
    for (int i = 0; i < tiles.length; i++) {
      Arrays.fill(tileOf, starts[i], starts[i + 1], i);
      int rows = sizeOf(i);
      tiles[i] =
          IntStream.rangeClosed(0, i)
              .mapToObj(j -> new ZMatrixRMaj(rows, sizeOf(j)))
              .toArray(ZMatrixRMaj[]::new);
    }
  }

  private int sizeOf(int tile) {
    return starts[tile + 1] - starts[tile];
  }

  /** Adds to an entry, and to its mirror image; to one on the diagonal, twice. */
  public void add(int row, int column, double re, double im) {
    addOnce(row, column, re, im);
    addOnce(column, row, re, im);
  }

  private void addOnce(int row, int column, double re, double im) {
    if (tileOf[row] >= tileOf[column]) {
      ZMatrixRMaj tile = tiles[tileOf[row]][tileOf[column]];
      int at = tile.getIndex(row - starts[tileOf[row]], column - starts[tileOf[column]]);
      tile.data[at] += re;
      tile.data[at + 1] += im;
    }
  }

  /** It pivots only within tiles, which serves since every part of the metal radiates. */
  public void factor(Monitor monitor) {
    for (int k = 0; k < tiles.length; k++) {
      int pivot = k;
      tiles[k][k] = Matrices.inverse(tiles[k][k]);
      ZMatrixRMaj negated = tiles[k][k].copy();
      CommonOps_ZDRM.scale(-1, 0, negated);
      List<ZMatrixRMaj> row =
          IntStream.range(k + 1, tiles.length)
              .mapToObj(j -> Matrices.transposed(tiles[j][pivot]))
              .toList();
      Parallel.map(
          row.size(),
          n -> {
            // Long and short rows in turn, so that the cores have equal shares.
            int i = n % 2 == 0 ? tiles.length - 1 - n / 2 : pivot + 1 + n / 2;
            tiles[i][pivot] = Matrices.times(tiles[i][pivot], negated);
            for (int j = pivot + 1; j <= i; j++) {
              CommonOps_ZDRM.multAdd(tiles[i][pivot], row.get(j - pivot - 1), tiles[i][j]);
            }
            return i;
          },
          monitor::isCancelled);
      double left = 1 - (k + 1.0) / tiles.length;
      monitor.stepProgress(1 - left * left * left);
    }
  }

  /** For all equations, or for the leading ones if the right side has only their rows. */
  public ZMatrixRMaj solve(ZMatrixRMaj right) {
    int count = tileOf[right.numRows - 1] + 1;
    ZMatrixRMaj[] parts = new ZMatrixRMaj[count];
    for (int i = 0; i < count; i++) {
      parts[i] = CommonOps_ZDRM.extract(right, starts[i], starts[i + 1], 0, right.numCols);
      for (int k = 0; k < i; k++) {
        CommonOps_ZDRM.multAdd(tiles[i][k], parts[k], parts[i]);
      }
    }
    var solution = new ZMatrixRMaj(right.numRows, right.numCols);
    for (int k = count - 1; k >= 0; k--) {
      // From here on a part is held as rows, which spares transposing the tiles.
      parts[k] = Matrices.transposed(Matrices.times(tiles[k][k], parts[k]));
      for (int i = k + 1; i < count; i++) {
        CommonOps_ZDRM.multAdd(parts[i], tiles[i][k], parts[k]);
      }
      CommonOps_ZDRM.extract(
          Matrices.transposed(parts[k]), 0, sizeOf(k), 0, right.numCols, solution, starts[k], 0);
    }
    return solution;
  }
}
