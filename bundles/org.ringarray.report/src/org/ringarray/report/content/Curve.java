package org.ringarray.report.content;

import org.ringarray.base.Monitor;
import org.ringarray.charts.Tone;
import org.ringarray.engine.pattern.Cut;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;

/** The patterns that a cut can show, each with the name and the tone that it has everywhere. */
public enum Curve {
  RECEIVE("Receive", Side.RECEIVE, Tone.GREEN),
  TRANSMIT("Transmit", Side.TRANSMIT, Tone.ORANGE),
  CONTINUOUS_RING("Continuous ring", Side.TRANSMIT, Tone.PURPLE),
  TWO_WAY("Two-way", Side.TWO_WAY, Tone.BLUE);

  private final String label;
  private final Side side;
  private final Tone tone;

  Curve(String label, Side side, Tone tone) {
    this.label = label;
    this.side = side;
    this.tone = tone;
  }

  public static Curve of(Side side) {
    return valueOf(side.name());
  }

  public String label() {
    return label;
  }

  /** The pattern to whose peak this curve's relative levels refer. */
  public Side side() {
    return side;
  }

  public Tone tone() {
    return tone;
  }

  /** The gain in the plane φ at each angle θ. */
  public double[] gainDb(Patterns patterns, double phiDeg, double[] thetaDeg, Monitor monitor) {
    Cut cut =
        this == CONTINUOUS_RING
            ? patterns.continuousRingCut(phiDeg, thetaDeg, monitor)
            : patterns.cut(side, phiDeg, thetaDeg, monitor);
    return cut.gainDb();
  }
}
