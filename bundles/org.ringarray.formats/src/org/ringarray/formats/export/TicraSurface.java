package org.ringarray.formats.export;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ringarray.base.DataNumbers;
import org.ringarray.base.UserException;
import org.ringarray.metal.shape.Generatrix;
import org.ringarray.metal.shape.Point;

/** A reflector as TICRA's .rsf: heights against the radius, both in millimetres. */
public final class TicraSurface {
  /** With so many, it does not matter how the reader interpolates. */
  private static final int POINTS_PER_WAVELENGTH = 8;

  private static final int LEAST_POINTS = 101;
  private static final int DECIMALS = 6;

  /** KSPACE: each row has its radius. */
  private static final int UNEVEN = 1;

  /** A greater slope on the axis makes a tip. */
  private static final double FLAT = 0.01;

  private TicraSurface() {}

  /** The points are in wavelengths, from the inside out. */
  public static String of(String name, List<Point> points, double wavelengthMm) {
    var curve = new Generatrix(points);
    double width = points.get(points.size() - 1).r() - points.get(0).r();
    List<Point> rows = curve.samples(Math.max(LEAST_POINTS, (int) (POINTS_PER_WAVELENGTH * width)));
    if (IntStream.range(1, rows.size()).anyMatch(i -> rows.get(i).r() <= rows.get(i - 1).r())) {
      throw new UserException(
          "the "
              + name
              + " turns back towards the axis, and a .rsf file has one height for each radius; export it as .step or as a metal table");
    }
    double[] start = curve.withTangent(0);
    boolean tip = points.get(0).r() == 0 && Math.abs(start[3]) > FLAT * start[2];
    return rows.stream()
        .map(
            it ->
                DataNumbers.rounded(it.r() * wavelengthMm, DECIMALS)
                    + " "
                    + DataNumbers.rounded(it.z() * wavelengthMm, DECIMALS)
                    + "\n")
        .collect(
            Collectors.joining(
                "",
                "Surface of the "
                    + name
                    + ": rho and z in mm, z along the beam\n"
                    + rows.size()
                    + " "
                    + UNEVEN
                    + " "
                    + (tip ? 1 : 0)
                    + "\n",
                ""));
  }
}
