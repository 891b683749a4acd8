package org.ringarray.studies.metal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ringarray.studies.solver.NonlinearProgram;

/** The variables of a search, which its parts ask for one by one. */
final class Knobs {
  /** The search sees later changes of the bounds. */
  final List<NonlinearProgram.Variable> variables = new ArrayList<>();

  private final List<Double> starts = new ArrayList<>();

  /** One of them. */
  record Knob(int index) {
    double in(double[] point) {
      return point[index];
    }
  }

  /**
   * The scale is a step over which the figures are roughly linear. Of crossed bounds the lower
   * holds.
   */
  Knob add(double start, double lower, double upper, double scale) {
    variables.add(new NonlinearProgram.Variable(lower, Math.max(lower, upper), scale));
    starts.add(Math.max(lower, Math.min(upper, start)));
    return new Knob(starts.size() - 1);
  }

  Knob fixed(double value) {
    return add(value, value, value, 1);
  }

  double[] start() {
    return starts.stream().mapToDouble(it -> it).toArray();
  }

  /** Those that are free, of one knob and of all that were added after it. */
  List<Integer> freeFrom(Knob first) {
    return IntStream.range(first.index, starts.size())
        .filter(i -> variables.get(i).lower() < variables.get(i).upper())
        .boxed()
        .toList();
  }

  static List<Double> in(List<Knob> knobs, double[] point) {
    return knobs.stream().map(it -> it.in(point)).toList();
  }
}
