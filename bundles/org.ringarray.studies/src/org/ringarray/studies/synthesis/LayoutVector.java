package org.ringarray.studies.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Where the continuous values of a layout stand in the solver's vector: three of the whole, three
 * for each transmitter, then the profile.
 */
final class LayoutVector {
  static final int RECEIVER = 0;
  static final int TAPER = 1;

  /** The logarithm of the amplitude that no amplifier may exceed. */
  static final int FULL_DRIVE = 2;

  private LayoutVector() {}

  static int radius(int ring) {
    return 3 + 3 * ring;
  }

  static int elementRadius(int ring) {
    return 4 + 3 * ring;
  }

  static int weight(int ring) {
    return 5 + 3 * ring;
  }

  static double totalWeight(double[] point, int rings) {
    double total = 0;
    for (int k = 0; k < rings; k++) {
      total += point[weight(k)];
    }
    return total;
  }

  static double[] of(RingLayout layout, ScaledRequest scaled) {
    List<RingPlan> transmitters = layout.transmitters();
    int profile = radius(transmitters.size());
    double[] point = new double[profile + layout.profile().size()];
    for (int i = profile; i < point.length; i++) {
      point[i] = layout.profile().get(i - profile);
    }
    point[RECEIVER] = layout.receiverRadius();
    point[TAPER] = layout.taper();
    double total = transmitters.stream().mapToDouble(RingPlan::weight).sum();
    double strongest = 0;
    for (int k = 0; k < transmitters.size(); k++) {
      RingPlan ring = transmitters.get(k);
      point[radius(k)] = ring.radius();
      point[elementRadius(k)] = ring.elementRadius();
      point[weight(k)] = ring.weight() / total;
      strongest = Math.max(strongest, Math.abs(scaled.amplitude(ring) / total));
    }
    point[FULL_DRIVE] = StrictMath.log(strongest);
    return point;
  }

  static double[] profile(double[] point, int transmitters) {
    return Arrays.copyOfRange(point, radius(transmitters), point.length);
  }

  /** The point with the counts and rotations of the layout that it started from. */
  static RingLayout toLayout(double[] point, RingLayout start) {
    List<RingPlan> moved = new ArrayList<>(start.transmitters());
    double total = totalWeight(point, moved.size());
    for (int k = 0; k < moved.size(); k++) {
      moved.set(
          k,
          moved
              .get(k)
              .withSize(point[radius(k)], point[elementRadius(k)])
              .withWeight(point[weight(k)] / total));
    }
    return new RingLayout(
        point[RECEIVER],
        point[TAPER],
        Arrays.stream(profile(point, moved.size())).boxed().toList(),
        start.centre().map(horn -> moved.get(start.size())),
        moved.subList(0, start.size()));
  }
}
