package org.ringarray.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ringarray.charts.TableText;
import org.ringarray.cli.support.BaseCommand;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.model.design.Design;
import org.ringarray.model.file.DesignFiles;
import org.ringarray.model.validation.Severity;
import org.ringarray.operations.CheckRequest;
import org.ringarray.report.content.Verdicts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    header = "Validate designs, and test them against their requirements.",
    description =
        "Prints 'file:line: severity: message' for each finding. The exit status is 1 if a design has an error or misses a requirement; warnings leave it at 0.")
final class CheckCommand extends BaseCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Designs, or folders to search for *.antenna.")
  List<Path> paths;

  @Override
  public Integer call() throws IOException {
    boolean allPassed = true;
    for (Path path : paths) {
      List<Path> files = Files.isDirectory(path) ? designsIn(path) : List.of(path);
      if (files.isEmpty()) {
        out().println(line(path, 1, "error", "this folder holds no *.antenna file"));
        allPassed = false;
      }
      for (Path file : files) {
        allPassed &= check(file);
      }
    }
    return allPassed ? DONE : FAILED;
  }

  private static List<Path> designsIn(Path folder) throws IOException {
    // The dot makes the walk enter a folder that is itself a link.
    try (Stream<Path> files = Files.walk(folder.resolve("."))) {
      return files
          .filter(file -> DesignFiles.isDesign(file.toString()) && !Files.isDirectory(file))
          .map(file -> folder.resolve(folder.resolve(".").relativize(file)))
          .sorted()
          .toList();
    }
  }

  private boolean check(Path file) {
    Design design = Design.load(file);
    design.findings().forEach(finding -> out().println(line(file, finding)));
    boolean passed =
        design.isValid() && (design.requirements().isEmpty() || meetsRequirements(file, design));
    if (passed) {
      out().println(TableText.oneLine(file + ": ok"));
    }
    return passed;
  }

  private boolean meetsRequirements(Path file, Design design) {
    CheckRequest.Result result =
        compute("Checking the requirements", CheckRequest.of(design)::last);
    List<Verdict> verdicts = result.verdicts();

    for (Verdict verdict : verdicts) {
      int line = design.finding(verdict, Severity.ERROR, "").line();
      String sentence = Verdicts.sentence(verdict);
      if (verdict.passed()) {
        out().println(line(file, line, "info", "pass: " + sentence));
      } else {
        out()
            .println(
                line(
                    file,
                    line,
                    "error",
                    "fail: "
                        + sentence
                        + (verdict.obstacle().isPresent() ? "" : "; " + remedy(verdict))));
      }
    }
    result
        .lowYield()
        .ifPresent(
            low ->
                out()
                    .println(
                        line(file, design.finding(low, Severity.WARNING, Verdicts.warning(low)))));
    int first = design.finding(verdicts.get(0), Severity.WARNING, "").line();
    DesignCommand.notes(design.antenna().orElseThrow())
        .forEach(note -> out().println(line(file, first, "info", note)));
    return result.missed() == 0;
  }

  private static String remedy(Verdict verdict) {
    return switch (verdict.figure()) {
      case SYSTEM_GAIN -> "'ringarray match' finds the size that this gain needs";
      case TWO_WAY_SIDELOBE ->
          "'ringarray optimize --max-sidelobe' looks for a design that meets it";
      case TWO_WAY_BEAMWIDTH -> "a larger system has a narrower beam";
      case DETECTION_RANGE, LEAST_REFLECTIVITY ->
          "integrate longer, or raise the power unless 'ringarray budget' shows that leakage limits it";
      case ISOLATION -> "improve the isolation, or lower the transmitter's noise or power";
      case HORN_LENGTH -> "give every horn a flareLength within the limit";
      case CROSS_POLAR, LDR_FLOOR ->
          "a corrugated or a dual-mode horn has a purer polarisation than a cone";
      case RETURN_LOSS ->
          "a wider waveguide or a gentler flare reflects less, and so does a feed that sees less of its reflector";
      case YIELD ->
          "'ringarray tolerance' ranks the errors, and 'ringarray optimize --like FILE --requirements' designs for them";
      default -> "'ringarray sweep' shows what changes it";
    };
  }
}
