package org.ringarray.engine.analysis;

import java.util.List;
import java.util.Optional;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.engine.NoRadiationException;
import org.ringarray.engine.geometry.Antenna;

/** An antenna across a band, with the metal fixed. */
public final class FrequencySweep {
  private FrequencySweep() {}

  /** One analysis for each frequency, in order; empty where the elements cancel. */
  public static List<Optional<Analysis>> of(
      Antenna antenna, double[] frequenciesHz, Monitor monitor) {
    return Parallel.map(
        frequenciesHz.length,
        i -> analyse(antenna.atFrequency(frequenciesHz[i]), monitor),
        monitor);
  }

  private static Optional<Analysis> analyse(Antenna antenna, Monitor monitor) {
    try {
      return Optional.of(Analysis.of(antenna, monitor));
    } catch (NoRadiationException e) {
      return Optional.empty();
    }
  }
}
