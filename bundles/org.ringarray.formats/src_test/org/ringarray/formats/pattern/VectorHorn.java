package org.ringarray.formats.pattern;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;
import static org.ringarray.formats.pattern.Horn.format;

import java.util.function.BiFunction;

/**
 * Writes one field in every basis and layout: a lossless horn with the E plane cos^e θ, the H plane
 * cos^h θ and a phase of −θ². It is fed with cos(tilt) along x and sin(tilt) exp(j lag) along y.
 */
record VectorHorn(double tilt, double lag, int e, int h) {
  double gain() {
    return 4 / (1.0 / (2 * e + 1) + 1.0 / (2 * h + 1));
  }

  /** The power of the co-polar field's mean over φ, relative to the axis. */
  double meanPower(double thetaDeg) {
    double cos = cos(toRadians(thetaDeg));
    return Math.pow((Math.pow(cos, e) + Math.pow(cos, h)) / 2, 2);
  }

  /** Re and im of θ and φ components, which carry on through the axis. */
  double[] spherical(double thetaDeg, double phiDeg) {
    double cos = Math.max(0, cos(toRadians(thetaDeg)));
    double[] feed = {cos(tilt), 0, sin(tilt) * cos(lag), sin(tilt) * sin(lag)};
    double[] v = turned(feed, -phiDeg);
    double phase = Horn.phase(Math.IEEEremainder(thetaDeg, 360));
    double[] field = new double[4];
    for (int i = 0; i < 4; i += 2) {
      double size = Math.sqrt(gain()) * Math.pow(cos, i == 0 ? e : h);
      field[i] = size * (v[i] * cos(phase) - v[i + 1] * sin(phase));
      field[i + 1] = size * (v[i] * sin(phase) + v[i + 1] * cos(phase));
    }
    return field;
  }

  double[] ludwig(double thetaDeg, double phiDeg) {
    return turned(spherical(thetaDeg, phiDeg), phiDeg);
  }

  private static double[] turned(double[] v, double deg) {
    double c = cos(toRadians(deg));
    double s = sin(toRadians(deg));
    return new double[] {
      c * v[0] - s * v[2], c * v[1] - s * v[3], s * v[0] + c * v[2], s * v[1] + c * v[3]
    };
  }

  /** (a + jb)/√2 and (a − jb)/√2. */
  static double[] circular(double[] v) {
    double r = Math.sqrt(0.5);
    return new double[] {
      r * (v[0] - v[3]), r * (v[1] + v[2]), r * (v[0] + v[3]), r * (v[1] - v[2])
    };
  }

  private double[] ticra(int icomp, double thetaDeg, double phiDeg) {
    double[] ludwig = ludwig(thetaDeg, phiDeg);
    return icomp == 1 ? spherical(thetaDeg, phiDeg) : icomp == 2 ? circular(ludwig) : ludwig;
  }

  private static String parts(double[] v) {
    return format(" %.6E %.6E %.6E %.6E", v[0], v[1], v[2], v[3]);
  }

  private static String polarForm(double re, double im) {
    double db = Math.max(-200, 20 * Math.log10(Math.hypot(re, im)));
    return format(" %.5f %.4f", db, Math.toDegrees(Math.atan2(im, re)));
  }

  /** A row for each direction, with θ fastest, or else φ. */
  private static String rows(
      int[] theta, int[] phi, boolean thetaFastest, BiFunction<Integer, Integer, String> row) {
    int[] outer = thetaFastest ? phi : theta;
    int[] inner = thetaFastest ? theta : phi;
    StringBuilder text = new StringBuilder();
    for (int i = outer[0]; i <= outer[1]; i += outer[2]) {
      for (int j = inner[0]; j <= inner[1]; j += inner[2]) {
        text.append(thetaFastest ? row.apply(j, i) : row.apply(i, j)).append('\n');
      }
    }
    return text.toString();
  }

  private static int[] range(int from, int to, int step) {
    return new int[] {from, to, step};
  }

  String polarCuts(int icomp) {
    return rows(
        range(-90, 90, 3),
        range(0, 135, 45),
        true,
        (t, p) ->
            (t == -90 ? format("cut\n-90 3 61 %d %d 1 2\n", p, icomp) : "")
                + parts(ticra(icomp, t, p)));
  }

  /** As in GRASP, the cone θ = 0 repeats the components of φ = 0. */
  String conicalCuts(int icomp) {
    return rows(
        range(0, 90, 3),
        range(-180, 180, 45),
        false,
        (t, p) ->
            (p == -180 ? format("cone\n-180 45 9 %d %d 2 2\n", t, icomp) : "")
                + parts(ticra(icomp, t, t == 0 ? 0 : p)));
  }

  /** As in GRASP, some of the samples on the axis have the components of φ = 0. */
  String thetaPhiGrid(int step, int icomp) {
    return format(
            "FREQUENCIES [GHz]:\n 35.0\n++++\n1\n1 %d 2 7\n0 0\n0 0 360 90\n9 %d 0\n",
            icomp, 90 / step + 1)
        + rows(
            range(0, 90, step),
            range(0, 360, 45),
            false,
            (t, p) -> parts(ticra(icomp, t, t == 0 && p % 135 != 45 ? 0 : p)));
  }

  /** Off centre by a step, which IX makes good. A limited grid leaves out its corners. */
  String grid(int igrid, double step, int icomp, boolean limited) {
    int half = (int) Math.round((igrid == 1 ? 1 : 90) / step);
    int count = 2 * half + 1;
    StringBuilder text = new StringBuilder(format("++++\n1\n1 %d 2 %d\n1 0\n", icomp, igrid));
    text.append(
        format("%f %f %f %f\n", -(half + 1) * step, -half * step, (half - 1) * step, half * step));
    text.append(format("%d %1$d %d\n", count, limited ? 1 : 0));
    for (int j = -half; j <= half; j++) {
      int reach = limited ? (int) Math.sqrt(half * half - j * j) : half;
      text.append(limited ? format("%d %d\n", half - reach + 1, 2 * reach + 1) : "");
      for (int i = -reach; i <= reach; i++) {
        double[] r = direction(igrid, i * step, j * step);
        double theta = Math.toDegrees(Math.atan2(Math.hypot(r[0], r[1]), r[2]));
        text.append(parts(ticra(icomp, theta, Math.toDegrees(Math.atan2(r[1], r[0])))))
            .append('\n');
      }
    }
    return text.toString();
  }

  private static double[] direction(int igrid, double x, double y) {
    double a = toRadians(igrid < 9 ? -x : x);
    double b = toRadians(y);
    double theta = Math.hypot(a, b);
    return switch (igrid) {
      case 1 -> new double[] {x, y, Math.sqrt(Math.max(0, 1 - x * x - y * y))};
      case 4, 9 -> new double[] {sin(a) * cos(b), sin(b), cos(a) * cos(b)};
      case 6, 10 -> new double[] {sin(a), cos(a) * sin(b), cos(a) * cos(b)};
      default -> new double[] {a, b, theta == 0 ? 1 : theta / Math.tan(theta)};
    };
  }

  String cst(
      String first, String second, int fromDeg, BiFunction<Integer, Integer, double[]> field) {
    return format(
            "Theta [deg.]  Phi [deg.]  Abs(%s)[dBi]  Phase(%1$s)[deg.]  Abs(%s)[dBi]  Phase(%2$s)[deg.]\n",
            first, second)
        + rows(
            range(fromDeg, fromDeg + 357, 3),
            range(-90, 45, 45),
            true,
            (t, p) -> {
              double[] v = field.apply(t, p);
              return t + " " + p + polarForm(v[0], v[1]) + polarForm(v[2], v[3]);
            });
  }

  String ffs(int step) {
    return "// CST Farfield Source File\n// Version:\n3.0\n// Data Type\nFarfield\n// #Frequencies\n1\n"
        + "// Position\n0 0 0\n// zAxis\n0 0 1\n// xAxis\n1 0 0\n// Powers\n0.5\n0.5\n0.5\n3.5e10\n"
        + format(
            "// >> Total #phi samples, total #theta samples\n9 %d\n// >> Phi, Theta\n",
            180 / step + 1)
        + rows(
            range(0, 180, step),
            range(0, 360, 45),
            true,
            (t, p) -> p + " " + t + parts(spherical(t, p)));
  }

  String ffe(int step) {
    return "##File Type: Far field\n#Frequency: 3.5E+010\n"
        + format("#No. of Theta Samples: %d\n#No. of Phi Samples: 8\n", 90 / step + 1)
        + "# \"Theta\" \"Phi\" \"Re(Etheta)\" \"Im(Etheta)\" \"Re(Ephi)\" \"Im(Ephi)\" \"Gain(Theta)\"\"Gain(Phi)\"\"Gain(Total)\"\n"
        + rows(
            range(0, 90, step),
            range(0, 315, 45),
            true,
            (t, p) -> {
              double[] v = spherical(t, p);
              double power = v[0] * v[0] + v[1] * v[1] + v[2] * v[2] + v[3] * v[3];
              double[] volts = {3 * v[0], 3 * v[1], 3 * v[2], 3 * v[3]};
              return format(
                  "%d %d%s 0 0 %.5f", t, p, parts(volts), Math.max(-999, 10 * Math.log10(power)));
            });
  }

  /** As on a range, the unit vectors flip at negative θ, and on the axis too. */
  String nsi(int step) {
    StringBuilder text = new StringBuilder("Gain = None\n");
    text.append(format("Span = 180 deg, #pts = %d\nSpan = 360 deg, #pts = 9\n", 180 / step + 1));
    text.append("Coordinate system: Th-Phi; Polarization: L2 Eth-Eph\n1  35.0  GHz  Phi axis\n");
    for (int part : new int[] {0, 2}) {
      text.append(
          format(
              "Theta(deg)  Phi(deg)  Amp  Phase  %s-pol Data starts on next line:\n",
              part == 0 ? "P" : "X"));
      text.append(
          rows(
              range(-90, 90, step),
              range(-180, 180, 45),
              true,
              (t, p) -> {
                double[] v = spherical(t, p);
                double scale = t <= 0 ? -0.1 : 0.1;
                return t + " " + p + polarForm(scale * v[part], scale * v[part + 1]);
              }));
    }
    return text.toString();
  }
}
