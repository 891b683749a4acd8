package org.ringarray.bare.probe;

import java.nio.file.Path;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/** Opens the file that the property probe.file names, prints the editor's class and exits. */
public final class OpenDesign implements IStartup {
  /** Leaves the views time to draw, so that their faults reach the log. */
  private static final int SETTLING_MILLIS = 10_000;

  @Override
  public void earlyStartup() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench.getDisplay().asyncExec(() -> open(workbench));
  }

  private static void open(IWorkbench workbench) {
    try {
      var page =
          workbench.showPerspective(
              "org.ringarray.ui.perspective", workbench.getWorkbenchWindows()[0]);
      var file = EFS.getStore(Path.of(System.getProperty("probe.file")).toUri());
      IEditorPart editor = IDE.openEditorOnFileStore(page, file);
      System.out.println("Opened " + editor.getTitle() + " in " + editor.getClass().getName());
    } catch (CoreException e) {
      Platform.getLog(OpenDesign.class).error("The design did not open", e);
    } finally {
      workbench.getDisplay().timerExec(SETTLING_MILLIS, workbench::close);
    }
  }
}
