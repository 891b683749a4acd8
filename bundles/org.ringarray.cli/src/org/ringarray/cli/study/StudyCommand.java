package org.ringarray.cli.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ringarray.base.UserException;
import org.ringarray.charts.Table;
import org.ringarray.cli.support.BaseCommand;
import org.ringarray.cli.support.Json;
import org.ringarray.cli.support.OutputFormat;
import org.ringarray.operations.study.StudyHardware;
import org.ringarray.report.study.StudyChanges;
import org.ringarray.report.study.StudyNotes;
import org.ringarray.studies.Candidate;
import picocli.CommandLine.Mixin;

/** What the commands that search for designs share. */
abstract class StudyCommand extends BaseCommand {

  @Mixin OutputFormat format;

  /** What the design costs, and what it changes in the one that the study started from. */
  static List<String> notes(StudyHardware hardware, Candidate best) {
    List<String> notes = new ArrayList<>(StudyNotes.costs(best.antenna()));
    hardware.start().ifPresent(design -> notes.addAll(StudyChanges.of(design, best)));
    return notes;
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
