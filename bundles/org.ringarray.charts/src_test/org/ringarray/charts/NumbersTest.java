package org.ringarray.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "1234.5678, 2, 1234.57",
    "-15.974, 2, −15.97",
    "-0.001, 2, 0.00",
    "2.675, 2, 2.68",
    "NaN, 2, –"
  })
  void fixedUsesAPointAndNoNegativeZero(double value, int decimals, String expected) {
    assertEquals(expected, Numbers.fixed(value, decimals));
  }

  @ParameterizedTest
  @CsvSource({
    "0.62345, 0.623",
    "9.9996, 10.0",
    "12345.6, 12346",
    "0.00012345, 0.000123",
    "1, 1.00"
  })
  void significantKeepsThreeDigits(double value, String expected) {
    assertEquals(expected, Numbers.significant(value, 3));
  }

  @Test
  void signedShowsNoSignOnZero() {
    assertEquals("+0.46", Numbers.signed(0.456, 2));
    assertEquals("0.00", Numbers.signed(0.001, 2));
  }

  @Test
  void plainNumbersReadBackToTwelveDigits() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
      assertEquals(value, Double.parseDouble(Numbers.plain(value)), 1e-11 * Math.abs(value));
    }
  }
}
