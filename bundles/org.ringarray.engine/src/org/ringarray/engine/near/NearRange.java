package org.ringarray.engine.near;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import org.ringarray.base.Memo;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.engine.analysis.TwoDishes;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.field.Sources;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.math.CubicTable;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.math.GaussRule;
import org.ringarray.engine.math.HemisphereRule;
import org.ringarray.engine.math.Phasors;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Patterns;

/**
 * By how much an echo differs from the radar equation at a finite range, in dB; a loss is negative.
 * Near and far, each aperture counts with its mean field over azimuth. Safe to share between
 * threads.
 */
public final class NearRange {
  /** Closer than so many diameters of the system, Fresnel's approximation gives no figure. */
  public static final int LEAST_DIAMETERS = 5;

  /** The share of the echo of weather that is traced; the far sidelobes' rest counts unchanged. */
  private static final double TRACED = 0.998;

  private static final int REMEMBERED_RANGES = 1000;

  /** The budget, its views and the calibration table ask for the same one. */
  private static final Memo<Patterns, NearRange> RECENT =
      new Memo<>(
          4,
          (patterns, monitor) ->
              new NearRange(patterns, patterns.antenna().outerRadius(), 0, monitor));

  private final Memo<Double, OptionalDouble> weather = new Memo<>(REMEMBERED_RANGES, this::trace);
  private final Patterns patterns;
  private final double wavelength;
  private final double outerRadius;
  private final double offCentre;
  private final FresnelField receiver;
  private final List<NearRing> rings = new ArrayList<>();
  private final HemisphereRule rule;

  /** ∬ Gtx Grx dΩ far away, up to each node of the rule. */
  private final double[] farEcho;

  private NearRange(Patterns patterns, double outerRadius, double offCentre, Monitor monitor) {
    this.patterns = patterns;
    this.outerRadius = outerRadius;
    this.offCentre = offCentre;
    wavelength = patterns.antenna().wavelengthMetres();
    AperturePattern dish = patterns.receive().aperture();
    receiver = new FresnelField(dish);
    Map<AperturePattern, FresnelField> horns = new HashMap<>();
    for (Sources group : patterns.transmit().array().groups()) {
      rings.add(new NearRing(group, horns.computeIfAbsent(group.element(), FresnelField::new)));
    }
    rule = new HemisphereRule(receiver.radius() + transmitRadius());
    farEcho = new double[rule.size() + 1];
    double[] shares = patterns.transmit().twoWayShares(dish, rule, monitor);
    for (int i = 0; i < rule.size(); i++) {
      farEcho[i + 1] = farEcho[i] + shares[i];
    }
  }

  public static NearRange of(Patterns patterns, Monitor monitor) {
    return RECENT.get(patterns, monitor);
  }

  /** Of two dishes that touch, with their axes parallel. Their common axis runs between them. */
  public static NearRange of(TwoDishes dishes, double frequencyHz, Monitor monitor) {
    Aperture dish = dishes.dish();
    Antenna pair = Antenna.of(frequencyHz, dish, Ring.uniform(dish, 1, 2 * dish.radius()));
    return new NearRange(Patterns.of(pair, monitor), dishes.outerRadius(), dish.radius(), monitor);
  }

  /** The least range that has figures. */
  public double leastRangeM() {
    return LEAST_DIAMETERS * 2 * outerRadius * wavelength;
  }

  /**
   * z⁴ |Etx Erx|² in a direction, over its value far away. Empty too where that is an exact null.
   */
  public OptionalDouble pointDb(double rangeM, Direction direction) {
    double sinTheta = Math.sqrt(direction.u() * direction.u() + direction.v() * direction.v());
    double farDb =
        Decibels.ofPower(
            patterns.receive().aperture().gain(sinTheta)
                * patterns.transmit().array().gainOfMeans(direction.u(), direction.v()));
    if (!reaches(rangeM) || farDb < -Decibels.NULL_DEPTH / 2) {
      return OptionalDouble.empty();
    }
    double z = rangeM / wavelength;
    double u = direction.u() + offCentre / z;
    Map<FresnelField, CubicTable> horns = hornsAt(z);
    double[] field = new double[2];
    rings.forEach(ring -> ring.addField(field, horns.get(ring.horn()), z, u, direction.v()));
    double receive = Phasors.power(receiver.at(z).at(StrictMath.hypot(u, direction.v())));
    return OptionalDouble.of(Decibels.ofPower(receive * scale() * Phasors.power(field)) - farDb);
  }

  /** z² ∬ |Etx Erx|² dx dy over its value far away. */
  public OptionalDouble weatherDb(double rangeM, Monitor monitor) {
    return reaches(rangeM) ? weather.get(rangeM, monitor) : OptionalDouble.empty();
  }

  private OptionalDouble trace(double rangeM, Monitor monitor) {
    double z = rangeM / wavelength;
    Map<FresnelField, CubicTable> horns = hornsAt(z);
    CubicTable dish = receiver.at(z);
    int traced = tracedNodes(z);
    double total = farEcho[rule.size()];
    var done = new AtomicLong();
    double echo =
        Parallel.map(
                traced,
                i -> {
                  monitor.stepProgress((double) done.getAndAdd(2L * i + 1) / traced / traced);
                  double s = rule.sinTheta(i);
                  return rule.solidAngle(i) * Phasors.power(dish.at(s)) * meanGain(horns, z, s);
                },
                monitor::isCancelled)
            .stream()
            .reduce(total - farEcho[traced], Double::sum);
    return OptionalDouble.of(Decibels.ofPower(echo / total));
  }

  /** Of the transmitters over the circle z s. */
  private double meanGain(Map<FresnelField, CubicTable> horns, double z, double s) {
    return patterns
        .transmit()
        .meanGain(
            s, rings.stream().map(ring -> ring.harmonics(horns.get(ring.horn()), z, s)).toList());
  }

  /** Whole panels of the rule: the far beam, widened by the antenna as seen from the range. */
  private int tracedNodes(double z) {
    int nodes = 0;
    while (farEcho[nodes + 1] < TRACED * farEcho[rule.size()]) {
      nodes++;
    }
    double reach = rule.sinTheta(nodes) + (receiver.radius() + transmitRadius()) / z;
    while (nodes < rule.size() && (nodes % GaussRule.SIZE != 0 || rule.sinTheta(nodes) <= reach)) {
      nodes++;
    }
    return nodes;
  }

  private boolean reaches(double rangeM) {
    return Packing.fits(leastRangeM(), rangeM);
  }

  private double transmitRadius() {
    return rings.stream().mapToDouble(NearRing::outerRadius).max().orElseThrow();
  }

  private double scale() {
    return patterns.transmit().array().scale();
  }

  private Map<FresnelField, CubicTable> hornsAt(double z) {
    Map<FresnelField, CubicTable> horns = new HashMap<>();
    rings.forEach(ring -> horns.computeIfAbsent(ring.horn(), horn -> horn.at(z)));
    return horns;
  }
}
