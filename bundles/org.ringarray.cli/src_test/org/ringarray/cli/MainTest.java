package org.ringarray.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringarray.report.content.Product;

class MainTest {
  @TempDir Path folder;

  @Test
  void theHelpListsEveryCommandAndEachHasItsOwn() {
    Run help = Run.of("--help");
    assertEquals(0, help.status());
    for (String name : Commands.ALL.stream().map(Commands::nameOf).toList()) {
      assertTrue(help.out().contains("\n  " + name + " "), name);
      assertTrue(Run.of(name, "--help").out().contains("Usage: ringarray " + name), name);
    }
    assertEquals(Product.NAME_AND_VERSION, Run.of("--version").out().strip());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "analyse FILE | analyze",
        "analyze | FILE",
        "analyze FILE --format xml | xml",
        "report FILE | --output",
        "report FILE -o report.docx | .html",
        "pattern FILE --from 5 --to 1 | less than",
        "pattern FILE --to 120 | forward hemisphere",
        "pattern FILE --step 1e-9 | limit",
        "pattern FILE --step NaN | NaN",
        "pattern FILE --grid --phi 0 | --grid",
        "pattern FILE --grid --points 99999 | 2001",
        "sweep FILE --parameter ring1.elementRadus --values 1 | did you mean ring1.elementRadius",
        "sweep FILE --parameter clearance --from 1mm | --to",
        "sweep FILE --points 2000000000 | limit",
        "sweep FILE --figure gian | system-gain",
        "tolerance FILE --trials 2000000 | limit",
        "tolerance FILE --height 3 | no unit",
        "tolerance FILE --failure-rate 5 | from 0 to 1",
        "budget FILE --range -1m | more than zero"
      })
  void wrongUsageIsStatusTwoWithTheRemedy(String arguments, String expected) throws IOException {
    Path design = Run.design(folder.resolve("a.antenna"), Run.SMALL);
    Run run =
        Run.of(
            Stream.of(arguments.split(" "))
                .map(word -> word.equals("FILE") ? design : word)
                .toArray());
    assertEquals(2, run.status(), run.err());
    assertTrue(run.err().contains(expected), run.err());
    assertEquals("", run.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"analyze", "pattern", "sweep", "tolerance", "budget"})
  void anUnreadableDesignIsStatusOneEvenWhenForced(String command) throws IOException {
    Path broken = Files.writeString(folder.resolve("broken.antenna"), "<antenna");
    for (Path file : List.of(broken, folder.resolve("missing.antenna"), folder)) {
      Run run = Run.of(command, file, "--force");
      assertEquals(1, run.status());
      assertTrue(run.err().startsWith(file + ":1: error: "), run.err());
      assertEquals("", run.out());
    }
  }

  @Test
  void aMissingOutputFolderIsNamed() throws IOException {
    Run run =
        Run.of(
            "report",
            Run.design(folder.resolve("a.antenna"), Run.SMALL),
            "-o",
            folder.resolve("none/a.pdf"));
    assertEquals(1, run.status());
    assertTrue(run.err().contains(folder.resolve("none") + " does not exist"), run.err());
  }

  @Test
  void noMixOfOptionsEndsInAnInternalError() throws IOException {
    Path design = Run.design(folder.resolve("a.antenna"), Run.SMALL.replace("'10'", "'3'"));
    Map<String, String> options =
        new TreeMap<>(
            Map.of(
                "pattern", "--phi --from --to --step --points --side",
                "sweep --points 2",
                    "--parameter --from --to --values --family --family-values --figure",
                "tolerance --trials 2",
                    "--amplitude --phase --position --height --failure-rate --seed"));
    String[] values = {
      "0",
      "1",
      "-1",
      "2,3",
      "0.5",
      "1e308",
      "1e-320",
      "",
      ",",
      "2mm",
      "40GHz",
      "receiver.taper",
      "ring9.count",
      "50%",
      "λ"
    };
    Random random = new Random(4);
    options.forEach(
        (command, names) -> {
          List<String> shuffled = Arrays.asList(names.split(" "));
          for (int i = 0; i < 40; i++) {
            List<Object> arguments = new ArrayList<>(List.of(command.split(" ")));
            arguments.add(design);
            Collections.shuffle(shuffled, random);
            shuffled
                .subList(0, 1 + random.nextInt(2))
                .forEach(name -> arguments.add(name + "=" + values[random.nextInt(values.length)]));
            Run run = Run.of(arguments.toArray());
            assertFalse(
                run.err().contains("Exception") || run.err().contains("internal error"),
                arguments + run.err());
          }
        });
  }
}
