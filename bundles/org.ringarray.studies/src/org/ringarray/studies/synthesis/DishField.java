package org.ringarray.studies.synthesis;

/** A receiver's field against x, 1 on the axis: a sum of tabulated patterns of several radii. */
record DishField(double gain, DishField.Part... parts) {
  record Part(double weight, PatternTable pattern, double radius) {}

  double magnitude(double x) {
    double re = 0;
    double im = 0;
    for (Part part : parts) {
      re += part.weight * part.pattern.field().re(x * part.radius);
      im += part.weight * part.pattern.imAt(x * part.radius);
    }
    return im == 0 ? Math.abs(re) : Math.sqrt(re * re + im * im);
  }

  double ceiling(double x) {
    double sum = 0;
    for (Part part : parts) {
      sum += Math.abs(part.weight) * part.pattern.envelope().re(x * part.radius);
    }
    return sum;
  }
}
