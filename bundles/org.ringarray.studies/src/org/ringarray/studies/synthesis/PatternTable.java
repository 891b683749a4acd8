package org.ringarray.studies.synthesis;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.AperturePattern;

/**
 * A pattern against u = k r sin θ.
 *
 * @param im null for a real pattern
 * @param envelope a magnitude that it does not exceed from u on
 * @param gain of an aperture's pattern, which is then 1 on the axis
 */
record PatternTable(
    TabulatedFunction re, TabulatedFunction im, TabulatedFunction envelope, double gain) {

  static PatternTable of(DoubleUnaryOperator real) {
    var field = TabulatedFunction.of(real, FunctionTables.REACH);
    return new PatternTable(field, null, field.envelope(), Double.NaN);
  }

  static PatternTable of(Aperture aperture) {
    AperturePattern pattern = AperturePattern.of(aperture);
    double kr = 2 * Math.PI * aperture.radius();
    double gain = pattern.gain(0);
    Function<DoubleUnaryOperator, TabulatedFunction> tabulated =
        field ->
            TabulatedFunction.of(
                u -> field.applyAsDouble(Math.min(1, u / kr)) / Math.sqrt(gain),
                Math.min(kr, FunctionTables.REACH));
    return new PatternTable(
        tabulated.apply(pattern::re),
        pattern.isReal() ? null : tabulated.apply(pattern::im),
        tabulated.apply(s -> Math.sqrt(pattern.gain(s))).envelope(),
        gain);
  }

  double imAt(double u) {
    return im == null ? 0 : im.at(u);
  }
}
