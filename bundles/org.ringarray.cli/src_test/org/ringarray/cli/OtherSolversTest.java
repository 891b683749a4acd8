package org.ringarray.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.PolarField;
import org.ringarray.model.design.Design;
import org.ringarray.report.content.Idealisation;

class OtherSolversTest {
  private static final double LAMBDA_MM = 299.792458 / 35;
  private static final String HORN =
      "<horn kind='conical' guideRadius='0.4 lambda' mouthRadius='1.2 lambda' length='5 lambda'/>";
  private static final String DISH =
      "<receiver radius='4 lambda'><horn kind='conical' mouthRadius='0.6 lambda' length='1 lambda'/><dish kind='primeFocus' focalLength='3 lambda'/></receiver>";

  @TempDir Path folder;

  private Path design(String receiver, String ring) throws IOException {
    return Run.design(
        folder.resolve("a.antenna"),
        receiver + "<ring count='6' elementRadius='1.3 lambda' " + ring + "</ring>");
  }

  private Run written(Object... arguments) {
    Run run = Run.of(arguments);
    assertEquals(0, run.status(), run.err());
    return run;
  }

  private static List<double[]> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(it -> it.matches("[-0-9].*"))
        .map(it -> Stream.of(it.split(" ")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  @Test
  void anApertureComesBackFromItsCutsWithBothPolarisations() throws IOException {
    String receiver = "<receiver radius='4 lambda' taper='0.3'/>";
    Path metal = design(receiver, ">" + HORN);
    written("pattern", metal, "--aperture", "ring1", "-o", folder.resolve("horn.cut"));
    var solved =
        AperturePattern.of(Design.load(metal).antenna().orElseThrow().rings().get(0).element());
    Design linked = Design.load(design(receiver, "patternFile='horn.cut'>"));
    var read = AperturePattern.of(linked.antenna().orElseThrow().rings().get(0).element());
    for (double sin = 0; sin < 0.9; sin += 0.07) {
      PolarField wanted = solved.planes(sin);
      PolarField got = read.planes(sin);
      assertEquals(Math.sqrt(wanted.gain(0)), Math.sqrt(got.gain(0)), 0.005);
      assertEquals(Math.sqrt(wanted.gain(1)), Math.sqrt(got.gain(1)), 0.005);
      assertEquals(Math.sqrt(wanted.crossPolarGain()), Math.sqrt(got.crossPolarGain()), 0.005);
    }
    assertTrue(
        Idealisation.ofImports(linked.antenna().orElseThrow())
            .orElseThrow()
            .contains("mean over azimuth"));
  }

  /** More guide before the throat turns S11 by −2βl, which pins the port and the sign of time. */
  @Test
  void theMatchRefersToTheThroat() throws IOException {
    List<List<double[]>> files = new ArrayList<>();
    for (String guide : List.of("", "horn,3.4,-23\n")) {
      Files.writeString(
          folder.resolve(files.size() + ".csv"),
          "part,r_mm,z_mm\n" + guide + "horn,3.4,-20\nhorn,9,0\n");
      Path file = folder.resolve("a.s1p");
      written(
          "export",
          design(DISH, "metalFile='" + files.size() + ".csv'>"),
          "--aperture",
          "ring1",
          "-o",
          file);
      assertTrue(Files.readString(file).contains("6.8 mm diameter"));
      files.add(rows(file));
    }
    double[] near = files.get(0).get(0);
    double[] far = files.get(1).get(0);
    assertEquals(0.95 * 35, near[0], 1e-9);
    double beta =
        Math.sqrt(Math.pow(2 * Math.PI * 0.95 / LAMBDA_MM, 2) - Math.pow(1.841184 / 3.4, 2));
    double phase = Math.atan2(near[2], near[1]) - 2 * beta * 3;
    double size = Math.hypot(near[1], near[2]);
    assertEquals(size * Math.cos(phase), far[1], 0.05 * size);
    assertEquals(size * Math.sin(phase), far[2], 0.05 * size);
  }

  @Test
  void aSurfaceIsItsParabolaInMillimetres() throws IOException {
    Path file = folder.resolve("dish.rsf");
    written("export", design(DISH, ">" + HORN), "-o", file);
    List<double[]> rows = rows(file);
    assertArrayEquals(new double[] {rows.size() - 1, 1, 0}, rows.get(0));
    double rim = rows.get(rows.size() - 1)[0];
    assertEquals(4 * LAMBDA_MM, rim, 1e-5);
    for (double[] row : rows.subList(1, rows.size())) {
      assertEquals((row[0] * row[0] - rim * rim) / (12 * LAMBDA_MM), row[1], 1e-5);
    }
  }

  @Test
  void severalAperturesGetAFileEach() throws IOException {
    written("export", design(DISH, ">" + HORN), "-o", folder.resolve("match.s1p"));
    for (String name : List.of("match-receiver.s1p", "match-ring1.s1p")) {
      assertTrue(rows(folder.resolve(name)).stream().allMatch(it -> Math.hypot(it[1], it[2]) < 1));
    }
  }

  @Test
  void anIdealDesignIsToldToBecomeMetal() throws IOException {
    Path ideal = Run.design(folder.resolve("a.antenna"), Run.SMALL);
    for (String name : List.of("a.s1p", "a.rsf")) {
      Run run = Run.of("export", ideal, "-o", folder.resolve(name));
      assertEquals(1, run.status());
      assertTrue(run.err().contains("convert --metal"), run.err());
      assertFalse(Files.exists(folder.resolve(name)));
    }
  }
}
