package org.ringarray.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.Designs;
import org.ringarray.model.change.QuickFix;
import org.ringarray.model.design.Design;

/** Judges remedies on every pair of circles, without the engine's short cuts. */
class RemediesTest {
  private final Random random = new Random(4);

  private String length(double wavelengths, boolean metric) {
    return String.format(
        Locale.ROOT, metric ? "'%.2f mm'" : "'%.3f lambda'", wavelengths * (metric ? 8.5655 : 1));
  }

  private Design randomDesign() {
    boolean metric = random.nextBoolean();
    double inside = random.nextDouble(2, 30);
    List<String> children =
        new ArrayList<>(List.of("<receiver taper='0.5' radius=" + length(inside, metric) + "/>"));
    for (int rings = 1 + random.nextInt(3); rings > 0; rings--) {
      double size = random.nextDouble(1, 6);
      double radius = inside + size * random.nextDouble(0.6, 1.6);
      int count = Math.max(1, (int) (Math.PI * radius / size * random.nextDouble(0.6, 1.15)));
      children.add(
          "<ring taper='0' rotation='"
              + random.nextInt(30)
              + "' elementRadius="
              + length(size, metric)
              + (random.nextInt(3) == 0 ? " radius=" + length(radius, metric) : "")
              + (random.nextBoolean() ? " count='" + count + "'" : "")
              + (random.nextInt(5) == 0
                  ? "><element index='" + random.nextInt(count) + "' phase='5'/></ring>"
                  : "/>"));
      inside = radius + size;
    }
    String root =
        "frequency='35 GHz'"
            + (random.nextBoolean() ? " clearance=" + length(random.nextDouble(0.3), metric) : "")
            + (random.nextBoolean()
                ? " envelopeRadius=" + length(inside * random.nextDouble(0.9, 1.2), !metric)
                : "");
    return Design.parse(Designs.text(root, children.toArray(String[]::new)), null);
  }

  private static boolean canBeBuilt(Antenna antenna) {
    double slack = 1 + 2e-9;
    var elements = antenna.elements();
    for (var a : elements) {
      double centre = Math.hypot(a.x(), a.y());
      if (centre * slack < antenna.receiver().radius() + a.radius() + antenna.clearance()
          || centre + a.radius() > antenna.envelopeRadius() * slack
          || elements.stream()
              .anyMatch(
                  b ->
                      a != b
                          && Math.hypot(a.x() - b.x(), a.y() - b.y()) * slack
                              < a.radius() + b.radius() + antenna.clearance())) {
        return false;
      }
    }
    return true;
  }

  @Test
  void everyRemedyRemovesItsErrorAndAddsNoneWithTidyNumbers() {
    int cured = 0;
    for (int round = 0; round < 500; round++) {
      Design design = randomDesign();
      design
          .antenna()
          .ifPresent(antenna -> assertEquals(canBeBuilt(antenna), design.isValid(), design.text()));
      for (Finding error : design.errors()) {
        assertTrue(
            !error.fixes().isEmpty()
                || design.errors().size() > 1
                || design.model().getRings().size() > 1,
            design.text());
        for (QuickFix fix : error.fixes()) {
          Design fixed = Design.parse(design.with(fix::applyTo).text(), null);
          String story = fix.label() + " in " + design.text();
          assertTrue(fixed.errors().size() < design.errors().size(), story);
          assertFalse(fix.label().matches(".*\\.\\d{4}.*"), story);
          if (design.errors().size() == 1) {
            assertTrue(canBeBuilt(fixed.antenna().orElseThrow()), story);
            cured++;
          }
        }
      }
    }
    assertTrue(cured > 200, "only " + cured + " remedies were tried");
  }
}
