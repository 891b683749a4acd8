package org.ringarray.formats.export;

import java.io.IOException;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ringarray.base.DataNumbers;
import org.ringarray.base.Monitor;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;

/** Patterns as rows of numbers, one to a direction. */
public final class PatternCsv {
  private static final int DECIMALS = 6;

  private PatternCsv() {}

  /**
   * Cuts one after the other, which makes a θ-φ grid where there are many.
   *
   * @param peakDb the level of each pattern's peak, for relative levels; empty for gains
   */
  public static void cuts(
      Patterns patterns,
      CutPlan plan,
      Optional<ToDoubleFunction<Side>> peakDb,
      Appendable out,
      Monitor monitor)
      throws IOException {
    double[] theta = plan.thetaDeg();
    double[] reference = references(peakDb);
    out.append(
        "theta_deg,phi_deg," + headings(peakDb) + ",continuous_ring" + suffix(peakDb) + "\n");
    for (int plane = 0; plane < plan.phiDeg().size(); plane++) {
      double phi = plan.phiDeg().get(plane);
      double[] receive = patterns.cut(Side.RECEIVE, phi, theta, monitor).gainDb();
      double[] transmit = patterns.cut(Side.TRANSMIT, phi, theta, monitor).gainDb();
      double[] ring = patterns.continuousRingCut(phi, theta, monitor).gainDb();
      for (int i = 0; i < theta.length; i++) {
        out.append(
            DataNumbers.csvRow(
                DECIMALS,
                theta[i],
                phi,
                receive[i] - reference[0],
                transmit[i] - reference[1],
                receive[i] + transmit[i] - reference[2],
                ring[i] - reference[1]));
      }
      monitor.progress((plane + 1.0) / plan.phiDeg().size());
    }
  }

  /** The visible points of a square grid of direction cosines, with u running fastest. */
  public static void grid(
      Patterns patterns,
      double[] cosines,
      Optional<ToDoubleFunction<Side>> peakDb,
      Appendable out,
      Monitor monitor)
      throws IOException {
    double[] reference = references(peakDb);
    double[][] receive = patterns.map(Side.RECEIVE, cosines, cosines, monitor);
    double[][] transmit = patterns.map(Side.TRANSMIT, cosines, cosines, monitor);
    out.append("u,v,theta_deg,phi_deg," + headings(peakDb) + "\n");
    for (int row = 0; row < cosines.length; row++) {
      for (int i = 0; i < cosines.length; i++) {
        double twoWay = receive[row][i] + transmit[row][i];
        if (!Double.isNaN(twoWay)) {
          Direction direction = Direction.ofCosines(cosines[i], cosines[row]);
          out.append(DataNumbers.plain(cosines[i]) + "," + DataNumbers.plain(cosines[row]) + ",");
          out.append(
              DataNumbers.csvRow(
                  DECIMALS,
                  direction.thetaDeg(),
                  direction.phiDeg(),
                  receive[row][i] - reference[0],
                  transmit[row][i] - reference[1],
                  twoWay - reference[2]));
        }
      }
      monitor.progress((row + 1.0) / cosines.length);
    }
  }

  private static double[] references(Optional<ToDoubleFunction<Side>> peakDb) {
    return Stream.of(Side.RECEIVE, Side.TRANSMIT, Side.TWO_WAY)
        .mapToDouble(peakDb.orElse(side -> 0))
        .toArray();
  }

  private static String headings(Optional<?> peakDb) {
    return "receive" + suffix(peakDb) + ",transmit" + suffix(peakDb) + ",two_way" + suffix(peakDb);
  }

  private static String suffix(Optional<?> peakDb) {
    return peakDb.isPresent() ? "_relative_db" : "_gain_db";
  }
}
