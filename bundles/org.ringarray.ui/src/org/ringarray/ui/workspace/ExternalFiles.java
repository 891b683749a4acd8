package org.ringarray.ui.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.ringarray.ui.Jobs;

/**
 * Links files from outside the workspace into one project. They stay where they are, and get
 * markers, quick fixes, local history and Compare With like any other.
 */
public final class ExternalFiles {
  public static final String PROJECT = "External Files";

  private ExternalFiles() {}

  /** Returns the workspace's file for a path, which is linked first if no project holds it. */
  public static IFile inWorkspace(Path path) throws CoreException {
    if (!Files.isRegularFile(path)) {
      String cause = Files.exists(path) ? " is not a file." : " does not exist.";
      throw new CoreException(Status.error(path + cause + " Check the name and the folder."));
    }
    Path absolute = path.toAbsolutePath().normalize();
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    IProject project = root.getProject(PROJECT);
    if (project.exists()) {
      project.open(null);
    }
    for (IFile known : root.findFilesForLocationURI(absolute.toUri())) {
      if (known.getProject().isOpen()) {
        known.refreshLocal(IResource.DEPTH_ZERO, null);
        if (known.exists()) {
          return known;
        }
      }
    }
    IFolder folder = folderFor(DesignNature.prepare(project), absolute.getParent());
    IFile link = folder.getFile(absolute.getFileName().toString());
    link.createLink(IPath.fromPath(absolute), IResource.REPLACE, null);
    // Left to itself, the workspace takes minutes to note the link where it outlives a crash.
    Jobs.system("Save the workspace", monitor -> root.getWorkspace().save(false, monitor))
        .schedule();
    return link;
  }

  /** Links those of the files again that a crash has made the workspace forget. */
  public static void restore(List<Path> files) {
    for (Path file : files) {
      try {
        inWorkspace(file);
      } catch (CoreException e) {
        ILog.get().warn("Cannot link " + file, e);
      }
    }
  }

  /** One virtual folder stands for each real one, so that files of equal name do not collide. */
  private static IFolder folderFor(IProject project, Path directory) throws CoreException {
    String name = directory.getFileName() == null ? "root" : directory.getFileName().toString();
    for (int number = 1; ; number++) {
      IFolder folder = project.getFolder(number == 1 ? name : name + " (" + number + ")");
      if (project.findMember(folder.getName()) == null) {
        folder.create(IResource.VIRTUAL, true, null);
      }
      if (folder.isVirtual() && standsFor(folder, directory)) {
        return folder;
      }
    }
  }

  private static boolean standsFor(IFolder folder, Path directory) throws CoreException {
    for (IResource link : folder.members()) {
      if (link.getLocation() != null) {
        return directory.equals(link.getLocation().toPath().getParent());
      }
    }
    return true;
  }

  /** Removes the links whose files are gone, and the folders that this leaves empty. */
  public static void prune() throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
    if (!project.isOpen()) {
      return;
    }
    for (IResource member : project.members()) {
      if (member instanceof IFolder folder && folder.isVirtual()) {
        for (IResource link : folder.members()) {
          if (link.getLocation() != null && Files.notExists(link.getLocation().toPath())) {
            link.delete(IResource.FORCE, null);
          }
        }
        if (folder.members().length == 0) {
          folder.delete(IResource.FORCE, null);
        }
      }
    }
  }
}
