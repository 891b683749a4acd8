package org.ringarray.engine.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.hipparchus.util.ArithmeticUtils;
import org.ringarray.base.Monitor;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.PolarField;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.math.HemisphereRule;

/** The gain pattern of concentric rings, whose structure spares most of the work. */
public final class TransmitPattern implements PowerPattern {
  private static final int MOST_FOR_PAIR_SUM = 64;

  /** Steps of Bessel's recurrence that take about 0.1 s. */
  private static final double FEW_STEPS = 3e7;

  /**
   * Circles are too costly to search beyond this radius, or this product with the element count.
   */
  private static final double WIDE = 500;

  private static final double CROWDED = 1e6;

  /** The two-way integral ends where the rest is proved to hold less than this share of it. */
  private static final double NEGLIGIBLE = 1e-9;

  private final List<RingHarmonics> rings = new ArrayList<>();
  private final int symmetry;
  private final DoubleUnaryOperator meanPower;
  private final ArrayPattern array;
  private final boolean isLarge;
  private final boolean isRound;

  public TransmitPattern(Antenna antenna, Monitor monitor) {
    List<Sources> sources = Sources.of(antenna, monitor.part(0, 0.1));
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
    var fed = sources.stream().filter(group -> group.fedPower() > 0).toList();
    double extent = ArrayPattern.extentOf(fed);
    var rule = new HemisphereRule(extent);
    // Graf's addition theorem turns the pair sum into the sum over harmonics, whose cost does not
    // grow with the number of pairs.
    if (sources.size() == 1 && antenna.elementCount() <= MOST_FOR_PAIR_SUM) {
      meanPower = new PairSum(transmitters.get(0), sources.get(0))::meanPower;
    } else if (rule.size() * rings.stream().mapToDouble(RingHarmonics::steps).sum() > FEW_STEPS) {
      meanPower = new MeanPowerTable(rings, symmetry, extent)::meanPower;
    } else {
      meanPower = sinTheta -> means(sinTheta).meanPower();
    }
    array =
        new ArrayPattern(
            fed,
            rule.integrate(
                sinTheta -> {
                  monitor.checkCancelled();
                  monitor.stepProgress(0.1 + 0.9 * sinTheta * sinTheta);
                  return meanPower.applyAsDouble(sinTheta);
                }));
    isRound = fed.stream().allMatch(group -> group.element().isRound());
    isLarge = extent > WIDE || extent * antenna.elementCount() / symmetry > CROWDED;
  }

  public ArrayPattern array() {
    return array;
  }

  /** Whether the cross-polar field of every element that is fed is known. */
  public boolean isPolarised() {
    return rings.stream().allMatch(ring -> ring.element().isPolarised());
  }

  /** ∬ G dΩ over the forward hemisphere. */
  public double integral(Monitor monitor) {
    return isRound ? 4 * Math.PI * array.efficiency() : integrate(0, this::coPolar, monitor);
  }

  /** Of a field that is this array's times that of an aperture with some extent. */
  double integrate(double otherExtent, DoubleFunction<Spectrum> field, Monitor monitor) {
    return array.scale()
        * new HemisphereRule(extent() + otherExtent)
            .integrate(
                sinTheta -> {
                  monitor.checkCancelled();
                  return field.apply(sinTheta).meanPower();
                });
  }

  /** The mean of the gain over azimuth, if each element had its mean field. */
  private double meanGain(double sinTheta) {
    return array.scale() * meanPower.applyAsDouble(sinTheta);
  }

  /**
   * The same where an element's field depends on the azimuth φ from its own, as at a finite range.
   *
   * @param elements for each of the array's groups, {re, im} of the factor of exp(±jkφ) in that
   *     field, for k = 0, 1, 2, …
   */
  public double meanGain(double sinTheta, List<double[][]> elements) {
    int highest = elements.stream().mapToInt(series -> series.length - 1).max().orElseThrow();
    Spectrum spectrum = emptySpectrum(sinTheta, highest);
    for (int i = 0; i < rings.size(); i++) {
      rings.get(i).addTo(spectrum, sinTheta, elements.get(i));
    }
    return array.scale() * spectrum.meanPower();
  }

  /** ∬ Gtx Grx dΩ over the forward hemisphere. */
  public double twoWayIntegral(AperturePattern receiver, Monitor monitor) {
    if (!isRound || !receiver.isRound()) {
      return integrate(
          receiver.extent(),
          sinTheta -> {
            Spectrum sent = coPolar(sinTheta);
            PolarField dish = receiver.coPolar(sinTheta);
            return sent.times(dish.meanRe(), dish.meanIm())
                .plus(sent.times(dish.differenceRe(), dish.differenceIm()).timesCos2Phi());
          },
          monitor);
    }
    return Arrays.stream(
            twoWayShares(receiver, new HemisphereRule(extent() + receiver.extent()), monitor))
        .sum();
  }

  /**
   * What each node of the rule adds to that integral, as far as any adds to it, if each aperture
   * had its mean field.
   */
  public double[] twoWayShares(AperturePattern receiver, HemisphereRule rule, Monitor monitor) {
    double[] receive = new double[rule.size()];
    double[] highestBeyond = new double[rule.size() + 1];
    for (int i = rule.size() - 1; i >= 0; i--) {
      receive[i] = receiver.gain(rule.sinTheta(i));
      highestBeyond[i] = Math.max(receive[i], highestBeyond[i + 1]);
    }
    double[] shares = new double[rule.size()];
    double sum = 0;
    double radiated = 4 * Math.PI * array.efficiency();
    for (int i = 0; i < shares.length && highestBeyond[i] * radiated > NEGLIGIBLE * sum; i++) {
      monitor.checkCancelled();
      shares[i] = rule.solidAngle(i) * receive[i] * meanGain(rule.sinTheta(i));
      sum += shares[i];
    }
    return shares;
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
    return isRound ? symmetry : ArithmeticUtils.gcd(symmetry, 2);
  }

  @Override
  public double envelope(double sinTheta) {
    return array.envelope(sinTheta);
  }

  @Override
  public double[] circle(double sinTheta, double floor, int density) {
    return coPolar(sinTheta).sample(array.scale(), floor, density);
  }

  @Override
  public Optional<Tiling> tiling() {
    return isLarge && isRound ? Optional.of(new Tiling(array)) : Optional.empty();
  }

  private Spectrum coPolar(double sinTheta) {
    return isRound
        ? means(sinTheta)
        : means(sinTheta)
            .plus(differences(sinTheta, element -> element.coPolar(sinTheta)).timesCos2Phi());
  }

  /** The sum of the elements' mean fields, each with its array factor. */
  Spectrum means(double sinTheta) {
    Spectrum spectrum = emptySpectrum(sinTheta, 0);
    for (RingHarmonics ring : rings) {
      ring.addTo(spectrum, sinTheta, ring.element().re(sinTheta), ring.element().im(sinTheta));
    }
    return spectrum;
  }

  /** The same of the differences between their planes. */
  Spectrum differences(double sinTheta, Function<AperturePattern, PolarField> field) {
    Spectrum spectrum = emptySpectrum(sinTheta, 0);
    for (RingHarmonics ring : rings) {
      PolarField own = field.apply(ring.element());
      ring.addTo(spectrum, sinTheta, own.differenceRe(), own.differenceIm());
    }
    return spectrum;
  }

  private Spectrum emptySpectrum(double sinTheta, int highestOfElements) {
    int highest = 0;
    for (RingHarmonics ring : rings) {
      highest = Math.max(highest, ring.highest(sinTheta, highestOfElements));
    }
    return new Spectrum(symmetry, highest);
  }
}
