package org.ringarray.model.parameter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Overlaps;
import org.ringarray.model.change.HornSwitch;
import org.ringarray.model.design.Design;

class DragTest {
  private static final String TEXT =
      """
      <antenna:AntennaSystem xmlns:antenna="urn:ringarray:antenna:1" frequency="30 GHz" envelopeRadius="40 lambda">
        <receiver radius="20 lambda" taper="1" blockageRadius="4.25 lambda"/>
        <centre elementRadius="3 lambda" taper="0"/>
        <ring count="12" elementRadius="5 lambda" taper="0"/>
      </antenna:AntennaSystem>
      """;
  private static final Design DESIGN = Design.parse(TEXT, null);
  private static final double PIXEL = 0.2;

  @Test
  void findsWhatIsUnderThePointer() {
    assertEquals(Optional.of(Handle.Kind.CENTRE_RIM), kindAt(0, 3.2));
    assertEquals(Optional.of(Handle.Kind.DISH_RIM), kindAt(14.1, 14.1));
    assertEquals(Optional.of(Handle.Kind.HORN_RIM), kindAt(0, -30));
    assertEquals(Optional.of(Handle.Kind.RING), kindAt(-27, 1));
    assertEquals(Optional.of(Handle.Kind.RING), kindAt(17.7, 17.7));
    assertEquals(Optional.empty(), kindAt(10, 0));
    assertEquals(Optional.empty(), kindAt(35, 0));
  }

  @Test
  void theOuterRimOfAPackedHornStaysUnderThePointer() {
    assertEquals(TEXT.replace("\"5 lambda", "\"4 lambda"), drag(DESIGN, 30, 0, 28.03, 0).text());
  }

  @Test
  void snapsToTheNeighboursTheEnvelopeAndTheShadow() {
    double sine = Math.sin(Math.PI / 12);
    Design grown = drag(DESIGN, 30, 0, 34.3, 0);
    assertEquals(20 * sine / (1 - sine), layout(grown).rings().get(0).element().radius(), 0.001);
    assertTrue(grown.isValid());
    assertEquals(35, layout(drag(DESIGN, 25, 0, 35.4, 0)).rings().get(0).radius());
    assertEquals(
        4.25, layout(drag(DESIGN, 3, 0, 4.6, 0)).centre().orElseThrow().element().radius());
  }

  @Test
  void aRingThatTouchesAgainStaysAutomatic() {
    assertEquals(TEXT, drag(DESIGN, 25, 0, 25.4, 0).text());
  }

  @Test
  void aSizeNeverVanishes() {
    assertEquals(0.5, layout(drag(DESIGN, 30, 0, -30, 0)).rings().get(0).element().radius());
    assertTrue(layout(drag(DESIGN, 14.1, 14.1, 0, 0)).receiver().radius() > 4.25);
  }

  @Test
  void whatSnapsIsLegalInAnyUnit() {
    Random random = new Random(7);
    for (int i = 0; i < 40; i++) {
      String unit = new String[] {"mm", "cm", "in", "m"}[i % 4];
      double size = new double[] {10, 1, 0.4, 0.01}[i % 4];
      int count = 9 + random.nextInt(6);
      Design design =
          Design.parse(
              TEXT.replace("\"12\"", "\"" + count + "\"")
                  .replace("40 lambda", "90 lambda")
                  .replace("\"5 lambda", "\"" + 5 * size + " " + unit),
              null);
      double sine = Math.sin(Math.PI / count);
      double touching = 20 * sine / (1 - sine);
      Design dragged =
          drag(
              design,
              layout(design).outerRadius(),
              0,
              20 + 2 * touching + random.nextDouble() - 0.5,
              0);
      assertTrue(Overlaps.isLegal(layout(dragged)), dragged.text());
      assertEquals(touching, layout(dragged).rings().get(0).element().radius(), 0.0011);
      assertTrue(
          dragged.text().matches("(?s).*elementRadius=\"[0-9.]{1,8} " + unit + "\".*"),
          dragged.text());
    }
  }

  @Test
  void switchingOffAndOnLeavesNoTrace() {
    for (int ring : new int[] {-1, 0}) {
      Design off = DESIGN.with(HornSwitch.of(DESIGN.model(), ring, 3).orElseThrow()::applyTo);
      assertEquals(
          1, layout(off).elements().stream().filter(horn -> horn.amplitude() == 0).count());
      assertEquals(
          layout(DESIGN),
          layout(off.with(HornSwitch.of(off.model(), ring, 3).orElseThrow()::applyTo)));
    }
  }

  private static Optional<Handle.Kind> kindAt(double x, double y) {
    return Handle.at(layout(DESIGN), x, y, 4 * PIXEL).map(Handle::kind);
  }

  private static Design drag(Design design, double x, double y, double toX, double toY) {
    Drag drag = new Drag(design, Handle.at(layout(design), x, y, 4 * PIXEL).orElseThrow(), PIXEL);
    return design.with(drag.to(toX, toY, true).orElseThrow().edit()::applyTo);
  }

  private static Antenna layout(Design design) {
    return design.layout().orElseThrow();
  }
}
