package org.ringarray.ui.git;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/**
 * Tells when a repository may have changed: after a commit from here, and when the user returns
 * from another program, which may have been Git.
 */
final class RepositoryChanges implements IWindowListener {
  private static final ListenerList<Runnable> LISTENERS = new ListenerList<>();

  static {
    PlatformUI.getWorkbench().addWindowListener(new RepositoryChanges());
  }

  private RepositoryChanges() {}

  /** The listener is called on the UI thread. */
  static void add(Runnable listener) {
    LISTENERS.add(listener);
  }

  static void remove(Runnable listener) {
    LISTENERS.remove(listener);
  }

  static void announce() {
    LISTENERS.forEach(Runnable::run);
  }

  @Override
  public void windowActivated(IWorkbenchWindow window) {
    announce();
  }

  @Override
  public void windowDeactivated(IWorkbenchWindow window) {}

  @Override
  public void windowClosed(IWorkbenchWindow window) {}

  @Override
  public void windowOpened(IWorkbenchWindow window) {}
}
