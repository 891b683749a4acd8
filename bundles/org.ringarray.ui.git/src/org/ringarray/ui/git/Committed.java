package org.ringarray.ui.git;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.ringarray.git.Commit;
import org.ringarray.model.design.Design;
import org.ringarray.report.content.HistoryContent;
import org.ringarray.ui.Jobs;
import org.ringarray.ui.compare.Version;
import org.ringarray.ui.session.DesignSession;

/** A design as a commit has it, with that commit's linked files. */
record Committed(Path file, HistoryLoader.Reading<Commit> commit) implements Version.Source {
  @Override
  public Design read() {
    return HistoryLoader.read(file, history -> history.design(commit.from(history)));
  }

  @Override
  public List<String> remarks() {
    return HistoryLoader.read(file, history -> history.outside(commit.from(history))).stream()
        .map(HistoryContent::outside)
        .toList();
  }

  /** Puts its text in the editor, and warns if today's linked files are others. */
  void restore(Shell shell, DesignSession session) {
    Commit found = Jobs.waitFor(monitor -> HistoryLoader.read(file, commit));
    Design old =
        Jobs.waitFor(monitor -> HistoryLoader.read(file, history -> history.design(found)));
    Version.restore(old, session);
    if (Jobs.waitFor(
        monitor ->
            HistoryLoader.read(
                file, history -> history.linksDiffer(found, Design.parse(old.text(), file))))) {
      MessageDialog.openWarning(
          shell,
          "Linked Files Differ",
          "The design's text is restored. The files that it links to are not as they were in "
              + found.shortId()
              + ", so its figures may differ from that revision's.\n\nTo get a file back: git restore --source "
              + found.shortId()
              + " FILE");
    }
  }
}
