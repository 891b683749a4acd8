package org.ringarray.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Shell;
import org.ringarray.model.file.DesignText;
import org.ringarray.model.file.LinkedPaths;
import org.ringarray.ui.Controls;
import org.ringarray.ui.ErrorDialogs;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.storage.FileLink;
import org.ringarray.ui.storage.StoredText;
import org.ringarray.ui.workspace.DesignMarkers;
import org.ringarray.ui.workspace.ExternalFiles;

/** An editor's dealings with its file, and the questions that they raise for the user. */
final class EditorFile implements FileLink.Client, DesignSession.Listener {
  private final DesignEditor editor;
  private final DesignSession session;
  private final Consumer<IFile> onNewFile;
  private FileLink link;
  private boolean asking;

  /** The content on disk that the user was already asked about. Only a save asks again. */
  private DesignText postponed;

  /** The file is null for an old version, which can only be saved under a new name. */
  EditorFile(DesignEditor editor, DesignSession session, IFile file, Consumer<IFile> onNewFile) {
    this.editor = editor;
    this.session = session;
    this.onNewFile = onNewFile;
    session.addListener(this);
    if (file != null) {
      attach(file, session.content());
    }
  }

  /** Null for an old version. */
  FileLink link() {
    return link;
  }

  boolean isDirty() {
    return session.isModified() || link != null && link.isMissing();
  }

  /** Returns whether the text is on disk now. */
  boolean save() {
    if (link == null) {
      return saveAs();
    }
    link.check();
    if (link.hasConflict()) {
      String question = " has changed on disk since you began to edit it.";
      int answer = ask(question, "Cancel", "Reload", "Overwrite");
      postponed = link.known();
      if (answer == 1) {
        link.reload("Reload");
      }
      if (answer != 2) {
        return false;
      }
    }
    return write();
  }

  boolean saveAs() {
    return SaveAs.ask(shell(), session).map(this::saveAs).orElse(false);
  }

  boolean saveAs(Path target) {
    try {
      if (Files.notExists(target)) {
        session.content().write(target);
      }
      IFile file = ExternalFiles.inWorkspace(target);
      Path oldFile = session.file().orElse(target);
      moveTo(file, StoredText.read(file).content());
      session.replaceText(
          "Follow Linked Files", LinkedPaths.rebase(session.content().text(), oldFile, target));
      return write();
    } catch (IOException | CoreException e) {
      showFailure(e);
      return false;
    }
  }

  private boolean write() {
    try {
      link.save();
      return true;
    } catch (IOException e) {
      showFailure(e);
      return false;
    }
  }

  /** Goes back to the saved text, as an undoable step. */
  void revert() {
    if (link != null) {
      link.check();
      link.reload("Revert");
    } else {
      session.replaceText("Revert", session.saved().text());
    }
  }

  /** An editor in the background asks when it comes to the front. */
  @Override
  public void conflictArose() {
    boolean inFront = editor.getSite().getPage().getActiveEditor() == editor;
    if (link != null && link.hasConflict() && link.known() != postponed && inFront && !asking) {
      String question =
          " has changed on disk, and the editor has changes that are not saved."
              + "\n\nIf you reload it, Undo brings your changes back.";
      if (ask(question, "Keep My Changes", "Reload") == 1) {
        link.reload("Reload");
      } else {
        link.keepText();
      }
    }
  }

  @Override
  public void fileMoved(IFile target) {
    if (target.getLocation() != null) {
      moveTo(target, link.known());
    }
  }

  @Override
  public void fileRemoved() {
    link.check();
    if (!session.isModified()) {
      editor.getSite().getPage().closeEditor(editor, false);
    }
  }

  @Override
  public void dirtyStateChanged() {
    editor.editorDirtyStateChanged();
  }

  @Override
  public void textChanged(DesignSession changed) {
    dirtyStateChanged();
  }

  @Override
  public void designChanged(DesignSession changed) {
    if (link != null && !session.isLoading()) {
      DesignMarkers.follow(link.file(), session.current());
    }
  }

  void detach() {
    if (link != null) {
      link.dispose();
      DesignMarkers.follow(link.file(), null);
    }
  }

  private void attach(IFile file, DesignText known) {
    link = new FileLink(session, file, known, this);
    designChanged(session);
  }

  private void moveTo(IFile file, DesignText known) {
    detach();
    session.moveTo(file.getLocation().toPath());
    attach(file, known);
    onNewFile.accept(file);
  }

  private int ask(String question, String... answers) {
    asking = true;
    try {
      return Controls.ask(shell(), "File Changed", session.fileName() + question, answers);
    } finally {
      asking = false;
    }
  }

  private void showFailure(Exception cause) {
    ErrorDialogs.show(
        "Cannot save " + session.fileName(),
        cause.getMessage()
            + ".\n\nThe file is as it was, and your changes are still in the editor."
            + " Remove the cause and save again, or use File > Save As.");
  }

  private Shell shell() {
    return editor.getSite().getShell();
  }
}
