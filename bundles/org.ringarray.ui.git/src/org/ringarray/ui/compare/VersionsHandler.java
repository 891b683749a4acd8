package org.ringarray.ui.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFileState;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.ringarray.base.UserException;
import org.ringarray.model.design.Design;
import org.ringarray.ui.ErrorDialogs;
import org.ringarray.ui.session.DesignSession;

/** Compares the editor's design with the saved one and with those of the local history. */
public final class VersionsHandler extends AbstractHandler {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT);

  @Override
  public Object execute(ExecutionEvent event) {
    IEditorPart editor = HandlerUtil.getActiveEditor(event);
    DesignSession session = editor.getAdapter(DesignSession.class);
    try {
      List<Version> versions = versionsOf(session, editor.getEditorInput().getAdapter(IFile.class));
      if (versions.isEmpty()) {
        MessageDialog.openInformation(
            editor.getSite().getShell(),
            VersionsDialog.TITLE,
            "This design has no earlier version yet. Each save keeps the one that it replaces.");
      } else {
        Optional<Version> chosen =
            VersionsDialog.choose(editor.getSite().getShell(), session, versions);
        if (chosen.isPresent()) {
          Version.restore(chosen.get().source().read(), session);
        }
      }
    } catch (CoreException | IOException | UserException e) {
      ErrorDialogs.show("Cannot read the local history", e);
    }
    return null;
  }

  private static List<Version> versionsOf(DesignSession session, IFile file) throws CoreException {
    Path path = session.file().orElse(null);
    List<Version> versions = new ArrayList<>();
    if (session.isModified()) {
      var saved = session.content().withText(session.saved().text());
      versions.add(new Version("Last saved", () -> Design.parse(saved, path)));
    }
    for (IFileState state : file == null ? new IFileState[0] : file.getHistory(null)) {
      Instant time = Instant.ofEpochMilli(state.getModificationTime());
      String name = TIME.format(time.atZone(ZoneId.systemDefault()));
      versions.add(Version.of(name, state::getContents, path));
    }
    return versions;
  }
}
