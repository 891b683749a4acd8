package org.ringarray.engine.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;

class OverlapsTest {
  @Test
  void publishedOptimumOverlaps() {
    var antenna =
        Antenna.of(
            35e9,
            IdealDish.parabolic(25.4, 0.1),
            Ring.uniform(IdealHorn.parabolic(4.8, 0), 20, 30.2));
    assertEquals(1, Overlaps.of(antenna).size());
    assertEquals(0.15, Overlaps.of(antenna).get(0).depth(), 0.005);
    assertEquals(19, Packing.mostThatFit(30.2, 4.8, 0));
  }

  @Test
  void sixEqualCirclesTouchAroundASeventh() {
    var circle = IdealHorn.parabolic(0.1, 0);
    assertEquals(6, Packing.mostThatFit(0.2, 0.1, 0));
    assertEquals(1, Packing.largestWithin(6, 3, 0), 1e-12);
    assertTrue(
        Overlaps.isLegal(
            new Antenna(
                1e9, circle, List.of(Ring.uniform(circle, 6, 0.2)), Steering.NONE, 0, 0.3)));
  }

  @Test
  void findsTheSameElementsAsComparingEveryPair() {
    var random = new Random(3);
    for (int i = 0; i < 500; i++) {
      var rings =
          Stream.generate(
                  () ->
                      new Ring(
                          IdealHorn.parabolic(random.nextDouble(0.2, 1), 0),
                          random.nextInt(1, 13),
                          random.nextDouble(2.5, 6),
                          random.nextDouble(-400, 400),
                          1,
                          0,
                          List.of()))
              .limit(3)
              .toList();
      double clearance = random.nextDouble(0.2);
      var antenna =
          new Antenna(
              1e9, IdealDish.parabolic(2, 0), rings, Steering.NONE, clearance, Antenna.NO_ENVELOPE);
      List<Element> all = antenna.elements();
      Set<Element> expected =
          all.stream()
              .filter(
                  a ->
                      Math.hypot(a.x(), a.y()) < 2 + a.radius() + clearance
                          || all.stream()
                              .anyMatch(
                                  b ->
                                      a != b
                                          && Math.hypot(a.x() - b.x(), a.y() - b.y())
                                              < a.radius() + b.radius() + clearance))
              .collect(Collectors.toSet());
      assertEquals(expected, Overlaps.elements(antenna));
      assertEquals(expected.isEmpty(), Overlaps.isLegal(antenna));
    }
  }
}
