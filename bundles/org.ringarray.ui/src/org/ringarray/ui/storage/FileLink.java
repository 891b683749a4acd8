package org.ringarray.ui.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.ringarray.model.file.DesignText;
import org.ringarray.model.file.LinkedPaths;
import org.ringarray.ui.Jobs;
import org.ringarray.ui.UiThread;
import org.ringarray.ui.session.DesignSession;

/** Keeps a session and its file in step: saves the session, and follows changes to the file. */
public final class FileLink {
  /** The editor. */
  public interface Client {
    /** Both the file and the text have changed; see {@link FileLink#hasConflict}. */
    void conflictArose();

    void fileMoved(IFile target);

    /** The file was deleted in the workspace, or its project closed. */
    void fileRemoved();

    void dirtyStateChanged();
  }

  private final DesignSession session;
  private final IFile file;
  private final Path path;
  private final Client client;
  private final DiskWatch watch;
  private final IResourceChangeListener resourceListener = this::resourcesChanged;
  private DesignText known;
  private boolean missing;
  private boolean conflict;
  private boolean disposed;

  /** Links a file whose content, as the session knows it, is {@code known}. */
  public FileLink(DesignSession session, IFile file, DesignText known, Client client) {
    this.session = session;
    this.file = file;
    this.known = known;
    this.client = client;
    path = file.getLocation().toPath();
    watch = new DiskWatch(session, path, this::diskChanged);
    file.getWorkspace()
        .addResourceChangeListener(resourceListener, IResourceChangeEvent.POST_CHANGE);
  }

  public IFile file() {
    return file;
  }

  /** The content last seen on disk. */
  public DesignText known() {
    return known;
  }

  /** Whether the editor holds the only copy, because the file is gone or unreadable. */
  public boolean isMissing() {
    return missing;
  }

  /** Whether the user has yet to choose between the file and the text. */
  public boolean hasConflict() {
    return conflict;
  }

  /** Takes the file's text. This is an undoable step, so nothing is lost by it. */
  public void reload(String label) {
    conflict = false;
    session.replaceText(label, known.text());
  }

  /** Takes over new names of linked files, which have just been written to the file too. */
  public void relinked(Map<String, String> names) {
    known = known.withText(LinkedPaths.rename(known.text(), names));
    session.replaceText("Follow Linked Files", LinkedPaths.rename(session.content().text(), names));
    session.setStored(known);
  }

  public void keepText() {
    conflict = false;
  }

  /** If this fails, the file is as it was and the session stays modified. */
  public void save() throws IOException {
    WorkspaceFiles.write(file, session.content().bytes());
    // Read back, since a character that the old encoding lacks changes the declaration.
    known = DesignText.decode(session.content().bytes());
    missing = false;
    reload("Change Encoding");
    session.setStored(known);
  }

  /** Looks at the file now, and reloads it if the text has no changes of its own. */
  public void check() {
    DesignText onDisk = read();
    if (missing != (onDisk == null)) {
      missing = onDisk == null;
      client.dirtyStateChanged();
    }
    if (onDisk != null && !onDisk.equals(known)) {
      boolean clean = !session.isModified();
      boolean sameText = onDisk.text().equals(known.text());
      known = onDisk;
      if (clean) {
        reload("Reload");
      }
      session.setStored(onDisk);
      conflict = session.isModified() && (conflict || !sameText);
    }
  }

  public void dispose() {
    disposed = true;
    file.getWorkspace().removeResourceChangeListener(resourceListener);
    watch.stop();
  }

  private DesignText read() {
    try {
      return Files.exists(path) ? StoredText.read(file).content() : null;
    } catch (IOException e) {
      return null;
    }
  }

  private void diskChanged() {
    check();
    if (!missing && !file.isSynchronized(IResource.DEPTH_ZERO)) {
      Jobs.system("Refresh design file", monitor -> WorkspaceFiles.refresh(file)).schedule();
    }
    if (conflict) {
      client.conflictArose();
    }
  }

  private void resourcesChanged(IResourceChangeEvent event) {
    IResourceDelta delta = event.getDelta().findMember(file.getFullPath());
    if (delta == null) {
      return;
    }
    if ((delta.getFlags() & IResourceDelta.MOVED_TO) != 0) {
      IFile target = file.getWorkspace().getRoot().getFile(delta.getMovedToPath());
      later(() -> client.fileMoved(target));
    } else if (delta.getKind() == IResourceDelta.REMOVED) {
      later(client::fileRemoved);
    } else if ((delta.getFlags() & IResourceDelta.CONTENT) != 0) {
      later(this::diskChanged);
    }
  }

  private void later(Runnable work) {
    UiThread.later(
        () -> {
          if (!disposed) {
            work.run();
          }
        });
  }
}
