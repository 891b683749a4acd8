package org.ringarray.studies.metal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ringarray.engine.aperture.PolarField;
import org.ringarray.engine.math.Bessel;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.math.Phasors;
import org.ringarray.studies.Merit;

/**
 * The two-way pattern near its beam at one frequency, from samples of its parts, against x = k Ra
 * sin θ.
 */
final class BeamModel {
  /** The parts' fields turn by at most this many radians from one sample to the next. */
  private static final double STEP = 0.6;

  private static final int SAMPLES = 72;

  /** For the cross-polar field, over the whole hemisphere. */
  private static final int WIDE_SAMPLES = 24;

  private static final double SCAN_STEP = 0.2;

  private final double size;
  private final double step;
  private final List<double[]> samples;
  private final List<Feed> feeds;
  private final double onAxis;

  /**
   * A ring or the centre horn.
   *
   * @param radius over that of the envelope
   * @param turns the phase of its field on the axis
   */
  record Feed(double count, double radius, double amplitude, double turns) {}

  /** The samples are the dish's, and then those of the feeds' horns. */
  BeamModel(double envelope, List<double[]> samples, List<Feed> feeds) {
    size = 2 * Math.PI * envelope;
    step = step(envelope);
    this.samples = samples;
    this.feeds = feeds;
    onAxis = field(0, 0);
  }

  private static double step(double envelope) {
    return Math.min(STEP, 2 * Math.PI * envelope / SAMPLES);
  }

  static double[] sines(double envelope, boolean wide) {
    return DoubleStream.concat(
            IntStream.range(0, SAMPLES)
                .mapToDouble(i -> i * step(envelope) / (2 * Math.PI * envelope)),
            IntStream.range(0, wide ? WIDE_SAMPLES : 0).mapToDouble(i -> (i + 0.5) / WIDE_SAMPLES))
        .toArray();
  }

  /** By a cubic through four samples. */
  private PolarField planes(int part, double x) {
    int first = Math.min(SAMPLES - 3, (int) (x / step));
    double t = x / step - first;
    double[] weights = {
      -t * (t - 1) * (t - 2) / 6,
      (t * t - 1) * (t - 2) / 2,
      -t * (t + 1) * (t - 2) / 2,
      t * (t * t - 1) / 6
    };
    double[] sum = new double[4];
    for (int i = 0; i < 16; i++) {
      sum[i % 4] +=
          weights[i / 4]
              * samples.get(part)[Response.FIELDS + 4 * Math.abs(first - 1 + i / 4) + i % 4];
    }
    return new PolarField(
        (sum[0] + sum[2]) / 2, (sum[1] + sum[3]) / 2, (sum[0] - sum[2]) / 2, (sum[1] - sum[3]) / 2);
  }

  /** Its magnitude. A ring's N-th harmonic counts as if it added in phase. */
  private double field(double x, double cos2Phi) {
    double[] sum = new double[2];
    double ripple = 0;
    for (int i = 0; i < feeds.size(); i++) {
      Feed feed = feeds.get(i);
      PolarField horn = planes(i + 1, x);
      double weight = feed.count * feed.amplitude;
      Phasors.addTurned(
          sum,
          new double[] {horn.re(cos2Phi), horn.im(cos2Phi)},
          weight * Bessel.j0(x * feed.radius),
          feed.turns);
      int order = (int) Math.rint(feed.count);
      if (x * feed.radius > order / 2.0 && order <= Bessel.highestOrder(x * feed.radius)) {
        ripple +=
            2
                * weight
                * Math.sqrt(horn.gain(cos2Phi))
                * Math.abs(Bessel.sequence(x * feed.radius)[order]);
      }
    }
    return Math.sqrt(planes(0, x).gain(cos2Phi)) * (Math.sqrt(Phasors.power(sum)) + ripple);
  }

  /** Against the peak. */
  double level(double x, double cos2Phi) {
    return field(x, cos2Phi) / onAxis;
  }

  /** The summits above a level. */
  List<Double> lobes(double cos2Phi, double least) {
    List<Double> lobes = new ArrayList<>();
    double before = 1;
    double here = level(SCAN_STEP, cos2Phi);
    for (int i = 2; i * SCAN_STEP < (SAMPLES - 2) * step; i++) {
      double after = level(i * SCAN_STEP, cos2Phi);
      if (here > before && here >= after && here > least) {
        lobes.add(SCAN_STEP * (i - 1 + (before - after) / (2 * (before - 2 * here + after))));
      }
      before = here;
      here = after;
    }
    return lobes;
  }

  /** From a Gaussian through the field at the last guess. */
  double halfPower() {
    double x = 1.2;
    for (int i = 0; i < 4; i++) {
      x *=
          Math.sqrt(
              StrictMath.log(0.5)
                  / (2 * StrictMath.log(Math.max(0.05, Math.min(0.98, level(x, 1))))));
    }
    return x;
  }

  Merit.Traits traits() {
    double fed = feeds.stream().mapToDouble(it -> it.count * it.amplitude * it.amplitude).sum();
    double strongest =
        feeds.stream().mapToDouble(it -> it.amplitude * it.amplitude).max().orElseThrow();
    double angle = step / 12;
    for (int i = 1; i < SAMPLES / 3; i++) {
      angle += i * step * level(i * step, 0) * level(i * step, 0);
    }
    return new Merit.Traits(
        Decibels.ofPower(onAxis * onAxis / fed),
        Decibels.ofPower(onAxis * onAxis / strongest),
        fed / strongest,
        2 * Math.PI * step * angle / (size * size),
        2 * Math.toDegrees(StrictMath.asin(Math.min(1, halfPower() / size))));
  }

  double reflection(int part) {
    return StrictMath.hypot(
        samples.get(part)[Response.REFLECTION], samples.get(part)[Response.REFLECTION + 1]);
  }

  /** Smooth, and about in proportion to a part's peak cross-polar field. */
  double crossPolar(int part) {
    double[] sample = samples.get(part);
    double sum = 0;
    for (int at = Response.FIELDS; at < sample.length; at += 4) {
      double power =
          Phasors.power(
              new double[] {sample[at] - sample[at + 2], sample[at + 1] - sample[at + 3]});
      sum += power * power * power * power;
    }
    return StrictMath.pow(sum, 0.125) / 2 / sample[Response.FIELDS];
  }

  /** The root of the LDR floor, as far as this part of the pattern gives it. */
  double depolarisation() {
    double cross = 0;
    double co = 0;
    for (int i = 1; i < SAMPLES - 2; i++) {
      double[] mean = new double[2];
      double[] difference = new double[2];
      for (int k = 0; k < feeds.size(); k++) {
        Feed feed = feeds.get(k);
        PolarField horn = planes(k + 1, i * step);
        double weight = feed.count * feed.amplitude * Bessel.j0(i * step * feed.radius);
        Phasors.addTurned(mean, new double[] {horn.meanRe(), horn.meanIm()}, weight, feed.turns);
        Phasors.addTurned(
            difference,
            new double[] {horn.differenceRe(), horn.differenceIm()},
            weight,
            feed.turns);
      }
      PolarField dish = planes(0, i * step);
      double[] mixed = new double[2];
      Phasors.addProduct(mixed, mean[0], mean[1], dish.differenceRe(), dish.differenceIm());
      Phasors.addProduct(mixed, difference[0], difference[1], dish.meanRe(), dish.meanIm());
      cross += i * Phasors.power(mixed) / 2;
      co += i * Phasors.power(mean) * dish.gain(0);
    }
    return Math.sqrt(cross / co);
  }
}
