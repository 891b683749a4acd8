package org.ringarray.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A centre horn, a shaped dish and flared horns through the commands. */
class CentreHornTest {
  private static final String PARTS =
      """
      <receiver radius='6 lambda' blockageRadius='2 lambda' illumination='shaped' profile='0.5 1'/>
      <centre elementRadius='2 lambda' taper='0' amplitude='-3' phase='350'/>
      <ring count='10' elementRadius='2 lambda' illumination='conical' flareLength='8 lambda'/>
      <radar amplifierPower='9 W' noiseFigure='5' integrationTime='1 ms' requiredSnr='3'/>
      <tolerances phase='5' trials='10'/>
      """;

  @TempDir Path folder;
  private Path design;

  @BeforeEach
  void writeDesign() throws IOException {
    design = Run.design(folder.resolve("centre.antenna"), PARTS);
  }

  @Test
  void resultsStateItsPrice() throws IOException {
    Run json = Run.of("analyze", design, "--format", "json");
    assertEquals(11, json.number("/elementCount"));
    assertEquals(9, json.number("/centre/powerOverRingElement"), 1e-9);
    assertEquals(9 / 19.0, json.number("/centre/powerShare"), 1e-6);
    assertTrue(Run.of("analyze", design).out().contains("cable"));
    String report = written("report", "report.html");
    for (String part : new String[] {"9.00 times", "isolation must", "Receiver profile", "TE11"}) {
      assertTrue(report.contains(part), part);
    }
  }

  @Test
  void itIsRingZeroOfTheExportsAndComesBackUnchanged() throws IOException {
    String table = written("export", "elements.csv");
    assertTrue(table.lines().toList().get(1).matches("0,0,0,0,.*,2,3,170"), table);
    assertEquals(2, written("export", "layout.dxf").lines().filter("RING_0"::equals).count());
    assertEquals(Files.readString(design), imported(table));
    assertTrue(imported("ring,index,amplitude,phase\n0,0,2,-170\n").contains("'-2' phase='10'"));
  }

  @Test
  void aTableThatCountsItsRingsFromZeroIsRefused() throws IOException {
    Path table = Files.writeString(folder.resolve("t.csv"), "ring,index,phase\n0,0,1\n0,1,2\n");
    Run run = Run.of("import", design, table, "-o", design);
    assertEquals(1, run.status());
    assertTrue(run.err().contains(":3: error: ring 0 is the centre horn"), run.err());
  }

  @Test
  void aComparisonSeesTheProfilesValuesAndNotTheirSpelling() throws IOException {
    Path other = Run.design(folder.resolve("other.antenna"), PARTS.replace("0.5 1", "0,50; 1,0"));
    assertTrue(Run.of("compare", design, other).out().contains("No parameter differs"));
    Run.design(other, PARTS.replace("0.5 1", "0.6 1").replace("'-3'", "'4'"));
    String changes = Run.of("compare", design, other).out();
    assertTrue(changes.matches("(?s).*Profile +0.5 1 +0.6 1.*Centre +Amplitude.*"), changes);
  }

  private String imported(String table) throws IOException {
    Path file = Files.writeString(folder.resolve("table.csv"), table);
    Path result = folder.resolve("result.antenna");
    Run run = Run.of("import", design, file, "-o", result);
    assertEquals(0, run.status(), run.err());
    return Files.readString(result);
  }

  private String written(String command, String name) throws IOException {
    Run run = Run.of(command, design, "-o", folder.resolve(name));
    assertEquals(0, run.status(), run.err());
    return Files.readString(folder.resolve(name));
  }
}
