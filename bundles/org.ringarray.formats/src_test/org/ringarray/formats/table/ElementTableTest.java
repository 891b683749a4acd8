package org.ringarray.formats.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringarray.formats.Mutations;
import org.ringarray.formats.io.InputException;

class ElementTableTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "index,amplitude,phase\n0,1,0\n1,0.5,-90\n",
        "\ufeffINDEX;AMPLITUDE;PHASE\r\n0;1,000;0\r\n;;\r\n1;0,5;−90,000\r\n",
        "Bench run 12, amplitude and phase\nDate,2024-03-01\n\nPhase (deg),Element,Amplitude (dB),Note\n0,0,0,\n-90,1,-6.0206,\"loose,\nretightened\"\n",
        "no.\tmag\tphase\n\tdB\trad\n0\t0\t0\n1\t-6,0206\t-1,570796\n",
        "\"Index\",\"Amplitude\",\"Phase\"\n\"0\",\"1,0\",\"0\"\n\"1\",\"0,5\",\"-90\"\n",
        "# index amplitude phase\n0 100% 0°\n1 50% -90°\n",
        "ring,index,x_mm,y_mm,radius_mm,amplitude,phase_deg\n1,0,5,0,1,1,0\n1,1,-5,0,1,0.5,-90",
        "Source,Magnitude,Phase\nP0:1,1W,0deg\nP1:1,250mW,-90deg",
        "Port,Power (W),Phase\n0,1,0\n1,0.25,-90",
        "Slot,Amplitude,Phase\n9,1,0\n10,0.5,-90",
        "0\t1\t0\n1\t0,5\t-90\n",
        "1\t0\n0.5\t-90",
        "0 dB\t0\n-6.0206 dB\t-90",
        "1, 0\n0.5, -90"
      })
  void everyFormGivesTheSameValues(String text) throws InputException {
    List<ElementTable.Entry> entries = ElementTable.parse(text).entries();

    assertEquals(2, entries.size());
    assertEquals(1, entries.get(0).amplitude().orElseThrow(), 1e-6);
    assertEquals(0, entries.get(0).phaseDeg().orElseThrow(), 1e-4);
    assertEquals(0.5, entries.get(1).amplitude().orElseThrow(), 1e-6);
    assertEquals(-90, entries.get(1).phaseDeg().orElseThrow(), 1e-4);
    assertEquals(1, entries.get(1).index().orElse(1));
  }

  @Test
  void portsAreAnIndexFromOneAndOtherColumnsAreNamed() throws InputException {
    ElementTable table = ElementTable.parse("Port,Amplitude,Note\n3,0.5,loose\n1,1,");

    assertEquals(List.of(3, 1), table.entries().stream().map(e -> e.index().getAsInt()).toList());
    assertTrue(table.fromOne());
    assertEquals(List.of("Note"), table.passedOver());
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("", 0, "empty"),
        arguments("amplitude\n1\n-0.5", 3, "may be in dB"),
        arguments("index,gain\n0,1", 1, "linear or in dB"),
        arguments("index,power,phase\n0,1,0", 1, "\"power\" is not understood"),
        arguments("amplitude,amplitude (dB)\n1,0", 1, "the same quantity"),
        arguments("index,amplitude\n0,1\n1,0,5", 3, "decimal commas"),
        arguments("index,amplitude,phase\n0,1,0\n1,1", 3, "missing"),
        arguments("index,amplitude\n0,1\n1,#DIV/0!", 3, "not a number"),
        arguments("amplitude\n1\n#DIV/0!\n1", 3, "not a number"),
        arguments("index,amplitude\n0.5,1", 2, "whole number"),
        arguments("index\tphase\n0\t0.5\n1\t1,500", 3, "ambiguous"),
        arguments("0\t0.9\n1\t0.8\n2\t1", 1, "amplitude or phase"),
        arguments("0,9\n0,8", 1, "one number or two"),
        arguments("Slot,amplitude\n2,1\n1,0.5", 1, "\"Slot\" may say which element"),
        arguments("Unit,amplitude\nPA-B2,1\nPA-A1,0.5", 1, "\"Unit\" may say which element"),
        arguments("Angle,amplitude\n22.5,1\n0,0.5", 1, "\"Angle\" may say which element"),
        arguments("a,b\n1,2", 1, "add a header"),
        arguments("amplitude\n" + "1\n".repeat(20_001), 20_002, "limit"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("faults")
  void namesTheLineAndTheCause(String text, int line, String cause) {
    var refusal = assertThrows(InputException.class, () -> ElementTable.parse(text));
    assertTrue(refusal.reason().contains(cause), refusal.getMessage());
    assertEquals(line, refusal.line());
  }

  @Test
  void aDamagedTableGivesFiniteValuesOrAMessage() {
    List<String> tables =
        List.of("Title\nindex,\"amplitude (dB)\",phase\n0,-1.5,10\n1,0,-20\n", "1\t0\n0,5\t90\n");
    Random random = new Random(6);
    for (int round = 0; round < Mutations.ROUNDS; round++) {
      String text = Mutations.of(tables.get(round % 2), random);
      try {
        for (ElementTable.Entry entry : ElementTable.parse(text).entries()) {
          assertTrue(
              Double.isFinite(entry.amplitude().orElse(1) + entry.phaseDeg().orElse(0)), text);
        }
      } catch (InputException e) {
        assertEquals(1, e.getMessage().lines().count(), text);
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
  }
}
