package org.ringarray.engine.field;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.ringarray.engine.NoRadiationException;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.PolarField;
import org.ringarray.engine.math.Bessel;
import org.ringarray.engine.math.ChebyshevTable;
import org.ringarray.engine.math.Phasors;
import org.ringarray.engine.math.Turns;

/** The gain pattern of elements at any positions, summed element by element. */
public final class ArrayPattern implements PowerPattern {
  /** A patch or a table for fewer elements of one kind would cost more than it spares. */
  private static final int MANY = 200;

  /** Of the phase at the rim in one series of a cut: long, since each sample sums all elements. */
  private static final double CUT_SPAN = 64;

  private final List<Kind> kinds;
  private final List<Sources> groups;
  private final double[] amplitudeSums;
  private final double reach;
  private final double extent;
  private final double efficiency;
  private final double scale;

  /** The groups that share a pattern, with their factor near one direction unless that is null. */
  private record Kind(AperturePattern element, List<Sources> groups, FactorPatch patch) {

    void addField(double u, double v, double elementRe, double elementIm, double[] field) {
      if (patch != null && patch.contains(u, v)) {
        patch.addField(u, v, elementRe, elementIm, field);
      } else {
        for (Sources group : groups) {
          group.addField(u, v, elementRe, elementIm, field);
        }
      }
    }
  }

  /**
   * Normalises the pattern by equation 6.
   *
   * @param radiatedPower ∬ |Σ In Fn exp j…|² dΩ over the forward hemisphere, for the mean fields Fn
   */
  public ArrayPattern(List<Sources> groups, double radiatedPower) {
    this(groups, radiatedPower, like -> null);
  }

  /** The same, quicker to search within some beamwidths of a direction if it is large. */
  public static ArrayPattern quickNear(
      List<Sources> groups, double radiatedPower, double u, double v) {
    return new ArrayPattern(
        groups,
        radiatedPower,
        like -> isMany(like) && FactorPatch.suits(like, u, v) ? new FactorPatch(like, u, v) : null);
  }

  private ArrayPattern(
      List<Sources> groups, double radiatedPower, Function<List<Sources>, FactorPatch> patch) {
    this.groups = groups;
    Map<AperturePattern, List<Sources>> byElement =
        groups.stream()
            .collect(
                Collectors.groupingBy(Sources::element, LinkedHashMap::new, Collectors.toList()));
    kinds =
        byElement.entrySet().stream()
            .map(kind -> new Kind(kind.getKey(), kind.getValue(), patch.apply(kind.getValue())))
            .toList();
    amplitudeSums = groups.stream().mapToDouble(Sources::amplitudeSum).toArray();
    reach = groups.stream().mapToDouble(Sources::reach).max().orElseThrow();
    extent = extentOf(groups);
    double fed = 0;
    double kept = 0;
    for (Sources group : groups) {
      fed += group.fedPower();
      kept += group.fedPower() * group.element().efficiency();
    }
    // Below this, a sum over pairs of elements leaves little but its rounding errors.
    if (!(radiatedPower > 1e-12 * kept)) {
      throw new NoRadiationException();
    }
    efficiency = kept / fed;
    scale = 4 * Math.PI * efficiency / radiatedPower;
  }

  private static boolean isMany(List<Sources> groups) {
    return groups.stream().mapToInt(Sources::count).sum() >= MANY;
  }

  /**
   * The gain against sin θ in the plane φ, for a flat array. It pays for a cut that resolves every
   * lobe.
   */
  public DoubleUnaryOperator gainInPlane(double phiDeg) {
    double cos = Turns.cos(phiDeg / 360);
    double sin = Turns.sin(phiDeg / 360);
    if (!isMany(groups)) {
      return s -> gain(s * cos, s * sin);
    }
    double rim = 2 * Math.PI * reach;
    double cos2Phi = PolarField.cos2Phi(cos, sin);
    List<ChebyshevTable> factors =
        kinds.stream()
            .map(
                kind ->
                    new ChebyshevTable(
                        phase -> {
                          double[] factor = new double[2];
                          kind.addField(phase / rim * cos, phase / rim * sin, 1, 0, factor);
                          return factor;
                        },
                        -rim,
                        rim,
                        CUT_SPAN))
            .toList();
    return s -> {
      double[] field = new double[2];
      for (int i = 0; i < factors.size(); i++) {
        ChebyshevTable factor = factors.get(i);
        PolarField own = kinds.get(i).element.coPolar(Math.abs(s));
        Phasors.addProduct(
            field, factor.re(rim * s), factor.im(rim * s), own.re(cos2Phi), own.im(cos2Phi));
      }
      return scale * Phasors.power(field);
    };
  }

  /**
   * The gain in the limit of ever more elements, where the array factor of each group, a ring,
   * becomes J0 (equation 2). It keeps the field in the beam's direction (u0, v0).
   */
  public DoubleBinaryOperator gainOfContinuousRings(double u0, double v0) {
    double[] reaches = groups.stream().mapToDouble(Sources::reach).toArray();
    double[][] beams = new double[groups.size()][2];
    for (int i = 0; i < beams.length; i++) {
      groups.get(i).addField(u0, v0, 1, 0, beams[i]);
    }
    return (u, v) -> {
      double s = Math.sqrt(u * u + v * v);
      double cos2Phi = PolarField.cos2Phi(u, v);
      double[] field = new double[2];
      for (int i = 0; i < beams.length; i++) {
        double j0 = Bessel.j0(2 * Math.PI * reaches[i] * StrictMath.hypot(u - u0, v - v0));
        PolarField own = groups.get(i).element().coPolar(s);
        Phasors.addProduct(
            field, beams[i][0], beams[i][1], j0 * own.re(cos2Phi), j0 * own.im(cos2Phi));
      }
      return scale * Phasors.power(field);
    };
  }

  public static double extentOf(List<Sources> groups) {
    return groups.stream().mapToDouble(g -> g.reach() + g.element().extent()).max().orElseThrow();
  }

  public List<Sources> groups() {
    return groups;
  }

  /** Gain over directivity. */
  public double radiatedShare() {
    double kept = 0;
    double fed = 0;
    for (Sources group : groups) {
      fed += group.fedPower();
      kept += group.fedPower() * group.element().radiatedShare();
    }
    return kept / fed;
  }

  /** The elements' {@link AperturePattern#efficiency}, weighted by the power fed to each. */
  public double efficiency() {
    return efficiency;
  }

  /** The factor that turns the squared sum of the elements' fields into gain. */
  public double scale() {
    return scale;
  }

  /** The sum of the elements' co-polar fields, as {re, im}. */
  public double[] field(double u, double v) {
    return field(u, v, PolarField.cos2Phi(u, v));
  }

  /** The gain if each element had its mean field at every azimuth. */
  public double gainOfMeans(double u, double v) {
    return scale * Phasors.power(field(u, v, 0));
  }

  /** For elements that are all polarised. */
  double crossPolarGain(double u, double v) {
    double cos2Phi = PolarField.cos2Phi(u, v);
    return scale * Phasors.power(differenceField(u, v)) * (1 - cos2Phi * cos2Phi);
  }

  /** The sum of the elements' differences between their planes, to the scale of {@link #field}. */
  public double[] differenceField(double u, double v) {
    double[] field = new double[2];
    for (Kind kind : kinds) {
      PolarField own = kind.element.planes(Math.sqrt(u * u + v * v));
      kind.addField(u, v, own.differenceRe(), own.differenceIm(), field);
    }
    return field;
  }

  private double[] field(double u, double v, double cos2Phi) {
    double sinTheta = Math.sqrt(u * u + v * v);
    double[] field = new double[2];
    for (Kind kind : kinds) {
      PolarField own = kind.element.coPolar(sinTheta);
      kind.addField(u, v, own.re(cos2Phi), own.im(cos2Phi), field);
    }
    return field;
  }

  @Override
  public double gain(double u, double v) {
    return scale * Phasors.power(field(u, v));
  }

  @Override
  public double extent() {
    return extent;
  }

  @Override
  public int symmetry() {
    return 1;
  }

  /** The gain if all elements added in phase. */
  @Override
  public double envelope(double sinTheta) {
    return inPhase(element -> element.coPolar(sinTheta).highestGain());
  }

  double inPhase(ToDoubleFunction<AperturePattern> gain) {
    double sum = 0;
    for (int i = 0; i < amplitudeSums.length; i++) {
      sum += amplitudeSums[i] * Math.sqrt(gain.applyAsDouble(groups.get(i).element()));
    }
    return scale * sum * sum;
  }

  @Override
  public double[] circle(double sinTheta, double floor, int density) {
    int count = density * samplesFor(2 * Math.PI * reach * sinTheta + 2);
    double[][] fields = new double[count][2];
    for (Kind kind : kinds) {
      PolarField own = kind.element.coPolar(sinTheta);
      for (int i = 0; i < count; i++) {
        double azimuth = (double) i / count;
        double cos = Turns.cos(azimuth);
        double cos2Phi = 2 * cos * cos - 1;
        kind.addField(
            sinTheta * cos,
            sinTheta * Turns.sin(azimuth),
            own.re(cos2Phi),
            own.im(cos2Phi),
            fields[i]);
      }
    }
    return Arrays.stream(fields).mapToDouble(field -> scale * Phasors.power(field)).toArray();
  }

  /** The least power of two that gives six samples to a period of the highest harmonic. */
  static int samplesFor(double highestHarmonic) {
    return Integer.highestOneBit((int) (12 * highestHarmonic));
  }
}
