package org.ringarray.model.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ringarray.model.Designs.assertContains;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileTextTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.3 0.45 1",
        " 0,3  0,45\u00a01 ",
        "0.3,0.45,1",
        "0.3, 0.45, 1",
        "0,3; 0,45; 1",
        "0,300\t0,450\t1,000\r\n",
        "0,300\r\n0,450\r\n1,000\r\n",
        "3e-1\n0.45\n1"
      })
  void readsWhatIsTypedOrPasted(String text) {
    assertEquals(List.of(0.3, 0.45, 1.0), ProfileText.numbers(text));
    assertEquals("0.3 0.45 1", ProfileText.ofCells(text));
  }

  @ParameterizedTest
  @CsvSource({
    "'0,3,0,4,1', is not a number",
    "'1,200 1,500', is ambiguous",
    "'0.5 1,000', is ambiguous",
    "'0,1', two or more",
    "'', two or more",
    "0 0 0, peaks at 0",
    "1e300 1, peaks at",
    "0 -3 -10, not dB",
    "1 NaN, not finite",
    "'0.3\t\t1', left out",
    "'0.3\n\n1', left out",
    "'0\t0.3\n1\t0.9', rows and columns",
    "'0,0.3\n1,0.9', is not a number",
    "'Field\n0.3\n1', is not a number"
  })
  void guessesNothing(String cells, String reason) {
    assertContains(reason, ProfileText.problem(ProfileText.ofCells(cells)).orElseThrow());
  }

  @Test
  void whatItWritesReadsBack() {
    Random random = new Random(5);
    for (int count = 2; count <= 201; count++) {
      List<Double> values = random.ints(count, 1, 2_000_000).mapToObj(n -> n / 1e6).toList();
      assertEquals(values, ProfileText.numbers(ProfileText.tidy(ProfileText.of(values))));
    }
  }
}
