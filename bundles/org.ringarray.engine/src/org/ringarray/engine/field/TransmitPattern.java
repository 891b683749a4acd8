package org.ringarray.engine.field;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.ArithmeticUtils;
import org.ringarray.base.Monitor;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.math.HemisphereRule;

/** The gain pattern of concentric rings, whose structure spares most of the work. */
public final class TransmitPattern implements PowerPattern {
  private static final int MOST_FOR_PAIR_SUM = 64;

  private final List<RingHarmonics> rings = new ArrayList<>();
  private final int symmetry;
  private final DoubleUnaryOperator meanPower;
  private final ArrayPattern array;

  public TransmitPattern(Antenna antenna, Monitor monitor) {
    List<Sources> sources = Sources.of(antenna);
    List<Ring> transmitters = antenna.transmitters();
    int common = 0;
    for (int i = 0; i < sources.size(); i++) {
      monitor.checkCancelled();
      Ring ring = transmitters.get(i);
      if (sources.get(i).fedPower() > 0) {
        var harmonics =
            new RingHarmonics(
                ring, sources.get(i), ring.isUniform() && antenna.steering().thetaDeg() == 0);
        rings.add(harmonics);
        common = ArithmeticUtils.gcd(common, harmonics.symmetry());
      }
    }
    symmetry = common == 0 ? ROUND : common;
    // Graf's addition theorem turns the pair sum into the sum over harmonics, whose cost does not
    // grow with the number of pairs.
    meanPower =
        sources.size() == 1 && antenna.elementCount() <= MOST_FOR_PAIR_SUM
            ? new PairSum(antenna.transmitters().get(0), sources.get(0))::meanPower
            : sinTheta -> spectrum(sinTheta).meanPower();
    var fed = sources.stream().filter(group -> group.fedPower() > 0).toList();
    array = new ArrayPattern(fed, integrate(s -> 1, ArrayPattern.extentOf(fed), monitor));
  }

  public ArrayPattern array() {
    return array;
  }

  /** The mean of the gain over azimuth. */
  public double meanGain(double sinTheta) {
    return array.scale() * meanPower.applyAsDouble(sinTheta);
  }

  /** ∬ Gtx Grx dΩ over the forward hemisphere. */
  public double twoWayIntegral(AperturePattern receiver, Monitor monitor) {
    return array.scale() * integrate(receiver::gain, extent() + receiver.extent(), monitor);
  }

  private double integrate(DoubleUnaryOperator weight, double extent, Monitor monitor) {
    return new HemisphereRule(extent)
        .integrate(
            sinTheta -> {
              monitor.checkCancelled();
              return weight.applyAsDouble(sinTheta) * meanPower.applyAsDouble(sinTheta);
            });
  }

  @Override
  public double gain(double u, double v) {
    return array.gain(u, v);
  }

  @Override
  public double extent() {
    return array.extent();
  }

  @Override
  public int symmetry() {
    return symmetry;
  }

  @Override
  public double envelope(double sinTheta) {
    return array.envelope(sinTheta);
  }

  @Override
  public double[] circle(double sinTheta, double floor, int density) {
    Spectrum spectrum = spectrum(sinTheta);
    double bound = spectrum.bound();
    return array.scale() * bound * bound < floor
        ? new double[1]
        : spectrum.sample(array.scale(), density);
  }

  private Spectrum spectrum(double sinTheta) {
    int highest = 0;
    for (RingHarmonics ring : rings) {
      highest = Math.max(highest, ring.highest(sinTheta));
    }
    var spectrum = new Spectrum(symmetry, highest);
    for (RingHarmonics ring : rings) {
      ring.addTo(spectrum, sinTheta);
    }
    return spectrum;
  }
}
