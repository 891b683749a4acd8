package org.ringarray.cli.support;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.base.RequestException;
import org.ringarray.base.UserException;
import org.ringarray.charts.Chart;
import org.ringarray.charts.Table;
import org.ringarray.charts.TableText;
import org.ringarray.charts.paint.ChartFormat;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.formats.io.AtomicFiles;
import org.ringarray.model.design.Design;
import org.ringarray.model.validation.Finding;
import org.ringarray.operations.DesignAnalysis;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/**
 * What every command shares. Results go to standard output; progress, findings beside a result and
 * errors go to standard error. An {@link IOException} or a {@link UserException} ends a command
 * with its message and status 1, a {@link RequestException} with status 2.
 */
public abstract class BaseCommand implements Callable<Integer> {
  public static final int DONE = 0;
  public static final int FAILED = 1;
  public static final int WRONG_USAGE = 2;

  private final Set<Path> plannedOutputs = new LinkedHashSet<>();

  private CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 1000,
      description = "Show this help.")
  boolean help;

  /** As a compiler would print it, so that editors and CI services can follow it to its line. */
  public static String line(Object file, int line, String severity, String message) {
    return TableText.oneLine(file + ":" + line + ": " + severity + ": " + message);
  }

  public static String line(Object file, Finding finding) {
    return line(file, finding.line(), finding.severity().label(), finding.message());
  }

  /** Completes the command's description, once its annotations are read. */
  public final void attach(CommandSpec own) {
    spec = own;
    Converters.readByPlaceholder(own);
    addOptions(own);
  }

  /** For options that are declared elsewhere. */
  protected void addOptions(CommandSpec command) {}

  /** What was given for an option; null if it was left out. */
  protected final Object valueOf(String flag) {
    return spec.commandLine().getParseResult().matchedOptionValue(flag, null);
  }

  /** Warns of each of the options that was given, where it has no effect. */
  protected final void warnIfIdle(boolean idle, String why, String... flags) {
    Stream.of(flags)
        .filter(flag -> idle && spec.commandLine().getParseResult().hasMatchedOption(flag))
        .forEach(flag -> err().println("ringarray: warning: " + flag + " has no effect " + why));
  }

  protected final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  protected final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** Prints one line on standard error, whatever the names in it hold. */
  protected final void tell(String message) {
    err().println(TableText.oneLine(message));
  }

  /** Prints a table and an empty line. */
  protected final void print(Table table) {
    out().print(TableText.aligned(table) + "\n");
    out().flush();
  }

  /** An exception that ends the command with status 2. */
  protected final ParameterException usage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  /** Shows the progress of a long computation; use it in a try-with-resources. */
  protected final Progress progress(String task) {
    return new Progress(task, err());
  }

  /** Does the work, and shows its progress meanwhile. */
  protected final <T> T compute(String task, Function<Monitor, T> work) {
    try (Progress progress = progress(task)) {
      return work.apply(progress);
    }
  }

  protected final DesignAnalysis analyze(Design design) {
    return compute("Analysing", monitor -> DesignAnalysis.of(design, monitor));
  }

  protected final List<Verdict> verdicts(DesignAnalysis result) {
    return compute("Checking the requirements", result::verdicts);
  }

  /**
   * Checks before the work starts that an output file can be made, and has one of the extensions.
   *
   * @param extensions in lower case, without the dot
   * @return the file's extension, in lower case
   */
  protected final String checkOutput(Path file, String... extensions) {
    String extension = extension(file);
    if (!List.of(extensions).contains(extension)) {
      throw usage(
          "cannot tell from its name what to write to "
              + file
              + "; end it in ."
              + String.join(" or .", extensions));
    }
    Path folder = file.toAbsolutePath().getParent();
    if (!Files.isDirectory(folder)) {
      throw new UserException(
          "cannot write " + file + ": the folder " + folder + " does not exist; create it first");
    }
    plannedOutputs.add(file);
    checkOutputsAgainstInputs();
    return extension;
  }

  /** In lower case; empty if the name has none. */
  protected static String extension(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  /** Spares the work whose writing would be refused. Call it when the designs have been read. */
  protected final void checkOutputsAgainstInputs() {
    try {
      for (Path output : plannedOutputs) {
        AtomicFiles.requireUnprotected(output);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a file whole or not at all, and says so. */
  protected final void write(Path file, AtomicFiles.Content content) throws IOException {
    write(Map.of(file, content));
  }

  protected final void write(Map<Path, AtomicFiles.Content> files) throws IOException {
    AtomicFiles.write(files);
    files.keySet().forEach(this::announce);
  }

  /** Says that a file is written. */
  protected final void announce(Path file) {
    err().println("Wrote " + file);
  }

  protected final void write(Path file, byte[] bytes) throws IOException {
    write(file, stream -> stream.write(bytes));
  }

  protected final void write(Path file, String text) throws IOException {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes a chart as the file's name asks: as SVG, PNG or CSV. */
  protected final void write(Path file, Chart chart) throws IOException {
    checkOutput(file, "svg", "png", "csv");
    write(file, ChartFormat.of(file).orElseThrow().bytes(chart));
  }
}
