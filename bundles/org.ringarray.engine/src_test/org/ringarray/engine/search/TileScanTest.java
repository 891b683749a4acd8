package org.ringarray.engine.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ringarray.base.Monitor;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.field.PowerPattern;
import org.ringarray.engine.field.Tiling;
import org.ringarray.engine.field.TwoWayPattern;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Departure;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.geometry.Steering;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;

/** The search by squares against that by circles, which shares no sampling with it. */
class TileScanTest {
  private record Searched(PowerPattern pattern, Optional<Tiling> tiling) implements PowerPattern {
    @Override
    public double gain(double u, double v) {
      return pattern.gain(u, v);
    }

    @Override
    public double extent() {
      return pattern.extent();
    }

    @Override
    public int symmetry() {
      return pattern.symmetry();
    }

    @Override
    public double envelope(double sinTheta) {
      return pattern.envelope(sinTheta);
    }

    @Override
    public double[] circle(double sinTheta, double floor, int density) {
      return pattern.circle(sinTheta, floor, density);
    }
  }

  private static PowerPattern pattern(Patterns patterns, Side side, boolean inSquares) {
    var tiling = Optional.of(new Tiling(patterns.transmit().array())).filter(any -> inSquares);
    var transmit = new Searched(patterns.transmit(), tiling);
    return side == Side.TRANSMIT ? transmit : new TwoWayPattern(patterns.receive(), transmit);
  }

  static IntStream seeds() {
    return IntStream.range(0, 8);
  }

  /** Sparse rings of different horns, by turns symmetric, steered, lopsided and without a beam. */
  private static Antenna sparse(int seed) {
    var random = new Random(31L * seed + 7);
    boolean symmetric = seed % 4 == 0;
    double radius = random.nextDouble(40, 160);
    double phaseSpread = new double[] {0, 0, 40, 400}[seed % 4];
    var rings = new ArrayList<Ring>();
    for (int ring = 0; ring < 6; ring++) {
      int count = symmetric ? 6 * random.nextInt(1, 5) : random.nextInt(34, 50);
      var horn =
          IdealHorn.parabolic(random.nextDouble(0.2, seed % 3 == 0 ? 0.4 : 2), random.nextDouble());
      var feeds =
          IntStream.range(0, phaseSpread == 0 ? 0 : count)
              .mapToObj(n -> new Departure(n, 1, random.nextGaussian(0, phaseSpread)))
              .toList();
      rings.add(
          new Ring(
              ring == 2 ? horn.withFlareLength(3) : horn,
              count,
              radius * (ring + 1) / 6,
              random.nextDouble(360),
              random.nextDouble(0.3, 1),
              0,
              feeds));
    }
    return new Antenna(
        35e9,
        IdealDish.parabolic(random.nextDouble(0.5, 4), 0.3),
        rings,
        new Steering(symmetric ? 0 : random.nextDouble(90), random.nextDouble(360)),
        0,
        Antenna.NO_ENVELOPE);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void squaresFindThePeakAndTheSidelobeOfCircles(int seed) {
    Antenna antenna = sparse(seed);
    Patterns patterns = Patterns.of(antenna);
    for (Side side : List.of(Side.TRANSMIT, Side.TWO_WAY)) {

      double u = antenna.steering().u();
      double v = antenna.steering().v();
      Lobes expected = Lobes.of(pattern(patterns, side, false), u, v, Monitor.NONE);
      Lobes actual = Lobes.of(pattern(patterns, side, true), u, v, Monitor.NONE);
      assertEquals(1, actual.peak().gain() / expected.peak().gain(), 1e-6, side + " peak");
      assertEquals(
          1,
          actual.peakSidelobe().orElseThrow().gain() / expected.peakSidelobe().orElseThrow().gain(),
          1e-5,
          side + " sidelobe");
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void squareHoldsTheSumOverTheElements(int seed) {
    var random = new Random(seed);
    PowerPattern pattern = pattern(Patterns.of(sparse(seed)), Side.TWO_WAY, true);
    double floor = 1e-4 * pattern.envelope(0);
    Tiling.Tile tile = pattern.tiling().orElseThrow().around(0.1, -0.2, floor);
    for (int i = 0; i < 300; i++) {
      int x = random.nextInt(-Tiling.HALF, Tiling.HALF);
      int y = random.nextInt(-Tiling.HALF, Tiling.HALF);
      if (Math.hypot(tile.u(x), tile.v(y)) < 1) {
        double field = Math.sqrt(pattern.gain(tile.u(x), tile.v(y)));
        double allowed = 0.02 * Math.sqrt(floor);
        assertEquals(field, Math.sqrt(tile.gain(x, y)), allowed);
        assertTrue(tile.ceilings(x)[y + Tiling.HALF] > field - allowed);
      }
    }
  }
}
