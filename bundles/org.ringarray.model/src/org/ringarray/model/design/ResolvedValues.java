package org.ringarray.model.design;

import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__AMPLIFIER_POWER;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__ATTENUATION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__DIELECTRIC_FACTOR;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__INTEGRATION_TIME;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__ISOLATION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__LOSSES;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__NOISE_FIGURE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__RANGE_RESOLUTION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__REQUIRED_SNR;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__SPECTRUM_WIDTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__TARGET_CROSS_SECTION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__TRANSMITTER_NOISE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.REQUIREMENTS__REFLECTIVITY_RANGE;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Band;
import org.ringarray.engine.radar.Air;
import org.ringarray.engine.radar.Coupling;
import org.ringarray.engine.radar.RadarParameters;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.antenna.Radar;
import org.ringarray.model.change.AntennaEdits;
import org.ringarray.model.field.AirFields;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Unit;
import org.ringarray.model.resolve.LinkedFile;
import org.ringarray.model.resolve.Resolution;

/** All that a model comes to, with no reference to the model itself. */
record ResolvedValues(
    String name,
    Unit lengthUnit,
    Optional<Antenna> antenna,
    Optional<Antenna> layout,
    Requirements requirements,
    Optional<RadarParameters> radar,
    Optional<StoredTolerances> tolerances,
    List<Path> linkedFiles) {

  static final ResolvedValues UNREADABLE =
      new ResolvedValues(
          "",
          Unit.WAVELENGTH,
          Optional.empty(),
          Optional.empty(),
          Requirements.NONE,
          Optional.empty(),
          Optional.empty(),
          List.of());

  static ResolvedValues of(Resolution design) {
    AntennaSystem system = design.system();
    return new ResolvedValues(
        system.getName() == null ? "" : system.getName().strip(),
        AntennaEdits.lengthUnitOf(system),
        design.antenna().filter(antenna -> antenna.radiates() && !design.cancels()),
        design.antenna().or(design::layout),
        requirements(system.getRequirements(), design.frequencyHz(), design.band()),
        radar(design),
        StoredTolerances.of(system.getTolerances(), design.frequencyHz()),
        Stream.of(
                design.imports().values(),
                design.tables().values(),
                design.coupling().stream().toList())
            .<LinkedFile<?>>flatMap(Collection::stream)
            .map(LinkedFile::file)
            .filter(Objects::nonNull)
            .distinct()
            .toList());
  }

  private static Requirements requirements(Part stored, double frequencyHz, Optional<Band> band) {
    if (stored == null) {
      return new Requirements(Map.of(), Requirements.NONE.reflectivityRangeM(), band);
    }
    Map<Figure, Double> limits = new HashMap<>();
    for (Figure figure : Figure.withRequirement()) {
      EAttribute limit = Field.limiting(figure).attribute();
      (switch (figure.unit()) {
            case "m" -> metres(stored, limit, frequencyHz);
            case "mm" -> times(1000, metres(stored, limit, frequencyHz));
            case "%" -> times(100, Values.find(stored, limit));
            default -> Values.find(stored, limit);
          })
          .ifPresent(value -> limits.put(figure, value));
    }
    OptionalDouble range = metres(stored, REQUIREMENTS__REFLECTIVITY_RANGE, frequencyHz);
    if (range.isEmpty()) {
      limits.remove(Figure.LEAST_REFLECTIVITY);
    }
    return new Requirements(limits, range.orElse(Requirements.NONE.reflectivityRangeM()), band);
  }

  private static OptionalDouble times(double factor, OptionalDouble value) {
    return value.stream().map(it -> Math.rint(1e6 * factor * it) / 1e6).findAny();
  }

  /** Not by way of wavelengths, which would leave a tail on a round number. */
  private static OptionalDouble metres(Part stored, EAttribute length, double frequencyHz) {

    return Values.find(stored, length, frequencyHz).isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(Values.inForce(stored, Field.of(length)).metres(frequencyHz));
  }

  private static Optional<RadarParameters> radar(Resolution design) {
    Radar stored = design.system().getRadar();
    double frequencyHz = design.frequencyHz();
    if (stored == null || !Values.isSound(stored) || Double.isNaN(frequencyHz)) {
      return Optional.empty();
    }
    Optional<Coupling> coupling =
        design
            .coupling()
            .map(LinkedFile::content)
            .filter(read -> design.layout().filter(read::fits).isPresent());
    if (design.coupling().isPresent() && coupling.isEmpty()) {
      return Optional.empty();
    }
    Optional<Air> air = AirFields.of(stored, frequencyHz);
    if (air.isPresent()
        && (AirFields.isCloudInverted(air.get()) || !AirFields.cover(frequencyHz, design.band()))) {
      return Optional.empty();
    }
    return Optional.of(
        new RadarParameters(
            Values.number(stored, RADAR__AMPLIFIER_POWER),
            Values.number(stored, RADAR__LOSSES),
            Values.number(stored, RADAR__NOISE_FIGURE),
            Values.number(stored, RADAR__INTEGRATION_TIME),
            Values.number(stored, RADAR__REQUIRED_SNR),
            Values.number(stored, RADAR__TARGET_CROSS_SECTION),
            metres(stored, RADAR__RANGE_RESOLUTION, frequencyHz).orElseThrow(),
            Values.number(stored, RADAR__SPECTRUM_WIDTH),
            Values.number(stored, RADAR__DIELECTRIC_FACTOR),
            Values.number(stored, RADAR__ATTENUATION),
            Values.find(stored, RADAR__TRANSMITTER_NOISE),
            Values.find(stored, RADAR__ISOLATION),
            coupling,
            air));
  }
}
