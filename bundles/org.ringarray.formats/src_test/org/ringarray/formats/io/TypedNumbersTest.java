package org.ringarray.formats.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedNumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.3|0.3",
        "0,3|0.3",
        "0,125|0.125",
        "1.500|1.5",
        "24,6440|24.644",
        ".5|0.5",
        "5.|5",
        "+2|2",
        "−2e-3|-0.002",
        "- 4|-4",
        "1,500E+01|15",
        "1 500|1500",
        "1'500.5|1500.5",
        "1,500.5|1500.5",
        "1.500,5|1500.5",
        "1,500,000|1500000",
        "1234,567|1234.567"
      })
  void readsWhatHasOneMeaning(String text, double expected) {
    assertEquals(expected, TypedNumbers.parse("\u00a0" + text + " "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,500|is ambiguous; write 1500 or 1.500",
        "-24,644|is ambiguous; write -24644 or -24.644",
        "NaN|is not finite",
        "-Infinity|is not finite",
        "1e999|is not finite",
        "1.2.3|is not a number",
        "1 5|is not a number",
        "0x10|is not a number",
        "1d|is not a number",
        "1,5,|is not a number"
      })
  void refusesTheRest(String text, String reason) {
    var refusal = assertThrows(NumberFormatException.class, () -> TypedNumbers.parse(text));
    assertEquals('"' + text + "\" " + reason, refusal.getMessage());
  }
}
