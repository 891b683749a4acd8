package org.ringarray.ui.git;

import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorPart;

/** Shows the history view. */
public final class HistoryHandler extends GitHandler {
  public HistoryHandler() {
    super("Cannot show the history");
  }

  @Override
  void run(IEditorPart editor, Path file) throws CoreException {
    editor.getSite().getPage().showView(HistoryView.ID);
  }
}
