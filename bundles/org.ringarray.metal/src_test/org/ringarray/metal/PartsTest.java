package org.ringarray.metal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Area;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ringarray.engine.aperture.Losses;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.geometry.Steering;
import org.ringarray.metal.Part.Role;
import org.ringarray.metal.shape.Assembly;
import org.ringarray.metal.shape.Body;
import org.ringarray.metal.shape.Fit;
import org.ringarray.metal.shape.HornShape;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.shape.Point;
import org.ringarray.metal.shape.Shape;
import org.ringarray.metal.shape.UsualDishes;
import org.ringarray.metal.shape.UsualHorns;
import org.ringarray.metal.shape.UsualHorns.Kind;

class PartsTest {
  private static final MetalAperture DISH = metal(10, UsualDishes.cassegrain(10, 2.5));

  private static MetalAperture metal(double radius, Shape shape) {
    return new MetalAperture(radius, shape, Losses.NONE);
  }

  private static MetalAperture horn(Kind kind, double room, double length) {
    return metal(room, new Assembly(UsualHorns.within(kind, room, length), 0));
  }

  /** With mouths that touch. */
  private static Ring packed(MetalAperture horn, int count) {
    return Ring.uniform(horn, count, horn.radius() / Math.sin(Math.PI / count));
  }

  private static List<Point> points(double... rz) {
    return IntStream.range(0, rz.length / 2)
        .mapToObj(i -> new Point(rz[2 * i], rz[2 * i + 1]))
        .toList();
  }

  /** Metal lies just behind each line of the surface, and air just before it. */
  private static void assertLines(Body body, int side, Object what) {
    assertTrue(body.isSimple(), what::toString);
    Area metal = body.section(0, 1);
    for (int i = 1; i < body.surface().size(); i++) {
      Point a = body.surface().get(i - 1);
      Point b = body.surface().get(i);
      Point middle = a.towards(b, 0.5);
      double r = side * 1e-4 * (b.z() - a.z()) / a.distanceTo(b);
      double z = side * 1e-4 * (a.r() - b.r()) / a.distanceTo(b);
      assertTrue(metal.contains(middle.r() + r, middle.z() + z), what::toString);
      assertFalse(metal.contains(middle.r() - r, middle.z() - z), what::toString);
    }
  }

  @Test
  void aTubeAndADishHaveTheirClosedFormVolumes() {
    Body tube = Body.horn(new Metal(points(1, 0, 1, 5)), 0.2, 1, 9);
    assertEquals(Math.PI * (1.44 - 1) * 6, Math.abs(tube.signedVolume()), 1e-9);
    Body dish = Body.reflector(points(1, 0, 4, 0.5, 7, 2), -0.25);
    assertEquals(Math.PI * (49 - 1) * 0.25, Math.abs(dish.signedVolume()), 1e-9);
  }

  @Test
  void aConesWallIsMeasuredSquareToItAndEndsInACylinder() {
    // At a slope of 3 in 4, a wall of 0.4 is 0.5 wide; it is cut to 4.4 over the last 0.1 / 0.75.
    Body cone = Body.horn(new Metal(points(1, 0, 4, 4)), 0.4, 0, 9);
    double cut = 0.1 / 0.75;
    double outside = (4 - cut) / 3 * (1.5 * 1.5 + 1.5 * 4.4 + 4.4 * 4.4) + cut * 4.4 * 4.4;
    assertEquals(Math.PI * (outside - 4.0 / 3 * (1 + 4 + 16)), Math.abs(cone.signedVolume()), 1e-9);
  }

  @Test
  void everyKindOfHornHasItsWholeWallWithinItsRoom() {
    Random random = new Random(1);
    for (int i = 0; i < 1200; i++) {
      double length = 0.7 + 12 * Math.pow(random.nextDouble(), 2);
      double mouth = 0.3 + 5 * Math.pow(random.nextDouble(), 2);
      double wall = 0.01 + 0.6 * Math.pow(random.nextDouble(), 2);
      HornShape.Flare flare =
          switch (i % 4) {
            case 0 -> new HornShape.Cone();
            case 1 -> new HornShape.DualMode(random.nextDouble(0.4, 1), random.nextDouble(length));
            case 2 -> new HornShape.Smooth(random.doubles(5, 1, 2).boxed().toList());
            default ->
                new HornShape.Corrugated(
                    0.3, random.nextDouble(0.05, 0.28), 0.25, random.nextDouble(0.2, 0.5));
          };
      var horn = new HornShape(0.5, mouth, length, wall, flare);
      int direction = random.nextBoolean() ? 1 : -1;
      var metal = new Metal(horn.points(2, direction));
      if (metal.horn().stream().anyMatch(it -> it.r() < 0.1) || Fit.of(metal).clash().isPresent()) {
        continue;
      }
      Body body = Body.horn(metal, wall, random.nextBoolean() ? wall : 1, horn.outerRadius());
      assertLines(body, direction, horn);
      assertEquals(wall, body.thickness(), horn::toString);
      assertTrue(body.outerRadius() <= horn.outerRadius() + 1e-9, horn::toString);
      List<Point> back = body.back();
      for (Point point : metal.horn()) {
        for (int k = 1; k < back.size(); k++) {
          assertTrue(point.distanceTo(back.get(k - 1), back.get(k)) > 0.98 * wall, horn::toString);
        }
      }
    }
  }

  @Test
  void wallsThatTurnBackOrEndInAFlangeHaveBodies() {
    for (List<Point> wall :
        List.of(
            points(0.4, -3, 1, 0, 2, 0),
            points(0.4, -3, 1, 0, 1.2, 0.1, 1.4, 0, 1.5, -0.5),
            points(0.4, -3, 0.4, 0, 0.43, 0, 0.43, -0.25, 0.7, -0.25, 0.7, 0),
            points(0.4, -3, 2, -0.5, 2, 0, 1.5, 0),
            points(0.4, -3, 1, -1, 1.3, -1.5, 2, 0),
            points(0.4, -3, 0.4, -0.01, 3, 0))) {
      assertLines(Body.horn(new Metal(wall), 0.05, 0.05, 9), 1, wall);
    }
  }

  @Test
  void pointedSteepAndOverhangingReflectorsHaveBodies() {
    for (List<Point> surface :
        List.of(
            points(0, 0, 1, 1, 2, 1.5),
            points(1, 0, 2, 1, 3, 4, 3.2, 8),
            points(0, 0, 2, 0.6, 3, 2, 3, 3, 2.5, 4),
            points(1, 0, 2, 0.6, 3, 2, 3, 3, 2.5, 4))) {
      assertLines(Body.reflector(surface, -0.25), 1, surface);
      assertLines(Body.reflector(surface, 0.25), -1, surface);
    }
  }

  @Test
  void thePlateClearsEveryHornAndTheDish() {
    Random random = new Random(2);
    for (int i = 0; i < 24; i++) {
      Ring inner = packed(horn(Kind.values()[i % 4], 1.5, random.nextDouble(3, 15)), 25);
      Ring outer =
          Ring.uniform(horn(Kind.values()[i / 4 % 4], 2, random.nextDouble(3, 15)), 24, 15.5);
      MetalAperture dish =
          metal(10, i % 2 == 0 ? UsualDishes.primeFocus(10) : UsualDishes.shaped(10, 2.5, r -> 1));
      Antenna antenna = Antenna.of(35e9, dish, inner, outer);
      Parts parts = Parts.of(antenna);
      assertEquals(Optional.empty(), parts.flaw());
      Part plate = parts.find(Part.Place.AXIS.ring(), Role.PLATE).orElseThrow();
      double top = plate.body().start().z();
      assertEquals(49, plate.holes().size());
      assertTrue(plate.body().end().r() <= 17.5);
      Area reflector =
          parts.find(Part.Place.AXIS.ring(), Role.REFLECTOR).orElseThrow().body().section(0, 1);
      assertFalse(reflector.intersects(plate.body().start().r(), top - 1, 9, 1));
      for (Part.Hole hole : plate.holes()) {
        Area horn = parts.find(hole.place().ring(), Role.HORN).orElseThrow().body().section(0, 1);
        assertFalse(horn.intersects(hole.radius(), top - 1, 9, 1));
        assertTrue(horn.intersects(hole.radius() - 0.02, top - 1, 9, 1), "it is carried");
      }
    }
  }

  @Test
  void ringsShareALikeHornAndTubesThatTouchLeaveThePlateOut() {
    MetalAperture tube = metal(0.55, new Assembly(UsualHorns.of(Kind.CONICAL, 0.5, 3), 0));
    Parts shared = Parts.of(Antenna.of(35e9, DISH, packed(tube, 70), packed(tube, 80)));
    assertEquals("Ring 1+2 horn", shared.all().get(0).name());
    assertEquals(150, shared.all().get(0).quantity());
    tube = metal(0.45, new Assembly(UsualHorns.of(Kind.CONICAL, 0.4, 3), 0));
    Parts parts = Parts.of(Antenna.of(35e9, DISH, packed(tube, 80)));
    assertEquals(Optional.empty(), parts.flaw());
    assertTrue(parts.notes().get(0).startsWith("There is no plate"));
  }

  @Test
  void aTableThatFillsItsRoomGetsASharpRim() {
    MetalAperture table = metal(2, new Metal(points(0.4, -8, 2, 0)));
    Parts parts = Parts.of(Antenna.of(35e9, DISH, packed(table, 20)));
    assertEquals(Optional.empty(), parts.flaw());
    assertEquals(2, parts.all().get(0).body().outerRadius(), 1e-9);
    assertEquals(
        List.of("Ring horn: the design gives no thickness, so 0.050 λ is assumed."), parts.notes());
  }

  @Test
  void partsThatOverlapAreNamed() {
    MetalAperture horn = horn(Kind.CONICAL, 2, 8);
    assertTrue(
        Parts.of(Antenna.of(35e9, DISH, Ring.uniform(horn, 20, 12.5)))
            .flaw()
            .orElseThrow()
            .startsWith("the ring horn and its neighbour overlap"));
    assertTrue(
        Parts.of(Antenna.of(35e9, DISH, Ring.uniform(horn, 4, 11)))
            .flaw()
            .orElseThrow()
            .startsWith("the ring horn and the reflector overlap"));
  }

  @Test
  void aCentreHornOfAnyKindClearsWhatItStandsOn() {
    for (MetalAperture dish : List.of(DISH, metal(10, UsualDishes.primeFocus(10)))) {
      for (Kind kind : Kind.values()) {
        HornShape horn = UsualHorns.within(kind, 2.4, 8);
        double lift = Fit.of(dish.shape()).liftFor(Fit.of(new Assembly(horn, 0)));
        // The face of a step at the throat needs metal behind it.
        lift += kind == Kind.DUAL_MODE ? horn.wall() : 0;
        Optional<Ring> centre =
            Optional.of(Ring.centre(metal(2.4, new Assembly(horn, lift)), 1, 0));
        List<Ring> rings = List.of(packed(horn(kind, 2, 8), 20));
        var antenna = new Antenna(35e9, dish, centre, rings, Steering.NONE, 0, 99);
        assertEquals(Optional.empty(), Parts.of(antenna).flaw(), kind::toString);
      }
    }
  }
}
