package org.ringarray.report.content;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ringarray.charts.ColorScale;
import org.ringarray.charts.LayoutDrawing;
import org.ringarray.charts.LayoutDrawing.Disc;
import org.ringarray.model.design.Design;
import org.ringarray.report.Designs;

class LayoutDrawingsTest {
  private static LayoutDrawing drawing(Design design) {
    return LayoutDrawings.of(design.layout().orElseThrow());
  }

  private static List<Disc> elements(LayoutDrawing drawing) {
    return drawing.discs().stream().filter(Disc::isItem).toList();
  }

  @Test
  void onlyTheRingThatOverlapsIsFaulty() {
    LayoutDrawing drawing =
        drawing(
            Designs.of(Designs.SMALL + "<ring count='40' elementRadius='1 lambda' taper='0'/>"));
    elements(drawing)
        .forEach(disc -> assertEquals(disc.group() == 1, disc.faulty(), disc.description()));
  }

  @Test
  void anExceededEnvelopeIsFaulty() {
    LayoutDrawing drawing =
        drawing(Designs.of("frequency='35 GHz' envelopeRadius='9 lambda'", Designs.SMALL));
    assertTrue(
        drawing.discs().stream()
            .anyMatch(disc -> disc.kind() == LayoutDrawing.Kind.BOUNDARY && disc.faulty()));
  }

  @Test
  void colorsShowWhatDiffers() {
    assertNull(drawing(Designs.of(Designs.SMALL)).colors());
    assertEquals(
        ColorScale.PHASE,
        drawing(Designs.of(Designs.SMALL + "<steering theta='1'/>")).colors().scale());
    LayoutDrawing failed = drawing(Designs.failedAmplifier());
    assertEquals(ColorScale.AMPLITUDE, failed.colors().scale());
    assertEquals(LayoutDrawing.Kind.CROSSED_ITEM, elements(failed).get(3).kind());
    assertEquals(0.8, elements(failed).get(9).value());
  }

  @Test
  void dimensionsAreDiametersInBothUnits() {
    List<String> sizes =
        drawing(Designs.failedAmplifier()).dimensions().stream()
            .map(d -> d.name() + " " + d.size())
            .toList();
    assertEquals(
        List.of(
            "Overall Ø 614 mm, 70.86 λ",
            "Receiver Ø 430 mm, 49.63 λ",
            "Ring 1, centres Ø 524 mm, 60.48 λ",
            "Ring 1, 16 elements Ø 90 mm, 10.39 λ"),
        sizes);
  }
}
