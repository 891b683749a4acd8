package org.ringarray.ui.storage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.ringarray.formats.io.AtomicFiles;

/** Writes workspace files whole or not at all. {@link IFile#setContents} truncates them first. */
public final class WorkspaceFiles {
  private WorkspaceFiles() {}

  public static Path pathOf(IFile file) throws IOException {
    if (file.getLocation() == null) {
      throw new IOException(file.getFullPath() + " is not in a folder on a local disk");
    }
    return file.getLocation().toPath();
  }

  /** Replaces or creates the file, and keeps its old content in the local history. */
  public static void write(IFile file, byte[] bytes) throws IOException {
    keepInHistory(file);
    AtomicFiles.write(pathOf(file), bytes);
    refresh(file);
  }

  /** Adds the file's present content to the local history. */
  public static void keepInHistory(IFile file) throws IOException {
    Path path = pathOf(file);
    refresh(file);
    if (file.exists() && Files.isWritable(path) && !file.isReadOnly()) {
      try {
        // The one public way to add to the history without rewriting the file.
        file.appendContents(InputStream.nullInputStream(), true, true, null);
      } catch (CoreException e) {
        ILog.get().warn("Cannot add " + path + " to the local history", e);
      }
    }
  }

  /** Tells the workspace of a file that was written behind its back, if a project holds it. */
  public static void refresh(Path path) {
    for (IFile file :
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri())) {
      refresh(file);
    }
  }

  public static void refresh(IFile file) {
    try {
      file.refreshLocal(IResource.DEPTH_ZERO, null);
    } catch (CoreException e) {
      ILog.get().warn("Cannot refresh " + file.getFullPath(), e);
    }
  }
}
