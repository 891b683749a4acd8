package org.ringarray.ui.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.ringarray.git.GitRepository;
import org.ringarray.git.WorkTree;
import org.ringarray.operations.git.CommitPlan;
import org.ringarray.ui.Jobs;
import org.ringarray.ui.WidgetText;

/** Commits a design, after saving it and creating a repository if need be. */
public final class CommitHandler extends GitHandler {
  public CommitHandler() {
    super(CommitDialog.FAILURE);
  }

  @Override
  void run(IEditorPart editor, Path file) throws IOException {
    Shell shell = editor.getSite().getShell();
    if (editor.isDirty() || Files.notExists(file)) {
      if (!agrees(
          shell,
          "Save Design",
          "A commit records the file, and " + file.getFileName() + " has unsaved changes.",
          "&Save and Continue")) {
        return;
      }
      editor.doSave(new NullProgressMonitor());
      if (editor.isDirty()) {
        return;
      }
    }
    if (WorkTree.around(file).isEmpty()) {
      Path folder = file.toRealPath().getParent();
      if (!agrees(
          shell,
          "Create Repository",
          file.getFileName() + " is not in a Git repository. Create one in " + folder + "?",
          "C&reate")) {
        return;
      }
      Jobs.waitFor(monitor -> GitRepository.create(folder));
      RepositoryChanges.announce();
    }
    CommitPlan plan = Jobs.waitFor(monitor -> CommitPlan.of(file, monitor));
    if (plan.files().isEmpty()) {
      String same =
          plan.path() + " is as in the last commit.\n\n" + String.join("\n", plan.cautions());
      MessageDialog.openInformation(shell, "Nothing to Commit", WidgetText.literal(same.strip()));
    } else {
      new CommitDialog(shell, plan).open();
    }
  }
}
