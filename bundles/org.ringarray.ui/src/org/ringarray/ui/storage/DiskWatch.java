package org.ringarray.ui.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.core.runtime.jobs.Job;
import org.ringarray.ui.Jobs;
import org.ringarray.ui.UiThread;
import org.ringarray.ui.session.DesignSession;

/**
 * Looks twice a second at an open design's file and pattern files, since the workspace may take
 * long to notice what Git or a simulator did, and keeps the draft of unsaved text up to date.
 */
final class DiskWatch implements DesignSession.Listener {
  private static final long PERIOD_MILLIS = 500;

  private final DesignSession session;
  private final Path file;
  private final Runnable onFileChange;
  private final Job job = Jobs.system("Watch design file", monitor -> look());
  private final Map<Path, String> stamps = new HashMap<>();
  private volatile List<Path> linkedFiles;
  private volatile String unsaved;
  private String drafted;
  private volatile boolean stopped;

  DiskWatch(DesignSession session, Path file, Runnable onFileChange) {
    this.session = session;
    this.file = file;
    this.onFileChange = onFileChange;
    textChanged(session);
    designChanged(session);
    session.addListener(this);
    job.schedule();
  }

  @Override
  public void textChanged(DesignSession changed) {
    unsaved = session.isModified() ? session.content().text() : null;
  }

  @Override
  public void designChanged(DesignSession changed) {
    linkedFiles = session.current().linkedFiles();
  }

  /** The user has saved or discarded the text, so its draft goes too. */
  synchronized void stop() {
    stopped = true;
    session.removeListener(this);
    job.cancel();
    Drafts.keep(file, null);
  }

  private void look() {
    if (changed(file)) {
      later(onFileChange);
    }
    if (linkedFiles.stream().filter(this::changed).count() > 0) {
      later(session::reevaluate);
    }
    keepDraft();
    if (!stopped) {
      job.schedule(PERIOD_MILLIS);
    }
  }

  private synchronized void keepDraft() {
    String text = unsaved;
    if (!stopped && !Objects.equals(text, drafted)) {
      Drafts.keep(file, text);
      drafted = text;
    }
  }

  private void later(Runnable work) {
    UiThread.later(
        () -> {
          if (!stopped) {
            work.run();
          }
        });
  }

  /** The first poll reports too, as the file may have changed since it was read. */
  private boolean changed(Path path) {
    String stamp = stampOf(path);
    return !stamp.equals(stamps.put(path, stamp));
  }

  private static String stampOf(Path path) {
    try {
      BasicFileAttributes state = Files.readAttributes(path, BasicFileAttributes.class);
      return state.lastModifiedTime() + " " + state.size() + " " + state.fileKey();
    } catch (IOException e) {
      return "unreadable";
    }
  }
}
