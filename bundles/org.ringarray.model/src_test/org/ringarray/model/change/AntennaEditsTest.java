package org.ringarray.model.change;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.model.Designs;
import org.ringarray.model.design.Design;
import org.ringarray.model.file.DesignFiles;
import org.ringarray.model.quantity.Unit;

class AntennaEditsTest {
  private static final Antenna BEST =
      Antenna.of(
          35e9,
          IdealDish.parabolic(24.644, 0.1),
          Ring.uniform(IdealHorn.parabolic(5.178, 0), 18, 24.644 + 5.178));

  @Test
  void aNewDesignHoldsNothingThatNeedNotBeThere() {
    assertEquals(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <antenna:AntennaSystem xmlns:antenna="urn:ringarray:antenna:1" name="Best" frequency="35 GHz">
          <receiver radius="24.644 lambda" taper="0.1"/>
          <ring count="18" elementRadius="5.178 lambda" taper="0"/>
        </antenna:AntennaSystem>
        """,
        DesignFiles.text(AntennaEdits.create(BEST, "Best", Unit.WAVELENGTH)));
  }

  @Test
  void applyingADesignsOwnAntennaChangesNothing() {
    for (Design design :
        List.of(
            Design.load(Designs.DATA.resolve("format-1.antenna")),
            Designs.reference("three-rings"),
            Designs.reference("failed-amplifier"))) {
      assertEquals(
          design.text(),
          design.with(s -> AntennaEdits.apply(design.antenna().orElseThrow(), s)).text());
    }
  }

  @Test
  void anotherAntennaKeepsTheRestAndStaysTidy() {
    Design design = Design.load(Designs.DATA.resolve("format-1.antenna"));

    Design changed = design.with(system -> AntennaEdits.apply(BEST, system));

    assertEquals(BEST, changed.antenna().orElseThrow());
    assertEquals(design.requirements(), changed.requirements());
    Designs.assertContains("<!-- Uses every attribute", changed.text());
    Designs.assertContains("radius=\"24.644 lambda\"", changed.text());
  }

  @Test
  void touchingAperturesAreStillLegalWhenReadBack() {
    Random random = new Random(2);
    for (int round = 0; round < 200; round++) {
      int count = 3 + random.nextInt(200);
      double dish = random.nextDouble(5, 300);
      double size = dish / (1 / Math.sin(Math.PI / count) - 1);
      Antenna antenna =
          Antenna.of(
              random.nextDouble(1e9, 1e11),
              IdealDish.parabolic(dish, 1),
              Ring.uniform(IdealHorn.parabolic(size, 0), count, dish + size));

      Design read =
          Design.parse(DesignFiles.text(AntennaEdits.create(antenna, null, Unit.MILLIMETRE)), null);

      assertEquals(List.of(), read.errors(), read.text());
      assertEquals(1, read.antenna().orElseThrow().outerRadius() / antenna.outerRadius(), 1e-11);
    }
  }
}
