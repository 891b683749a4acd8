package org.ringarray.studies.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import java.util.Random;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Element;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.Objective;
import org.ringarray.studies.OptimizeRequest;

/**
 * Random constraints, and a check of a design against them that shares no code with the studies.
 */
final class StudyFixtures {
  static final double MILLIMETRE = 35e9 / Antenna.SPEED_OF_LIGHT / 1000;

  private StudyFixtures() {}

  static Constraints.Builder usual() {
    return Constraints.at(35e9);
  }

  /** Constraints that leave some design in any envelope from 7 λ on. */
  static Constraints random(Random random) {
    var constraints =
        usual().unit(random.nextBoolean() ? 1 : MILLIMETRE).elementTaper(random.nextDouble());
    if (random.nextBoolean()) {
      constraints.receiverTaper(random.nextDouble());
    }
    if (random.nextBoolean()) {
      constraints.clearance(0.4 * random.nextDouble());
    }
    int least = 1 + random.nextInt(10);
    switch (random.nextInt(5)) {
      case 0 -> constraints.count(least, least);
      case 1 -> constraints.count(least, least + random.nextInt(40));
      case 2 -> constraints.leastElementRadius(0.3 + random.nextDouble());
      case 3 ->
          constraints.horn(IdealHorn.parabolic(0.5 + random.nextDouble(), random.nextDouble()));
      default -> constraints.count(1, 500);
    }
    return constraints.build();
  }

  static void assertBuildable(Antenna antenna, Constraints constraints) {
    String context = antenna + " for " + constraints;
    double clearance = constraints.clearance() - 1e-7;
    var elements = antenna.elements();
    assertTrue(
        elements.size() >= constraints.leastCount() && elements.size() <= constraints.mostCount(),
        context);
    for (int i = 0; i < elements.size(); i++) {
      Element a = elements.get(i);
      assertTrue(
          Math.hypot(a.x(), a.y()) - a.radius() - antenna.receiver().radius() >= clearance,
          context);
      assertTrue(Math.hypot(a.x(), a.y()) + a.radius() <= antenna.envelopeRadius() + 1e-7, context);
      for (Element b : elements.subList(0, i)) {
        assertTrue(
            Math.hypot(a.x() - b.x(), a.y() - b.y()) - a.radius() - b.radius() >= clearance,
            context);
      }
    }
    assertRound(antenna.receiver().radius() / constraints.unit());
    for (Ring ring : antenna.rings()) {
      assertRound(ring.amplitude());
      assertRound(ring.rotationDeg());
      if (constraints.horn().isPresent()) {
        assertEquals(constraints.horn().orElseThrow(), ring.element());
      } else {
        assertRound(ring.element().radius() / constraints.unit());
        assertTrue(ring.element().radius() >= constraints.leastElementRadius() - 1e-9, context);
      }
    }
  }

  private static void assertRound(double number) {
    assertEquals(Math.rint(number * 1e4), number * 1e4, 1e-6);
  }

  /** A request without a sidelobe limit. */
  static OptimizeRequest unlimited(
      double envelope, Constraints constraints, Objective objective, int rings) {
    return new OptimizeRequest(
        envelope,
        constraints,
        objective,
        OptionalDouble.empty(),
        rings,
        OptimizeRequest.USUAL_SEED);
  }

  static OptimizeRequest withRings(OptimizeRequest other, int rings) {
    return new OptimizeRequest(
        other.envelopeRadius(),
        other.constraints(),
        other.objective(),
        other.maxSidelobeDb(),
        rings,
        other.seed());
  }
}
