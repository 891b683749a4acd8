package org.ringarray.engine.field;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import org.ringarray.engine.math.Lagrange;

/**
 * A large array's pattern in squares of the u-v plane. In each, an FFT gives two samples to a lobe,
 * and the gain between them is interpolated, to a few percent.
 */
public final class Tiling {
  /** Samples from a square's middle to its sides; interpolation needs a few beyond. */
  public static final int HALF = FactorTransform.SIZE / 2 - Lagrange.POINTS / 2 - 1;

  /** The share of the lowest field of interest by which the elements' patterns may be off. */
  private static final double SHAPE_ERROR = 0.01;

  private final ArrayPattern array;
  private final DoubleUnaryOperator receiveGain;
  private final double spacing;
  private final double shapeStep;
  private FactorTransform transform;

  /** For a flat array. */
  public Tiling(ArrayPattern array) {
    this(array, sinTheta -> 1, array.extent());
  }

  private Tiling(ArrayPattern array, DoubleUnaryOperator receiveGain, double extent) {
    this.array = array;
    this.receiveGain = receiveGain;
    spacing = 1 / (4 * extent);
    double horn =
        array.groups().stream().mapToDouble(g -> g.element().extent()).max().orElseThrow();
    shapeStep = Math.min(1 / (16 * horn), HALF * spacing / Lagrange.POINTS);
  }

  Tiling times(ReceivePattern receive) {
    return new Tiling(array, receive::envelope, array.extent() + receive.extent());
  }

  /** The distance between samples. */
  public double spacing() {
    return spacing;
  }

  /** The square around a direction, as exact as a search for gains above {@code floor} needs. */
  public Tile around(double u0, double v0, double floor) {
    return new Tile(u0, v0, floor);
  }

  /**
   * The least sin θ of a visible direction in the square around this one; beyond 1 if it has none.
   */
  public double nearest(double u0, double v0) {
    double halfSide = (HALF + 1) * spacing;
    return StrictMath.hypot(
        Math.max(0, Math.abs(u0) - halfSide), Math.max(0, Math.abs(v0) - halfSide));
  }

  /** Most searches end without a square. */
  private synchronized FactorTransform transform() {
    if (transform == null) {
      transform = new FactorTransform(array.groups(), spacing);
    }
    return transform;
  }

  /** One square. Places in it are counted in samples from its middle. */
  public final class Tile {
    private final double u0;
    private final double v0;
    private final double firstSine;

    private final List<SharedShape> shapes;
    private final float[] highestFields;
    private final List<float[][][]> factors;

    private Tile(double u0, double v0, double floor) {
      this.u0 = u0;
      this.v0 = v0;
      double halfSide = (HALF + 1) * spacing;
      double nearest = nearest(u0, v0);
      double farthest =
          Math.min(1, StrictMath.hypot(Math.abs(u0) + halfSide, Math.abs(v0) + halfSide));
      firstSine = nearest - Lagrange.POINTS / 2.0 * shapeStep;
      double[] sines = new double[(int) ((farthest - nearest) / shapeStep) + Lagrange.POINTS + 2];
      Arrays.setAll(sines, i -> Math.abs(firstSine + i * shapeStep));
      double highestReceive = 0;
      for (double s = nearest; s < farthest + spacing; s += spacing / 4) {
        highestReceive = Math.max(highestReceive, receiveGain.applyAsDouble(s));
      }
      double highestScale = array.scale() * highestReceive;
      shapes = SharedShape.of(array.groups(), sines, SHAPE_ERROR * Math.sqrt(floor / highestScale));
      highestFields = new float[shapes.size()];
      for (int m = 0; m < highestFields.length; m++) {
        highestFields[m] = (float) (shapes.get(m).highest() * Math.sqrt(highestScale));
      }
      factors = shapes.stream().map(shape -> transform().around(u0, v0, shape.shares())).toList();
    }

    public double u(double x) {
      return u0 + x * spacing;
    }

    public double v(double y) {
      return v0 + y * spacing;
    }

    /**
     * For each y from −{@link #HALF}, a value that the root of the sample's gain does not exceed.
     * It is cheap.
     */
    public float[] ceilings(int x) {
      float[] ceilings = new float[FactorTransform.SIZE];
      for (int m = 0; m < shapes.size(); m++) {
        float[] re = factors.get(m)[0][FactorTransform.SIZE / 2 + x];
        float[] im = factors.get(m)[1][FactorTransform.SIZE / 2 + x];
        float highest = highestFields[m];
        for (int j = 0; j < ceilings.length; j++) {
          ceilings[j] += highest * (float) Math.sqrt(re[j] * re[j] + im[j] * im[j]);
        }
      }
      return Arrays.copyOfRange(ceilings, ceilings.length / 2 - HALF, ceilings.length / 2 + HALF);
    }

    /** Beyond the horizon the factor goes on, and the elements' patterns stay as they are there. */
    public double gain(double x, double y) {
      double sinTheta = Math.min(1, Math.sqrt(u(x) * u(x) + v(y) * v(y)));
      double position = (sinTheta - firstSine) / shapeStep;
      int first = Lagrange.first(position);
      double[] weights = Lagrange.weights(position - first);
      Complex field = Complex.ZERO;
      for (int m = 0; m < shapes.size(); m++) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < Lagrange.POINTS; i++) {
          re += weights[i] * shapes.get(m).samples()[first + i].getReal();
          im += weights[i] * shapes.get(m).samples()[first + i].getImaginary();
        }
        field =
            field.add(
                new Complex(re, im)
                    .multiply(
                        factor(
                            factors.get(m),
                            FactorTransform.SIZE / 2.0 + x,
                            FactorTransform.SIZE / 2.0 + y)));
      }
      return array.scale()
          * receiveGain.applyAsDouble(sinTheta)
          * (field.getReal() * field.getReal() + field.getImaginary() * field.getImaginary());
    }

    private static Complex factor(float[][][] grid, double x, double y) {
      int row = Lagrange.first(x);
      int column = Lagrange.first(y);
      double[] alongU = Lagrange.weights(x - row);
      double[] alongV = Lagrange.weights(y - column);
      double sumRe = 0;
      double sumIm = 0;
      for (int i = 0; i < Lagrange.POINTS; i++) {
        double re = 0;
        double im = 0;
        for (int j = 0; j < Lagrange.POINTS; j++) {
          re += alongV[j] * grid[0][row + i][column + j];
          im += alongV[j] * grid[1][row + i][column + j];
        }
        sumRe += alongU[i] * re;
        sumIm += alongU[i] * im;
      }
      return new Complex(sumRe, sumIm);
    }
  }
}
