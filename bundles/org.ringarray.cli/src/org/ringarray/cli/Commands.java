package org.ringarray.cli;

import java.util.List;
import org.ringarray.cli.study.MatchCommand;
import org.ringarray.cli.study.OptimizeCommand;
import org.ringarray.cli.study.PaperCommand;
import org.ringarray.cli.study.TradeoffCommand;
import org.ringarray.cli.support.BaseCommand;

/** The commands, in the order of the help. */
final class Commands {
  static final List<String> NAMES =
      List.of(
          "ide",
          "check",
          "analyze",
          "pattern",
          "report",
          "export",
          "import",
          "convert",
          "compare",
          "history",
          "git-setup",
          "merge",
          "optimize",
          "match",
          "tradeoff",
          "paper",
          "sweep",
          "tolerance",
          "budget");

  private Commands() {}

  static BaseCommand create(String name) {
    return switch (name) {
      case "ide" -> new IdeCommand();
      case "check" -> new CheckCommand();
      case "analyze" -> new AnalyzeCommand();
      case "pattern" -> new PatternCommand();
      case "report" -> new ReportCommand();
      case "export" -> new ExportCommand();
      case "import" -> new ImportCommand();
      case "convert" -> new ConvertCommand();
      case "compare" -> new CompareCommand();
      case "history" -> new HistoryCommand();
      case "git-setup" -> new GitSetupCommand();
      case "merge" -> new MergeCommand();
      case "optimize" -> new OptimizeCommand();
      case "match" -> new MatchCommand();
      case "tradeoff" -> new TradeoffCommand();
      case "paper" -> new PaperCommand();
      case "sweep" -> new SweepCommand();
      case "tolerance" -> new ToleranceCommand();
      case "budget" -> new BudgetCommand();
      default -> throw new IllegalArgumentException("No command is named " + name);
    };
  }
}
