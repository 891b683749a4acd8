package org.ringarray.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTextTest {
  private static Table table(String name) {
    return Table.builder("Gains")
        .text("Name")
        .number("dB")
        .row(name, Cell.of(-8.256, 1))
        .row("none", Cell.ABSENT)
        .build();
  }

  @Test
  void alignsTextLeftAndNumbersRight() {
    assertEquals(
        "Gains\n  Name     dB\n  Ωмега  −8.3\n  none      –\n", TableText.aligned(table("Ωмега")));
  }

  @Test
  void keepsControlCharactersFromTheTerminal() {
    assertTrue(TableText.aligned(table("a\u001b[2J\nb")).contains("a [2J b"));
  }

  @Test
  void csvHasUnroundedNumbersAndQuotedText() {
    assertEquals("Name,dB\n\"a, \"\"b\"\"\",-8.256\nnone,\n", TableText.csv(table("a, \"b\"")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-A1", "@SUM(A1)", " =1+1"})
  void csvKeepsAFormulaText(String name) {
    assertTrue(TableText.csv(table(name)).contains("\n'" + name + ",-8.256"));
  }
}
