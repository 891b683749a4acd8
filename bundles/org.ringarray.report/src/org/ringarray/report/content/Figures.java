package org.ringarray.report.content;

import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.parameter.ParameterSweep;

/** What the {@link KeyFigure}s are read from. The outer radius is in wavelengths. */
record Figures(
    int elementCount,
    double outerRadius,
    double wavelengthMetres,
    PatternFigures receive,
    PatternFigures transmit,
    PatternFigures twoWay) {

  static Figures of(Analysis analysis) {
    Antenna antenna = analysis.antenna();
    return new Figures(
        antenna.elementCount(),
        antenna.outerRadius(),
        antenna.wavelengthMetres(),
        analysis.receive(),
        analysis.transmit(),
        analysis.twoWay());
  }

  static Figures of(ParameterSweep.Figures swept, double frequencyHz) {
    return new Figures(
        swept.elementCount(),
        swept.outerRadius(),
        Antenna.SPEED_OF_LIGHT / frequencyHz,
        swept.receive(),
        swept.transmit(),
        swept.twoWay());
  }

  double outerRadiusMm() {
    return 1000 * outerRadius * wavelengthMetres;
  }

  double farFieldMetres() {
    return 8 * outerRadius * outerRadius * wavelengthMetres;
  }
}
