package org.ringarray.formats.export;

import java.io.IOException;
import java.util.Locale;
import java.util.function.Function;
import org.ringarray.base.DataNumbers;
import org.ringarray.base.Monitor;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.PolarField;
import org.ringarray.engine.math.Turns;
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
    write(
        title(
            side.name().toLowerCase(Locale.ROOT).replace('_', '-'),
            patterns.antenna().frequencyHz()),
        at -> pair(patterns.field(side, at)) + " " + pair(patterns.crossPolarField(side, at)),
        plan,
        out,
        monitor);
  }

  /** One aperture alone, about its own axis. */
  public static void write(
      AperturePattern pattern,
      String name,
      double hz,
      CutPlan plan,
      Appendable out,
      Monitor monitor)
      throws IOException {
    write(title(name, hz), at -> row(pattern, at), plan, out, monitor);
  }

  private static String title(String name, double hz) {
    return "Field data in cuts: " + name + " pattern at " + DataNumbers.plain(hz / 1e9) + " GHz\n";
  }

  private static String row(AperturePattern pattern, Direction at) {
    PolarField field = pattern.planes(StrictMath.hypot(at.u(), at.v()));
    double cos = Turns.cos(at.phiDeg() / 180);
    double sin = Turns.sin(at.phiDeg() / 180);
    return pair(field.re(cos), field.im(cos))
        + " "
        + pair(field.differenceRe() * sin, field.differenceIm() * sin);
  }

  private static void write(
      String title, Function<Direction, String> row, CutPlan plan, Appendable out, Monitor monitor)
      throws IOException {
    double[] theta = plan.thetaDeg();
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
        out.append(row.apply(new Direction(angle, phi))).append('\n');
      }
      monitor.progress((plane + 1.0) / plan.phiDeg().size());
    }
  }

  private static String pair(double... field) {
    return DataNumbers.plain(field[0]) + " " + DataNumbers.plain(field[1]);
  }
}
