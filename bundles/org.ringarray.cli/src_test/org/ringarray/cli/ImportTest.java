package org.ringarray.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringarray.engine.geometry.Element;
import org.ringarray.model.design.Design;

class ImportTest {
  @TempDir Path folder;

  @Test
  void aTableInDecibelsSetsTheElementsAndKeepsTheComments() throws IOException {
    Path design = Run.design(folder.resolve("a.antenna"), "<!-- as built -->\n" + Run.SMALL);
    Path table =
        Files.writeString(folder.resolve("t.csv"), "index;amplitude (dB);phase\n2;-20;7,5\n");
    Run run = Run.of("import", design, table, "-o", design);
    assertEquals(0, run.status(), run.err());
    Element element = Design.load(design).antenna().orElseThrow().elements().get(2);
    assertEquals(0.1, element.amplitude(), 1e-9);
    assertEquals(7.5, element.phaseDeg());
    assertTrue(Files.readString(design).contains("<!-- as built -->"));
  }

  @Test
  void anExportedTableLeavesASteeredDesignAsItWas() throws IOException {
    Path design =
        Run.design(
            folder.resolve("a.antenna"),
            Run.SMALL
                + "<ring count='5' elementRadius='1 lambda' taper='0' amplitude='0.5'/><steering theta='1'/>");
    Path table = folder.resolve("t.csv");
    Path copy = folder.resolve("b.antenna");
    Run.of("export", design, "-o", table);
    assertEquals(
        2,
        Run.of("import", design, table, "-o", copy).status(),
        "which ring is meant must be said");
    assertEquals(0, Run.of("import", design, table, "--ring", "1,2", "-o", copy).status());
    assertTrue(Run.of("compare", design, copy).out().contains("No parameter differs."));
  }

  @Test
  void aFaultyTableIsNamedWithItsLineAndChangesNothing() throws IOException {
    Path design = Run.design(folder.resolve("a.antenna"), Run.SMALL);
    String before = Files.readString(design);
    Path table = Files.writeString(folder.resolve("t.csv"), "index,amplitude\n0,1\n77,1\n");
    Run run = Run.of("import", design, table, "-o", design);
    assertEquals(1, run.status());
    assertTrue(run.err().startsWith(table + ":3: error: "), run.err());
    assertEquals(before, Files.readString(design));
  }
}
