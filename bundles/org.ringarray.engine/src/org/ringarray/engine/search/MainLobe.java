package org.ringarray.engine.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ringarray.engine.Monitor;
import org.ringarray.engine.field.PowerPattern;
import org.ringarray.engine.math.Decibels;

/**
 * The region around a peak out to the first minimum on every bearing, and the lobes that ring it.
 */
public final class MainLobe {
  private static final int BEARINGS = 64;
  private static final int LEAST_BEARINGS = 6;

  private final double integral;
  private final Optional<Summit> firstSidelobe;

  public MainLobe(PowerPattern pattern, HighestLobes lobes, Monitor monitor) {
    Summit peak = lobes.peak();
    int symmetry = peak.sinTheta() == 0 ? pattern.symmetry() : 1;
    int bearings = Math.max(LEAST_BEARINGS, BEARINGS / symmetry);
    var neighbours = new ArrayList<Summit>();
    double sum = 0;
    for (int i = 0; i < bearings; i++) {
      monitor.checkCancelled();
      var ray = new Ray(pattern, peak, (double) i / bearings / symmetry);
      OptionalDouble minimum = ray.firstMinimum();
      sum += ray.integralTo(minimum.orElse(ray.horizon()));
      minimum.ifPresent(angle -> neighbours.add(ray.lobeAfter(angle)));
    }
    integral = 2 * Math.PI * sum / bearings;
    // Rounded, so that of equal lobes the one on the first bearing is reported.
    neighbours.sort(
        Comparator.comparingDouble(lobe -> -Math.rint(1e6 * Decibels.ofPower(lobe.gain()))));
    firstSidelobe =
        neighbours.stream()
            .map(lobe -> Climb.from(pattern, lobe.u(), lobe.v()))
            .filter(summit -> !lobes.isMainLobe(summit))
            .findFirst();
  }

  /** ∬ G dΩ over the main lobe. */
  public double integral() {
    return integral;
  }

  /** The highest of the lobes next to the main one. */
  public Optional<Summit> firstSidelobe() {
    return firstSidelobe;
  }
}
