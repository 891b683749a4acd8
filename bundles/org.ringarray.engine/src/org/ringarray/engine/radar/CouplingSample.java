package org.ringarray.engine.radar;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.ringarray.engine.math.Decibels;

/**
 * The S-parameters at one frequency. Solvers fill what they have not computed with zeros or with a
 * very low level. An antenna is reciprocal, so the opposite direction stands in for such an entry.
 */
final class CouplingSample {
  /** Below anything that is simulated or measured. */
  private static final double ABSENT = Decibels.toPower(-150);

  /** Nothing, not even its own reflection, is this weak for a port that was excited. */
  private static final double UNEXCITED = Decibels.toPower(-89);

  /** Opposite directions that differ by more do not differ by noise. */
  private static final double UNLIKE = Decibels.toPower(20);

  private final int ports;
  private final double[] matrix;
  private final BitSet borrowed = new BitSet();

  CouplingSample(int ports, double[] given) {
    this.ports = ports;
    matrix = given.clone();
    for (int from = 0; from < ports; from++) {
      int column = from;
      boolean unexcited =
          IntStream.range(0, ports).allMatch(to -> power(given, to, column) < UNEXCITED);
      for (int to = 0; to < ports; to++) {
        double own = power(given, to, from);
        double opposite = power(given, from, to);
        if (to == 0 && own < ABSENT && opposite >= ABSENT || unexcited && opposite > UNLIKE * own) {
          System.arraycopy(given, 2 * (from * ports + to), matrix, 2 * (to * ports + from), 2);
          borrowed.set(from, borrowed.get(from) || to == 0);
        }
      }
    }
  }

  double[] row(int port) {
    return Arrays.copyOfRange(matrix, 2 * ports * port, 2 * ports * (port + 1));
  }

  /** The share of the power fed to a port that comes out of all the ports. */
  double returnedPower(int port) {
    return IntStream.range(0, ports).mapToDouble(to -> power(matrix, to, port)).sum();
  }

  /** What is wrong with the leakage from an element's port into the receiver. */
  boolean has(Coupling.Flaw flaw, int port) {
    return switch (flaw) {
      case MISSING -> power(matrix, 0, port) < ABSENT;
      case BORROWED -> borrowed.get(port);
      case NOT_RECIPROCAL -> power(matrix, port, 0) > UNLIKE * power(matrix, 0, port);
    };
  }

  private double power(double[] entries, int to, int from) {
    int at = 2 * (to * ports + from);
    return entries[at] * entries[at] + entries[at + 1] * entries[at + 1];
  }
}
