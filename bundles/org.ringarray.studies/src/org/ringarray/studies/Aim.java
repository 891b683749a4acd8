package org.ringarray.studies;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a search heeds beside its objective and its sidelobe limit.
 *
 * @param sensitivity the merit that {@link Objective#SENSITIVITY} stands for
 * @param leakedNoise from one amplifier at full drive, over the receiver's own
 * @param floorsDb what other merits should reach, even at the objective's cost
 */
public record Aim(Merit sensitivity, double leakedNoise, Map<Merit, Double> floorsDb) {
  public static final Aim NONE = new Aim(Merit.POINT_ECHO, 0, Map.of());

  /** The decibels of the objective that one decibel below a floor is worth. */
  private static final double PRICE = 4;

  /** The price sets in over this width, since a descent needs smooth slopes. */
  private static final double ONSET_DB = 0.02;

  public Aim {
    floorsDb = Collections.unmodifiableMap(new TreeMap<>(floorsDb));
  }

  public Aim withFloors(Map<Merit, Double> others) {
    return new Aim(sensitivity, leakedNoise, others);
  }

  public double meritDb(Merit merit, Merit.Traits antenna) {
    return merit.of(antenna, leakedNoise);
  }

  /** What falling short of the floors takes from the objective. */
  double penaltyDb(Merit.Traits antenna) {
    double penalty = 0;
    for (Map.Entry<Merit, Double> floor : floorsDb.entrySet()) {
      double lack = floor.getValue() - meritDb(floor.getKey(), antenna);
      double onset = ONSET_DB * StrictMath.log1p(StrictMath.exp(-Math.abs(lack) / ONSET_DB));
      penalty += PRICE * (Math.max(0, lack) + onset);
    }
    return penalty;
  }
}
