package org.ringarray.ui.git;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.ringarray.git.MergeDriver;
import org.ringarray.git.WorkTree;
import org.ringarray.operations.git.MergeSetup;
import org.ringarray.ui.Jobs;
import org.ringarray.ui.WidgetText;
import org.ringarray.ui.storage.WorkspaceFiles;

/** Registers the merge driver in the design's repository. */
public final class RegisterHandler extends GitHandler {
  private static final String TITLE = "Register Merge Driver";

  public RegisterHandler() {
    super("Cannot register the merge driver");
  }

  @Override
  void run(IEditorPart editor, Path file) throws IOException {
    String question =
        "Let Git merge the designs in "
            + WorkTree.require(file).root()
            + " by meaning?\n\n"
            + "This changes the repository's settings, and adds a line to its .gitattributes. Commit that file with Git, and register the driver in every other clone too.";
    Shell shell = editor.getSite().getShell();
    if (agrees(shell, TITLE, question, "&Register")) {
      MergeDriver.Registration done = Jobs.waitFor(monitor -> MergeSetup.register(file));
      WorkspaceFiles.refresh(done.attributes());
      if (!done.cautions().isEmpty()) {
        MessageDialog.openWarning(
            shell, TITLE, WidgetText.literal(String.join(".\n\n", done.cautions()) + "."));
      }
    }
  }
}
