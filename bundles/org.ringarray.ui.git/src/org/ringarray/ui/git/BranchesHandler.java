package org.ringarray.ui.git;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
import org.ringarray.git.Reference;
import org.ringarray.operations.git.DesignHistory;
import org.ringarray.ui.Jobs;
import org.ringarray.ui.compare.Version;
import org.ringarray.ui.compare.VersionsDialog;
import org.ringarray.ui.session.DesignSession;

/** Compares the editor's design with that of any branch or tag. */
public final class BranchesHandler extends GitHandler {
  static final String COMMAND = "org.ringarray.ui.git.branches";

  public BranchesHandler() {
    super("Cannot compare with a branch or tag");
  }

  @Override
  void run(IEditorPart editor, Path file) {
    List<Reference> all =
        Jobs.waitFor(monitor -> HistoryLoader.read(file, DesignHistory::references));
    if (all.isEmpty()) {
      throw new UserException(
          "the repository has no branch or tag yet; make the first commit with Design > Commit");
    }
    Shell shell = editor.getSite().getShell();
    DesignSession session = editor.getAdapter(DesignSession.class);
    List<Version> versions = all.stream().map(reference -> version(file, reference)).toList();
    VersionsDialog.choose(shell, "Branches and Tags", session, versions)
        .ifPresent(chosen -> ((Committed) chosen.source()).restore(shell, session));
  }

  private static Version version(Path file, Reference reference) {
    return new Version(
        (reference.kind() == Reference.Kind.TAG ? "tag " : "") + reference.name(),
        new Committed(file, history -> history.commit(reference.fullName(), Monitor.NONE)));
  }
}
