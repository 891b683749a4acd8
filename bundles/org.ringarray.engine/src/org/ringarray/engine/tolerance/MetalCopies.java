package org.ringarray.engine.tolerance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.WaveFigures;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.Machined;
import org.ringarray.engine.aperture.MetalError;
import org.ringarray.engine.aperture.PolarField;
import org.ringarray.engine.field.ArrayPattern;
import org.ringarray.engine.field.CrossPolarPattern;
import org.ringarray.engine.field.Sources;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.math.Phasors;
import org.ringarray.engine.math.Turns;
import org.ringarray.engine.search.Lobes;
import org.ringarray.engine.search.PatternPoint;

/**
 * Gives the copies of a batch the errors of their metal, at one frequency. The receiver gets its
 * whole pattern. Each horn is cut on its own, and gets its gain and phase on the axis, its
 * reflection and its cross-polar field.
 */
final class MetalCopies {
  /** The array's cross-polar peak is sought among the perfect one's lobes down to this share. */
  private static final double LOWEST_LOBE = 0.03;

  /** Circles for each wavelength of the array's extent, which find a lobe's top within 0.1 dB. */
  private static final int CIRCLES = 16;

  private final Analysis nominal;
  private final Optional<MetalResponse> receiver;

  /** By transmitter; empty for those without errors. */
  private final List<Optional<MetalResponse>> horns;

  private final List<Probe> probes;

  /** A direction, with the {@link MetalResponse#differencesAt} it of each transmitter. */
  private record Probe(double u, double v, List<List<double[]>> differences) {}

  /** For the batch's antenna, analysed at {@code ratio} times its frequency. */
  MetalCopies(Batch batch, Analysis nominal, double ratio, Monitor monitor) {
    this.nominal = nominal;
    // The three modes of a wall share its variance.
    ToDoubleFunction<MetalError> rms =
        it -> ratio * batch.size(ErrorSource.of(it)) / (it.isOfWall() ? Math.sqrt(3) : 1);
    Function<Aperture, Optional<MetalResponse>> response =
        it ->
            it instanceof Machined metal
                    && Stream.of(MetalError.values())
                        .anyMatch(error -> metal.has(error) && rms.applyAsDouble(error) > 0)
                ? Optional.of(new MetalResponse(metal, rms, monitor))
                : Optional.empty();
    Antenna antenna = nominal.antenna();
    List<Aperture> fed = antenna.fedHorns();
    receiver = response.apply(antenna.receiver());
    horns =
        antenna.transmitters().stream()
            .map(ring -> Optional.of(ring.element()).filter(fed::contains).flatMap(response))
            .toList();
    probes =
        horns.stream().anyMatch(Optional::isPresent) && nominal.patterns().transmit().isPolarised()
            ? probes(monitor::isCancelled)
            : List.of();
  }

  /**
   * The perfect array's cross-polar peak and its highest point on each circle, in each quadrant.
   */
  private List<Probe> probes(Monitor monitor) {
    var cross = new CrossPolarPattern(nominal.patterns().transmit());
    PatternPoint peak = Lobes.highestOf(cross, monitor);
    List<Probe> found = new ArrayList<>(mirrored(peak.u(), peak.v()));
    double floor = LOWEST_LOBE * peak.gain();
    int circles = (int) (CIRCLES * (cross.extent() + 1));
    for (int i = 1; i <= circles; i++) {
      monitor.checkCancelled();
      double s = (double) i / circles;
      double[] gains = cross.envelope(s) > floor ? cross.circle(s, floor, 2) : new double[1];
      int best = IntStream.range(0, gains.length).reduce(0, (a, b) -> gains[b] > gains[a] ? b : a);
      if (gains[best] > floor) {
        double azimuth = (double) best / gains.length / cross.symmetry();
        found.addAll(mirrored(s * Turns.cos(azimuth), s * Turns.sin(azimuth)));
      }
    }
    return found;
  }

  private List<Probe> mirrored(double u, double v) {
    List<List<double[]>> differences =
        horns.stream()
            .map(
                horn ->
                    horn.map(it -> it.differencesAt(Math.sqrt(u * u + v * v))).orElse(List.of()))
            .toList();
    return List.of(
        new Probe(u, v, differences),
        new Probe(-u, v, differences),
        new Probe(u, -v, differences),
        new Probe(-u, -v, differences));
  }

  /** Draws one copy, and turns its feeds by the phase errors of their horns. */
  Drawn draw(List<Sources> feeds, long seed) {
    // These have their own numbers, so the other errors keep theirs.
    var random = new Random(new SplittableRandom(seed).nextLong());
    double[] ofReceiver = deviations(random);
    List<List<MetalResponse.Built>> built = new ArrayList<>();
    for (int ring = 0; ring < feeds.size(); ring++) {
      Sources sources = feeds.get(ring);
      built.add(new ArrayList<>());
      for (int n = 0; n < sources.count() && horns.get(ring).isPresent(); n++) {
        MetalResponse.Built horn = horns.get(ring).orElseThrow().at(deviations(random));
        double[] feed = Phasors.turned(sources.re()[n], sources.im()[n], horn.onAxis()[1]);
        sources.re()[n] = feed[0];
        sources.im()[n] = feed[1];
        built.get(ring).add(horn);
      }
    }
    return new Drawn(feeds, receiver.map(it -> it.at(ofReceiver)), built);
  }

  private static double[] deviations(Random random) {
    return DoubleStream.generate(() -> CopyMaker.deviation(random))
        .limit(MetalError.values().length)
        .toArray();
  }

  /** The metal of one copy. */
  final class Drawn {
    private final List<Sources> feeds;
    private final Optional<MetalResponse.Built> dish;
    private final AperturePattern received;

    /** Each transmitter's horns; none if it has no errors. */
    private final List<List<MetalResponse.Built>> built;

    private Drawn(
        List<Sources> feeds,
        Optional<MetalResponse.Built> dish,
        List<List<MetalResponse.Built>> built) {
      this.feeds = feeds;
      this.dish = dish;
      this.built = built;
      received =
          dish.map(MetalResponse.Built::pattern).orElse(nominal.patterns().receive().aperture());
    }

    AperturePattern receiver() {
      return received;
    }

    /** The feeds times their horns' errors of gain, which change the field but take no power. */
    List<Sources> radiating() {
      List<Sources> all =
          feeds.stream()
              .map(
                  s ->
                      new Sources(s.element(), s.x(), s.y(), s.z(), s.re().clone(), s.im().clone()))
              .toList();
      for (int ring = 0; ring < all.size(); ring++) {
        for (int n = 0; n < built.get(ring).size(); n++) {
          double gain = built.get(ring).get(n).onAxis()[0];
          all.get(ring).re()[n] *= gain;
          all.get(ring).im()[n] *= gain;
        }
      }
      return all;
    }

    /** The least of the receiver and the horns that are fed; NaN unless all are metal. */
    double returnLossDb() {
      WaveFigures wave = nominal.wave();
      double least = Double.POSITIVE_INFINITY;
      for (int ring = 0; ring < feeds.size(); ring++) {
        for (int n = 0; n < built.get(ring).size(); n++) {
          if (feeds.get(ring).re()[n] != 0 || feeds.get(ring).im()[n] != 0) {
            least = Math.min(least, built.get(ring).get(n).returnLossDb());
          }
        }
      }
      double transmit = wave.transmit().returnLossDb();
      return Math.min(
          dish.map(MetalResponse.Built::returnLossDb).orElse(wave.receive().returnLossDb()),
          Double.isFinite(least + transmit) ? least : transmit);
    }

    /** The higher of both sides, given the array and its co-polar peak; NaN if it is unknown. */
    double crossPolarDb(ArrayPattern array, double peakGain) {
      WaveFigures wave = nominal.wave();
      return Math.max(
          dish.isEmpty()
              ? wave.receive().crossPolarDb()
              : WaveFigures.crossPolarGainDb(received) - Decibels.ofPower(received.gain(0)),
          probes.isEmpty()
              ? wave.transmit().crossPolarDb()
              : Decibels.ofPower(
                  array.scale()
                      * probes.stream().mapToDouble(this::crossPolarPower).max().orElseThrow()
                      / peakGain));
    }

    private double crossPolarPower(Probe at) {
      double square = at.u * at.u + at.v * at.v;
      double w = Math.sqrt(Math.max(0, 1 - square));
      double[] field = new double[2];
      for (int ring = 0; ring < feeds.size(); ring++) {
        Sources sources = feeds.get(ring);
        PolarField perfect = sources.element().planes(Math.sqrt(square));
        // Off the design's frequency, a horn's own phase on the axis is not zero.
        double re = sources.element().re(0);
        double im = sources.element().im(0);
        double size = Math.sqrt(re * re + im * im);
        for (int n = 0; n < sources.count(); n++) {
          double[] own = {perfect.differenceRe(), perfect.differenceIm()};
          if (!built.get(ring).isEmpty()) {
            double[] sum = built.get(ring).get(n).sum(at.differences.get(ring)::get);
            own = new double[2];
            Phasors.addProduct(own, sum[0], sum[1], re / size, im / size);
          }
          double[] feed =
              Phasors.turned(
                  sources.re()[n],
                  sources.im()[n],
                  sources.x()[n] * at.u + sources.y()[n] * at.v + sources.z()[n] * w);
          Phasors.addProduct(field, feed[0], feed[1], own[0], own[1]);
        }
      }
      double cos2Phi = PolarField.cos2Phi(at.u, at.v);
      return Phasors.power(field) * (1 - cos2Phi * cos2Phi);
    }
  }
}
