package org.ringarray.engine.pattern;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import org.ringarray.base.Monitor;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.PolarField;
import org.ringarray.engine.field.GridField;
import org.ringarray.engine.field.PowerPattern;
import org.ringarray.engine.field.ReceivePattern;
import org.ringarray.engine.field.TransmitPattern;
import org.ringarray.engine.field.TwoWayPattern;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Steering;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.math.Turns;

/** The receive, transmit and two-way patterns of an antenna. Safe to share between threads. */
public final class Patterns {
  private static final int LEAST_CUT_POINTS = 801;
  private static final int MOST_CUT_POINTS = 200_001;

  private static final int LEAST_TABLE = 150;

  private final Antenna antenna;
  private final ReceivePattern receive;
  private final TransmitPattern transmit;

  private Patterns(Antenna antenna, Monitor monitor) {
    this.antenna = antenna;
    // Solving a dish is most of the work.
    double dish = antenna.receiver().isMetal() ? 0.8 : 0.1;
    receive = new ReceivePattern(AperturePattern.of(antenna.receiver(), monitor.part(0, dish)));
    transmit = new TransmitPattern(antenna, monitor.part(dish, 1));
  }

  /** Integrates the radiated power of an antenna that {@link Antenna#radiates}. */
  public static Patterns of(Antenna antenna, Monitor monitor) {
    return new Patterns(antenna, monitor);
  }

  public static Patterns of(Antenna antenna) {
    return of(antenna, Monitor.NONE);
  }

  public Antenna antenna() {
    return antenna;
  }

  public ReceivePattern receive() {
    return receive;
  }

  public TransmitPattern transmit() {
    return transmit;
  }

  /** The pattern in the form that the engine's searches take. */
  public PowerPattern power(Side side) {
    return switch (side) {
      case RECEIVE -> receive;
      case TRANSMIT -> transmit;
      case TWO_WAY -> new TwoWayPattern(receive, transmit);
    };
  }

  /** In dBi; for the two-way pattern, the sum of both gains. */
  public double gainDb(Side side, Direction direction) {
    return Decibels.ofPower(power(side).gain(direction.u(), direction.v()));
  }

  /**
   * The co-polar field as {re, im}, referred to the system's centre. Its squared magnitude is the
   * gain.
   */
  public double[] field(Side side, Direction direction) {
    var field = Complex.ONE;
    if (side != Side.TRANSMIT) {
      double sinTheta = StrictMath.hypot(direction.u(), direction.v());
      PolarField dish = receive.aperture().coPolar(sinTheta);
      double cos2Phi = PolarField.cos2Phi(direction.u(), direction.v());
      field = new Complex(dish.re(cos2Phi), dish.im(cos2Phi));
    }
    if (side != Side.RECEIVE) {
      double[] sum = transmit.array().field(direction.u(), direction.v());
      field =
          field.multiply(new Complex(sum[0], sum[1])).multiply(Math.sqrt(transmit.array().scale()));
    }
    return new double[] {field.getReal(), field.getImaginary()};
  }

  /** The cross-polar {@link #field} of one way; zero where it is not known, and for both ways. */
  public double[] crossPolarField(Side side, Direction direction) {
    double sin2Phi = Turns.sin(direction.phiDeg() / 180);
    if (side == Side.RECEIVE) {
      PolarField dish = receive.aperture().planes(StrictMath.hypot(direction.u(), direction.v()));
      return new double[] {dish.differenceRe() * sin2Phi, dish.differenceIm() * sin2Phi};
    }
    if (side == Side.TWO_WAY || !transmit.isPolarised()) {
      return new double[2];
    }
    double factor = sin2Phi * Math.sqrt(transmit.array().scale());
    return Arrays.stream(transmit.array().differenceField(direction.u(), direction.v()))
        .map(it -> it * factor)
        .toArray();
  }

  /** Gain over directivity, as a power ratio: 1 where nothing is lost. */
  public double efficiency(Side side) {
    return switch (side) {
      case RECEIVE -> receive.aperture().radiatedShare();
      case TRANSMIT -> transmit.array().radiatedShare();
      case TWO_WAY -> efficiency(Side.RECEIVE) * efficiency(Side.TRANSMIT);
    };
  }

  /** ∬ G dΩ over the forward hemisphere. */
  public double integral(Side side, Monitor monitor) {
    return switch (side) {
      case RECEIVE -> 4 * Math.PI * receive.aperture().coPolarShare();
      case TRANSMIT -> transmit.integral(monitor);
      case TWO_WAY -> transmit.twoWayIntegral(receive.aperture(), monitor);
    };
  }

  /** Evenly spaced angles, an odd number, that put at least twelve points on a two-way lobe. */
  public double[] resolvingAngles(double fromDeg, double toDeg) {
    double needed = 3 * Math.toRadians(Math.abs(toDeg - fromDeg)) / power(Side.TWO_WAY).step();
    return evenly(
        fromDeg, toDeg, (int) Math.min(MOST_CUT_POINTS, Math.max(LEAST_CUT_POINTS, needed)) | 1);
  }

  /** {@code count} ≥ 2 values, both ends included. */
  public static double[] evenly(double from, double to, int count) {
    double[] values = new double[count];
    Arrays.setAll(values, i -> (from * (count - 1 - i) + to * i) / (count - 1));
    return values;
  }

  /** The cut in the plane φ at the given angles, from −90 to 90. */
  public Cut cut(Side side, double phiDeg, double[] thetaDeg, Monitor monitor) {
    double span = thetaDeg.length == 0 ? 0 : Math.abs(thetaDeg[thetaDeg.length - 1] - thetaDeg[0]);
    // A table takes about one sample for each radian of phase at the rim.
    if (side == Side.RECEIVE
        || thetaDeg.length
            < 2 * (2 * Math.PI * transmit.extent() * Math.toRadians(span) + LEAST_TABLE)) {
      return cut(power(side)::gain, phiDeg, thetaDeg, monitor);
    }
    DoubleUnaryOperator gain = transmit.array().gainInPlane(phiDeg);
    double cos2Phi = Turns.cos(phiDeg / 180);
    DoubleBinaryOperator inPlane =
        (s, v) ->
            gain.applyAsDouble(s)
                * (side == Side.TWO_WAY
                    ? receive.aperture().coPolar(Math.abs(s)).gain(cos2Phi)
                    : 1);
    return new Cut(phiDeg, thetaDeg.clone(), cut(inPlane, 0, thetaDeg, monitor).gainDb());
  }

  /** The transmit cut with each ring's array factor replaced by its limit J0 (equation 2). */
  public Cut continuousRingCut(double phiDeg, double[] thetaDeg, Monitor monitor) {
    Steering beam = antenna.steering();
    return cut(
        transmit.array().gainOfContinuousRings(beam.u(), beam.v()), phiDeg, thetaDeg, monitor);
  }

  /** The cut of one aperture alone, such as an imported horn or its ideal counterpart. */
  public static Cut cut(Aperture aperture, double[] thetaDeg, Monitor monitor) {
    return cut(
        new ReceivePattern(AperturePattern.of(aperture, monitor))::gain, 0, thetaDeg, monitor);
  }

  /** One plane of an aperture that {@link Aperture#isPolarised}. */
  public static Cut cut(Aperture aperture, Plane plane, double[] thetaDeg, Monitor monitor) {
    AperturePattern pattern = AperturePattern.of(aperture, monitor);
    return cut(
        (u, v) -> plane.gain(pattern.planes(Math.sqrt(u * u + v * v))),
        plane.phiDeg(),
        thetaDeg,
        monitor);
  }

  /** The cut of any gain against u and v. */
  public static Cut cut(
      DoubleBinaryOperator gain, double phiDeg, double[] thetaDeg, Monitor monitor) {
    double[] levels = new double[thetaDeg.length];
    for (int i = 0; i < levels.length; i++) {
      monitor.checkCancelled();
      var direction = new Direction(thetaDeg[i], phiDeg);
      levels[i] = Decibels.ofPower(gain.applyAsDouble(direction.u(), direction.v()));
    }
    return new Cut(phiDeg, thetaDeg.clone(), levels);
  }

  /** The gain in dB at each pair of direction cosines, by v and then u; NaN beyond the horizon. */
  public double[][] map(Side side, double[] u, double[] v, Monitor monitor) {
    double[][] levels =
        side == Side.RECEIVE
            ? new double[v.length][u.length]
            : GridField.gains(transmit.array(), u, v, monitor);
    for (int row = 0; row < v.length; row++) {
      monitor.checkCancelled();
      for (int i = 0; i < u.length; i++) {
        double transmitGain = side == Side.RECEIVE ? 1 : levels[row][i];
        double receiveGain = side == Side.TRANSMIT ? 1 : receive.gain(u[i], v[row]);
        boolean visible = u[i] * u[i] + v[row] * v[row] <= 1;
        levels[row][i] = visible ? Decibels.ofPower(transmitGain * receiveGain) : Double.NaN;
      }
    }
    return levels;
  }
}
