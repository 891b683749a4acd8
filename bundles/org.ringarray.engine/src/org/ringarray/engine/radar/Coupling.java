package org.ringarray.engine.radar;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexUtils;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Element;

/**
 * The S-parameters between an antenna's ports: first the receiver's, then those of its elements.
 */
public final class Coupling {
  /** A frequency in another unit may differ from a sample's in its last digits. */
  private static final double ROUNDING = 1e-9;

  /** What may be wrong with the leakage from an element into the receiver. */
  public enum Flaw {
    /** Neither direction is given. */
    MISSING,
    /** Only the opposite direction is given, and is used. */
    BORROWED,
    /** The opposite direction is far stronger. */
    NOT_RECIPROCAL
  }

  private final int ports;
  private final double[] frequenciesHz;
  private final List<CouplingSample> samples;

  /**
   * @param frequenciesHz rising
   * @param matrices one for each frequency, row by row, each real part before its imaginary part
   */
  public Coupling(int ports, double[] frequenciesHz, List<double[]> matrices) {
    this.ports = ports;
    this.frequenciesHz = frequenciesHz.clone();
    samples = matrices.stream().map(matrix -> new CouplingSample(ports, matrix)).toList();
  }

  public int ports() {
    return ports;
  }

  public double[] frequenciesHz() {
    return frequenciesHz.clone();
  }

  public boolean covers(double hz) {
    return hz >= frequenciesHz[0] * (1 - ROUNDING)
        && hz <= frequenciesHz[frequenciesHz.length - 1] * (1 + ROUNDING);
  }

  /** Whether it has this antenna's ports and frequency, and the leakage of all that is fed. */
  public boolean fits(Antenna antenna) {
    return ports == antenna.elementCount() + 1
        && covers(antenna.frequencyHz())
        && portsWith(Flaw.MISSING, antenna).isEmpty();
  }

  /** Counted from 0: those that the antenna feeds, and that have the flaw around its frequency. */
  public List<Integer> portsWith(Flaw flaw, Antenna antenna) {
    int below = sampleBelow(antenna.frequencyHz());
    List<CouplingSample> used =
        samples.subList(below, below + (isSample(below, antenna.frequencyHz()) ? 1 : 2));
    List<Element> elements = antenna.elements();
    return IntStream.range(1, ports)
        .filter(port -> elements.get(port - 1).amplitude() != 0)
        .filter(port -> used.stream().anyMatch(sample -> sample.has(flaw, port)))
        .boxed()
        .toList();
  }

  /**
   * What reaches a port, counted from 0, from each port, as pairs of a real and an imaginary part.
   * Between two samples, the row's common phase turns evenly and the rest changes linearly. So a
   * delay loses no level, and what cancels at both samples cancels between them.
   */
  public double[] row(int port, double hz) {
    int below = sampleBelow(hz);
    double[] low = samples.get(below).row(port);
    if (isSample(below, hz)) {
      return low;
    }
    double[] high = samples.get(below + 1).row(port);
    double re = 0;
    double im = 0;
    // The port's own reflection is far stronger than the couplings, and has another delay.
    for (int n = 0; n < ports; n++) {
      if (n != port) {
        re += low[2 * n] * high[2 * n] + low[2 * n + 1] * high[2 * n + 1];
        im += low[2 * n] * high[2 * n + 1] - low[2 * n + 1] * high[2 * n];
      }
    }
    double share = (hz - frequenciesHz[below]) / (frequenciesHz[below + 1] - frequenciesHz[below]);
    double[] row = new double[low.length];
    for (int n = 0; n < ports; n++) {
      Complex from = new Complex(low[2 * n], low[2 * n + 1]);
      Complex to = new Complex(high[2 * n], high[2 * n + 1]);
      Complex turn = n == port ? to.multiply(from.conjugate()) : new Complex(re, im);
      double angle = turn.isZero() ? 0 : turn.getArgument();
      Complex value =
          from.multiply(ComplexUtils.polar2Complex(1 - share, share * angle))
              .add(to.multiply(ComplexUtils.polar2Complex(share, (share - 1) * angle)));
      row[2 * n] = value.getReal();
      row[2 * n + 1] = value.getImaginary();
    }
    return row;
  }

  /**
   * How much the couplings into the receiver change between the samples around a frequency, as a
   * share of their size: 1 for a turn of 60°, and 0 on a sample.
   */
  public double stepAround(double hz) {
    int below = sampleBelow(hz);
    if (isSample(below, hz)) {
      return 0;
    }
    double[] low = samples.get(below).row(0);
    double[] high = samples.get(below + 1).row(0);
    double change = 0;
    double size = 0;
    for (int i = 2; i < low.length; i++) {
      change += (high[i] - low[i]) * (high[i] - low[i]);
      size += (high[i] * high[i] + low[i] * low[i]) / 2;
    }
    return size == 0 ? 0 : Math.sqrt(change / size);
  }

  /** For each port, the share of the power fed to it that comes out of all the ports. */
  public double[] returnedPower(double hz) {
    return IntStream.range(0, ports)
        .mapToDouble(samples.get(sampleBelow(hz))::returnedPower)
        .toArray();
  }

  private int sampleBelow(double hz) {
    if (!covers(hz)) {
      throw new IllegalArgumentException("No S-parameters at " + hz + " Hz");
    }
    int found = Arrays.binarySearch(frequenciesHz, hz * (1 + ROUNDING));
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  private boolean isSample(int index, double hz) {
    return hz <= frequenciesHz[index] * (1 + ROUNDING) || index == frequenciesHz.length - 1;
  }
}
