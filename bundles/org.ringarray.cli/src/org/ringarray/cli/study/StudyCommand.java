package org.ringarray.cli.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ringarray.base.UserException;
import org.ringarray.charts.Table;
import org.ringarray.cli.support.BaseCommand;
import org.ringarray.cli.support.Converters;
import org.ringarray.cli.support.Json;
import org.ringarray.cli.support.OutputFormat;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.validation.Finding;
import org.ringarray.operations.OptionValue;
import org.ringarray.operations.study.StudyOption;
import org.ringarray.operations.study.StudyOptions;
import org.ringarray.operations.study.StudySetup;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.StudyLimits;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What the commands that search for designs share. */
abstract class StudyCommand extends BaseCommand {

  private final StudyOption.Search search;
  private final StudyOptions options = new StudyOptions(StudyOption::flag);

  @Mixin OutputFormat format;

  StudyCommand(StudyOption.Search search) {
    this.search = search;
  }

  @Override
  protected final void addOptions(CommandSpec command) {
    for (StudyOption option : search.options()) {
      OptionSpec.Builder spec =
          OptionSpec.builder(option.flag()).order(option.ordinal()).description(option.help());
      command.addOption(
          (option.value() == OptionValue.FLAG
                  ? spec.type(boolean.class)
                  : spec.type(Object.class)
                      .converters(Converters.of(option.value()))
                      .paramLabel(option.value().placeholder()))
              .build());
    }
  }

  final StudySetup setup() {
    search.options().forEach(option -> options.set(option, valueOf(option.flag())));
    return new StudySetup(search, options);
  }

  /** Whether the request is one whose tables state the amplifiers. */
  final boolean showsCosts() {
    return Stream.of(
            StudyOption.CENTRE,
            StudyOption.SHAPED,
            StudyOption.FREE_TAPER,
            StudyOption.METAL,
            StudyOption.LIKE,
            StudyOption.MOST_POWER_RATIO)
        .anyMatch(options::has);
  }

  /** A name for the design that answers a request. */
  final String designName(OptimizeRequest request) {
    String best =
        switch (request.objective()) {
          case GAIN -> "Highest gain";
          case EIRP -> "Highest EIRP and receive gain";
          case SENSITIVITY -> "Highest sensitivity";
        };
    return best
        + (request.metal().isPresent() ? " of metal" : "")
        + options
            .find(StudyOption.ENVELOPE, Quantity.class)
            .map(size -> " in " + size.display())
            .orElse("")
        + request.maxSidelobeDb().stream()
            .mapToObj(db -> " at " + StudyLimits.text(db) + " dB sidelobes")
            .findAny()
            .orElse("");
  }

  /**
   * Writes a result even if it is invalid, since it may be the start of the remedy, and tells
   * which.
   */
  final boolean writeDesign(StudySetup setup, Candidate result, String name, Path file)
      throws IOException {
    String text = setup.text(result.antenna(), name, file);
    write(file, text);
    List<Finding> errors = Design.parse(text, file).errors();
    errors.forEach(error -> err().println(line(file, error)));
    if (!errors.isEmpty()) {
      tell("ringarray: " + file + " is not a valid design until that is put right");
    }
    return errors.isEmpty();
  }

  /**
   * Prints the tables with the notes on standard error, or else the object with the notes in it.
   */
  final void print(List<Table> tables, Json json, List<String> notes) throws IOException {
    if (format.isJson()) {
      json.put("notes", notes).print(out());
      out().flush();
    } else {
      tables.forEach(this::print);
      notes.forEach(note -> err().println("Note: " + note));
    }
  }

  /** Makes an output folder before the work starts, so that none is lost for want of it. */
  static void createFolder(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new UserException("cannot write into " + folder + ": it is a file; name a folder");
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new UserException(
          "cannot create the folder " + folder + "; check its path and permissions");
    }
  }
}
