package org.ringarray.engine.analysis;

import org.ringarray.base.Monitor;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;

/** All figures of merit of an antenna, with the patterns that they come from. */
public record Analysis(
    Patterns patterns,
    PatternFigures receive,
    PatternFigures transmit,
    PatternFigures twoWay,
    WaveFigures wave) {
  /** Analyses an antenna that {@link Antenna#radiates}, whether or not its apertures overlap. */
  public static Analysis of(Antenna antenna, Monitor monitor) {
    Patterns patterns = Patterns.of(antenna, monitor.step(0, 0.5));
    PatternFigures receive = PatternFigures.of(patterns, Side.RECEIVE, monitor);
    PatternFigures transmit = PatternFigures.of(patterns, Side.TRANSMIT, monitor.step(0.5, 0.9));
    return new Analysis(
        patterns,
        receive,
        transmit,
        PatternFigures.of(patterns, Side.TWO_WAY, monitor.step(0.9, 1)),
        WaveFigures.of(patterns, receive.gainDb(), transmit.gainDb(), monitor::isCancelled));
  }

  public static Analysis of(Antenna antenna) {
    return of(antenna, Monitor.NONE);
  }

  public Antenna antenna() {
    return patterns.antenna();
  }

  public AntennaFigures figures() {
    return new AntennaFigures(antenna(), receive, transmit, twoWay, wave);
  }

  public PatternFigures figures(Side side) {
    return figures().of(side);
  }
}
