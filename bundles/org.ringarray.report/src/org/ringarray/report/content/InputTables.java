package org.ringarray.report.content;

import java.util.Optional;
import java.util.function.Function;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Table;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.engine.aperture.Profile;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Element;
import org.ringarray.engine.geometry.Excitation;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.geometry.Steering;
import org.ringarray.engine.math.Decibels;
import org.ringarray.model.field.ProfileText;

/**
 * What an antenna is made of, with every automatic value resolved, in wavelengths and millimetres.
 */
public final class InputTables {
  private static final int MOST_PROFILE_VALUES_LISTED = 16;

  private InputTables() {}

  public static Table system(Antenna antenna) {
    Table.Builder table = Table.builder("System").text("", "");
    String wavelength = Numbers.significant(Wording.millimetres(1, antenna), 5);
    table.row(
        "Frequency",
        Cell.of(Wording.frequency(antenna.frequencyHz()) + " (λ = " + wavelength + " mm)"));
    table.row("Outer radius", Cell.of(Wording.length(antenna.outerRadius(), antenna)));
    double envelope = antenna.envelopeRadius();
    table.row(
        "Envelope radius",
        Cell.of(Double.isFinite(envelope) ? Wording.length(envelope, antenna) : "no limit"));
    table.row(
        "Clearance",
        Cell.of(antenna.clearance() == 0 ? "none" : Wording.length(antenna.clearance(), antenna)));
    Steering steering = antenna.steering();
    table.row(
        "Transmit steering",
        Cell.of(
            steering.thetaDeg() == 0
                ? "none"
                : "θ "
                    + Numbers.trimmed(steering.thetaDeg(), 4)
                    + "°, φ "
                    + Wording.degrees(steering.phiDeg())));
    return table.build();
  }

  /**
   * The receiver, the centre horn and each ring's element.
   *
   * @param patternFile the name of the file that an aperture's pattern came from
   */
  public static Table apertures(
      Antenna antenna, Function<ApertureCharts.Part, Optional<String>> patternFile) {
    Table.Builder table =
        Table.builder("Apertures")
            .text("")
            .number("Radius (λ)", "Radius (mm)")
            .text("Illumination");
    for (ApertureCharts.Part part : ApertureCharts.parts(antenna)) {
      Aperture aperture = part.actual();
      String source =
          aperture.label() + patternFile.apply(part).map(name -> " from " + name).orElse("");
      table.row(
          part.name(),
          Cell.of(aperture.radius(), 3),
          Wording.millimetreCell(aperture.radius(), antenna, 2),
          Cell.of(source + detail(aperture) + imperfections(aperture, antenna)));
    }
    return table.build();
  }

  private static String detail(Aperture aperture) {
    return aperture
        .profile()
        .map(Profile::values)
        .map(
            values ->
                values.size() <= MOST_PROFILE_VALUES_LISTED
                    ? ": " + ProfileText.of(values)
                    : " of " + values.size() + " values")
        .or(
            () ->
                aperture
                    .pedestal()
                    .map(Pedestal::taper)
                    .filter(taper -> taper > 0)
                    .map(
                        taper ->
                            " (edge at " + Numbers.trimmed(Decibels.ofField(taper), 1) + " dB)"))
        .orElse("");
  }

  private static String imperfections(Aperture aperture, Antenna antenna) {
    StringBuilder text = new StringBuilder();
    if (aperture.blockageRadius() > 0) {
      text.append("; blockage radius ").append(Wording.length(aperture.blockageRadius(), antenna));
    }
    aperture
        .lengths()
        .forEach(
            (name, length) -> text.append("; " + name + " " + Wording.length(length, antenna)));
    if (aperture.losses().surfaceRms() > 0) {
      text.append("; surface error ")
          .append(Wording.length(aperture.losses().surfaceRms(), antenna))
          .append(" rms");
    }
    if (aperture.losses().efficiency() < 1) {
      text.append("; efficiency ")
          .append(Numbers.trimmed(100 * aperture.losses().efficiency(), 2))
          .append(" %");
    }
    return text.toString();
  }

  public static Table rings(Antenna antenna) {
    Table.Builder table =
        Table.builder("Rings")
            .text("")
            .number(
                "Elements", "Radius (λ)", "Radius (mm)", "Rotation (°)", "Amplitude", "Phase (°)");
    int index = antenna.centre().isPresent() ? Element.CENTRE : 0;
    for (Ring ring : antenna.transmitters()) {
      table.row(
          Wording.ring(index++),
          Cell.of(ring.count()),
          Cell.of(ring.radius(), 3),
          Wording.millimetreCell(ring.radius(), antenna, 2),
          Cell.of(ring.rotationDeg(), 2),
          Cell.of(ring.amplitude(), 4),
          Cell.of(ring.phaseDeg(), 1));
    }
    table.note("A ring's radius is that of its elements' centres.");
    if (!antenna.rings().stream().allMatch(Ring::isUniform)) {
      table.note(
          "Some elements depart from their ring's excitation; the element coordinates list each.");
    }
    return table.build();
  }

  public static Table elements(Antenna antenna) {
    Table.Builder table =
        Table.builder("")
            .number(
                "Ring", "Element", "x (mm)", "y (mm)", "x (λ)", "y (λ)", "Amplitude", "Phase (°)");
    for (Excitation excitation : Excitation.of(antenna)) {
      Element element = excitation.element();
      table.row(
          Cell.of(element.ring() + 1),
          Cell.of(element.index()),
          Wording.millimetreCell(element.x(), antenna, 3),
          Wording.millimetreCell(element.y(), antenna, 3),
          Cell.of(element.x(), 4),
          Cell.of(element.y(), 4),
          Cell.of(excitation.amplitude(), 4),
          Cell.of(excitation.phaseDeg(), 2));
    }
    antenna.centre().ifPresent(horn -> table.note("Ring 0 is the centre horn."));
    return table
        .note(
            "Centres are measured from the receiver's centre, seen from the front. Amplitude is the square root of the relative power; the phase includes the steering.")
        .build();
  }
}
