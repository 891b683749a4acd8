package org.ringarray.model.design;

import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__AMPLIFIER_POWER;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__DIELECTRIC_FACTOR;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__INTEGRATION_TIME;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__LOSSES;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__NOISE_FIGURE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__RANGE_RESOLUTION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__REQUIRED_SNR;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__SPECTRUM_WIDTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__TARGET_CROSS_SECTION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.REQUIREMENTS__MAX_BEAMWIDTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.REQUIREMENTS__MAX_SIDELOBE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.REQUIREMENTS__MIN_GAIN;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ringarray.engine.analysis.Requirements;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.radar.RadarParameters;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.antenna.Radar;
import org.ringarray.model.change.AntennaEdits;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;
import org.ringarray.model.resolve.PatternImport;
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
    List<Path> patternFiles) {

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
        requirements(system.getRequirements()),
        radar(system.getRadar(), design.frequencyHz()),
        StoredTolerances.of(system.getTolerances(), design.frequencyHz()),
        design.imports().values().stream()
            .map(PatternImport::file)
            .filter(Objects::nonNull)
            .distinct()
            .toList());
  }

  private static Requirements requirements(Part stored) {
    return stored == null
        ? Requirements.NONE
        : new Requirements(
            Values.find(stored, REQUIREMENTS__MIN_GAIN),
            Values.find(stored, REQUIREMENTS__MAX_SIDELOBE),
            Values.find(stored, REQUIREMENTS__MAX_BEAMWIDTH));
  }

  private static Optional<RadarParameters> radar(Radar stored, double frequencyHz) {
    if (stored == null || !Values.isSound(stored) || Double.isNaN(frequencyHz)) {
      return Optional.empty();
    }
    Quantity resolution =
        Objects.requireNonNullElse(
            stored.getRangeResolution(), Field.of(RADAR__RANGE_RESOLUTION).fallback());
    return Optional.of(
        new RadarParameters(
            Values.number(stored, RADAR__AMPLIFIER_POWER),
            Values.number(stored, RADAR__LOSSES),
            Values.number(stored, RADAR__NOISE_FIGURE),
            Values.number(stored, RADAR__INTEGRATION_TIME),
            Values.number(stored, RADAR__REQUIRED_SNR),
            Values.number(stored, RADAR__TARGET_CROSS_SECTION),
            resolution.metres(frequencyHz),
            Values.number(stored, RADAR__SPECTRUM_WIDTH),
            Values.number(stored, RADAR__DIELECTRIC_FACTOR)));
  }
}
