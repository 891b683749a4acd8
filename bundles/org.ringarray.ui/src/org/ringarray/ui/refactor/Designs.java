package org.ringarray.ui.refactor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.ringarray.model.file.LinkedPaths;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.storage.FileLink;
import org.ringarray.ui.storage.StoredText;
import org.ringarray.ui.workspace.DesignBuilder;

/** The designs of the workspace, with the editors that have them open. */
final class Designs {
  private Designs() {}

  static List<IFile> all() throws CoreException {
    return DesignBuilder.designsIn(ResourcesPlugin.getWorkspace().getRoot(), folder -> true);
  }

  /** The names of linked files, in the saved and in the edited text. */
  static List<String> linksOf(IFile design) {
    List<String> names = new ArrayList<>();
    try {
      names.addAll(LinkedPaths.namesIn(StoredText.read(design).content().text()));
    } catch (IOException e) {
      // The design has a problem marker for this already.
      names.clear();
    }
    withEditors(
        List.of(design.getLocation().toPath()),
        editor ->
            names.addAll(
                LinkedPaths.namesIn(editor.getAdapter(DesignSession.class).content().text())));
    return names;
  }

  /** Does the work on the UI thread, for each editor of one of the files, and waits for it. */
  static void withEditors(List<Path> files, Consumer<IEditorPart> work) {
    PlatformUI.getWorkbench().getDisplay().syncExec(() -> editorsOf(files).forEach(work));
  }

  private static List<IEditorPart> editorsOf(List<Path> files) {
    return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Stream.of(window.getPages()))
        .flatMap(page -> Stream.of(page.getEditorReferences()))
        .map(reference -> reference.getEditor(false))
        .filter(editor -> editor != null && editor.getAdapter(FileLink.class) != null)
        .filter(
            editor ->
                editor.getAdapter(DesignSession.class).file().filter(files::contains).isPresent())
        .toList();
  }
}
