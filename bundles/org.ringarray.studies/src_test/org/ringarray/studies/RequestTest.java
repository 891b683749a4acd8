package org.ringarray.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.ringarray.base.RequestException;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;

class RequestTest {
  private static final Constraints USUAL = Constraints.at(35e9).build();
  private static final OptimizeRequest REQUEST = OptimizeRequest.of(35, USUAL);

  private static void assertRefused(String message, Executable request) {
    assertEquals(message, assertThrows(RequestException.class, request).getMessage());
  }

  @Test
  void refusalsNameTheValueAndItsRange() {
    assertRefused(
        "The envelope radius is 5000.5 λ; it must be from 0 to 5000 λ.",
        () -> OptimizeRequest.of(5000.5, USUAL));
    assertRefused(
        "The number of rings is 11; it must be from 1 to 10.",
        () -> new OptimizeRequest(35, USUAL, Objective.GAIN, OptionalDouble.empty(), 11, 1));
    assertRefused(
        "The sidelobe limit is 23 dB; it must be from -80 to -3 dB.",
        () -> REQUEST.withMaxSidelobe(23));
    assertRefused(
        "The number of points is 51; it must be from 2 to 50.",
        () -> new TradeoffRequest(REQUEST, -20, -30, 51));
    assertRefused(
        "The least element count is 24; it must be from 1 to 12.",
        () -> Constraints.at(35e9).count(24, 12).build());
    assertRefused(
        "The receiver's taper is not a number; it must be from 0 to 1.",
        () -> Constraints.at(35e9).receiverTaper(Double.NaN).build());
  }

  @Test
  void curveRunsFromTheLoosestLimitWhicheverEndIsGivenFirst() {
    List<Double> limits =
        new TradeoffRequest(REQUEST, -30, -20, 3)
            .requests().stream().map(point -> point.maxSidelobeDb().orElseThrow()).toList();
    assertEquals(List.of(-20.0, -25.0, -30.0), limits);
  }

  @Test
  void requestLikeAnAntennaTakesItsSizeAndTapers() {
    var request =
        OptimizeRequest.like(
            Antenna.of(
                10e9,
                IdealDish.parabolic(10, 0.4),
                Ring.uniform(IdealHorn.parabolic(2, 0.7), 8, 13)));
    assertEquals(15, request.envelopeRadius());
    assertEquals(0.4, request.constraints().dish().taper());
    assertEquals(0.7, request.constraints().elementTaper());
  }

  @Test
  void eirpCountsWhatAnAmplitudeTaperGivesAway() {
    Aperture horn = IdealHorn.parabolic(1, 0);
    Antenna antenna =
        Antenna.of(
            35e9, horn, Ring.uniform(horn, 6, 2), new Ring(horn, 16, 8, 0, 0.5, 0, List.of()));
    // Six amplifiers at full power and sixteen at a quarter make ten.
    assertEquals(60, Objective.EIRP.scoreDb(antenna, 50), 1e-12);
  }
}
