package org.ringarray.model.validation;

import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__ATTENUATION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__CLOUD_BASE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__CLOUD_TOP;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__CLOUD_WATER;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__RAIN_RATE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__WATER_VAPOUR;

import org.eclipse.emf.ecore.EAttribute;
import org.ringarray.engine.geometry.Band;
import org.ringarray.engine.radar.Air;
import org.ringarray.model.antenna.Radar;
import org.ringarray.model.change.Edit;
import org.ringarray.model.change.QuickFix;
import org.ringarray.model.field.AirFields;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Rounding;
import org.ringarray.model.quantity.Unit;
import org.ringarray.model.resolve.Resolution;

/** Whether the air that a radar describes is used, can exist, and suits the recommendations. */
final class AirRule implements Rule {
  /** Allows for rounding, and for other formulas of saturation. */
  private static final double MOST_HUMIDITY = 1.02;

  private static final double COLDEST_CLOUD_K = Air.FREEZING_K - 40;
  private static final double COLDEST_RAIN_K = Air.FREEZING_K - 3;

  @Override
  public void check(Resolution design, Findings findings) {
    Radar radar = design.system().getRadar();
    if (!AirFields.areGiven(radar)
        || !Values.isSound(radar)
        || Double.isNaN(design.frequencyHz())) {
      return;
    }
    if (radar.isSetAttenuation()) {
      findings.warning(
          radar,
          RADAR__ATTENUATION,
          AirFields.whyUnused(radar, RADAR__RAIN_RATE).orElseThrow(),
          new QuickFix("Remove attenuation", Edit.unset(radar, RADAR__ATTENUATION)));
      return;
    }
    for (EAttribute height : AirFields.HEIGHTS) {
      AirFields.whyUnused(radar, height)
          .filter(any -> radar.eIsSet(height))
          .ifPresent(
              why ->
                  findings.warning(
                      radar,
                      height,
                      why,
                      new QuickFix("Remove " + height.getName(), Edit.unset(radar, height))));
    }
    Air air = AirFields.of(radar, design.frequencyHz()).orElseThrow();
    if (!AirFields.cover(design.frequencyHz(), design.band())) {
      findings.error(
          radar,
          null,
          "the attenuation of the air is computed only from 1 GHz to 1000 GHz; state attenuation instead");
    } else if (air.cloudGPerM3() > 0
        && design.band().map(Band::highHz).orElse(design.frequencyHz())
            > Air.HIGHEST_FOR_CLOUD_HZ) {
      findings.warning(
          radar,
          RADAR__CLOUD_WATER,
          Air.Cause.CLOUD.recommendation()
              + " holds up to 200 GHz, so the cloud's attenuation is extrapolated; state attenuation if you know it");
    }
    if (AirFields.isCloudInverted(air)) {
      findings.error(
          radar,
          radar.isSetCloudTop() ? RADAR__CLOUD_TOP : RADAR__CLOUD_BASE,
          "cloudTop, "
              + radar.getCloudTop().display()
              + ", is not above cloudBase, "
              + radar.getCloudBase().display()
              + "; give a higher cloudTop");
    }
    checkWater(radar, air, findings);
  }

  private static void checkWater(Radar radar, Air air, Findings findings) {
    if (air.vapourGPerM3() > MOST_HUMIDITY * air.saturationGPerM3()) {
      Quantity most =
          Quantity.of(Rounding.significant(air.saturationGPerM3(), 3), Unit.GRAM_PER_CUBIC_METRE);
      findings.warning(
          radar,
          RADAR__WATER_VAPOUR,
          "waterVapour is "
              + radar.getWaterVapour().display()
              + (radar.isSetWaterVapour() ? "" : " by default")
              + ", more than air of "
              + radar.getTemperature().display()
              + " holds; give at most "
              + most.display(),
          new QuickFix("Write " + most, Edit.set(radar, RADAR__WATER_VAPOUR, most)));
    }
    Air.Heights heights = air.heights().orElse(new Air.Heights(0, 0, 0));
    if (air.cloudGPerM3() > 0 && air.temperatureK(heights.cloudTopM()) < COLDEST_CLOUD_K) {
      findings.warning(
          radar,
          RADAR__CLOUD_WATER,
          "the cloud reaches air below -40 °C, where it is ice, but counts as water; "
              + (air.heights().isPresent() ? "lower cloudTop" : "remove cloudWater"));
    }
    if (air.rainMmPerH() > 0 && air.temperatureK(heights.rainTopM()) < COLDEST_RAIN_K) {
      findings.warning(
          radar,
          RADAR__RAIN_RATE,
          "the rain reaches air below -3 °C, where it is snow, but counts as water; "
              + (air.heights().isPresent() ? "lower rainTop" : "remove rainRate"));
    }
  }
}
