package org.ringarray.metal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.ringarray.engine.math.Turns;

/**
 * The field of one ring of current on another: ∮ cos(mα) exp(−jkR) / 4πR dα for m = 0, 1 and 2.
 * Rings that are well apart take even steps in α. For close ones the steps shrink towards α = 0.
 */
final class RingKernel {
  /** Even steps are good to exp(−this) if they are that much finer than the peak at α = 0. */
  private static final double DECAY = 10;

  /** Each panel towards α = 0 is so many times narrower than the last. */
  private static final int GRADING = 4;

  private static final int MOST_LEVELS = 15;

  /** The phase, in radians, that one panel may hold, and that is worth one more node in it. */
  private static final double PANEL_PHASE = 48;

  private static final double NODE_PHASE = 3;
  private static final int LEAST_NODES = 5;

  /** For each node: sin²(α/2), and the weights for the three orders. */
  private static final Map<Integer, double[]> RULES = new ConcurrentHashMap<>();

  private RingKernel() {}

  /** Sets {re, im} for each order. */
  static void between(double r, double otherR, double height, double[] result) {
    double nearest = Math.max(1e-24, (r - otherR) * (r - otherR) + height * height);
    double product = 4 * r * otherR;
    double[] rule = ruleFor(Math.sqrt(nearest), Math.sqrt(nearest + product));
    double re0 = 0;
    double im0 = 0;
    double re1 = 0;
    double im1 = 0;
    double re2 = 0;
    double im2 = 0;
    for (int i = 0; i < rule.length; i += 4) {
      double distance = Math.sqrt(nearest + product * rule[i]);
      double inverse = 1 / distance;
      double re = Turns.cos(distance) * inverse;
      double im = -Turns.sin(distance) * inverse;
      re0 += rule[i + 1] * re;
      im0 += rule[i + 1] * im;
      re1 += rule[i + 2] * re;
      im1 += rule[i + 2] * im;
      re2 += rule[i + 3] * re;
      im2 += rule[i + 3] * im;
    }
    result[0] = re0;
    result[1] = im0;
    result[2] = re1;
    result[3] = im1;
    result[4] = re2;
    result[5] = im2;
  }

  /**
   * Sets three times as many: those, then the same of G′/R in place of G, and of sin²(α/2) G′/R.
   * From them follows how the kernel changes as the rings move.
   */
  static void withSlopes(double r, double otherR, double height, double[] result) {
    double nearest = Math.max(1e-24, (r - otherR) * (r - otherR) + height * height);
    double product = 4 * r * otherR;
    double[] rule = ruleFor(Math.sqrt(nearest), Math.sqrt(nearest + product));
    Arrays.fill(result, 0);
    for (int i = 0; i < rule.length; i += 4) {
      double distance = Math.sqrt(nearest + product * rule[i]);
      double inverse = 1 / distance;
      double re = Turns.cos(distance) * inverse;
      double im = -Turns.sin(distance) * inverse;
      double slopeRe = (2 * Math.PI * im - inverse * re) * inverse;
      double slopeIm = (-2 * Math.PI * re - inverse * im) * inverse;
      for (int at = 0; at < 6; at += 2) {
        double weight = rule[i + 1 + at / 2];
        result[at] += weight * re;
        result[at + 1] += weight * im;
        result[at + 6] += weight * slopeRe;
        result[at + 7] += weight * slopeIm;
        result[at + 12] += weight * rule[i] * slopeRe;
        result[at + 13] += weight * rule[i] * slopeIm;
      }
    }
  }

  private static double[] ruleFor(double nearest, double farthest) {
    // The phase turns at most so fast against α.
    double rate = Math.PI * (farthest - nearest);
    double steps = 0.55 * rate + 3 + DECAY / 4 * (farthest / nearest - 1);
    if (steps < 25 + 1.2 * rate) {
      return RULES.computeIfAbsent(rounded(steps), RingKernel::even);
    }
    int levels = Math.min(MOST_LEVELS, 1 + Math.getExponent(farthest / nearest) / 2);
    return RULES.computeIfAbsent(
        -(rounded(rate + 1) * (MOST_LEVELS + 1) + levels),
        key -> graded(-key / (MOST_LEVELS + 1), -key % (MOST_LEVELS + 1)));
  }

  /** Upwards, to one of eight sizes in each octave, so that few rules are kept. */
  private static int rounded(double size) {
    int step = Math.max(1, Integer.highestOneBit((int) size) / 8);
    return ((int) size / step + 1) * step;
  }

  private static double[] even(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> node(Math.PI * (i + 0.5) / count, Math.PI / count))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static double[] graded(int rate, int levels) {
    List<double[]> nodes = new ArrayList<>();
    double end = Math.PI;
    for (int level = 0; level <= levels; level++, end /= GRADING) {
      double start = level == levels ? 0 : end / GRADING;
      double phase = (rate + 2) * (end - start);
      int panels = 1 + (int) (phase / PANEL_PHASE);
      double half = (end - start) / panels / 2;
      var rule = Gauss.rule(LEAST_NODES + (int) (phase / panels / NODE_PHASE));
      for (int panel = 0; panel < panels; panel++) {
        for (int i = 0; i < rule.getNumberOfPoints(); i++) {
          nodes.add(
              node(start + half * (2 * panel + 1 + rule.getPoint(i)), half * rule.getWeight(i)));
        }
      }
    }
    return nodes.stream().flatMapToDouble(Arrays::stream).toArray();
  }

  /** For half the circle, which stands for both halves. */
  private static double[] node(double angle, double width) {
    double turns = angle / (2 * Math.PI);
    double weight = width / (2 * Math.PI);
    double sin = StrictMath.sin(angle / 2);
    return new double[] {
      sin * sin, weight, weight * Turns.cos(turns), weight * Turns.cos(2 * turns)
    };
  }
}
