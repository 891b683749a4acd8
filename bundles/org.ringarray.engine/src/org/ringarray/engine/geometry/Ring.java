package org.ringarray.engine.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.math.Turns;

/**
 * Like elements, evenly spaced on a circle around the receiver.
 *
 * @param radius of the circle of centres, in wavelengths
 * @param rotationDeg azimuth of element 0
 * @param amplitude square root of the relative power fed to each element; its sign is a phase
 */
public record Ring(
    Aperture element,
    int count,
    double radius,
    double rotationDeg,
    double amplitude,
    double phaseDeg,
    List<Departure> departures) {
  public Ring {
    if (count < 1
        || !(radius >= 0)
        || !Double.isFinite(radius + rotationDeg + amplitude + phaseDeg)) {
      throw new IllegalArgumentException("A ring needs an element and finite values");
    }
    departures = List.copyOf(departures);
    for (Departure departure : departures) {
      Objects.checkIndex(departure.index(), count);
    }
  }

  /** A ring with every element fed alike, and element 0 on the x axis. */
  public static Ring uniform(Aperture element, int count, double radius) {
    return new Ring(element, count, radius, 0, 1, 0, List.of());
  }

  /** One horn on the axis. */
  public static Ring centre(Aperture horn, double amplitude, double phaseDeg) {
    return new Ring(horn, 1, 0, 0, amplitude, phaseDeg, List.of());
  }

  public double outerRadius() {
    return radius + element.radius();
  }

  public double azimuthDeg(int index) {
    return rotationDeg % 360 + 360.0 * index / count;
  }

  /** Whether all elements have the same amplitude and phase. */
  public boolean isUniform() {
    return departures.stream().allMatch(d -> d.amplitude() == 1 && d.phaseDeg() == 0);
  }

  /** The elements, labelled as those of the antenna's ring number {@code ringIndex}. */
  public List<Element> elements(int ringIndex) {
    var byIndex = new Departure[count];
    departures.forEach(departure -> byIndex[departure.index()] = departure);
    var elements = new ArrayList<Element>(count);
    for (int n = 0; n < count; n++) {
      var own = byIndex[n] == null ? new Departure(n, 1, 0) : byIndex[n];
      double azimuth = azimuthDeg(n) / 360;
      elements.add(
          new Element(
              ringIndex,
              n,
              radius * Turns.cos(azimuth),
              radius * Turns.sin(azimuth),
              element.radius(),
              amplitude * own.amplitude(),
              phaseDeg + own.phaseDeg()));
    }
    return elements;
  }

  public Ring placed(double otherRadius, double otherRotationDeg) {
    return new Ring(element, count, otherRadius, otherRotationDeg, amplitude, phaseDeg, departures);
  }

  Ring scaled(double ratio) {
    return new Ring(
        element.scaled(ratio), count, radius * ratio, rotationDeg, amplitude, phaseDeg, departures);
  }
}
