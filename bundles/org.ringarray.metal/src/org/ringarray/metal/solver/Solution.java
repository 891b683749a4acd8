package org.ringarray.metal.solver;

import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.engine.aperture.FieldCut;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.math.GaussRule;
import org.ringarray.engine.math.Phasors;
import org.ringarray.engine.math.Turns;
import org.ringarray.engine.math.Vectors;

/**
 * What metal radiates and reflects, and how exact that is.
 *
 * @param reflection of TE11 at the throat
 * @param unknowns in the largest system that was solved
 * @param gainErrorDb by which a coarser solution differs on the axis
 * @param fieldErrorDb the largest difference of its magnitude at any angle, against the peak
 * @param powerError the power radiated over that accepted, less 1
 */
public record Solution(
    Cuts cuts,
    Complex reflection,
    Method method,
    int unknowns,
    double gainErrorDb,
    double fieldErrorDb,
    double powerError) {
  /** How it was found. */
  public enum Method {
    MODE_MATCHING("mode matching"),
    MOMENTS("method of moments");

    private final String label;

    Method(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** Tabulates a field, and checks it against the power accepted and against a coarser one. */
  static Solution of(Wave fine, Wave coarse, Method method, int unknowns, Monitor monitor) {
    double widest = method == Method.MOMENTS ? Math.PI : Math.PI / 2;
    var rule =
        new GaussRule(
            0, widest, 2 + (int) (4 * Math.PI * fine.extent() * widest / GaussRule.PHASE_SPAN));
    List<double[]> nodes =
        Parallel.map(
            rule.size(),
            i -> {
              double sin = Turns.sin(rule.node(i) / (2 * Math.PI));
              double cos = Turns.cos(rule.node(i) / (2 * Math.PI));
              double[] field = fine.at(sin, cos);
              double[] own = magnitudes(field);
              double[] other = magnitudes(coarse.at(sin, cos));
              return new double[] {
                rule.weight(i) * sin * Vectors.dot(field, field) / 4,
                Math.max(own[0], own[1]),
                Math.max(Math.abs(own[0] - other[0]), Math.abs(own[1] - other[1]))
              };
            },
            monitor::isCancelled);
    double peak = nodes.stream().mapToDouble(it -> it[1]).max().orElseThrow();
    return new Solution(
        Cuts.of(fine, monitor),
        fine.reflection(),
        method,
        unknowns,
        Math.abs(Decibels.ofField(magnitudes(fine.at(0, 1))[0] / magnitudes(coarse.at(0, 1))[0])),
        Decibels.ofField(nodes.stream().mapToDouble(it -> it[2]).max().orElseThrow() / peak),
        nodes.stream().mapToDouble(it -> it[0]).sum() - 1);
  }

  private static double[] magnitudes(double[] field) {
    return new double[] {
      Math.sqrt(Phasors.power(field)), Math.sqrt(field[2] * field[2] + field[3] * field[3])
    };
  }

  public double returnLossDb() {
    return -Decibels.ofField(reflection.norm());
  }

  /**
   * Whether its own checks show it to be less exact than 0.1 dB in gain, or 1 % of the peak field.
   */
  public boolean isDoubtful() {
    return !(gainErrorDb < 0.1 && fieldErrorDb < -40 && Math.abs(powerError) < 0.02);
  }

  /** Over the forward hemisphere. */
  public Wave wave() {
    List<FieldCut> planes = List.of(cuts.plane(0, 0), cuts.plane(1, 0));
    return new Wave() {
      @Override
      public double[] at(double sinTheta, double cosTheta) {
        return planes.stream()
            .flatMap(it -> Stream.of(it.re(), it.im()))
            .mapToDouble(it -> it.applyAsDouble(sinTheta))
            .toArray();
      }

      @Override
      public double extent() {
        return cuts.extent();
      }

      @Override
      public Complex reflection() {
        return reflection;
      }
    };
  }
}
