package org.ringarray.engine.radar;

import java.util.Arrays;
import java.util.List;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Element;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.math.Phasors;
import org.ringarray.engine.math.Turns;
import org.ringarray.engine.math.Vectors;

/**
 * What an antenna's feeds leak into its receiver and into each other, at one frequency.
 *
 * @param isolationDb the power fed over that which reaches the receiver's port
 * @param reflectionDb the highest active reflection of an element that is fed
 * @param element the one that has it
 */
public record Leakage(
    double frequencyHz, double isolationDb, double reflectionDb, Element element) {

  /** At the antenna's own frequency, for a coupling that {@link Coupling#fits} it. */
  public static Leakage of(Coupling coupling, Antenna antenna) {
    return at(antenna.frequencyHz(), coupling, antenna);
  }

  /** At each of the coupling's frequencies. The beam keeps its direction, as in a sweep. */
  public static List<Leakage> acrossBand(Coupling coupling, Antenna antenna) {
    return Arrays.stream(coupling.frequenciesHz())
        .mapToObj(hz -> at(hz, coupling, antenna))
        .toList();
  }

  private static Leakage at(double hz, Coupling coupling, Antenna antenna) {
    List<Element> elements = antenna.elements();
    double[] re = new double[elements.size()];
    double[] im = new double[elements.size()];
    for (int n = 0; n < re.length; n++) {
      Element e = elements.get(n);
      double steering = antenna.steering().phaseDeg(e.x(), e.y()) * hz / antenna.frequencyHz();
      re[n] = e.amplitude() * Turns.cos((e.phaseDeg() + steering) / 360);
      im[n] = e.amplitude() * Turns.sin((e.phaseDeg() + steering) / 360);
    }
    double highest = -1;
    Element worst = elements.get(0);
    for (int m = 0; m < re.length; m++) {
      double fed = re[m] * re[m] + im[m] * im[m];
      double reflection = fed > 0 ? arriving(coupling.row(m + 1, hz), re, im) / fed : -1;
      if (reflection > highest) {
        highest = reflection;
        worst = elements.get(m);
      }
    }
    return new Leakage(
        hz, isolationDb(coupling.row(0, hz), re, im), Decibels.ofPower(highest), worst);
  }

  /** Σ |aₙ|² / |Σ S(receiver, n) aₙ|², which is 300 dB where the leakage cancels exactly. */
  static double isolationDb(double[] receiverRow, double[] re, double[] im) {
    double fed = Vectors.dot(re, re) + Vectors.dot(im, im);
    return 0 - Decibels.ofPower(arriving(receiverRow, re, im) / fed);
  }

  private static double arriving(double[] row, double[] re, double[] im) {
    double[] sum = new double[2];
    for (int n = 0; n < re.length; n++) {
      Phasors.addProduct(sum, row[2 * n + 2], row[2 * n + 3], re[n], im[n]);
    }
    return Phasors.power(sum);
  }
}
