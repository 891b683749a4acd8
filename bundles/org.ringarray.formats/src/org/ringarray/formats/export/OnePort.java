package org.ringarray.formats.export;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.ringarray.base.DataNumbers;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.base.UserException;
import org.ringarray.engine.aperture.Machined;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.metal.MetalAperture;
import org.ringarray.metal.solver.Solver;

/** What an aperture reflects into its waveguide, as a Touchstone file of one port. */
public final class OnePort {
  private OnePort() {}

  /** Solves it at each frequency; {@code designHz} is the one that its lengths refer to. */
  public static String of(
      String name,
      MetalAperture aperture,
      double designHz,
      List<Double> frequencies,
      Monitor monitor) {
    List<Double> hz = frequencies.stream().sorted().toList();
    for (double each : hz) {
      Solver.refusal(aperture.metal().scaled(each / designHz))
          .ifPresent(
              reason -> {
                throw new UserException(
                    name
                        + " cannot be solved at "
                        + DataNumbers.rounded(each / 1e9, 3)
                        + " GHz: "
                        + reason
                        + "; change it, or give the design a narrower band");
              });
    }
    List<String> rows =
        Parallel.map(
            hz.size(),
            i -> {
              Complex s11 =
                  ((Machined) aperture.scaled(hz.get(i) / designHz))
                      .reflection(monitor::isCancelled);
              return DoubleStream.of(hz.get(i) / 1e9, s11.getReal(), s11.getImaginary())
                  .mapToObj(DataNumbers::plain)
                  .collect(Collectors.joining(" ", "", "\n"));
            },
            monitor);
    double guideMm = 2000 * aperture.metal().throat().r() * Antenna.SPEED_OF_LIGHT / designHz;
    return "! S11 of "
        + name
        + " alone ("
        + aperture.label()
        + "), with time as exp(+jwt).\n"
        + "! The port is TE11 at the throat, in a circular waveguide of "
        + DataNumbers.rounded(guideMm, 4)
        + " mm diameter.\n"
        + "! It is normalised to that mode's own impedance at each frequency.\n"
        + "! The 50 ohms below are nominal: do not renormalise.\n"
        + "# GHz S RI R 50\n"
        + String.join("", rows);
  }
}
