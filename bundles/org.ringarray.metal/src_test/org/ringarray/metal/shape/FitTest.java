package org.ringarray.metal.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FitTest {
  private static final List<Point> CONE = line(0.4, -3, 1, 0);

  private static List<Point> line(double... numbers) {
    return IntStream.range(0, numbers.length / 2)
        .mapToObj(i -> new Point(numbers[2 * i], numbers[2 * i + 1]))
        .toList();
  }

  @Test
  void aWallThatCrossesItselfIsFoundWhereItDoes() {
    Fit.Clash clash = Fit.of(new Metal(line(1, 0, 3, 2, 3, 0, 1, 2, 1, 3))).clash().orElseThrow();
    assertEquals(new Fit.Clash(Fit.Part.HORN, Fit.Part.HORN, new Point(2, 1)), clash);
  }

  @Test
  void aFeedsClosedGuideCountsAndAHoleLetsItPass() {
    List<Point> sub = line(0, 5, 2, 6);
    Fit.Clash clash = Fit.of(new Metal(CONE, sub, line(0, -3.5, 9, -3.5))).clash().orElseThrow();
    assertEquals(Fit.Part.REFLECTOR, clash.other());
    assertEquals(0, clash.near().distanceTo(new Point(0.4, -3.5)), 1e-9);
    assertEquals(Optional.empty(), Fit.of(new Metal(CONE, sub, line(0.5, -3.5, 9, -3.5))).clash());
  }

  @Test
  void wallsAndThicknessesCount() {
    var metal = new Metal(CONE, line(0, 5, 2, 6), line(0.5, -3.5, 9, -3.5));
    assertTrue(new Fit(metal, 0.11, 0).clash().isPresent());
    assertTrue(new Fit(metal, 0.05, 0.4).clash().isEmpty());
    assertEquals(9, new Fit(metal, 0.05, 0.4).room(), 1e-9);
  }

  @Test
  void aCentreHornIsLiftedOverTheBackOfTheSubreflector() {
    var dish = new Fit(new Metal(CONE, line(0, 5, 2, 5), line(2, -3, 9, 0)), 0, 0.25);
    assertEquals(8.25, dish.liftFor(Fit.of(new Metal(CONE))), 1e-9);
  }
}
