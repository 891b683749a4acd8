package org.ringarray.operations.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.model.design.Design;
import org.ringarray.model.design.Input;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;
import org.ringarray.operations.CheckRequest;

class ConversionTest {
  private static final String SMALL =
      "<receiver radius='6 lambda' taper='0.3'/><ring elementRadius='2 lambda' taper='0'/>";

  private static Design design(String attributes, String content) {
    return Design.parse(
        "<antenna:AntennaSystem xmlns:antenna='urn:ringarray:antenna:1' %s>\n%s\n</antenna:AntennaSystem>"
            .formatted(attributes, content),
        null);
  }

  private static Design convert(Design design, Unit unit) {
    return new ConversionRequest(design, unit).run(Monitor.NONE);
  }

  private static PatternFigures figures(Design design) {
    return Analysis.of(design.antenna().orElseThrow()).figures().twoWay();
  }

  @Test
  void onlyTheAntennasLengthsChange() {
    String content =
        """
        <!-- 6 lambda was agreed -->
        <receiver  radius = '%s' taper="-10 dB" blockageRadius='12,5mm'/>
        <ring elementRadius="%s" taper='0'/> <!-- horns -->
        <requirements minDetectionRange='3 km'/>
        <radar amplifierPower='1 W' noiseFigure='5' integrationTime='1 ms' requiredSnr='3' rangeResolution='15 m'/>
        <tolerances height='%s'/>""";
    // The wavelength is 10 mm.
    String frequency = "frequency='29.9792458 GHz'";
    assertEquals(
        design(frequency, content.formatted("60 mm", "25.4 mm", "0.1 mm")).text(),
        convert(design(frequency, content.formatted("6 lambda", "1 in", "0.01 λ")), Unit.MILLIMETRE)
            .text());
  }

  @Test
  void theWayBackGivesTheTypedNumbers() {
    Design design =
        design(
            "frequency='35 GHz' envelopeRadius='35 lambda'",
            "<receiver radius='24.644 lambda' taper='0.1'/><ring elementRadius='5.178 lambda' taper='0'/>");
    for (Unit unit : Dimension.LENGTH.units()) {
      assertEquals(design.text(), convert(convert(design, unit), Unit.WAVELENGTH).text());
    }
  }

  /** The horns touch each other, the dish and the envelope; the centre horn fills its shadow. */
  private static Design touching(Random random, int count) {
    double horn = 1 + 2 * random.nextDouble();
    double gap = random.nextBoolean() ? 0 : 0.2 * random.nextDouble();
    double circle = (horn + gap / 2) / Math.sin(Math.PI / count);
    double shadow = 0.5 + 0.1 * random.nextDouble();
    String automatic = random.nextBoolean() ? "" : "radius='" + circle + " λ'";
    return design(
        "frequency='%s GHz' clearance='%s λ' envelopeRadius='%s λ'"
            .formatted(1 + random.nextInt(200), gap, circle + horn),
        """
        <receiver radius='%s λ' taper='0.2' blockageRadius='%s λ' surfaceError='0.5 λ'/>
        <centre elementRadius='%s λ' taper='0'/>
        <ring elementRadius='%s λ' taper='0' %s %s/>"""
            .formatted(
                circle - horn - gap,
                shadow,
                shadow,
                horn,
                automatic,
                random.nextBoolean() ? "" : "count='" + count + "'"));
  }

  @Test
  void touchingAperturesStayLegalWithTheSameFiguresAndShortNumbers() {
    Random random = new Random(15);
    List<Unit> units = Dimension.LENGTH.units();
    for (int trial = 0; trial < 40; trial++) {
      int count = 7 + random.nextInt(8);
      Design design = touching(random, count);
      Unit unit = units.get(1 + random.nextInt(units.size() - 1));
      Design converted = convert(design, unit);
      String text = converted.text();
      assertEquals(List.of(), design.findings());
      assertEquals(List.of(), converted.findings(), text);
      assertEquals(count, converted.antenna().orElseThrow().rings().get(0).count(), text);
      PatternFigures before = figures(design);
      PatternFigures after = figures(converted);
      assertEquals(before.gainDb(), after.gainDb(), 5e-4, text);
      assertEquals(before.peakSidelobeDb().orElse(0), after.peakSidelobeDb().orElse(0), 5e-4, text);
      for (Input input : converted.inputs()) {
        if (input.isLength() && input.isGiven()) {
          Quantity length = Quantity.valueOf(input.text());
          assertEquals(unit, length.unit(), text);
          // Ten digits are within the slack of touching, however a length is hemmed in.
          assertTrue(
              BigDecimal.valueOf(length.number()).stripTrailingZeros().precision() <= 11, text);
        }
      }
    }
  }

  @Test
  void lengthsWithRoomGetSevenDigitsAtMost() {
    // 6 and 2 times 299.792458 / 35 mm are 51.3929928 and 17.1309976 mm.
    Design converted = convert(design("frequency='35 GHz'", SMALL), Unit.MILLIMETRE);
    String expected = SMALL.replace("6 lambda", "51.393 mm").replace("2 lambda", "17.131 mm");
    assertEquals(design("frequency='35 GHz'", expected).text(), converted.text());
  }

  @Test
  void aRequirementThatIsJustMetStaysMet() {
    for (int gigahertz = 30; gigahertz < 40; gigahertz++) {
      String frequency = "frequency='" + gigahertz + " GHz'";
      double gain = figures(design(frequency, SMALL)).gainDb();
      Design tight = design(frequency, SMALL + "<requirements minGain='" + (gain - 1e-8) + "'/>");
      assertTrue(CheckRequest.of(convert(tight, Unit.INCH)).run(Monitor.NONE).get(0).passed());
    }
  }

  @Test
  void zeroIsALengthInWavelengthsToo() {
    String content =
        SMALL.replace("taper=", "surfaceError='0 mm' taper=") + "<tolerances height='0 in'/>";
    Design design = design("frequency='35 GHz' clearance='0 mm'", content);
    Design converted = convert(design, Unit.WAVELENGTH);
    assertEquals(design.text().replaceAll("'0 (mm|in)'", "'0 lambda'"), converted.text());
    assertEquals(design.antenna(), converted.antenna());
    assertEquals(design.tolerances(), converted.tolerances());
  }

  @Test
  void aDesignWithoutAWavelengthIsRefused() {
    var refusal = assertThrows(UserException.class, () -> convert(design("", SMALL), Unit.METRE));
    assertTrue(refusal.getMessage().contains("frequency is missing"), refusal.getMessage());
  }
}
