package org.ringarray.ui.editor;

import java.net.URI;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorMatchingStrategy;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IStorageEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.FileEditorInput;
import org.ringarray.ui.workspace.ExternalFiles;

/** The inputs that the design editor takes. One file on disk gets one editor, however named. */
public final class EditorInputs implements IEditorMatchingStrategy {
  /** Turns a file from outside the workspace into its link. */
  static IStorageEditorInput resolve(IEditorInput input) throws CoreException {
    if (input instanceof IStorageEditorInput stored) {
      return stored;
    }
    Path path = pathOf(input);
    if (path == null) {
      throw new PartInitException(input.getName() + " is not on a local disk.");
    }
    return new FileEditorInput(ExternalFiles.inWorkspace(path));
  }

  /** The file to save to; null for an old version or a remote file. */
  static IFile fileOf(IEditorInput input) {
    return input instanceof IFileEditorInput file && file.getFile().getLocation() != null
        ? file.getFile()
        : null;
  }

  @Override
  public boolean matches(IEditorReference editor, IEditorInput input) {
    try {
      IEditorInput open = editor.getEditorInput();
      return open.equals(input) || pathOf(input) != null && pathOf(input).equals(pathOf(open));
    } catch (PartInitException e) {
      return false;
    }
  }

  private static Path pathOf(IEditorInput input) {
    URI location = input instanceof IURIEditorInput named ? named.getURI() : null;
    return location != null && "file".equals(location.getScheme())
        ? IPath.fromOSString(location.getSchemeSpecificPart()).toPath()
        : null;
  }
}
