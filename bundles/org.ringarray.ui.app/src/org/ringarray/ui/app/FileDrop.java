package org.ringarray.ui.app;

import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;

/** Opens the files that are dropped on the editor area. */
final class FileDrop extends DropTargetAdapter {
  /** Never a move, after which the source would delete the file. */
  @Override
  public void dragEnter(DropTargetEvent event) {
    event.detail = DND.DROP_COPY;
  }

  @Override
  public void dragOperationChanged(DropTargetEvent event) {
    dragEnter(event);
  }

  @Override
  public void drop(DropTargetEvent event) {
    if (event.data instanceof String[] names) {
      event.display.asyncExec(() -> DesignerAdvisor.open(FileArguments.in(names)));
    }
  }
}
