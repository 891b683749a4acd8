package org.ringarray.engine.farfield;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ringarray.engine.farfield.Flaw.Kind;

/** Sorts the directions of a far field into half-planes, whatever their ranges and their order. */
final class HalfCuts {
  private static final int STEPS_PER_DEGREE = 100;
  private static final int FULL_TURN = 360 * STEPS_PER_DEGREE;

  private record Plane(double phiDeg, int[] members, double[] thetaDeg) {
    int besideAxis() {
      return members[thetaDeg[0] == 0 ? 1 : 0];
    }
  }

  private final FieldSamples samples;

  private HalfCuts(FieldSamples samples) {
    this.samples = samples;
  }

  /** In the order of φ, each direction once. */
  static List<HalfCut> of(FarField source) throws UnusableFieldException {
    HalfCuts cuts = new HalfCuts(source.samples());
    List<Plane> planes = new ArrayList<>();
    for (var azimuth : cuts.byAzimuth().entrySet()) {
      Plane plane = cuts.sorted((double) azimuth.getKey() / STEPS_PER_DEGREE, azimuth.getValue());
      if (plane.members().length > 2) {
        planes.add(plane);
      }
    }
    if (planes.isEmpty()) {
      throw new UnusableFieldException(Kind.NO_CUT, 0);
    }
    var field = LudwigField.of(source, planes.stream().mapToInt(Plane::besideAxis).toArray());
    return planes.stream()
        .map(plane -> new HalfCut(plane.phiDeg(), plane.members(), plane.thetaDeg(), field::at))
        .toList();
  }

  private Map<Integer, IntStream.Builder> byAzimuth() throws UnusableFieldException {
    Map<Integer, IntStream.Builder> planes = new TreeMap<>();
    for (int i = 0; i < samples.size(); i++) {
      double theta = samples.signedThetaDeg(i);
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
      if (planes.size() > 2 * FieldSamples.MOST_CUTS) {
        throw new UnusableFieldException(Kind.TOO_MANY_CUTS, 0, i);
      }
    }
    return planes;
  }

  private Plane sorted(double phiDeg, IntStream.Builder plane) throws UnusableFieldException {
    // Packing the angle above the sample's number sorts them without boxing.
    long[] keys =
        plane
            .build()
            .mapToLong(i -> Math.round(Math.abs(samples.signedThetaDeg(i)) * 1e7) << 24 | i)
            .sorted()
            .toArray();
    int[] members = new int[keys.length];
    double[] angles = new double[keys.length];
    int count = 0;
    for (long key : keys) {
      int sample = (int) (key & 0xffffff);
      double angle = Math.abs(samples.signedThetaDeg(sample));
      if (count > 0 && angle - angles[count - 1] <= 2 * HalfCut.SAME_DEG) {
        requireNoContradiction(members[count - 1], sample);
      } else {
        members[count] = sample;
        angles[count++] = angle <= HalfCut.SAME_DEG ? 0 : angle;
      }
    }
    return new Plane(phiDeg, Arrays.copyOf(members, count), Arrays.copyOf(angles, count));
  }

  /** φ = 360° may repeat φ = 0 with the noise of a measurement; the very same angles may not. */
  private void requireNoContradiction(int first, int second) throws UnusableFieldException {
    if (samples.thetaDeg(first) == samples.thetaDeg(second)
        && samples.phiDeg(first) == samples.phiDeg(second)
        && !Arrays.equals(samples.field(first), samples.field(second))) {
      throw new UnusableFieldException(Kind.CONTRADICTION, 0, second, first);
    }
  }
}
