package org.ringarray.formats.touchstone;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringarray.engine.radar.Coupling;
import org.ringarray.formats.io.InputException;

class TouchstoneTest {
  private static Coupling parse(String name, String text) throws InputException {
    return Touchstone.parse(text.replace('/', '\n').getBytes(UTF_8), name);
  }

  @Test
  void everyLayoutOfARandomNetworkReadsTheSame() throws InputException {
    Random random = new Random(3);
    for (int run = 0; run < 200; run++) {
      int ports = 1 + random.nextInt(7);
      String format = List.of("MA", "DB", "RI").get(random.nextInt(3));
      String shape = List.of("", "Full", "Lower", "Upper").get(random.nextInt(4));
      int unit = random.nextInt(4);
      double[][] s = new double[ports][2 * ports];
      var text =
          new StringBuilder(
              "! a comment\r\n# "
                  + format
                  + " R 75 s "
                  + List.of("Hz", "kHz", "MHz", "ghz").get(unit)
                  + "\n");
      if (!shape.isEmpty()) {
        text.insert(0, "[Version] 2.0\n")
            .append(
                "[Number of Ports] "
                    + ports
                    + "\n[Two-Port Data Order] 12_21\n[Reference]\n"
                    + "50\n".repeat(ports)
                    + "[Matrix Format] "
                    + shape
                    + "\n[Network Data]\n");
      }
      text.append(35e9 / Math.pow(1000, unit));
      for (int i = 0; i < ports; i++) {
        for (int j = shape.equals("Upper") ? i : 0;
            j < (shape.equals("Lower") ? i + 1 : ports);
            j++) {
          double size = random.nextDouble();
          double degrees = 360 * random.nextDouble() - 180;
          double[] value = {
            size * Math.cos(Math.toRadians(degrees)), size * Math.sin(Math.toRadians(degrees))
          };
          boolean byColumns = shape.isEmpty() && ports == 2;
          if (!byColumns) {
            System.arraycopy(value, 0, s[i], 2 * j, 2);
          }
          if (byColumns || shape.endsWith("er")) {
            System.arraycopy(value, 0, s[j], 2 * i, 2);
          }
          text.append(
              format.equals("RI")
                  ? " " + value[0] + "\t" + value[1]
                  : " " + (format.equals("DB") ? 20 * Math.log10(size) : size) + " " + degrees);
          text.append(random.nextInt(3) == 0 ? " ! wrapped\n! Port Impedance 50 0\n" : "");
        }
      }
      Coupling read =
          Touchstone.parse(
              text.toString().getBytes(run % 2 == 0 ? UTF_8 : UTF_16),
              run % 3 == 0 ? "a.txt" : "a.S" + ports + "P");
      assertEquals(ports, read.ports());
      for (int i = 0; i < ports; i++) {
        assertArrayEquals(s[i], read.row(i, 35e9), 1e-12, text::toString);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'#/2 .1 0 .21 0 .12 0 .2 0/3 .1 0 .21 0 .12 0 .2 0/1 .7 .6 69 .4/9 .7 .6 69 .4'|0.12",
        "[Version] 2.0/#/[Number of Ports] 2/[Two-Port Data Order] 21_12/[Network Data]/2 .1 0 .21 0 .12 0 .2 0/[Noise Data]/4 .7 .6 69 19/[End]|0.12",
        "[VERSION] 2.1/#/[Number of Ports] 2/[Two-Port Data Order] 12_21/[Begin Information]/[Any] 1/[End Information]/[Network Data]/2 .1/0 .12 0 .21/0 .2 0|0.12",
        "'# DB/2 -inf 0 -40 0 -20 0 -inf 0'|0.1"
      })
  void twoPortsKeepTheirOrderAndLoseTheirNoiseData(String text, double s12) throws InputException {
    assertEquals(s12, parse("a.s2p", text).row(0, 2e9)[2], 1e-15);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.s1p|1 .1 0|expected the option line",
        "a.s1p|# H/1 .1 0|H-parameters",
        "a.z1p|# Z RI/1 -1 0|too large",
        "a.ts|[Version] 2.0/# Y R 0/[Number of Ports] 1/1 1 0|positive reference",
        "a.s1p|# GHz S AM/1 .1 0|is not known",
        "a.s1p|#/1 -20 0|negative",
        "a.s1p|#/1 NaN 0|line 2: expected finite",
        "a.s1p|#/2 .1 0/1 .1 0|line 3: the frequencies must rise",
        "a.s1p|#/1 .1 0/2 .1|line 3: the file is truncated",
        "a.s1p|#/1 .1 0/2 .1/3 .1 0|line 3: the frequency that starts here",
        "a.s1p|#/1 .1 0/# DB/2 .1 0|contradicts",
        "a.s1p|#|no S-parameters",
        "a.s2p|#/1 .1 0/2 .1 0/3 .1 0|the name says 2 ports, but the data have 1",
        "a.s2p|[Version] 2.0/#/[Number of Ports] 2/1 0 0 0 0 0 0 0 0|[Two-Port Data Order] is missing",
        "a.ts|[Version] 2.0/#/[Number of Ports] 1/[Number of Frequencies] 2/1 0 0|announces 2",
        "a.ts|[Version] 2.0/#/[Number of Ports] 900000/1 0 0|truncated",
        "a.ts|[Version] 2.0/#/[Mixed-Mode Order] D1,2 C1,2|mixed-mode",
        "a.ts|[Version] 2.1/#/[Sparse Matrix Mapping]|is not known",
        "a.ts|[Version] 3.0|version is not known"
      })
  void whatCouldBeMisreadIsRefused(String name, String text, String reason) {
    String message = assertThrows(InputException.class, () -> parse(name, text)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  /**
   * Closed forms: a shunt Z between ports of R has S21 = 2Z / (2Z + R), and a series Z between R1
   * and R2 has S21 = 2√(R1 R2) / (Z + R1 + R2). Here Z is 25 + 25j Ω and 75 + 100j Ω.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'# Z RI R 50/2 .5 .5 .5 .5 .5 .5 .5 .5'|0.6|0.2",
        "[Version] 2.0/# Z RI R 50/[Number of Ports] 2/[Two-Port Data Order] 12_21/2 25 25 25 25 25 25 25 25|0.6|0.2",
        "'# Y RI R 62.5/2 .3 -.4 -.3 .4 -.3 .4 .3 -.4'|0.5|-0.25",
        "[Version] 2.0/# Y RI/[Number of Ports] 2/[Reference] 25/100/[Matrix Format] Lower/[Network Data]/2 .0048 -.0064 -.0048 .0064 .0048 -.0064|0.4|-0.2"
      })
  void impedancesAndAdmittancesBecomeScattering(String text, double re, double im)
      throws InputException {
    assertArrayEquals(
        new double[] {re, im}, Arrays.copyOf(parse("a.txt", text).row(1, 2e9), 2), 1e-12);
  }
}
