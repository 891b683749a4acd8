package org.ringarray.ui.git;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
import org.ringarray.git.Commit;
import org.ringarray.operations.git.DesignHistory;
import org.ringarray.operations.git.Revision;
import org.ringarray.ui.LatestJob;
import org.ringarray.ui.WidgetText;

/**
 * Reads a history in the background: first the commits, then their figures and yields, a batch at a
 * time.
 */
final class HistoryLoader {
  private static final long BATCH_NANOS = 400_000_000;

  private final LatestJob job = new LatestJob("Read the design's history", this::failed);
  private final Runnable changed;
  private Path file;
  private Log log = Log.NONE;
  private final List<Revision> revisions = new ArrayList<>();
  private String problem = "";

  private record Log(Optional<String> head, List<Commit> commits, String caveat) {
    static final Log NONE = new Log(Optional.empty(), List.of(), "");
  }

  /** Work on an open history. */
  interface Reading<T> {
    T from(DesignHistory history) throws IOException;
  }

  HistoryLoader(Runnable changed) {
    this.changed = changed;
  }

  static <T> T read(Path file, Reading<T> reading) {
    try (var history = new DesignHistory(file)) {
      return reading.from(history);
    } catch (IOException | UncheckedIOException e) {
      throw new UserException(e.getMessage());
    }
  }

  /**
   * Goes on from what is known, unless the file or its repository's head is another. Null clears.
   */
  void load(Path wanted) {
    job.cancel();
    problem = "";
    if (!Objects.equals(wanted, file)) {
      file = wanted;
      forget();
    }
    if (wanted != null) {
      Log known = log;
      job.replace(
          monitor ->
              read(
                  wanted,
                  history -> {
                    Optional<String> now = history.headId();
                    // A fetch lengthens a history that was cut off, and leaves the head.
                    return now.equals(known.head()) && known.caveat().isEmpty()
                        ? known
                        : new Log(now, history.commits(monitor), history.caveat());
                  }),
          this::listed);
    }
    changed.run();
  }

  private void listed(Log fresh) {
    if (!fresh.commits().equals(commits())) {
      revisions.clear();
    }
    log = fresh;
    advance();
  }

  /** The yields come last, since they are slow. */
  private void advance() {
    boolean withYield = revisions.size() == commits().size();
    int from = withYield ? complete() : revisions.size();
    Path design = file;
    List<Commit> rest = commits().subList(from, commits().size());
    if (!rest.isEmpty()) {
      job.replace(
          monitor -> read(design, history -> batch(history, rest, withYield, monitor)),
          batch -> {
            revisions.subList(from, Math.min(from + batch.size(), revisions.size())).clear();
            revisions.addAll(from, batch);
            advance();
          });
    }
    changed.run();
  }

  /** How many of the first revisions lack nothing. */
  int complete() {
    return (int) revisions.stream().takeWhile(revision -> !revision.isPending()).count();
  }

  private static List<Revision> batch(
      DesignHistory history, List<Commit> commits, boolean withYield, Monitor monitor) {
    List<Revision> batch = new ArrayList<>();
    long start = System.nanoTime();
    do {
      monitor.checkCancelled();
      batch.add(history.revision(commits.get(batch.size()), withYield, monitor));
    } while (batch.size() < commits.size() && System.nanoTime() - start < BATCH_NANOS);
    return batch;
  }

  private void failed(String reason) {
    forget();
    problem = WidgetText.sentence(reason);
    changed.run();
  }

  private void forget() {
    log = Log.NONE;
    revisions.clear();
  }

  void stop() {
    job.cancel();
  }

  boolean isBusy() {
    return job.isBusy();
  }

  Path file() {
    return file;
  }

  List<Commit> commits() {
    return log.commits();
  }

  /** Those of the first commits. */
  List<Revision> revisions() {
    return List.copyOf(revisions);
  }

  /** Why there are no commits, or "". */
  String problem() {
    return problem;
  }

  /** Why there may be more commits, or "". */
  String caveat() {
    return log.caveat();
  }
}
