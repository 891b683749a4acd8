package org.ringarray.cli;

import java.util.List;
import java.util.Locale;
import org.ringarray.cli.study.MatchCommand;
import org.ringarray.cli.study.OptimizeCommand;
import org.ringarray.cli.study.PaperCommand;
import org.ringarray.cli.study.TradeoffCommand;
import org.ringarray.cli.support.BaseCommand;

/** The commands, in the order of the help. */
final class Commands {
  static final List<Class<? extends BaseCommand>> ALL =
      List.of(
          IdeCommand.class,
          CheckCommand.class,
          AnalyzeCommand.class,
          PatternCommand.class,
          ReportCommand.class,
          ExportCommand.class,
          ImportCommand.class,
          ConvertCommand.class,
          CompareCommand.class,
          HistoryCommand.class,
          GitSetupCommand.class,
          MergeCommand.class,
          OptimizeCommand.class,
          MatchCommand.class,
          TradeoffCommand.class,
          PaperCommand.class,
          SweepCommand.class,
          ToleranceCommand.class,
          BudgetCommand.class);

  private Commands() {}

  /** Without reading its annotations, which takes time: GitSetupCommand is git-setup. */
  static String nameOf(Class<?> command) {
    return command
        .getSimpleName()
        .replace("Command", "")
        .replaceAll("\\B[A-Z]", "-$0")
        .toLowerCase(Locale.ROOT);
  }
}
