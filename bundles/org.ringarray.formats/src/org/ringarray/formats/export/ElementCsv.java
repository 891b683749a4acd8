package org.ringarray.formats.export;

import org.ringarray.base.DataNumbers;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Element;
import org.ringarray.engine.geometry.Excitation;

/**
 * The position and the excitation of every element, one to a row. Rings count from 1, and the
 * centre horn is ring 0.
 */
public final class ElementCsv {
  private static final int DECIMALS = 9;

  private ElementCsv() {}

  public static String of(Antenna antenna) {
    double millimetres = 1000 * antenna.wavelengthMetres();
    StringBuilder csv =
        new StringBuilder(
            "ring,index,x_mm,y_mm,radius_mm,x_lambda,y_lambda,radius_lambda,amplitude,phase_deg\n");
    for (Excitation excitation : Excitation.of(antenna)) {
      Element element = excitation.element();
      csv.append(
          DataNumbers.csvRow(
              DECIMALS,
              element.ring() + 1,
              element.index(),
              element.x() * millimetres,
              element.y() * millimetres,
              element.radius() * millimetres,
              element.x(),
              element.y(),
              element.radius(),
              excitation.amplitude(),
              excitation.phaseDeg()));
    }
    return csv.toString();
  }
}
