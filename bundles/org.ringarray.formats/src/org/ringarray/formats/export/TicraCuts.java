package org.ringarray.formats.export;

import java.io.IOException;
import java.util.Locale;
import org.ringarray.base.DataNumbers;
import org.ringarray.base.Monitor;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;

/**
 * A pattern as TICRA polar cuts of Ludwig-3 co- and cross-polar fields, whose squared magnitude is
 * the gain. A cross-polar field that is not known is zero.
 */
public final class TicraCuts {
  /** ICOMP, ICUT and NCOMP. */
  private static final String LUDWIG_3_POLAR_FAR_FIELD = "3 1 2";

  private TicraCuts() {}

  public static void write(
      Patterns patterns, Side side, CutPlan plan, Appendable out, Monitor monitor)
      throws IOException {
    double[] theta = plan.thetaDeg();
    String title =
        "Field data in cuts: "
            + side.name().toLowerCase(Locale.ROOT).replace('_', '-')
            + " pattern at "
            + DataNumbers.plain(patterns.antenna().frequencyHz() / 1e9)
            + " GHz\n";
    for (int plane = 0; plane < plan.phiDeg().size(); plane++) {
      double phi = plan.phiDeg().get(plane);
      out.append(title);
      out.append(
          String.join(
              " ",
              DataNumbers.plain(plan.fromDeg()),
              DataNumbers.plain(plan.stepDeg()),
              Integer.toString(plan.count()),
              DataNumbers.plain(phi),
              LUDWIG_3_POLAR_FAR_FIELD + "\n"));
      for (double angle : theta) {
        monitor.checkCancelled();
        var direction = new Direction(angle, phi);
        out.append(
            pair(patterns.field(side, direction))
                + " "
                + pair(patterns.crossPolarField(side, direction))
                + "\n");
      }
      monitor.progress((plane + 1.0) / plan.phiDeg().size());
    }
  }

  private static String pair(double[] field) {
    return DataNumbers.plain(field[0]) + " " + DataNumbers.plain(field[1]);
  }
}
