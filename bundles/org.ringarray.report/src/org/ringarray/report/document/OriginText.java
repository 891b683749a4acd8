package org.ringarray.report.document;

import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringarray.charts.Table;
import org.ringarray.operations.git.Origin;

/** A design's {@link Origin} in words. A date is in its author's zone, never in the reader's. */
record OriginText(Origin origin) {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm xxx", Locale.ROOT);

  /** Such as "Commit 1a2b3c4 by A. Author, 2026-03-01 14:05 +01:00. The design is as committed." */
  String sentences() {
    Stream<String> commit =
        origin.commit().stream()
            .map(
                it ->
                    "Commit %s by %s, %s.%s"
                        .formatted(
                            it.shortId(),
                            it.author(),
                            DATE.format(it.date()),
                            origin.differs() ? "" : " The design is as committed."));
    return Stream.concat(commit, origin.remarks().stream().map(OriginText::sentence))
        .collect(Collectors.joining(" "));
  }

  private static String sentence(Origin.Remark remark) {
    return switch (remark) {
      case NO_REPOSITORY -> "The design is not in a Git repository.";
      case UNTRACKED -> "The design is not committed to its Git repository.";
      case UNREADABLE -> "The commit is unknown: the Git repository cannot be read.";
      case FILE_DIFFERS -> "The design file differs from this commit.";
      case UNSAVED_TEXT_DIFFERS -> "The editor's unsaved text differs from this commit.";
      case LINKED_FILE_DIFFERS -> "A linked file differs from this commit.";
      case LINKED_FILE_OUTSIDE -> "A linked file lies outside the repository, in no commit.";
      case SHALLOW -> "The clone is shallow, so the last change may be older.";
    };
  }

  /** For the footer; "" without a commit. */
  String mark() {
    return origin
        .commit()
        .map(it -> " · commit " + it.shortId() + (origin.differs() ? " with changes" : ""))
        .orElse("");
  }

  void addTo(Table.Builder table) {
    origin
        .commit()
        .ifPresent(it -> table.row("Git commit", it.id()).row("Its subject", it.subject()));
  }
}
