package org.ringarray.engine.field;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;

/**
 * The power of imperfect copies of one array. Where the distant pairs hardly matter, only the
 * neighbours are summed for each copy, and the others keep the share that they have without errors.
 */
public final class NeighbourPower {
  /** Up to so many elements, all pairs cost less than a trial's search for sidelobes. */
  private static final int FEW = 100;

  /**
   * The most that the distant pairs may hold of the power, together and as a root sum square: 0.001
   * dB.
   */
  private static final double NEGLIGIBLE_SUM = 2e-4;

  private static final double NEGLIGIBLE_SCATTER = 2e-5;

  /** Pairs are classed by the power of two of their squared distance; the last class holds all. */
  private static final int CLASSES = 30;

  /** A longer list of neighbours would take too much memory. */
  private static final long MOST_LISTED = 10_000_000;

  private final PairPower pairs;
  private final List<Sources> nominal;
  private final List<PairPower.Member> members;
  private final double nominalPower;

  /** For each member, the earlier ones that are close; null where all count. */
  private final List<int[]> neighbours;

  private final double distantPerFed;

  public NeighbourPower(PairPower pairs, List<Sources> nominal, Monitor monitor) {
    this.pairs = pairs;
    this.nominal = nominal;
    members = pairs.members;
    double[][] tally = new double[3][CLASSES];
    for (double[][] own : Parallel.map(members.size(), this::tally, monitor::isCancelled)) {
      Arrays.setAll(tally, row -> MathArrays.ebeAdd(tally[row], own[row]));
    }
    nominalPower = Arrays.stream(tally[0]).sum();
    int firstDistant = firstDistant(tally[0], tally[1]);
    boolean pays =
        members.size() > FEW && Arrays.stream(tally[2], 0, firstDistant).sum() <= MOST_LISTED;
    neighbours =
        pays
            ? Parallel.map(
                members.size(),
                i -> IntStream.range(0, i).filter(j -> classOf(i, j) < firstDistant).toArray(),
                monitor::isCancelled)
            : null;
    distantPerFed =
        Arrays.stream(tally[0], firstDistant, CLASSES).sum() / Sources.fedPower(nominal);
  }

  /** Of the array without errors. */
  public double nominalPower() {
    return nominalPower;
  }

  public double of(List<Sources> copy, Monitor monitor) {
    double power = neighbours == null ? 0 : distantPerFed * Sources.fedPower(copy);
    for (int i = 0; i < members.size(); i++) {
      monitor.checkCancelled();
      PairPower.Member one = members.get(i);
      power += pairs.pair(copy, one, one);
      for (int other : neighbours == null ? IntStream.range(0, i).toArray() : neighbours.get(i)) {
        power += 2 * pairs.pair(copy, one, members.get(other));
      }
    }
    return power;
  }

  /** By class, the sum, the sum of squares and the number of a member's terms with earlier ones. */
  private double[][] tally(int i) {
    double[][] tally = new double[3][CLASSES];
    for (int j = 0; j <= i; j++) {
      double term = (i == j ? 1 : 2) * pairs.pair(nominal, members.get(i), members.get(j));
      int kind = classOf(i, j);
      tally[0][kind] += term;
      tally[1][kind] += term * term;
      tally[2][kind]++;
    }
    return tally;
  }

  private int firstDistant(double[] sums, double[] squares) {
    double sum = 0;
    double square = 0;
    for (int kind = CLASSES - 1; kind > 0; kind--) {
      sum += sums[kind];
      square += squares[kind];
      if (Math.abs(sum) > NEGLIGIBLE_SUM * nominalPower
          || Math.sqrt(square) > NEGLIGIBLE_SCATTER * nominalPower) {
        return kind + 1;
      }
    }
    return 1;
  }

  private int classOf(int i, int j) {
    PairPower.Member one = members.get(i);
    PairPower.Member other = members.get(j);
    double dx =
        nominal.get(one.group()).x()[one.index()] - nominal.get(other.group()).x()[other.index()];
    double dy =
        nominal.get(one.group()).y()[one.index()] - nominal.get(other.group()).y()[other.index()];
    return Math.max(0, Math.min(CLASSES - 1, Math.getExponent(dx * dx + dy * dy)));
  }
}
