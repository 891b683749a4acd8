package org.ringarray.model.validation;

import static org.ringarray.model.antenna.AntennaPackage.Literals.REQUIREMENTS__LEAST_REFLECTIVITY;
import static org.ringarray.model.antenna.AntennaPackage.Literals.REQUIREMENTS__MIN_DETECTION_RANGE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.REQUIREMENTS__MIN_ISOLATION_MARGIN;
import static org.ringarray.model.antenna.AntennaPackage.Literals.REQUIREMENTS__REFLECTIVITY_RANGE;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.engine.near.NearRange;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.antenna.Radar;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Rounding;
import org.ringarray.model.quantity.Unit;
import org.ringarray.model.resolve.Resolution;

/** Whether the design states all that its radar's requirements need. */
final class RadarRule implements Rule {
  private static final double FARTHEST_M = 1e12;

  @Override
  public void check(Resolution design, Findings findings) {
    Part limits = design.system().getRequirements();
    Radar radar = design.system().getRadar();
    if (limits == null) {
      return;
    }
    for (EAttribute limit :
        List.of(
            REQUIREMENTS__MIN_DETECTION_RANGE,
            REQUIREMENTS__LEAST_REFLECTIVITY,
            REQUIREMENTS__MIN_ISOLATION_MARGIN)) {
      if (radar == null && limits.eIsSet(limit)) {
        findings.error(
            limits,
            limit,
            limit.getName() + " needs a radar; add <radar>, or remove the requirement");
      }
    }
    if (radar != null
        && limits.eIsSet(REQUIREMENTS__MIN_ISOLATION_MARGIN)
        && (radar.getTransmitterNoise() == null
            || radar.getIsolation() == null && radar.getCouplingFile() == null)) {
      findings.error(
          limits,
          REQUIREMENTS__MIN_ISOLATION_MARGIN,
          "minIsolationMargin cannot be judged; give the radar its transmitterNoise, and its isolation or a couplingFile");
    }
    design.layout().ifPresent(antenna -> checkRanges(limits, antenna, findings));
  }

  private static void checkRanges(Part limits, Antenna antenna, Findings findings) {
    for (EAttribute range :
        List.of(REQUIREMENTS__MIN_DETECTION_RANGE, REQUIREMENTS__REFLECTIVITY_RANGE)) {
      double metres =
          Values.find(limits, range, antenna.frequencyHz()).orElse(Double.NaN)
              * antenna.wavelengthMetres();
      double least =
          NearRange.LEAST_DIAMETERS * 2 * antenna.outerRadius() * antenna.wavelengthMetres();
      if (metres > FARTHEST_M) {
        findings.error(
            limits, range, range.getName() + " is beyond the limit of 1e9 km; reduce it");
      } else if (range == REQUIREMENTS__REFLECTIVITY_RANGE
          && limits.eIsSet(REQUIREMENTS__LEAST_REFLECTIVITY)
          && metres < least
          && !Packing.fits(least, metres)) {
        findings.error(
            limits,
            range,
            "reflectivityRange is closer than five diameters, where there are no figures; give more than "
                + Quantity.of(Rounding.significant(least, 4), Unit.METRE).display());
      }
    }
  }
}
