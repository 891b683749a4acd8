package org.ringarray.ui.session;

import java.nio.file.Path;
import java.util.Optional;
import org.ringarray.formats.io.InputException;
import org.ringarray.model.design.Design;
import org.ringarray.model.file.DesignText;
import org.ringarray.ui.Jobs;

/** The snapshots of an open text and of its stored version, which jobs keep up to date. */
final class Snapshots {
  private final OpenText text;
  private final Runnable onChange;
  private final Evaluator evaluator = new Evaluator(this::evaluated);
  private final Evaluator savedEvaluator = new Evaluator(this::savedEvaluated);
  private Design current;
  private Design saved;
  private Design lastComputable;
  private boolean settled = true;
  private boolean loading;

  /** Linked files may take seconds to read, so a text that needs them starts with a stand-in. */
  Snapshots(OpenText text, boolean needsLinkedFiles, Runnable onChange) {
    this.text = text;
    this.onChange = onChange;
    loading = needsLinkedFiles;
    current =
        loading
            ? Design.unreadable(
                text.file(),
                text.stored().text(),
                new InputException("its linked files are still being read"))
            : Design.parse(text.stored(), text.file());
    saved = current;
    if (loading) {
      renewBoth();
    }
    lastComputable = current.antenna().isPresent() ? current : null;
  }

  Design current() {
    return current;
  }

  Design upToDate() {
    DesignText content = text.content();
    Path file = text.file();
    return settled ? current : Jobs.compute(() -> Design.parse(content, file));
  }

  Design saved() {
    return saved;
  }

  Optional<Design> lastComputable() {
    return Optional.ofNullable(lastComputable);
  }

  boolean isSettled() {
    return settled;
  }

  boolean isLoading() {
    return loading;
  }

  void renewCurrent() {
    settled = false;
    evaluator.request(text.content(), text.file());
  }

  void renewBoth() {
    savedEvaluator.request(text.stored(), text.file());
    renewCurrent();
  }

  void dispose() {
    evaluator.dispose();
    savedEvaluator.dispose();
  }

  private void evaluated(Design design, boolean newest) {
    current = design;
    settled = newest;
    loading = false;
    if (design.antenna().isPresent()) {
      lastComputable = design;
    }
    if (newest && !text.isModified()) {
      saved = design;
    }
    onChange.run();
  }

  private void savedEvaluated(Design design, boolean newest) {
    if (newest) {
      saved = design;
      // Otherwise the saved text is the current one, whose snapshot will notify the listeners.
      if (text.isModified()) {
        onChange.run();
      }
    }
  }
}
