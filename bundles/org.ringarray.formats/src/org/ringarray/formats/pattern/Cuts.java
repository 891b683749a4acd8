package org.ringarray.formats.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ringarray.engine.math.Turns;
import org.ringarray.formats.io.InputException;

/** Sorts a file's directions into half-planes, whatever its ranges and its order. */
final class Cuts {
  static final int MOST = 10_000;
  private static final int STEPS_PER_DEGREE = 100;
  private static final int FULL_TURN = 360 * STEPS_PER_DEGREE;

  private final Samples samples;
  private final Basis basis;
  private double signAtNegativeTheta = 1;

  private Cuts(FarField source) {
    samples = source.samples();
    basis = source.basis();
  }

  /** In the order of φ, each direction once. */
  static List<HalfCut> of(FarField source) throws InputException {
    Cuts cuts = new Cuts(source);
    if (cuts.basis == Basis.THETA_PHI && cuts.jumpsAcrossTheAxis()) {
      cuts.signAtNegativeTheta = -1;
    }
    List<HalfCut> halves = new ArrayList<>();
    for (var plane : cuts.byAzimuth().entrySet()) {
      HalfCut half = cuts.sorted((double) plane.getKey() / STEPS_PER_DEGREE, plane.getValue());
      if (half.thetaDeg().length > 2) {
        halves.add(half);
      }
    }
    if (halves.isEmpty()) {
      throw new InputException("no cut has three or more angles θ; export cuts at constant φ");
    }
    return halves;
  }

  /** From −180° to 180°. */
  private double signedTheta(int sample) {
    double theta = samples.thetaDeg(sample);
    return Math.abs(theta) > 180 + HalfCut.SAME_DEG ? theta - Math.copySign(360, theta) : theta;
  }

  private Map<Integer, IntStream.Builder> byAzimuth() throws InputException {
    Map<Integer, IntStream.Builder> planes = new TreeMap<>();
    for (int i = 0; i < samples.size(); i++) {
      double theta = signedTheta(i);
      int azimuth = Math.floorMod(Math.round(samples.phiDeg(i) * STEPS_PER_DEGREE), FULL_TURN);
      int opposite = (azimuth + FULL_TURN / 2) % FULL_TURN;
      boolean pole =
          Math.abs(theta) <= HalfCut.SAME_DEG || Math.abs(theta) >= 180 - HalfCut.SAME_DEG;
      if (pole || theta > 0) {
        planes.computeIfAbsent(azimuth, absent -> IntStream.builder()).add(i);
      }
      if (pole || theta < 0) {
        planes.computeIfAbsent(opposite, absent -> IntStream.builder()).add(i);
      }
      if (planes.size() > 2 * MOST) {
        throw new InputException(
            samples.line(i), "the pattern has more than the limit of " + MOST + " cuts");
      }
    }
    return planes;
  }

  private HalfCut sorted(double phiDeg, IntStream.Builder plane) throws InputException {
    // Packing the angle above the sample's number sorts them without boxing.
    long[] keys =
        plane
            .build()
            .mapToLong(i -> Math.round(Math.abs(signedTheta(i)) * 1e7) << 24 | i)
            .sorted()
            .toArray();
    int[] members = new int[keys.length];
    double[] angles = new double[keys.length];
    int count = 0;
    for (long key : keys) {
      int sample = (int) (key & 0xffffff);
      double angle = Math.abs(signedTheta(sample));
      if (count > 0 && angle - angles[count - 1] <= 2 * HalfCut.SAME_DEG) {
        requireNoContradiction(members[count - 1], sample);
      } else {
        members[count] = sample;
        angles[count++] = angle <= HalfCut.SAME_DEG ? 0 : angle;
      }
    }
    return new HalfCut(
        phiDeg, Arrays.copyOf(members, count), Arrays.copyOf(angles, count), this::field);
  }

  /** φ = 360° may repeat φ = 0 with the noise of a measurement; the very same angles may not. */
  private void requireNoContradiction(int first, int second) throws InputException {
    if (samples.thetaDeg(first) == samples.thetaDeg(second)
        && samples.phiDeg(first) == samples.phiDeg(second)
        && !Arrays.equals(samples.field(first), samples.field(second))) {
      throw new InputException(
          samples.line(second),
          "this direction has another value on line "
              + samples.line(first)
              + "; remove one, or tell them apart with a Phi or Frequency column");
    }
  }

  /** Ludwig's third definition turns θ and φ components into ones that are level on the axis. */
  private double[] field(int sample) {
    double[] e = samples.field(sample);
    if (basis == Basis.FIXED) {
      return e;
    }
    double sign = signedTheta(sample) < -HalfCut.SAME_DEG ? signAtNegativeTheta : 1;
    double cos = sign * Turns.cos(samples.phiDeg(sample) / 360);
    double sin = sign * Turns.sin(samples.phiDeg(sample) / 360);
    return new double[] {
      e[0] * cos - e[2] * sin,
      e[1] * cos - e[3] * sin,
      e[0] * sin + e[2] * cos,
      e[1] * sin + e[3] * cos
    };
  }

  /**
   * At negative θ most programs carry the unit vectors on through the axis. Some use those of (−θ,
   * φ + 180°), which point the other way, so that the field seems to change sign there.
   */
  private boolean jumpsAcrossTheAxis() {
    int strongest = -1;
    for (int i = 0; i < samples.size(); i++) {
      boolean negative = signedTheta(i) < -HalfCut.SAME_DEG;
      if (negative
          && (strongest < 0
              || Samples.power(samples.field(i)) > Samples.power(samples.field(strongest)))) {
        strongest = i;
      }
    }
    if (strongest < 0) {
      return false;
    }
    int below = nearestToTheAxis(samples.phiDeg(strongest), -1);
    int above = nearestToTheAxis(samples.phiDeg(strongest), 1);
    return above >= 0 && Samples.dot(samples.field(below), samples.field(above)) < 0;
  }

  /** The positive side includes the axis itself. */
  private int nearestToTheAxis(double phiDeg, int side) {
    int nearest = -1;
    for (int i = 0; i < samples.size(); i++) {
      boolean onSide = signedTheta(i) < -HalfCut.SAME_DEG == side < 0;
      if (onSide
          && samples.phiDeg(i) == phiDeg
          && (nearest < 0 || Math.abs(signedTheta(i)) < Math.abs(signedTheta(nearest)))) {
        nearest = i;
      }
    }
    return nearest;
  }
}
