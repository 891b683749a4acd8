package org.ringarray.engine.field;

import static org.ringarray.engine.field.GridPattern.REACH;
import static org.ringarray.engine.field.GridPattern.SIDE;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.ringarray.base.Monitor;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.math.Bessel;
import org.ringarray.engine.math.CubicTable;
import org.ringarray.engine.math.Fade;
import org.ringarray.engine.math.GaussRule;
import org.ringarray.engine.math.Phasors;

/**
 * Draws copies of an aperture whose field has Gaussian errors of log-amplitude and of phase, with
 * the correlation exp(−d²/c²) of Ruze (1966). Errors that a grid across the aperture resolves are
 * applied as they are. Finer ones are so many that their scattered field is itself Gaussian, with
 * Ruze's mean pattern. The same random numbers give the same copy at every frequency.
 */
public final class RoughAperture {
  /** The grid reaches a little beyond the rim, which its field blurs. */
  private static final int POINTS_PER_RADIUS = 14;

  /** The grid resolves a correlation length of so many spacings. */
  private static final double RESOLVED = 2;

  /** At a longer correlation, in spacings, the errors are the same everywhere. */
  private static final double UNIFORM = 1e6;

  private final AperturePattern pattern;
  private final double spacing;
  private final double amplitude;
  private final double phase;
  private final double length;

  /** Takes the mean loss of the surface out of the pattern, since each copy has its own. */
  private final double lift;

  private final double[][] sources;
  private final double[] powerShares;

  /** From independent numbers to correlated ones along one side; empty for fine errors. */
  private final double[][] smoothing;

  /** The rms field that fine errors scatter in phase and in quadrature, against sin θ. */
  private final CubicTable scattered;

  /**
   * @param amplitude rms, in nepers
   * @param phase rms, in radians, with that of the surface
   * @param length of the correlation, in wavelengths
   */
  public RoughAperture(
      Aperture aperture, double amplitude, double phase, double length, Monitor monitor) {
    pattern = AperturePattern.of(aperture, monitor);
    spacing = aperture.radius() / POINTS_PER_RADIUS;
    this.amplitude = amplitude;
    this.phase = phase;
    this.length = length;
    lift = Math.sqrt(aperture.losses().efficiency() / aperture.losses().share());
    sources = sources();
    double power = Arrays.stream(sources).mapToDouble(Phasors::power).sum();
    powerShares = Arrays.stream(sources).mapToDouble(it -> Phasors.power(it) / power).toArray();
    // Rounded, so that every frequency takes the same numbers for the same places.
    double spacings = (float) Math.min(UNIFORM, length / spacing);
    smoothing = spacings < RESOLVED ? new double[0][] : smoothing(spacings);
    scattered =
        CubicTable.ofEven(this::scatteredAt, 16 + 64 * Math.min(length, RESOLVED * spacing), 1.1);
  }

  /** The field on the grid, from the pattern alone by an inverse Hankel transform. */
  private double[][] sources() {
    double end = Math.min(1, 0.6 / spacing);
    double turning = 2 * Math.PI * end * (pattern.extent() + REACH * spacing);
    var rule = new GaussRule(0, end, 2 + (int) (turning / GaussRule.PHASE_SPAN));
    double[][] bySquare = new double[REACH * REACH + 1][2];
    for (int i = 0; i < rule.size(); i++) {
      double s = rule.node(i);
      double weight = 2 * Math.PI * s * rule.weight(i) * spacing * spacing * lift * window(s);
      double re = weight * pattern.re(s);
      double im = weight * pattern.im(s);
      for (int square = 0; square < bySquare.length; square++) {
        Phasors.addProduct(
            bySquare[square], re, im, Bessel.j0(2 * Math.PI * s * spacing * Math.sqrt(square)), 0);
      }
    }
    return IntStream.range(0, SIDE * SIDE)
        .map(n -> (n / SIDE - REACH) * (n / SIDE - REACH) + (n % SIDE - REACH) * (n % SIDE - REACH))
        .mapToObj(square -> square < bySquare.length ? bySquare[square] : new double[2])
        .toArray(double[][]::new);
  }

  /** Ends a pattern where that of the grid starts to repeat. */
  private double window(double sinTheta) {
    return sinTheta * spacing > 0.6 ? 0 : Fade.at((sinTheta * spacing - 0.49) / 0.025);
  }

  /** A Gaussian kernel, from nodes half a correlation length apart to each point of a side. */
  private static double[][] smoothing(double spacings) {
    int reach = (int) (2 * REACH / spacings) + 3;
    double[][] kernel = new double[SIDE][2 * reach + 1];
    for (int i = 0; i < SIDE; i++) {
      double sum = 0;
      for (int k = 0; k <= 2 * reach; k++) {
        double distance = (i - REACH) / spacings - (k - reach) / 2.0;
        kernel[i][k] = StrictMath.exp(-2 * distance * distance);
        sum += kernel[i][k] * kernel[i][k];
      }
      MathArrays.scaleInPlace(1 / Math.sqrt(sum), kernel[i]);
    }
    return kernel;
  }

  /** Over the mean field, and for unit errors at the grid's points. */
  private double[] scatteredAt(double sinTheta) {
    double both = spectrum(amplitude * amplitude + phase * phase, sinTheta);
    double difference = spectrum(amplitude * amplitude - phase * phase, sinTheta);
    return new double[] {
      Math.sqrt(Math.max(0, both + difference) / 2), Math.sqrt(Math.max(0, both - difference) / 2)
    };
  }

  /** Ruze's series: the transform of exp(variance × correlation) − 1, over a cell's area. */
  private double spectrum(double variance, double sinTheta) {
    double x = Math.PI * length * sinTheta;
    double sum = 0;
    double term = 1;
    for (int n = 1; n < 20 + 3 * Math.abs(variance); n++) {
      term *= variance / n;
      sum += term / n * StrictMath.exp(-x * x / n);
    }
    return sum * Math.PI * length * length / (spacing * spacing);
  }

  /** Each kind of error has its own numbers, and so keeps them whatever the other's size. */
  public RoughPattern draw(Random random) {
    return draw(random, pattern);
  }

  /** On top of a slightly different pattern, which scatters as the aperture's own does. */
  public RoughPattern draw(Random random, AperturePattern smooth) {
    var first = new Random(random.nextLong());
    var second = new Random(random.nextLong());
    return smoothing.length == 0 ? fine(first, second, smooth) : resolved(first, second, smooth);
  }

  private RoughPattern resolved(Random ofAmplitude, Random ofPhase, AperturePattern smooth) {
    double[] nepers = correlated(amplitude, ofAmplitude);
    double[] turns = correlated(phase / (2 * Math.PI), ofPhase);
    double[][] errors = new double[sources.length][];
    double[] mean = new double[2];
    double power = 0;
    for (int n = 0; n < sources.length; n++) {
      errors[n] = Phasors.turned(amplitude == 0 ? 1 : StrictMath.exp(nepers[n]), 0, turns[n]);
      Phasors.addProduct(mean, errors[n][0], errors[n][1], powerShares[n], 0);
      power += powerShares[n] * Phasors.power(errors[n]);
    }
    // The exact pattern carries the mean, and the grid only what departs from it.
    double[][] rest = new double[sources.length][2];
    for (int n = 0; n < sources.length; n++) {
      Phasors.addProduct(
          rest[n], sources[n][0], sources[n][1], errors[n][0] - mean[0], errors[n][1] - mean[1]);
    }
    return new RoughPattern(
        smooth,
        lift * mean[0],
        lift * mean[1],
        List.of(new RoughPattern.Scattered(new GridPattern(rest, spacing), this::window)),
        1 / power);
  }

  private double[] correlated(double deviation, Random random) {
    double[] values = new double[SIDE * SIDE];
    int nodes = deviation == 0 ? 0 : smoothing[0].length;
    for (int k = 0; k < nodes; k++) {
      double[] independent = gaussians(nodes, random);
      double[] row = new double[SIDE];
      for (int j = 0; j < SIDE; j++) {
        for (int m = 0; m < nodes; m++) {
          row[j] += deviation * smoothing[j][m] * independent[m];
        }
      }
      for (int i = 0; i < SIDE; i++) {
        for (int j = 0; j < SIDE; j++) {
          values[i * SIDE + j] += smoothing[i][k] * row[j];
        }
      }
    }
    return values;
  }

  private RoughPattern fine(Random first, Random second, AperturePattern smooth) {
    double[] inPhase = gaussians(sources.length, first);
    double[] quadrature = gaussians(sources.length, second);
    double[][] real = new double[sources.length][2];
    double[][] imaginary = new double[sources.length][2];
    double meanError = 0;
    double meanShare = 0;
    for (int n = 0; n < sources.length; n++) {
      Phasors.addProduct(real[n], sources[n][0], sources[n][1], inPhase[n], 0);
      Phasors.addProduct(imaginary[n], sources[n][0], sources[n][1], 0, quadrature[n]);
      meanError += powerShares[n] * inPhase[n];
      meanShare += powerShares[n] * powerShares[n];
    }
    // Where the amplitude is high the aperture takes more power too, which is no gain.
    double variance = amplitude * amplitude;
    double shared = scattered.re(0) > 0 ? spectrum(2 * variance, 0) / scattered.re(0) : 0;
    double own = Math.max(0, spectrum(4 * variance, 0) - shared * shared);
    double excess = shared * meanError + Math.sqrt(own * meanShare) * first.nextGaussian();
    return new RoughPattern(
        smooth,
        lift,
        0,
        List.of(
            new RoughPattern.Scattered(new GridPattern(real, spacing), scattered::re),
            new RoughPattern.Scattered(new GridPattern(imaginary, spacing), scattered::im)),
        StrictMath.exp(-variance - phase * phase - excess));
  }

  private static double[] gaussians(int count, Random random) {
    double[] values = new double[count];
    Arrays.setAll(values, i -> random.nextGaussian());
    return values;
  }
}
