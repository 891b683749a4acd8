package org.ringarray.ui.app;

import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** The window's size, trim and title. */
final class DesignerWindowAdvisor extends WorkbenchWindowAdvisor {
  private static final Point LARGEST_FIRST_SIZE = new Point(1920, 1200);

  DesignerWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
    return new DesignerMenus(configurer);
  }

  @Override
  public void preWindowOpen() {
    settleTheme();
    IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    configurer.setInitialSize(
        new Point(
            Math.min(screen.width, LARGEST_FIRST_SIZE.x),
            Math.min(screen.height, LARGEST_FIRST_SIZE.y)));
    ProblemsViewDefaults.apply(configurer.getWindow());
    configurer.setShowStatusLine(false);
    configurer.addEditorAreaTransfer(FileTransfer.getInstance());
    configurer.configureEditorAreaDropListener(new FileDrop());
    configurer.setShowPerspectiveBar(false);
    configurer.setTitle(Platform.getProduct().getName());
  }

  /**
   * A change of GTK's theme waits in the queue. Later it would restyle and repaint every widget.
   */
  private static void settleTheme() {
    boolean pending = true;
    while (pending) {
      pending = Display.getCurrent().readAndDispatch();
    }
  }

  @Override
  public void postWindowOpen() {
    getWindowConfigurer()
        .getWindow()
        .getPartService()
        .addPartListener(
            new IPartListener2() {
              @Override
              public void partVisible(IWorkbenchPartReference part) {
                ProblemsViewDefaults.hideDeletedMarkers(part);
              }

              @Override
              public void partActivated(IWorkbenchPartReference part) {
                updateTitle();
              }

              @Override
              public void partBroughtToTop(IWorkbenchPartReference part) {
                updateTitle();
              }

              @Override
              public void partInputChanged(IWorkbenchPartReference part) {
                updateTitle();
              }

              @Override
              public void partClosed(IWorkbenchPartReference part) {
                Display.getCurrent().asyncExec(DesignerWindowAdvisor.this::updateTitle);
              }
            });
    for (IWorkbenchPage page : getWindowConfigurer().getWindow().getPages()) {
      List.of(page.getViewReferences()).forEach(ProblemsViewDefaults::hideDeletedMarkers);
    }
    updateTitle();
  }

  private void updateTitle() {
    IWorkbenchWindow window = getWindowConfigurer().getWindow();
    Shell shell = window.getShell();
    IWorkbenchPage page = window.getActivePage();
    if (shell != null && !shell.isDisposed() && page != null) {
      IEditorPart editor = page.getActiveEditor();
      String product = Platform.getProduct().getName();
      shell.setText(editor == null ? product : editor.getTitle() + " – " + product);
    }
  }
}
