package org.ringarray.model.quantity;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantityTest {
  @ParameterizedTest
  @CsvSource({
    "POWER, 2 mW, 0.002",
    "POWER, 2 MW, 2e6",
    "POWER, 2 mw, 0.002",
    "POWER, 33 dBm, 1.995262315",
    "FREQUENCY, 9 mhz, 9e6",
    "TIME, 5 μs, 5e-6",
    "AREA, 2 m², 2",
    "RATIO, 5%, 0.05",
    "LEVEL, −20 DB, -20",
    "ANGLE, 11.25°, 11.25"
  })
  void convertsToTheBaseUnit(Dimension dimension, String text, double expected) {
    assertEquals(expected, dimension.parse(text).value(), 1e-9 * Math.abs(expected));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"2.54 lambda", "2,54λ", "2.54 Λ", "25.4 MM", "2.54cm", "0.0254 m", "1 in"})
  void lengthsAgreeWhereTheWavelengthIsTenMillimetres(String text) {
    Quantity length = Dimension.LENGTH.parse(text);

    assertEquals(2.54, length.wavelengths(29.9792458e9), 1e-12);
    assertEquals(0.0254, length.metres(29.9792458e9), 1e-15);
    assertEquals(text, length.toString());
  }

  @Test
  void aNewNumberIsShortAndKeepsTheSpellingOfTheUnit() {
    assertEquals("0.3λ", Quantity.valueOf("4,8λ").withNumber(0.1 + 0.2).toString());
    assertEquals("35000000000 Hz", Quantity.of(35e9, Unit.HERTZ).toString());
    assertEquals("0", Quantity.of(-0.0).toString());
  }
}
