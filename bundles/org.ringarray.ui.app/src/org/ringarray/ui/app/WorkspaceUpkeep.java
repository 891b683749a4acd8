package org.ringarray.ui.app;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.ringarray.ui.Jobs;
import org.ringarray.ui.workspace.DesignNature;
import org.ringarray.ui.workspace.ExternalFiles;

/** In this product every project holds designs, so each is validated without being asked. */
final class WorkspaceUpkeep {
  private WorkspaceUpkeep() {}

  /** Catches up with changes made while the product was closed, and follows new projects. */
  static void start() {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    workspace.addResourceChangeListener(
        event -> {
          for (IResourceDelta project : event.getDelta().getAffectedChildren()) {
            if ((project.getFlags() & IResourceDelta.OPEN) != 0) {
              schedule(monitor -> enableValidation());
            }
          }
        },
        IResourceChangeEvent.POST_CHANGE);
    schedule(
        monitor -> {
          workspace.getRoot().refreshLocal(IResource.DEPTH_INFINITE, monitor);
          ExternalFiles.prune();
          enableValidation();
          workspace.build(IncrementalProjectBuilder.FULL_BUILD, monitor);
        });
  }

  private static void schedule(ICoreRunnable work) {
    Job job = Jobs.system("Refresh projects", work);
    job.setRule(ResourcesPlugin.getWorkspace().getRoot());
    job.schedule();
  }

  private static void enableValidation() throws CoreException {
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      if (project.isOpen()) {
        DesignNature.enable(project, true);
      }
    }
  }
}
