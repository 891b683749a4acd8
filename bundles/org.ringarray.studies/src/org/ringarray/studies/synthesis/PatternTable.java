package org.ringarray.studies.synthesis;

import java.util.function.DoubleUnaryOperator;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.math.CubicTable;

/**
 * A pattern against u = k r sin θ.
 *
 * @param envelope a magnitude that it does not exceed from u on
 * @param gain of an aperture's pattern, which is then 1 on the axis
 */
record PatternTable(CubicTable field, boolean isComplex, CubicTable envelope, double gain) {

  static PatternTable of(DoubleUnaryOperator real) {
    CubicTable field = FunctionTables.even(real, FunctionTables.REACH);
    return new PatternTable(field, false, field.envelope(), Double.NaN);
  }

  static PatternTable of(Aperture aperture) {
    AperturePattern pattern = AperturePattern.of(aperture);
    double kr = 2 * Math.PI * aperture.radius();
    double onAxis = Math.sqrt(pattern.gain(0));
    CubicTable field =
        CubicTable.ofEven(
            u ->
                new double[] {
                  pattern.re(Math.min(1, u / kr)) / onAxis, pattern.im(Math.min(1, u / kr)) / onAxis
                },
            FunctionTables.PER_UNIT,
            Math.min(kr, FunctionTables.REACH));
    return new PatternTable(field, !pattern.isReal(), field.envelope(), pattern.gain(0));
  }

  double imAt(double u) {
    return isComplex ? field.im(u) : 0;
  }
}
