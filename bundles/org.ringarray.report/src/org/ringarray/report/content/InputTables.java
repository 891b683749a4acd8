package org.ringarray.report.content;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Table;
import org.ringarray.charts.TableColumns;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Band;
import org.ringarray.engine.geometry.Element;
import org.ringarray.engine.geometry.Excitation;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.geometry.Steering;
import org.ringarray.engine.math.Decibels;
import org.ringarray.model.antenna.MetalDish;
import org.ringarray.model.antenna.MetalHorn;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.design.Design;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.ProfileText;
import org.ringarray.model.field.Sections;
import org.ringarray.model.resolve.MetalShapes;

/**
 * What an antenna is made of, with every automatic value resolved, in wavelengths and millimetres.
 */
public final class InputTables {
  private static final int MOST_PROFILE_VALUES_LISTED = 16;

  private InputTables() {}

  public static Table system(Antenna antenna, Optional<Band> band) {
    String wavelength = Numbers.significant(Wording.millimetres(1, antenna), 5);
    double envelope = antenna.envelopeRadius();
    double clearance = antenna.clearance();
    Steering steering = antenna.steering();
    String steered =
        "θ "
            + Numbers.trimmed(steering.thetaDeg(), 4)
            + "°, φ "
            + Wording.degrees(steering.phiDeg());
    return Table.builder("System")
        .text("", "")
        .row("Frequency", Wording.frequency(antenna.frequencyHz()) + " (λ = " + wavelength + " mm)")
        .row("Band", band.map(Verdicts::band).orElse("not stated"))
        .row("Outer radius", Wording.length(antenna.outerRadius(), antenna))
        .row(
            "Envelope radius",
            Double.isFinite(envelope) ? Wording.length(envelope, antenna) : "no limit")
        .row("Clearance", clearance == 0 ? "none" : Wording.length(clearance, antenna))
        .row("Transmit steering", steering.thetaDeg() == 0 ? "none" : steered)
        .build();
  }

  /**
   * The receiver, the centre horn and each ring's element.
   *
   * @param patternFile the name of the file that an aperture's pattern or metal came from
   */
  public static Table apertures(
      Antenna antenna, Function<ApertureCharts.Part, Optional<String>> patternFile) {
    return TableColumns.of("Apertures", ApertureCharts.parts(antenna))
        .text("", ApertureCharts.Part::name)
        .number("Radius (λ)", 3, part -> part.actual().radius())
        .number("Radius (mm)", part -> Wording.millimetreCell(part.actual().radius(), antenna, 2))
        .text(
            MetalContent.parts(antenna).isEmpty() ? "Illumination" : "Kind",
            part -> illumination(part.actual(), patternFile.apply(part), antenna))
        .build();
  }

  private static String illumination(Aperture aperture, Optional<String> file, Antenna antenna) {
    String source = aperture.label() + file.map(name -> " from " + name).orElse("");
    return source + detail(aperture) + imperfections(aperture, antenna);
  }

  private static String detail(Aperture aperture) {
    if (aperture.profile().isPresent()) {
      List<Double> values = aperture.profile().get().values();
      return values.size() <= MOST_PROFILE_VALUES_LISTED
          ? ": " + ProfileText.of(values)
          : " of " + values.size() + " values";
    }
    double taper = aperture.pedestal().map(Pedestal::taper).orElse(0.0);
    return taper > 0 ? " (edge at " + Numbers.trimmed(Decibels.ofField(taper), 1) + " dB)" : "";
  }

  private static String imperfections(Aperture aperture, Antenna antenna) {
    StringBuilder text = new StringBuilder();
    if (aperture.blockageRadius() > 0) {
      text.append(aperture.isMetal() ? "; shadow radius " : "; blockage radius ")
          .append(Wording.length(aperture.blockageRadius(), antenna));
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

  /** The dimensions of the horns and dishes that have them, automatic ones included. */
  public static Optional<Table> metal(Design design, Antenna antenna) {
    var shapes = new MetalShapes(antenna.frequencyHz());
    Table.Builder table = Table.builder("Metal").text("", "Dimension", "Value");
    for (Part part : Sections.allOf(design.model())) {
      if ((part instanceof MetalHorn || part instanceof MetalDish)
          && ((Radiator) part.eContainer()).getMetalFile() == null) {
        String name = Sections.title(part);
        for (Field field : Field.allOf(part.eClass())) {
          if (field.isUsedBy(part) && field.choices().isEmpty()) {
            table.row(
                name,
                Cell.of(field.label()),
                Cell.of(
                    field.isLengthList()
                        ? field.text(part)
                        : Wording.length(shapes.length(part, field.attribute()), antenna)));
            name = "";
          }
        }
      }
    }
    return Optional.of(table.build()).filter(it -> !it.rows().isEmpty());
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
    var table =
        TableColumns.of("", Excitation.of(antenna))
            .number("Ring", 0, fed -> fed.element().ring() + 1)
            .number("Element", 0, fed -> fed.element().index())
            .number("x (mm)", fed -> Wording.millimetreCell(fed.element().x(), antenna, 3))
            .number("y (mm)", fed -> Wording.millimetreCell(fed.element().y(), antenna, 3))
            .number("x (λ)", 4, fed -> fed.element().x())
            .number("y (λ)", 4, fed -> fed.element().y())
            .number("Amplitude", 4, Excitation::amplitude)
            .number("Phase (°)", 2, Excitation::phaseDeg);
    antenna.centre().ifPresent(horn -> table.note("Ring 0 is the centre horn."));
    return table
        .note(
            "Centres are measured from the receiver's centre, seen from the front. Amplitude is the square root of the relative power; the phase includes the steering.")
        .build();
  }
}
