package org.ringarray.studies.paper;

import java.util.List;
import java.util.stream.DoubleStream;
import org.ringarray.base.Monitor;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.math.Bessel;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;

/**
 * The numbers behind figures 7 to 9: cuts at φ = 0, in dB below their peaks.
 *
 * @param continuousRing equation 2, for a ring as large as the envelope
 * @param rings figure 7: the transmit pattern for three element radii
 * @param receivers figure 8: the receiver inside the middle one of those rings, for two tapers
 * @param twoWay figure 9: the product of that ring's pattern with each of the two
 */
public record PatternStudies(
    double[] thetaDeg,
    double[] continuousRing,
    List<Curve> rings,
    List<Curve> receivers,
    List<Curve> twoWay) {

  /** A cut for one value of the element's radius or of the receiver's taper. */
  public record Curve(double parameter, double[] levelDb) {}

  private static final int POINTS = 1201;

  /** In the paper's envelope; it shows the first five lobes. */
  private static final double WIDEST_DEG = 5;

  static PatternStudies of(PaperRequest request, Monitor monitor) {
    double envelope = request.envelopeRadius();
    double[] thetaDeg = Patterns.evenly(0, WIDEST_DEG / request.scaled(1), POINTS);
    double[] continuous =
        DoubleStream.of(thetaDeg)
            .map(
                theta ->
                    Decibels.ofField(
                        Bessel.j0(2 * Math.PI * envelope * new Direction(theta, 0).u())))
            .toArray();
    var rings =
        DoubleStream.of(request.smallestElement(), request.scaled(3), request.scaled(5))
            .mapToObj(
                radius ->
                    new Curve(
                        radius, cut(request.filled(radius, 1), Side.TRANSMIT, thetaDeg, monitor)))
            .toList();
    return new PatternStudies(
        thetaDeg,
        continuous,
        rings,
        byTaper(request, Side.RECEIVE, thetaDeg, monitor),
        byTaper(request, Side.TWO_WAY, thetaDeg, monitor));
  }

  /** The ring of figures 8 and 9. */
  public Curve middleRing() {
    return rings.get(1);
  }

  private static List<Curve> byTaper(
      PaperRequest request, Side side, double[] thetaDeg, Monitor monitor) {
    return DoubleStream.of(1, 0)
        .mapToObj(
            taper ->
                new Curve(
                    taper, cut(request.filled(request.scaled(3), taper), side, thetaDeg, monitor)))
        .toList();
  }

  private static double[] cut(Antenna antenna, Side side, double[] thetaDeg, Monitor monitor) {
    double[] gainDb = Patterns.of(antenna, monitor).cut(side, 0, thetaDeg, monitor).gainDb();
    return DoubleStream.of(gainDb).map(gain -> gain - gainDb[0]).toArray();
  }
}
