package org.ringarray.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import org.ringarray.base.UserException;
import org.ringarray.charts.TableText;
import org.ringarray.cli.support.BaseCommand;
import org.ringarray.cli.support.Json;
import org.ringarray.cli.support.OutputFormat;
import org.ringarray.cli.support.Progress;
import org.ringarray.cli.support.VerdictJson;
import org.ringarray.engine.analysis.AntennaFigures;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.pattern.Side;
import org.ringarray.git.Commit;
import org.ringarray.operations.DesignFigures;
import org.ringarray.operations.git.DesignHistory;
import org.ringarray.operations.git.Revision;
import org.ringarray.report.content.HistoryContent;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "history", header = "List a design's Git commits, each with its figures.")
final class HistoryCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "The design, in a Git work tree.")
  Path file;

  @Mixin OutputFormat format;

  @Override
  public Integer call() throws IOException {
    List<Revision> revisions;
    String caveat;
    try (var history = new DesignHistory(file);
        Progress progress = progress("Analysing")) {
      revisions = history.revisions(progress);
      caveat = history.caveat();
    }
    if (!caveat.isEmpty()) {
      tell(file + ": warning: " + caveat);
    }
    if (revisions.isEmpty() && !Files.exists(file)) {
      throw new UserException(file + " is neither on disk nor in a commit; check the path");
    }
    if (format.isJson()) {
      new Json()
          .put("revisions", revisions.stream().map(HistoryCommand::json).toList())
          .put("cutOff", !caveat.isEmpty())
          .print(out());
    } else if (revisions.isEmpty()) {
      out().print(TableText.oneLine(file + " has not been committed yet.") + "\n");
    } else {
      print(HistoryContent.table(revisions.stream().map(Revision::commit).toList(), revisions));
    }
    return DONE;
  }

  private static Json json(Revision revision) {
    Commit commit = revision.commit();
    Optional<AntennaFigures> figures = revision.figures().map(DesignFigures::antenna);
    Json json =
        new Json()
            .put("commit", commit.id())
            .put("date", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(commit.date()))
            .put("author", commit.author())
            .put("subject", commit.subject())
            .put("path", commit.path())
            .put("valid", revision.error().isEmpty())
            .put(
                "error",
                revision.error().map(error -> "line " + error.line() + ": " + error.message()))
            .put("receive", figures.map(all -> AnalysisJson.figures(all, Side.RECEIVE)))
            .put("transmit", figures.map(all -> AnalysisJson.figures(all, Side.TRANSMIT)))
            .put("system", figures.map(all -> AnalysisJson.figures(all, Side.TWO_WAY)))
            .put("requirements", VerdictJson.of(revision.verdicts()))
            .put("outsideFiles", revision.outside().stream().map(Path::toString).toList());
    return withFigures(json, revision.figures());
  }

  /** Adds the whole catalogue, with what it rests on. */
  static Json withFigures(Json json, Optional<DesignFigures> figures) {
    return json.put("figures", figures.map(HistoryCommand::catalogue))
        .put("reflectivityRangeM", figures.map(DesignFigures::rangeM))
        .put(
            "bandHz",
            figures
                .flatMap(known -> known.requirements().band())
                .map(band -> List.of(band.lowHz(), band.highHz())))
        .put("meetsRequirements", figures.flatMap(DesignFigures::meetsRequirements));
  }

  private static Json catalogue(DesignFigures figures) {
    Json json = new Json();
    for (Figure figure : Figure.values()) {
      json.put(figure.key(), figures.value(figure));
    }
    return json;
  }
}
