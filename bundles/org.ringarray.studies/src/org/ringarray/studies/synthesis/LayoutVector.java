package org.ringarray.studies.synthesis;

import java.util.stream.IntStream;

/** Where the continuous values of a layout stand in the solver's vector. */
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
    double[] point = new double[radius(layout.size())];
    point[RECEIVER] = layout.receiverRadius();
    point[TAPER] = layout.taper();
    double total = layout.rings().stream().mapToDouble(RingPlan::weight).sum();
    double strongest = 0;
    for (int k = 0; k < layout.size(); k++) {
      RingPlan ring = layout.rings().get(k);
      point[radius(k)] = ring.radius();
      point[elementRadius(k)] = ring.elementRadius();
      point[weight(k)] = ring.weight() / total;
      strongest = Math.max(strongest, Math.abs(scaled.amplitude(ring) / total));
    }
    point[FULL_DRIVE] = StrictMath.log(strongest);
    return point;
  }

  /** The point with the counts and rotations of the layout that it started from. */
  static RingLayout toLayout(double[] point, RingLayout start) {
    double total = totalWeight(point, start.size());
    return new RingLayout(
        point[RECEIVER],
        point[TAPER],
        IntStream.range(0, start.size())
            .mapToObj(
                k ->
                    start
                        .rings()
                        .get(k)
                        .withSize(point[radius(k)], point[elementRadius(k)])
                        .withWeight(point[weight(k)] / total))
            .toList());
  }
}
