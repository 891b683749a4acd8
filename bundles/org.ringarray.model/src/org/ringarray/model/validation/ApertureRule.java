package org.ringarray.model.validation;

import static org.ringarray.model.antenna.AntennaPackage.Literals.HORN__FLARE_LENGTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__EXPONENT;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__ILLUMINATION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__PROFILE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__TAPER;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RECEIVER__BLOCKAGE_RADIUS;

import java.math.RoundingMode;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.model.antenna.Horn;
import org.ringarray.model.antenna.IlluminationKind;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.antenna.Receiver;
import org.ringarray.model.change.Edit;
import org.ringarray.model.change.MakeMetal;
import org.ringarray.model.change.QuickFix;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Rounding;
import org.ringarray.model.resolve.Limits;
import org.ringarray.model.resolve.Resolution;

/** How each aperture is lit, and whether the aperture model holds for it. */
final class ApertureRule implements Rule {
  /** Below a diameter of one wavelength, the field across an opening no longer sets its pattern. */
  private static final double SMALLEST_MODELLED_RADIUS = 0.5;

  @Override
  public void check(Resolution design, Findings findings) {
    for (Radiator radiator : design.radiators()) {
      if (findings.isFull()) {
        return;
      }
      checkIllumination(radiator, findings);
      EAttribute size = Values.radiusOf(radiator);
      double radius = Values.find(radiator, size, design.frequencyHz()).orElse(Double.NaN);
      boolean small =
          radius >= Limits.SMALLEST_RADIUS && !Packing.fits(SMALLEST_MODELLED_RADIUS, radius);
      if (small && MakeMetal.isIdeal(radiator)) {
        findings.warning(
            radiator,
            size,
            "an aperture of radius "
                + Quantity.of(Rounding.significant(radius, 3, RoundingMode.DOWN))
                + " λ is too small for the aperture model, so its gain and pattern are only rough; use at least "
                + SMALLEST_MODELLED_RADIUS
                + " λ, or give a patternFile");
      }
      if (radiator instanceof Horn horn && MakeMetal.isIdeal(horn)) {
        checkFlare(horn, radius, design.frequencyHz(), findings);
      }
      if (radiator instanceof Receiver dish
          && Values.find(dish, RECEIVER__BLOCKAGE_RADIUS, design.frequencyHz()).orElse(-1) >= radius
          && Field.of(RECEIVER__BLOCKAGE_RADIUS).isGiven(dish)) {
        findings.error(
            dish,
            RECEIVER__BLOCKAGE_RADIUS,
            "a blockage of radius "
                + dish.getBlockageRadius().display()
                + " hides the whole dish; make it smaller than "
                + dish.getRadius().display(),
            new QuickFix("Remove the blockage", Edit.unset(dish, RECEIVER__BLOCKAGE_RADIUS)));
      }
    }
  }

  private static void checkFlare(Horn horn, double radius, double frequencyHz, Findings findings) {
    double length = Values.find(horn, HORN__FLARE_LENGTH, frequencyHz).orElse(Double.NaN);
    if (length >= Limits.SMALLEST_RADIUS && !Packing.fits(radius, length) && radius > 0) {
      findings.warning(
          horn,
          HORN__FLARE_LENGTH,
          "a flare of "
              + horn.getFlareLength().display()
              + " is shorter than the horn's radius, and the gain and pattern of so wide a cone are only rough; check its unit, or give a patternFile");
    }
  }

  private static void checkIllumination(Radiator radiator, Findings findings) {
    if (Field.of(RADIATOR__ILLUMINATION).unknownChoice(radiator).isPresent()) {
      return;
    }
    if (Field.of(RADIATOR__TAPER).isUsedBy(radiator)
        && radiator.getTaper() == null
        && !StrayRule.isMisspelt(radiator, "taper")
        && !StrayRule.isMisspelt(radiator, "patternFile")
        && !StrayRule.isMisspelt(radiator, "illumination")) {
      findings.error(
          radiator,
          RADIATOR__TAPER,
          "taper is missing; give τ from 0 (no field at the edge) to 1 (uniform), or a patternFile");
    }
    boolean shaped = Field.of(RADIATOR__PROFILE).isUsedBy(radiator);
    if (shaped && radiator.getProfile() == null && !StrayRule.isMisspelt(radiator, "profile")) {
      findings.error(
          radiator,
          RADIATOR__PROFILE,
          "profile is missing; give the field at equally spaced radii out to the rim, such as 0.3 0.4 0.7 1",
          new QuickFix(
              "Start from a uniform profile", Edit.set(radiator, RADIATOR__PROFILE, "1 1")));
    }
    for (Field field : Field.allOf(radiator.eClass())) {
      if (field.isGiven(radiator) && !field.isUsedBy(radiator)) {
        reportUnused(radiator, field, findings);
      }
    }
  }

  private static void reportUnused(Radiator radiator, Field field, Findings findings) {
    String message = field.name() + " is not used, since " + whyUnused(radiator, field);
    var remove = new QuickFix("Remove " + field.name(), Edit.unset(radiator, field.attribute()));
    if (field.attribute() == RADIATOR__PROFILE && MakeMetal.isIdeal(radiator)) {
      var use =
          new QuickFix(
              "Use the profile",
              List.of(
                  Edit.set(radiator, RADIATOR__ILLUMINATION, IlluminationKind.SHAPED),
                  Edit.unset(radiator, RADIATOR__TAPER),
                  Edit.unset(radiator, RADIATOR__EXPONENT)));
      findings.warning(
          radiator, field.attribute(), message + "; make that shaped, or remove it", use, remove);
    } else {
      findings.warning(radiator, field.attribute(), message + "; remove it", remove);
    }
  }

  private static String whyUnused(Radiator radiator, Field field) {
    if (radiator.getPatternFile() != null) {
      return "the patternFile gives the pattern";
    }
    if (Values.isMetal(radiator)) {
      return "the metal gives the pattern";
    }
    if (field.usedWith().contains("patternFile")) {
      return "there is no patternFile";
    }
    return radiator.getIllumination() == IlluminationKind.CORRUGATED
        ? "a corrugated horn has its own"
        : "the illumination is " + radiator.getIllumination();
  }
}
