package org.ringarray.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringarray.charts.TableText;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.model.parameter.ParameterDiff;
import org.ringarray.operations.Comparison;
import org.ringarray.operations.DesignFigures;
import org.ringarray.operations.git.CommitPlan;

/** Proposes a commit's message: what changed, and what that did to the figures. */
public final class CommitMessage {
  private static final int LONGEST_SUBJECT = 72;
  private static final int MOST_CHANGES_LISTED = 20;

  private CommitMessage() {}

  public static String of(CommitPlan plan) {
    List<ParameterDiff.Change> changes = plan.comparison().changes().orElse(List.of());
    List<String> lines = new ArrayList<>();
    changes.stream().limit(MOST_CHANGES_LISTED).map(CommitMessage::line).forEach(lines::add);
    if (changes.size() > MOST_CHANGES_LISTED) {
      lines.add("and " + Wording.count(changes.size() - MOST_CHANGES_LISTED, "other value"));
    }
    linked(plan).forEach(file -> lines.add("With " + file));
    return Stream.of(List.of(subject(plan, changes)), lines, figures(plan))
        .filter(paragraph -> !paragraph.isEmpty())
        .map(
            paragraph ->
                paragraph.stream().map(TableText::oneLine).collect(Collectors.joining("\n")))
        .collect(Collectors.joining("\n\n"));
  }

  private static String subject(CommitPlan plan, List<ParameterDiff.Change> changes) {
    String name = plan.path().substring(plan.path().lastIndexOf('/') + 1);
    if (plan.isNew()) {
      return "Add " + name;
    }
    if (changes.isEmpty()) {
      return plan.formerPath()
          .map(former -> "Rename " + former + " to " + plan.path())
          .orElse(
              linked(plan).isEmpty()
                  ? "Edit " + name
                  : "Update the files that " + name + " links to");
    }
    ParameterDiff.Change first = changes.get(0);
    String detailed =
        changes.size() == 1 && !first.after().isEmpty()
            ? "Set " + first.id() + " to " + first.after() + " in " + name
            : "Change "
                + changes.stream().map(ParameterDiff.Change::id).collect(Collectors.joining(", "))
                + " in "
                + name;
    return detailed.length() <= LONGEST_SUBJECT
        ? detailed
        : "Change " + Wording.count(changes.size(), "value") + " in " + name;
  }

  private static List<String> linked(CommitPlan plan) {
    return plan.files().stream().filter(file -> !file.equals(plan.path())).toList();
  }

  private static String line(ParameterDiff.Change change) {
    UnaryOperator<String> value = text -> text.isEmpty() ? "none" : text;
    return change.section()
        + ", "
        + change.label()
        + ": "
        + value.apply(change.before())
        + " → "
        + value.apply(change.after());
  }

  private static List<String> figures(CommitPlan plan) {
    Comparison comparison = plan.comparison();
    if (comparison.after().figures().isEmpty()) {
      return List.of("The design has errors, and no figures.");
    }
    DesignFigures after = comparison.after().figures().get();
    Optional<DesignFigures> before = comparison.before().figures().filter(known -> !plan.isNew());
    List<DesignFigures> both = comparison.figures();
    List<String> lines = new ArrayList<>();
    for (Figure figure : FigureCells.thatMatter(both)) {
      String now = FigureCells.of(figure, after.value(figure)).text();
      lines.add(
          FigureCells.label(figure, both)
              + ": "
              + before
                  .map(old -> change(figure, old.value(figure), after.value(figure)))
                  .orElse(now));
    }
    Idealisation.of(after.antenna().antenna())
        .ifPresent(note -> lines.add("With " + Idealisation.TAG + "."));
    if (after.requirements().band().isPresent()) {
      lines.add("Figures are at the centre frequency; requirements hold across the band.");
    }
    List<Verdict> verdicts = after.verdicts();
    if (!verdicts.isEmpty()) {
      String missed =
          verdicts.stream()
              .filter(verdict -> !verdict.passed())
              .map(Verdicts::requirement)
              .collect(Collectors.joining(", "));
      String met =
          "Meets its requirements" + (after.hasLowYield() ? ", but with a low yield." : ".");
      lines.add(missed.isEmpty() ? met : "Misses: " + missed);
    }
    return lines;
  }

  private static String change(Figure figure, double before, double after) {
    String now = FigureCells.of(figure, after).text();
    String change = FigureCells.change(figure, before, after).text();
    return change.isEmpty()
        ? now + " (unchanged)"
        : FigureCells.of(figure, before).text() + " → " + now + " (" + change + ")";
  }
}
