package org.ringarray.model.field;

import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__CLOUD_BASE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__CLOUD_TOP;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__CLOUD_WATER;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__PATH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__PRESSURE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__RAIN_RATE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__RAIN_TOP;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__TEMPERATURE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__WATER_VAPOUR;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.ringarray.engine.geometry.Band;
import org.ringarray.engine.radar.Air;
import org.ringarray.model.antenna.PathKind;
import org.ringarray.model.antenna.Radar;

/** The attributes of a radar that describe the air, and what they come to. */
public final class AirFields {
  public static final List<EAttribute> ALL =
      List.of(
          RADAR__TEMPERATURE,
          RADAR__PRESSURE,
          RADAR__WATER_VAPOUR,
          RADAR__CLOUD_WATER,
          RADAR__RAIN_RATE,
          RADAR__PATH,
          RADAR__CLOUD_BASE,
          RADAR__CLOUD_TOP,
          RADAR__RAIN_TOP);
  public static final List<EAttribute> HEIGHTS =
      List.of(RADAR__CLOUD_BASE, RADAR__CLOUD_TOP, RADAR__RAIN_TOP);

  private AirFields() {}

  public static boolean areGiven(EObject radar) {
    return radar != null && ALL.stream().anyMatch(radar::eIsSet);
  }

  /** Why an attribute would have no effect, with the remedy; empty for any but those of the air. */
  public static Optional<String> whyUnused(EObject owner, EAttribute attribute) {
    if (!(owner instanceof Radar radar) || !ALL.contains(attribute)) {
      return Optional.empty();
    }
    if (radar.isSetAttenuation()) {
      return Optional.of(
          "the air is unused, because attenuation is stated; remove that to have it computed");
    }
    return HEIGHTS.contains(attribute) && radar.getPath() != PathKind.VERTICAL
        ? Optional.of(
            attribute.getName() + " has no effect on a horizontal path; give path=\"vertical\"")
        : Optional.empty();
  }

  /** Of a sound radar. Empty if it describes no air, or states the attenuation. */
  public static Optional<Air> of(Radar radar, double frequencyHz) {
    if (!areGiven(radar) || radar.isSetAttenuation()) {
      return Optional.empty();
    }
    var heights =
        new Air.Heights(
            radar.getCloudBase().metres(frequencyHz),
            radar.getCloudTop().metres(frequencyHz),
            radar.getRainTop().metres(frequencyHz));
    return Optional.of(
        new Air(
            radar.getTemperature().value(),
            radar.getPressure().value(),
            radar.getWaterVapour().value(),
            radar.getCloudWater().value(),
            radar.getRainRate().value(),
            radar.getPath() == PathKind.VERTICAL ? Optional.of(heights) : Optional.empty()));
  }

  public static boolean isCloudInverted(Air air) {
    return air.heights().filter(it -> it.cloudTopM() <= it.cloudBaseM()).isPresent();
  }

  /** Whether the recommendations hold at the frequency, and across the band if there is one. */
  public static boolean cover(double frequencyHz, Optional<Band> band) {
    return Air.FREQUENCIES.contains(band.map(Band::lowHz).orElse(frequencyHz))
        && Air.FREQUENCIES.contains(band.map(Band::highHz).orElse(frequencyHz));
  }
}
