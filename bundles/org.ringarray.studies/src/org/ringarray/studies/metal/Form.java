package org.ringarray.studies.metal;

import java.util.function.DoubleUnaryOperator;

/** What the knobs of a search make of a part, with its lengths rounded or as they are. */
interface Form<T> {
  T at(double[] point, DoubleUnaryOperator round);

  default T at(double[] point) {
    return at(point, length -> length);
  }
}
