package org.ringarray.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import org.ringarray.base.RequestException;
import org.ringarray.base.UserException;
import org.ringarray.charts.TableText;
import org.ringarray.cli.support.BaseCommand;
import org.ringarray.cli.support.Converters;
import org.ringarray.engine.pattern.Side;
import org.ringarray.report.content.Product;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code ringarray} command. */
@Command(
    name = "ringarray",
    mixinStandardHelpOptions = true,
    version = Product.NAME_AND_VERSION,
    synopsisSubcommandLabel = "COMMAND",
    description =
        "Designs radar antennas in which a ring of transmit horns surrounds one receive dish.%n",
    footer = {
      "",
      "Lengths and frequencies carry a unit: 35lambda, \"300 mm\", 35GHz.",
      "Exit status: 0 done; 1 the design is invalid or unreadable, misses a requirement, or no"
          + " design meets the request; 2 wrong usage.",
      "'ringarray COMMAND --help' describes a command."
    })
public final class Main {
  private static final int HELP_WIDTH = 100;

  private Main() {}

  public static void main(String[] args) {
    configureJava();
    System.exit(run(StandardStream.output(), StandardStream.error(), args));
  }

  static void configureJava() {
    System.setProperty("java.awt.headless", "true");
    // Picocli would load these classes at every start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
  }

  /** Runs a command, and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    int status;
    try {
      status = commandLine(args).setOut(out).setErr(err).execute(args);
    } catch (VirtualMachineError | LinkageError e) {
      status = fail(e, err);
    }
    if (out.checkError() && status == BaseCommand.DONE) {
      status =
          fail(
              new UserException(
                  "cannot write the whole result to standard output; is the disk full?"),
              err);
    }
    err.flush();
    return status;
  }

  private static CommandLine commandLine(String[] args) {
    CommandLine root = new CommandLine(new Main());
    // Reading a command's annotations takes time, so only the one that is asked for is built.
    var asked =
        Commands.ALL.stream()
            .filter(type -> args.length > 0 && Commands.nameOf(type).equals(args[0]))
            .toList();
    for (Class<?> type : asked.isEmpty() ? Commands.ALL : asked) {
      CommandLine command = new CommandLine(type);
      command.<BaseCommand>getCommand().attach(command.getCommandSpec());
      command.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
      root.addSubcommand(command);
    }
    if (asked.isEmpty()) {
      root.addSubcommand(new CommandLine.HelpCommand());
    }
    Converters.register(root);
    root.registerConverter(Side.class, new SideConverter());
    return root.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(HELP_WIDTH)
        .setUsageHelpLongOptionsMaxWidth(28)
        .setParameterExceptionHandler((e, arguments) -> wrongUsage(e))
        .setExecutionExceptionHandler(
            (e, command, parsed) ->
                e instanceof RequestException
                    ? wrongUsage(new ParameterException(command, e.getMessage()))
                    : fail(e, command.getErr()));
  }

  private static int wrongUsage(ParameterException problem) {
    CommandLine command = problem.getCommandLine();
    PrintWriter err = command.getErr();
    err.println("ringarray: " + TableText.oneLine(problem.getMessage()));
    UnmatchedArgumentException.printSuggestions(problem, err);
    err.println("Run '" + command.getCommandSpec().qualifiedName() + " --help' for the usage.");
    return BaseCommand.WRONG_USAGE;
  }

  private static int fail(Throwable problem, PrintWriter err) {
    err.println("ringarray: " + TableText.oneLine(explain(problem)));
    if (System.getenv("RINGARRAY_DEBUG") != null) {
      problem.printStackTrace(err);
    }
    return BaseCommand.FAILED;
  }

  private static String explain(Throwable problem) {
    if (problem instanceof OutOfMemoryError) {
      return "out of memory; ask for fewer points or trials, or give Java more, as with"
          + " RINGARRAY_JAVA_OPTS=-Xmx4g";
    }
    if (problem instanceof UncheckedIOException wrapped) {
      return explain(wrapped.getCause());
    }
    boolean forUser = problem instanceof UserException || problem instanceof IOException;
    if (forUser && problem.getMessage() != null) {
      return problem.getMessage();
    }
    return "internal error (" + problem + "); please report it, with what RINGARRAY_DEBUG=1 prints";
  }
}
