package org.ringarray.studies.metal;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hipparchus.util.MathArrays;
import org.ringarray.base.Memo;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.engine.math.Phasors;
import org.ringarray.engine.math.Vectors;
import org.ringarray.metal.MetalAperture;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.solver.Draft;
import org.ringarray.metal.solver.Wave;
import org.ringarray.studies.solver.NonlinearProgram;

/**
 * What one part radiates and reflects at one frequency, against the knobs: a quick solution, plus
 * what the full one had beyond it when they were last compared.
 */
final class Response {
  /** The places in a sample of the phase on the axis, the reflection and the first field. */
  static final int TURNS = 0;

  static final int REFLECTION = 1;
  static final int FIELDS = 3;

  /** In each knob's scale. */
  private static final double HAIR = 1e-5;

  private final MetalLayout.Part part;
  private final List<NonlinearProgram.Variable> variables;
  private final double ratio;
  private final double[] sines;
  private final Monitor monitor;
  private Memo<Metal, Solved> solved;
  private Draft reference;
  private double[] correction;

  private record Solved(Draft draft, double[] sample) {}

  Response(MetalLayout.Part part, Knobs knobs, double ratio, double[] sines, Monitor monitor) {
    this.part = part;
    this.ratio = ratio;
    this.sines = sines.clone();
    this.monitor = monitor;
    variables = knobs.variables;
  }

  private Metal metal(double[] point) {
    return part.shape().at(point).metal().scaled(ratio);
  }

  /** Makes a new mesh, and takes its correction from the full solution of the rounded part. */
  void calibrate(double[] point, Optional<MetalAperture> rounded) {
    Metal metal = metal(point);
    Optional<double[]> full =
        rounded
            .map(it -> (MetalAperture) it.scaled(ratio))
            .map(it -> sample(it.metal(), it.solution(monitor).wave()));
    reference = Draft.of(metal, monitor);
    solved =
        new Memo<>(
            3,
            (other, quiet) -> {
              Draft draft = other.equals(metal) ? reference : reference.moved(other, quiet);
              return new Solved(draft, sample(other, draft.wave()));
            });
    correction = full.orElseGet(() -> sample(metal, reference.wave()));
    Vectors.add(correction, -1, sample(metal, reference.wave()));
  }

  /** The unknowns of a dish that has to be solved at each step. */
  int size() {
    return part.knobs().isEmpty() ? 0 : reference.size();
  }

  double[] at(double[] point) {
    return MathArrays.ebeAdd(solved.get(metal(point), monitor).sample, correction);
  }

  /** To first order. */
  UnaryOperator<double[]> near(double[] point) {
    List<Integer> knobs = part.knobs();
    Solved base = solved.get(metal(point), monitor);
    List<Metal> others =
        Parallel.map(
            knobs.size(),
            i -> {
              double[] moved = point.clone();
              moved[knobs.get(i)] += step(knobs.get(i));
              return metal(moved);
            },
            monitor);
    List<Wave> waves = knobs.isEmpty() ? List.of() : base.draft.nearby(others, monitor);
    List<double[]> changes =
        Parallel.map(
            knobs.size(),
            i -> MathArrays.ebeSubtract(sample(others.get(i), waves.get(i)), base.sample),
            monitor);
    return moved -> {
      double[] sample = MathArrays.ebeAdd(base.sample, correction);
      for (int i = 0; i < knobs.size(); i++) {
        int knob = knobs.get(i);
        Vectors.add(sample, (moved[knob] - point[knob]) / step(knob), changes.get(i));
      }
      return sample;
    };
  }

  private double step(int knob) {
    return HAIR * variables.get(knob).scale();
  }

  /**
   * Each angle has {Re e, Im e, Re h, Im h}, with the phase on the axis taken out and the losses
   * put in.
   */
  private double[] sample(Metal metal, Wave wave) {
    double[] sample = new double[FIELDS + 4 * sines.length];
    double[] axis = wave.at(0, 1);
    double turns = StrictMath.atan2(axis[1], axis[0]) / (2 * Math.PI);
    double share = Math.sqrt(part.start().losses().scaled(ratio).share());
    sample[TURNS] = metal.isDish() ? 0 : metal.unwrapped(turns);
    sample[REFLECTION] = wave.reflection().getReal();
    sample[REFLECTION + 1] = wave.reflection().getImaginary();
    for (int i = 0; i < sines.length; i++) {
      double[] field = wave.at(sines[i], Math.sqrt(1 - sines[i] * sines[i]));
      for (int at = 0; at < 4; at += 2) {
        System.arraycopy(
            Phasors.turned(share * field[at], share * field[at + 1], -turns),
            0,
            sample,
            FIELDS + 4 * i + at,
            2);
      }
    }
    return sample;
  }
}
