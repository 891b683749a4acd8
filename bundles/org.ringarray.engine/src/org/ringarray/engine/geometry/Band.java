package org.ringarray.engine.geometry;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The frequencies across which a design must work. */
public record Band(double lowHz, double highHz) {

  public static Band around(double centreHz, double widthHz) {
    return new Band(centreHz - widthHz / 2, centreHz + widthHz / 2);
  }

  public double widthHz() {
    return highHz - lowHz;
  }

  public boolean contains(double hz) {
    return hz >= lowHz && hz <= highHz;
  }

  /** Those at which it is judged: the antenna's own, then from the edges inwards. */
  public List<Double> frequenciesFor(Antenna antenna) {
    double own = antenna.frequencyHz();
    double step =
        antenna.transmitters().stream()
            .mapToDouble(ring -> ring.element().frequencyStep())
            .reduce(antenna.receiver().frequencyStep(), Math::min);
    int steps = (int) Math.ceil(Math.max(highHz - own, own - lowHz) / (step * own) - 1e-9);
    Set<Double> frequencies = new LinkedHashSet<>(List.of(own, lowHz, highHz));
    for (int i = 1; i < steps; i++) {
      frequencies.add(lowHz + (own - lowHz) * i / steps);
      frequencies.add(highHz + (own - highHz) * i / steps);
    }
    return List.copyOf(frequencies);
  }
}
