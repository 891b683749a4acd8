package org.ringarray.engine.aperture;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ringarray.engine.math.Decibels;

/**
 * A pattern's samples with the noise of measurement and rounding taken out; clean ones stay as they
 * are. Angles are in radians, and the phase is 0 at the first sample.
 *
 * @param cleanAbove the magnitude above which the samples are as good as exact
 */
record SmoothedSamples(
    double[] theta,
    double[] magnitude,
    double[] phase,
    BeamShape shape,
    double cleanAbove,
    Ripple ripple) {
  /** The widest window over the beam's half-width: about two sidelobes. */
  private static final double WIDEST = 1.5;

  /** A floor with this share of the power adds to the integrated sidelobes. */
  private static final double FLOOR_SHARE = 0.005;

  /** Sidelobes that so low a floor hides are of no concern. */
  private static final double HARMLESS_FLOOR = Decibels.toField(-90);

  private static final double CLEAN_OF_FLOOR = 100;

  static SmoothedSamples of(double[] thetaDeg, double[] re, double[] im) {
    double[] theta = Arrays.stream(thetaDeg).map(Math::toRadians).toArray();
    double[] given = new double[theta.length];
    double[] phase = new double[theta.length];
    for (int i = 0; i < theta.length; i++) {
      double before = phase[Math.max(0, i - 1)];
      given[i] = StrictMath.hypot(re[i], im[i]);
      phase[i] = before + Math.IEEEremainder(StrictMath.atan2(im[i], re[i]) - before, 2 * Math.PI);
    }
    var noise = new Noise(theta, given, phase);
    double widest = WIDEST * theta[noise.beam() - 1];
    double[] magnitude = given;
    double[] errors = noise.ofMagnitudes();
    if (noise.spoilsMagnitude()) {
      var fits = new LocalFits(theta, given, errors, noise.run(), widest);
      magnitude = Arrays.stream(fits.values()).map(Math::abs).toArray();
      errors = fits.errors();
    }
    var shape = new BeamShape(theta, magnitude, phase, errors, noise);
    magnitude = shape.magnitudes();
    double[] smoothPhase =
        noise.spoilsPhase()
            ? new LocalFits(theta, phase, noise.ofPhases(), 1, widest).values()
            : phase;
    return new SmoothedSamples(
        theta,
        magnitude,
        Arrays.stream(smoothPhase).map(angle -> angle - smoothPhase[0]).toArray(),
        shape,
        noise.spoilsMagnitude() ? Double.POSITIVE_INFINITY : CLEAN_OF_FLOOR * noise.floor(),
        new Ripple(
            Math.max(shape.cutDb(), changeDb(given, magnitude, noise)),
            floorDb(theta, given, shape, noise),
            shape.doubtfulShoulder().stream()
                .mapToDouble(i -> Decibels.ofField(given[i] / given[shape.peak()]))
                .findAny()));
  }

  private static double changeDb(double[] given, double[] smooth, Noise noise) {
    return Noise.rms(
        IntStream.range(0, noise.beam())
            .mapToDouble(i -> Decibels.ofField(smooth[i]) - Decibels.ofField(given[i])));
  }

  private static OptionalDouble floorDb(
      double[] theta, double[] given, BeamShape shape, Noise noise) {
    double floor = noise.floor();
    double floorPower = 2 * floor * floor;
    double excess = 0;
    boolean risesInFloor = false;
    for (int i = 1; i < theta.length; i++) {
      double ring = StrictMath.cos(theta[i - 1]) - StrictMath.cos(theta[i]);
      excess += ring * (floorPower - FLOOR_SHARE * given[i] * given[i]);
      risesInFloor |= given[i] < Noise.CLEAR_OF_FLOOR * floor && given[i] > given[i - 1] + floor;
    }
    boolean hidesLobe =
        floor > HARMLESS_FLOOR * given[shape.peak()]
            && given[shape.firstLobe()] < Noise.CLEAR_OF_FLOOR * floor;
    return risesInFloor && (hidesLobe || excess > 0)
        ? OptionalDouble.of(Decibels.ofPower(floorPower) - Decibels.ofField(given[shape.peak()]))
        : OptionalDouble.empty();
  }
}
