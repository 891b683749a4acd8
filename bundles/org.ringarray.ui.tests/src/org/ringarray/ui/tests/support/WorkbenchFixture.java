package org.ringarray.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.Resource;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.workspace.DesignNature;
import org.ringarray.ui.workspace.DesignOpener;

/** Gives each test a project of its own, and fails it on a logged error or a leaked resource. */
public abstract class WorkbenchFixture {
  private static final int WATCHDOG_MILLIS = 150_000;
  private static final AtomicInteger PROJECTS = new AtomicInteger();

  private final List<String> faults = new CopyOnWriteArrayList<>();
  private final ILogListener log =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          faults.add(status.getMessage() + "\n" + trace(status.getException()));
        }
      };

  private final Runnable watchdog = this::closeForgottenDialogs;

  protected IProject project;

  @BeforeEach
  protected void createProject() throws CoreException {
    Ui.flush();
    Ui.page().closeAllEditors(false);
    String name = "test-" + PROJECTS.incrementAndGet();
    project = DesignNature.prepare(ResourcesPlugin.getWorkspace().getRoot().getProject(name));
    Display.getCurrent().timerExec(WATCHDOG_MILLIS, watchdog);
    Platform.addLogListener(log);
    Resource.setNonDisposeHandler(
        allocation -> {
          // The platform has a few leaks of its own, which are not for us to mend.
          if (allocatedByUs(allocation)) {
            faults.add(trace(allocation));
          }
        });
  }

  @AfterEach
  protected void deleteProject() throws CoreException {
    try {
      Ui.page().closeAllEditors(false);
      Ui.flush();
      project.delete(true, true, null);
      // SWT reports a leak when the collector finds the resource.
      System.gc();
      Ui.flush();
    } finally {
      Display.getCurrent().timerExec(-1, watchdog);
      Platform.removeLogListener(log);
    }
    assertEquals(List.of(), faults, "logged errors and leaked resources");
  }

  /** Creates or overwrites a file of the project. */
  protected IFile write(String name, String text) throws CoreException {
    IFile file = project.getFile(name);
    file.write(text.getBytes(StandardCharsets.UTF_8), true, false, true, null);
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    return file;
  }

  /** Opens the text as design.antenna. */
  protected DesignSession open(String text) throws CoreException {
    return open(write("design.antenna", text));
  }

  protected DesignSession open(IFile file) throws CoreException {
    IEditorPart editor = DesignOpener.open(Ui.page(), file);
    DesignSession session = editor.getAdapter(DesignSession.class);
    Ui.waitUntil("its linked files are read", () -> session == null || !session.isLoading());
    return session;
  }

  /** Waits until the session's design is that of its text. */
  protected static void settle(DesignSession session) {
    Ui.waitUntil("the design is evaluated", session::isSettled);
  }

  /** A dialog that nobody answers must fail its test, not hang the build. */
  private void closeForgottenDialogs() {
    for (Shell dialog : Ui.page().getWorkbenchWindow().getShell().getShells()) {
      if (!dialog.isDisposed() && dialog.isVisible()) {
        faults.add("Unanswered dialog " + dialog.getText() + ": " + Widgets.labels(dialog));
        dialog.close();
      }
    }
    Display.getCurrent().timerExec(WATCHDOG_MILLIS, watchdog);
  }

  private static boolean allocatedByUs(Error allocation) {
    for (StackTraceElement frame : allocation.getStackTrace()) {
      String caller = frame.getClassName();
      if (!caller.startsWith("org.eclipse.swt.") && !caller.startsWith("org.eclipse.jface.res")) {
        return !caller.startsWith("org.eclipse.") || caller.startsWith("org.eclipse.ui.forms.");
      }
    }
    return false;
  }

  private static String trace(Throwable failure) {
    StringWriter text = new StringWriter();
    if (failure != null) {
      failure.printStackTrace(new PrintWriter(text));
    }
    return text.toString();
  }
}
