package org.ringarray.ui.app;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Starts the workbench, or hands the files to the one that already runs on this workspace. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) throws InterruptedException {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    List<Path> files = FileArguments.in(arguments);
    Location location = Platform.getInstanceLocation();
    // Equinox leaves the path in this URL unescaped, so it is no valid URI.
    Path workspace = new File(location.getURL().getFile()).toPath();
    OpenRequests requests = new OpenRequests(workspace.resolve(".metadata/open-requests"));
    try {
      if (!location.lock()) {
        requests.send(files);
        System.err.printf(
            "Ring Array Designer is already running on the workspace %s; %s.%n",
            workspace, files.isEmpty() ? "see its window" : "the files open in its window");
        return EXIT_OK;
      }
    } catch (IOException e) {
      System.err.printf(
          "Cannot write to the workspace %s (%s). Make it writable, or choose another.%n",
          workspace, e.getMessage());
      // Without this, the launcher adds a dump of the whole configuration.
      System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
      return 1;
    }
    Thread warmUp = WarmUp.platform();
    Display display = PlatformUI.createDisplay();
    warmUp.join();
    // macOS announces a double-clicked file with an event, which may come before the window.
    display.addListener(SWT.OpenDocument, event -> pass(Path.of(event.text), requests));
    try {
      int end = PlatformUI.createAndRunWorkbench(display, new DesignerAdvisor(files, requests));
      return end == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
    } finally {
      display.dispose();
      location.release();
    }
  }

  private static void pass(Path file, OpenRequests requests) {
    try {
      requests.send(List.of(file));
    } catch (IOException e) {
      ILog.get().error("Cannot open " + file, e);
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }
}
