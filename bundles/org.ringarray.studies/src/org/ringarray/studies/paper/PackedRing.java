package org.ringarray.studies.paper;

import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;
import org.ringarray.studies.Constraints;

/** The paper's system, one ring that touches the receiver, with its gains on the axis in dBi. */
public record PackedRing(
    double receiverRadius, double elementRadius, int count, double receiveDb, double transmitDb) {
  static PackedRing of(Antenna antenna) {
    Patterns patterns = Patterns.of(antenna);
    return new PackedRing(
        antenna.receiver().radius(),
        antenna.rings().get(0).element().radius(),
        antenna.elementCount(),
        patterns.gainDb(Side.RECEIVE, Direction.BORESIGHT),
        patterns.gainDb(Side.TRANSMIT, Direction.BORESIGHT));
  }

  /** As many elements as fit, and the receiver within them. */
  static Antenna filling(double envelopeRadius, double elementRadius, Constraints constraints) {
    int count = Packing.mostThatFit(envelopeRadius - elementRadius, elementRadius, 0);
    return antenna(envelopeRadius - 2 * elementRadius, elementRadius, count, constraints);
  }

  static Antenna antenna(
      double receiverRadius, double elementRadius, int count, Constraints constraints) {
    return Antenna.of(
        constraints.frequencyHz(),
        IdealDish.parabolic(receiverRadius, constraints.dish().taper()),
        Ring.uniform(constraints.element(elementRadius), count, receiverRadius + elementRadius));
  }

  public double outerRadius() {
    return receiverRadius + 2 * elementRadius;
  }

  public double systemDb() {
    return receiveDb + transmitDb;
  }
}
