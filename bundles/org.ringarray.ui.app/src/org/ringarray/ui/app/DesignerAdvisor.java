package org.ringarray.ui.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.ringarray.ui.DesignPerspective;
import org.ringarray.ui.ErrorDialogs;
import org.ringarray.ui.Jobs;
import org.ringarray.ui.UiThread;
import org.ringarray.ui.VirtualRows;
import org.ringarray.ui.storage.Drafts;
import org.ringarray.ui.workspace.DesignOpener;
import org.ringarray.ui.workspace.Examples;
import org.ringarray.ui.workspace.ExternalFiles;

/** The product's life cycle: what it shows at the start, and saving the workspace at the end. */
final class DesignerAdvisor extends WorkbenchAdvisor {
  private static final long REQUEST_POLL_MILLIS = 400;

  private final List<Path> files;
  private final OpenRequests requests;
  private List<Path> unsaved = List.of();
  private final Job requestWatch =
      Jobs.system("Watch for files to open", monitor -> serveRequests());

  DesignerAdvisor(List<Path> files, OpenRequests requests) {
    this.files = files;
    this.requests = requests;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    WarmUp.results();
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
    // The platform has virtual tables too, such as that of content assist.
    VirtualRows.hideFromThemes(configurer.getWorkbench().getDisplay());
    WideDialogs.narrowIn(configurer.getWorkbench().getDisplay());
    IdeImages.declare(configurer);
    TrayDialog.setDialogHelpAvailable(false);
    // The About box gets this through about.mappings.
    Version version = FrameworkUtil.getBundle(getClass()).getVersion();
    System.setProperty(
        "ringarray.version",
        version.getMajor() + "." + version.getMinor() + "." + version.getMicro());
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return DesignPerspective.ID;
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new DesignerWindowAdvisor(configurer);
  }

  /** The editors that are about to be restored need their links. */
  @Override
  public void preStartup() {
    unsaved = Drafts.designs();
    ExternalFiles.restore(unsaved);
  }

  /**
   * The windows come from the application model. The inherited method only waits for a thread that
   * has nothing to do, and can miss its signal and sleep for seconds.
   */
  @Override
  public boolean openWindows() {
    return true;
  }

  @Override
  public void postStartup() {
    boolean firstStart = ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0;
    WorkspaceUpkeep.start();
    if (firstStart) {
      showExamples();
    }
    open(unsaved);
    open(files);
    requestWatch.schedule(REQUEST_POLL_MILLIS);
  }

  private void showExamples() {
    try {
      Examples.createProject();
      if (files.isEmpty()) {
        DesignOpener.open(window().getActivePage(), Examples.first());
      }
    } catch (CoreException | IOException e) {
      ErrorDialogs.show("Cannot create the example project", e);
    }
  }

  private void serveRequests() {
    try {
      for (List<Path> request : requests.take()) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> raiseAndOpen(request));
      }
      if (!PlatformUI.getWorkbench().isClosing()) {
        requestWatch.schedule(REQUEST_POLL_MILLIS);
      }
    } catch (IOException e) {
      ILog.get().warn("Files given to a second start will not open in this window", e);
    }
  }

  private static void raiseAndOpen(List<Path> request) {
    window().getShell().setMinimized(false);
    window().getShell().forceActive();
    open(request);
  }

  static void open(List<Path> paths) {
    for (Path path : paths) {
      try {
        DesignOpener.open(window().getActivePage(), path);
      } catch (CoreException e) {
        // Later, so that the message does not hold up the start.
        UiThread.later(() -> ErrorDialogs.show("Cannot open " + path.getFileName(), e));
      }
    }
  }

  private static IWorkbenchWindow window() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
    return active != null ? active : workbench.getWorkbenchWindows()[0];
  }

  @Override
  public void postShutdown() {
    requestWatch.cancel();
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }
}
