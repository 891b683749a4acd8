package org.ringarray.formats.pattern;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringarray.formats.pattern.PatternFilesTest.figures;
import static org.ringarray.formats.pattern.PatternFilesTest.parse;
import static org.ringarray.formats.pattern.VectorHorn.circular;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ringarray.formats.io.InputException;

/** One antenna gives the same figures however it is written. */
class BasesAndLayoutsTest {
  private static final VectorHorn HORN = new VectorHorn(0.6, 0, 12, 9);

  /** Linear at an odd angle, circular, and elliptical by chance; all with unequal planes. */
  static Stream<VectorHorn> horns() {
    Random random = new Random(10);
    return Stream.of(
        HORN,
        new VectorHorn(Math.PI / 4, Math.PI / 2, 9, 12),
        new VectorHorn(random.nextDouble(3), random.nextDouble(6), 10, 14));
  }

  private static Map<String, String> files(VectorHorn horn) {
    Map<String, String> files = new LinkedHashMap<>();
    for (int icomp = 1; icomp <= 3; icomp++) {
      files.put("polar cuts, ICOMP " + icomp, horn.polarCuts(icomp));
      files.put("conical cuts, ICOMP " + icomp, horn.conicalCuts(icomp));
      files.put("θφ grid, ICOMP " + icomp, horn.thetaPhiGrid(3, icomp));
      files.put("uv grid, ICOMP " + icomp, horn.grid(1, 0.05, icomp, icomp != 2));
    }
    for (int igrid : new int[] {4, 5, 6, 9, 10}) {
      files.put("IGRID " + igrid, horn.grid(igrid, 4.5, 1, false));
    }
    for (int from : new int[] {-180, 0}) {
      files.put("θ and φ from " + from, horn.cst("Theta", "Phi", from, horn::spherical));
      files.put("Ludwig-3 from " + from, horn.cst("Horiz", "Verti", from, horn::ludwig));
      files.put("co and cross from " + from, horn.cst("Cross", "Copol", from, horn::ludwig));
      files.put(
          "fixed hands from " + from,
          horn.cst("Right", "Left", from, (t, p) -> circular(horn.ludwig(t, p))));
      files.put(
          "turning hands from " + from,
          horn.cst("Right", "Left", from, (t, p) -> circular(horn.spherical(t, p))));
      files.put(
          "swapped hands from " + from,
          horn.cst("Left", "Right", from, (t, p) -> circular(horn.spherical(t, p))));
    }
    files.put("ffs", horn.ffs(3));
    files.put("ffe", horn.ffe(3));
    files.put("NSI", horn.nsi(3));
    return files;
  }

  @ParameterizedTest
  @MethodSource("horns")
  void allGiveTheClosedForm(VectorHorn horn) throws InputException {
    for (var file : files(horn).entrySet()) {
      var figures = figures(parse(file.getValue()));
      assertEquals(10 * Math.log10(horn.gain()), figures.gainDb(), 0.002, file.getKey());
      double halfWidth = figures.beamwidthDeg().orElseThrow() / 2;
      assertEquals(0.5, horn.meanPower(halfWidth), 5e-4, file.getKey());
    }
  }

  @Test
  void statedLossesAndGainsAreKept() throws InputException {
    double gainDb = 10 * Math.log10(HORN.gain());
    String lossy = HORN.ffs(3).replace("0.5\n0.5\n0.5", "0.25\n0.4\n0.5");
    assertEquals(gainDb - 3.0103, figures(parse(lossy)).gainDb(), 0.002);
    assertEquals(15.5, figures(parse(HORN.nsi(3).replace("None", "15.5 dBi"))).gainDb(), 0.002);
  }

  @Test
  void readsTheFormsThatOtherProgramsWrite() throws InputException {
    String older = HORN.ffs(3).replace("3.0\n", "2.1 // old\n").replace("// #Frequencies\n1\n", "");
    String noFields = HORN.ffe(3).replaceAll("\\S+E[-+]\\d\\d ", "0 ");
    for (String text : List.of(older.replace("\n0.5", "\n-1"), noFields)) {
      assertEquals(10 * Math.log10(HORN.gain()), figures(parse(text)).gainDb(), 0.002);
    }
  }

  @Test
  void eachBlockIsASet() throws InputException {
    VectorHorn wide = new VectorHorn(0, 0, 2, 2);
    for (String text : List.of(HORN.ffe(3) + wide.ffe(3), HORN.nsi(3) + wide.nsi(3))) {
      ImportedPattern second = PatternFiles.parse(text.getBytes(StandardCharsets.UTF_8), "", 2);
      assertEquals(10, figures(second).gainDb(), 0.002);
      assertEquals(List.of(3.5e10, 3.5e10), second.frequenciesHz());
    }
  }

  @Test
  void aFileThatLacksItsLastRowIsRefused() {
    for (String text :
        List.of(HORN.ffs(30), HORN.ffe(30), HORN.nsi(30), HORN.thetaPhiGrid(30, 3))) {
      String cut = text.substring(0, text.lastIndexOf('\n', text.length() - 2));
      assertTrue(
          assertThrows(InputException.class, () -> parse(cut)).reason().contains("truncated"));
    }
  }
}
