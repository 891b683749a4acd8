package org.ringarray.model.validation;

import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__METAL_FILE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__PATTERN_FILE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__PATTERN_SET;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EAttribute;
import org.ringarray.engine.math.Decibels;
import org.ringarray.formats.pattern.ImportedPattern;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.change.Edit;
import org.ringarray.model.change.QuickFix;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Rounding;
import org.ringarray.model.quantity.Unit;
import org.ringarray.model.resolve.LinkedFile;
import org.ringarray.model.resolve.Resolution;

/**
 * Whether each pattern file and metal table can be read, and a pattern belongs to the aperture that
 * names it.
 */
final class PatternFileRule implements Rule {
  private static final double FREQUENCY_TOLERANCE = 0.02;

  /** Small horns exceed 4πA/λ² a little, as the field spreads beyond their rim. */
  private static final double GAIN_TOLERANCE_DB = 1.5;

  @Override
  public void check(Resolution design, Findings findings) {
    design
        .tables()
        .forEach(
            (radiator, table) -> {
              if (table.error() != null) {
                new LinkFindings(radiator, RADIATOR__METAL_FILE, findings)
                    .unreadable(table.error());
              }
            });
    for (var entry : design.imports().entrySet()) {
      Radiator radiator = entry.getKey();
      LinkedFile<ImportedPattern> linked = entry.getValue();
      var file = new LinkFindings(radiator, RADIATOR__PATTERN_FILE, findings);
      if (linked.error() != null) {
        file.unreadable(linked.error());
      } else {
        linked.content().warnings().forEach(file::warning);
        checkFrequency(radiator, linked.content(), design.frequencyHz(), findings);
        checkSize(radiator, linked.content(), design.frequencyHz(), findings);
      }
    }
  }

  private static void checkFrequency(
      Radiator radiator, ImportedPattern pattern, double designHz, Findings findings) {
    List<Double> stated = pattern.frequenciesHz();
    int used = (int) Values.find(radiator, RADIATOR__PATTERN_SET).orElse(1) - 1;
    if (stated.isEmpty() || !(Math.abs(stated.get(used) / designHz - 1) > FREQUENCY_TOLERANCE)) {
      return;
    }
    double nearest = Collections.min(stated, Comparator.comparing(hz -> Math.abs(hz - designHz)));
    int better = stated.indexOf(nearest) + 1;
    String message =
        "the pattern is for "
            + gigahertz(stated.get(used))
            + " but the design for "
            + gigahertz(designHz)
            + ", and it is used unscaled; ";
    if (better == used + 1) {
      findings.warning(radiator, RADIATOR__PATTERN_FILE, message + "export it at that frequency");
    } else {
      String set = "patternSet " + better + " (" + gigahertz(nearest) + ")";
      QuickFix fix = new QuickFix("Use " + set, Edit.set(radiator, RADIATOR__PATTERN_SET, better));
      findings.warning(radiator, RADIATOR__PATTERN_SET, message + set + " is nearer", fix);
    }
  }

  private static void checkSize(
      Radiator radiator, ImportedPattern pattern, double designHz, Findings findings) {
    EAttribute attribute = Values.radiusOf(radiator);
    double radius = Values.find(radiator, attribute, designHz).orElse(Double.NaN);
    // The added quarter wavelength allows for the capture area of a very small antenna.
    double mostDb = Decibels.ofField(2 * Math.PI * (radius + 0.25));
    if (pattern.peakGainDb() > mostDb + GAIN_TOLERANCE_DB) {
      double needed = Decibels.toField(pattern.peakGainDb()) / (2 * Math.PI);
      findings.warning(
          radiator,
          attribute,
          String.format(
              Locale.ROOT,
              "the pattern's %.1f dBi need a radius of at least %.2f λ, not %.2f λ; give the radius of the real aperture",
              pattern.peakGainDb(),
              needed,
              radius));
    }
  }

  static String gigahertz(double hz) {
    return Quantity.of(Rounding.significant(hz / 1e9, 6), Unit.GIGAHERTZ).display();
  }
}
