package org.ringarray.engine.analysis;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.engine.aperture.Accuracy;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.field.CrossPolarPattern;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.math.Turns;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.search.Lobes;

/**
 * The figures of polarisation and match, which ideal apertures do not have. NaN where one is
 * unknown.
 *
 * @param ldrFloorDb the linear depolarisation ratio that the antenna gives to spherical drops
 */
public record WaveFigures(OneWay receive, OneWay transmit, double ldrFloorDb) {
  /**
   * Of the receiver, or of the horns that are fed.
   *
   * @param crossPolarDb the highest in the forward hemisphere, against the co-polar peak
   * @param returnLossDb positive, and the least of any aperture
   * @param solutions of each different aperture that is solved
   */
  public record OneWay(double crossPolarDb, double returnLossDb, List<Accuracy> solutions) {
    private static OneWay of(List<Aperture> apertures, double crossPolarDb, Monitor monitor) {
      return new OneWay(
          crossPolarDb,
          apertures.stream().mapToDouble(it -> it.returnLossDb(monitor)).min().orElseThrow(),
          apertures.stream().flatMap(it -> it.accuracy(monitor).stream()).toList());
    }
  }

  /** Given the co-polar peaks. */
  static WaveFigures of(Patterns patterns, double receiveDb, double transmitDb, Monitor monitor) {
    Antenna antenna = patterns.antenna();
    AperturePattern dish = patterns.receive().aperture();
    var cross = new CrossPolarPattern(patterns.transmit());
    boolean horns = patterns.transmit().isPolarised();
    return new WaveFigures(
        OneWay.of(
            List.of(antenna.receiver()),
            dish.isPolarised()
                ? Math.max(Decibels.FLOOR, crossPolarGainDb(dish) - receiveDb)
                : Double.NaN,
            monitor),
        OneWay.of(
            antenna.fedHorns(),
            horns
                ? Decibels.ofPower(
                    Lobes.highestOf(cross, monitor).gain() / Decibels.toPower(transmitDb))
                : Double.NaN,
            monitor),
        horns && dish.isPolarised()
            ? Decibels.ofPower(cross.depolarisation(dish, monitor))
            : Double.NaN);
  }

  /** In dBi. With 32 samples on a lobe, the highest is within 0.01 dB of its top. */
  public static double crossPolarGainDb(AperturePattern dish) {
    int steps = (int) (32 * Math.PI * (dish.extent() + 1));
    return Decibels.ofPower(
        IntStream.rangeClosed(0, steps)
            .mapToDouble(i -> dish.planes(Turns.sin(0.25 * i / steps)).crossPolarGain())
            .max()
            .orElseThrow());
  }

  /** The higher of both sides. */
  public double crossPolarDb() {
    return Math.max(receive.crossPolarDb, transmit.crossPolarDb);
  }

  /** The lower of both sides. */
  public double returnLossDb() {
    return Math.min(receive.returnLossDb, transmit.returnLossDb);
  }

  public List<Accuracy> solutions() {
    return Stream.concat(receive.solutions.stream(), transmit.solutions.stream()).toList();
  }
}
