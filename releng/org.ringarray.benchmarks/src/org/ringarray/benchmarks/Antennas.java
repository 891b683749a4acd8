package org.ringarray.benchmarks;

import java.util.ArrayList;
import java.util.Random;
import java.util.stream.IntStream;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Departure;
import org.ringarray.engine.geometry.Ring;

/** The designs that the benchmarks measure. */
final class Antennas {
  private static final double FREQUENCY = 35e9;

  private Antennas() {}

  /** That of examples/best-gain-35.antenna. */
  static Antenna bestGain() {
    return Antenna.of(
        FREQUENCY,
        IdealDish.parabolic(24.644, 0.1),
        Ring.uniform(IdealHorn.parabolic(5.178, 0), 18, 29.822));
  }

  /**
   * 2,000 elements in five rings within 350 λ; their counts share no factor, so nothing repeats.
   */
  static Antenna large(boolean allDifferent) {
    var random = new Random(1);
    var rings = new ArrayList<Ring>();
    int[] counts = {387, 394, 401, 406, 412};
    for (int i = 0; i < counts.length; i++) {
      var departures =
          IntStream.range(0, allDifferent ? counts[i] : 0)
              .mapToObj(
                  n -> new Departure(n, random.nextDouble(0.5, 1), random.nextGaussian(0, 20)))
              .toList();
      rings.add(
          new Ring(IdealHorn.parabolic(2.5, 0), counts[i], 327.5 + 5 * i, 0, 1, 0, departures));
    }
    return Antenna.of(FREQUENCY, IdealDish.parabolic(325, 0.1), rings.toArray(Ring[]::new));
  }
}
