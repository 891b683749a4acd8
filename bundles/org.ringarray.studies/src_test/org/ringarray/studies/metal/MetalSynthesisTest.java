package org.ringarray.studies.metal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.Losses;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Overlaps;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.math.Decibels;
import org.ringarray.metal.MetalAperture;
import org.ringarray.metal.shape.Assembly;
import org.ringarray.metal.shape.Fit;
import org.ringarray.metal.shape.UsualDishes;
import org.ringarray.metal.shape.UsualHorns;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.HornKind;
import org.ringarray.studies.MetalChoice;
import org.ringarray.studies.Objective;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.optimize.Optimizer;

class MetalSynthesisTest {
  private static OptimizeRequest request(
      double envelope, Constraints.Builder hardware, MetalChoice choice) {
    return OptimizeRequest.of(
            envelope, hardware.hornKind(HornKind.CONICAL).longestHorn(choice.longestHorn()).build())
        .withMetal(Optional.of(choice));
  }

  private static MetalAperture metal(Aperture aperture) {
    return (MetalAperture) aperture;
  }

  @Test
  void aShapedDesignHoldsItsLimitsAndCanBeBuilt() {
    var choice =
        new MetalChoice(
            5, Optional.empty(), Optional.empty(), Optional.empty(), Set.of(), Requirements.NONE);
    Antenna found =
        Optimizer.optimize(
                request(7, Constraints.at(35e9).shaped().centre(), choice).withMaxSidelobe(-24),
                Monitor.NONE)
            .best()
            .antenna();
    Analysis analysis = Analysis.of(found);
    assertTrue(analysis.twoWay().peakSidelobeDb().orElseThrow() <= -24.1);
    assertTrue(
        analysis.wave().returnLossDb() >= 20
            && found.longestHorn() <= 5 + 1e-9
            && Overlaps.isLegal(found));
    // No pair of apertures that share a circle can have more than this.
    double bound = 2 * Decibels.ofPower(2 * Math.PI * Math.PI * 49);
    assertEquals(bound - 3, analysis.twoWay().gainDb(), 3);
    for (Aperture aperture : found.apertures()) {
      Fit fit = Fit.of(metal(aperture).shape());
      assertTrue(
          fit.clash().isEmpty() && fit.room() <= aperture.radius() + 1e-9 && fit.wall() >= 0.05);
    }
  }

  /** Here each decibel of sidelobe costs about three of EIRP. */
  @Test
  void aCostlyLimitIsStillHeld() {
    var choice =
        new MetalChoice(
            5, Optional.empty(), Optional.empty(), Optional.empty(), Set.of(), Requirements.NONE);
    Constraints hardware =
        Constraints.at(35e9)
            .shaped()
            .centre()
            .count(1, 16)
            .hornKind(HornKind.CONICAL)
            .longestHorn(5)
            .build();
    var request =
        new OptimizeRequest(
                7, hardware, Objective.EIRP, OptionalDouble.of(-30), 1, OptimizeRequest.USUAL_SEED)
            .withMetal(Optional.of(choice));
    Antenna found = Optimizer.optimize(request, Monitor.NONE).best().antenna();
    assertTrue(Analysis.of(found).twoWay().peakSidelobeDb().orElseThrow() <= -30);
  }

  /** TE11 alone has an aperture efficiency of 84 %, and a cone less. */
  @Test
  void aKeptDishGetsBetterHornsThanConesAndTheSameEachTime() {
    var dish = new MetalAperture(5, UsualDishes.primeFocus(5), Losses.NONE);
    var cone =
        new MetalAperture(
            1.5, new Assembly(UsualHorns.within(UsualHorns.Kind.CONICAL, 1.5, 6), 0), Losses.NONE);
    var choice =
        new MetalChoice(
            6,
            Optional.empty(),
            Optional.empty(),
            Optional.of(Antenna.of(35e9, dish, Ring.uniform(cone, 13, 6.5))),
            Set.of(MetalChoice.Part.DISH, MetalChoice.Part.FEED),
            Requirements.NONE);
    OptimizeRequest request = request(8, Constraints.at(35e9), choice);
    List<Candidate> interim = new ArrayList<>();
    Candidate best =
        new Optimizer.Series(request, Monitor.NONE, interim::add)
            .next(request, 0.1, Monitor.NONE, done -> {})
            .best();
    assertEquals(dish, best.antenna().receiver());
    assertEquals(best, interim.get(interim.size() - 1));
    assertEquals(
        best,
        new Optimizer.Series(request, Monitor.NONE)
            .next(request, 0.1, Monitor.NONE, done -> {})
            .best());
    MetalAperture horn = metal(best.antenna().rings().get(0).element());
    double ka = 2 * Math.PI * horn.metal().mouth().r();
    assertTrue(AperturePattern.of(horn).gain(0) > 0.87 * ka * ka);
  }
}
