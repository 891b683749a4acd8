package org.ringarray.engine.analysis;

import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.pattern.Side;

/** An antenna's figures of merit without its patterns, and so light enough to keep by thousands. */
public record AntennaFigures(
    Antenna antenna,
    PatternFigures receive,
    PatternFigures transmit,
    PatternFigures twoWay,
    WaveFigures wave) {

  public PatternFigures of(Side side) {
    return switch (side) {
      case RECEIVE -> receive;
      case TRANSMIT -> transmit;
      case TWO_WAY -> twoWay;
    };
  }
}
