package org.ringarray.engine.analysis;

import java.util.List;
import org.ringarray.engine.Monitor;
import org.ringarray.engine.Parallel;
import org.ringarray.engine.geometry.Antenna;

/** An antenna across a band, with the metal fixed. */
public final class FrequencySweep {
  private FrequencySweep() {}

  /** One analysis for each frequency, in order. */
  public static List<Analysis> of(Antenna antenna, double[] frequenciesHz, Monitor monitor) {
    return Parallel.map(
        frequenciesHz.length,
        i -> Analysis.of(antenna.atFrequency(frequenciesHz[i]), monitor),
        monitor);
  }
}
