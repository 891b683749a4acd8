package org.ringarray.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Departure;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.geometry.Steering;

/** Antennas for tests. */
public final class Samples {
  public static final double FREQUENCY = 35e9;

  private Samples() {}

  /** The highest gain within 35 λ. */
  public static Antenna bestGain() {
    return packed(24.644, 0.1, 5.178);
  }

  /** As many horns with τ = 0 as fit around the receiver. */
  public static Antenna packed(double receiverRadius, double taper, double hornRadius) {
    double centres = receiverRadius + hornRadius;
    return Antenna.of(
        FREQUENCY,
        IdealDish.parabolic(receiverRadius, taper),
        Ring.uniform(
            IdealHorn.parabolic(hornRadius, 0),
            Packing.mostThatFit(centres, hornRadius, 0),
            centres));
  }

  /** A feed that falls off round the ring, whose highest lobe joins the beam as a ridge. */
  public static Antenna slopingFeed() {
    return fed(
        packed(24.644, 0.8, 5.178), n -> new Departure(n, Math.round(100.0 * n / 17) / 100.0, 0));
  }

  /** A random antenna with a centre horn, whether or not that fits. */
  public static Antenna withCentre(long seed) {
    var random = new Random(new SplittableRandom(~seed).nextLong());
    var horn = IdealHorn.parabolic(random.nextDouble(0.2, 1.5), random.nextDouble());
    return withCentre(random(seed), horn, random.nextDouble(0.5, 4), random.nextGaussian(0, 40));
  }

  /** One ring with a feed that is lopsided in amplitude and phase, which makes ridges. */
  public static Antenna lopsided(long seed) {
    var random = new Random(new SplittableRandom(seed).nextLong());
    Antenna plain = packed(random.nextDouble(4, 9), random.nextDouble(), random.nextDouble(1, 3));
    double slope = random.nextDouble(0.3, 1);
    double scatter = random.nextDouble(60);
    int count = plain.elementCount();
    return fed(
        plain,
        n ->
            new Departure(
                n,
                random.nextInt(8) == 0 ? 0 : 1 - slope * n / count,
                random.nextGaussian(0, scatter)));
  }

  /** An antenna of one ring, with a feed for each element. */
  public static Antenna fed(Antenna antenna, IntFunction<Departure> feed) {
    Ring ring = antenna.rings().get(0);
    var departures = IntStream.range(0, ring.count()).mapToObj(feed).toList();
    return antenna.withRings(
        List.of(new Ring(ring.element(), ring.count(), ring.radius(), 0, 1, 0, departures)));
  }

  /** A small legal antenna: up to three rings, some of them sparse, reversed, uneven or steered. */
  public static Antenna random(long seed) {
    var random = new Random(new SplittableRandom(seed).nextLong());
    var receiver = IdealDish.parabolic(random.nextDouble(0.2, 3), random.nextDouble());
    var rings = new ArrayList<Ring>();
    double inner = receiver.radius();
    for (int left = random.nextInt(1, 4); left > 0; left--) {
      double radius = random.nextDouble(0.2, 1.2);
      double centres = inner + radius;
      int most = Math.min(16, Packing.mostThatFit(centres, radius, 0));
      int count = random.nextBoolean() ? most : random.nextInt(1, most + 1);
      var departures = new ArrayList<Departure>();
      for (int n = random.nextBoolean() ? count : 0; n < count; n += random.nextInt(1, 4)) {
        departures.add(new Departure(n, random.nextDouble(0.1, 1.5), random.nextGaussian(0, 40)));
      }
      rings.add(
          new Ring(
              IdealHorn.parabolic(radius, random.nextDouble()),
              count,
              centres,
              random.nextDouble(360),
              random.nextDouble(0.2, 1),
              random.nextInt(4) == 0 ? random.nextDouble(360) : 0,
              departures));
      inner = centres + radius;
    }
    var steering =
        random.nextInt(3) == 0
            ? new Steering(random.nextDouble(50), random.nextDouble(360))
            : Steering.NONE;
    return new Antenna(FREQUENCY, receiver, rings, steering, 0, Antenna.NO_ENVELOPE);
  }

  public static Antenna withCentre(
      Antenna plain, Aperture horn, double amplitude, double phaseDeg) {
    return new Antenna(
        plain.frequencyHz(),
        plain.receiver(),
        Optional.of(Ring.centre(horn, amplitude, phaseDeg)),
        plain.rings(),
        plain.steering(),
        plain.clearance(),
        plain.envelopeRadius());
  }
}
