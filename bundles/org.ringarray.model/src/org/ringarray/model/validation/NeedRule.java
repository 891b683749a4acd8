package org.ringarray.model.validation;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__BANDWIDTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.HORN__FLARE_LENGTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__RANGE_RESOLUTION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__PATTERN_FILE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.REQUIREMENTS__MIN_YIELD;

import java.util.List;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Horn;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.antenna.Radar;
import org.ringarray.model.antenna.Requirements;
import org.ringarray.model.change.Edit;
import org.ringarray.model.change.QuickFix;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Rounding;
import org.ringarray.model.quantity.Unit;
import org.ringarray.model.resolve.Resolution;

/** Whether the band, the errors of metal, the yield and the horns' length can be judged. */
final class NeedRule implements Rule {
  @Override
  public void check(Resolution design, Findings findings) {
    checkBand(design, findings);
    if (design.system().getTolerances() != null) {
      design
          .antenna()
          .ifPresent(antenna -> checkErrors(design.system().getTolerances(), antenna, findings));
    }
    Requirements limits = design.system().getRequirements();
    if (limits == null) {
      return;
    }
    if (limits.getMinYield() != null) {
      checkYield(design.system(), limits, findings);
    }
    if (limits.getMaxHornLength() != null) {
      design.antenna().ifPresent(antenna -> checkHorns(design, antenna, limits, findings));
    }
  }

  private static void checkBand(Resolution design, Findings findings) {
    AntennaSystem system = design.system();
    double width = Values.find(system, ANTENNA_SYSTEM__BANDWIDTH).orElse(Double.NaN);
    if (width > design.frequencyHz()) {
      findings.error(
          system,
          ANTENNA_SYSTEM__BANDWIDTH,
          "a bandwidth of "
              + system.getBandwidth().display()
              + " is more than the frequency; give at most "
              + system.getFrequency().display());
    }
    Radar radar = system.getRadar();
    if (design.band().isEmpty() || radar == null) {
      return;
    }
    // A pulse whose resolution is c / 2B fills the band; 1 % allows for c = 3e8 m/s.
    double finest = design.frequencyHz() / (2 * width);
    if (radar.isSetRangeResolution()
        && Values.find(radar, RADAR__RANGE_RESOLUTION, design.frequencyHz()).orElse(finest)
            < 0.99 * finest) {
      findings.warning(
          radar,
          RADAR__RANGE_RESOLUTION,
          "a bandwidth of "
              + system.getBandwidth().display()
              + " resolves no less than "
              + Quantity.of(
                      Rounding.significant(Antenna.SPEED_OF_LIGHT / (2 * width), 3), Unit.METRE)
                  .display()
              + "; widen the band, or remove rangeResolution",
          new QuickFix("Remove rangeResolution", Edit.unset(radar, RADAR__RANGE_RESOLUTION)));
    }
  }

  private static void checkErrors(Part errors, Antenna antenna, Findings findings) {
    for (Field field : Field.allOf(errors.eClass())) {
      field
          .errorOfMetal()
          .filter(error -> field.isGiven(errors) && !error.actsOn(antenna))
          .ifPresent(
              error ->
                  findings.warning(
                      errors,
                      field.attribute(),
                      field.name()
                          + " has no effect without "
                          + error.part()
                          + "; describe that metal, or remove the error",
                      new QuickFix(
                          "Remove " + field.name(), Edit.unset(errors, field.attribute()))));
    }
  }

  private static void checkYield(AntennaSystem system, Requirements limits, Findings findings) {
    if (system.getTolerances() == null) {
      findings.error(
          limits,
          REQUIREMENTS__MIN_YIELD,
          "minYield needs the errors of manufacture; add <tolerances>, or remove the requirement");
    }
    if (Figure.withRequirement().stream()
        .noneMatch(figure -> figure != Figure.YIELD && Field.limiting(figure).isGiven(limits))) {
      findings.error(
          limits,
          REQUIREMENTS__MIN_YIELD,
          "minYield is the share of trials that meet the other requirements, and there is none; add one, such as maxSidelobe");
    }
  }

  /** The centre horn comes before the rings, in the model as in the antenna. */
  private static void checkHorns(
      Resolution design, Antenna antenna, Requirements limits, Findings findings) {
    List<Horn> horns =
        design.radiators().stream().filter(Horn.class::isInstance).map(Horn.class::cast).toList();
    for (int i = 0; i < horns.size(); i++) {
      Horn horn = horns.get(i);
      if (!Double.isNaN(antenna.transmitters().get(i).element().length())) {
        continue;
      }
      if (Field.of(HORN__FLARE_LENGTH).isUsedBy(horn)) {
        findings.warning(
            horn,
            HORN__FLARE_LENGTH,
            "a horn without phase error is endless, and cannot meet maxHornLength; give it a flareLength",
            new QuickFix(
                "Make the flare " + limits.getMaxHornLength().display() + " long",
                Edit.set(horn, HORN__FLARE_LENGTH, limits.getMaxHornLength())));
      } else {
        findings.warning(
            horn,
            RADIATOR__PATTERN_FILE,
            "a pattern file does not tell the horn's length, so maxHornLength cannot be met; remove that requirement");
      }
    }
  }
}
