package org.ringarray.studies.synthesis;

import java.util.function.DoubleUnaryOperator;

/** A receiver's field against x, 1 on the axis: a sum of tabulated patterns of several radii. */
final class DishField {
  /** A pattern against u = k r sin θ, and a magnitude that it does not exceed from u on. */
  record Shape(TabulatedFunction field, TabulatedFunction envelope) {
    static Shape of(DoubleUnaryOperator pattern) {
      var field = TabulatedFunction.of(pattern, FunctionTables.REACH);
      return new Shape(field, field.envelope());
    }
  }

  record Term(double weight, Shape shape, double radius) {}

  private final Term[] terms;
  private final double gain;

  DishField(double gain, Term... terms) {
    this.gain = gain;
    this.terms = terms.clone();
  }

  double gain() {
    return gain;
  }

  int size() {
    return terms.length;
  }

  double at(double x) {
    double sum = 0;
    for (Term term : terms) {
      sum += term.weight * term.shape.field.at(x * term.radius);
    }
    return sum;
  }

  double ceiling(double x) {
    double sum = 0;
    for (Term term : terms) {
      sum += Math.abs(term.weight) * term.shape.envelope.at(x * term.radius);
    }
    return sum;
  }
}
