package org.ringarray.ui.session;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.design.Design;
import org.ringarray.model.file.DesignText;
import org.ringarray.model.file.LinkedPaths;

/**
 * A design that is open in an editor, which adapts to this class. The text is what gets saved; the
 * model and the snapshots follow from it. This class joins the three, and tells its listeners of
 * changes to them and to the selection. Use it on the UI thread, and give jobs its snapshots.
 */
public final class DesignSession {
  /** Called on the UI thread. */
  public interface Listener {
    /** The text, and so the model, has just changed, or was saved. The snapshot may lag behind. */
    default void textChanged(DesignSession session) {}

    /** There is a new current or saved snapshot. */
    default void designChanged(DesignSession session) {}

    default void selectionChanged(DesignSession session) {}
  }

  private final ListenerList<Listener> listeners = new ListenerList<>();
  private final OpenText text;
  private final LiveModel model;
  private final Snapshots snapshots;
  private Selection selection = Selection.NONE;
  private String part = "";

  /** The file is null for a design that is stored nowhere, such as an old version. */
  public DesignSession(DesignText stored, Path file, String fileName) {
    text = new OpenText(stored, file, fileName, this::textChanged);
    model = new LiveModel(text);
    boolean needsLinkedFiles =
        !LinkedPaths.namesIn(stored.text()).isEmpty() && model.get().isPresent();
    snapshots =
        new Snapshots(text, needsLinkedFiles, () -> tell(listener -> listener.designChanged(this)));
  }

  /** The session of the page's active editor, if that edits a design. */
  public static Optional<DesignSession> activeIn(IWorkbenchPage page) {
    IEditorPart editor = page == null ? null : page.getActiveEditor();
    return Optional.ofNullable(editor == null ? null : editor.getAdapter(DesignSession.class));
  }

  /** The newest snapshot, valid or not. */
  public Design current() {
    return snapshots.current();
  }

  /** The snapshot of the text as it is now, for a command that cannot use an older one. */
  public Design upToDate() {
    return snapshots.upToDate();
  }

  /** The snapshot of what is on disk. */
  public Design saved() {
    return snapshots.saved();
  }

  /** The newest snapshot that has an antenna, which outlasts a half-typed value. */
  public Optional<Design> lastComputable() {
    return snapshots.lastComputable();
  }

  /** Whether the current snapshot has caught up with the text. */
  public boolean isSettled() {
    return snapshots.isSettled();
  }

  /** Whether the snapshots are stand-ins, because the first reading of linked files is not done. */
  public boolean isLoading() {
    return snapshots.isLoading();
  }

  public String fileName() {
    return text.fileName();
  }

  public Optional<Path> file() {
    return Optional.ofNullable(text.file());
  }

  /** The text as it is now, in the file's encoding. */
  public DesignText content() {
    return text.content();
  }

  public IDocument document() {
    return text.history().document();
  }

  public CommandStack commands() {
    return text.history().commands();
  }

  public boolean isModified() {
    return text.isModified();
  }

  /** The model of the text, unless that is not well-formed. Change it through {@link #edit}. */
  public Optional<AntennaSystem> model() {
    return model.get();
  }

  /**
   * Changes the model as one undoable step. A change that throws leaves no trace. One that reads
   * linked files is run on another thread.
   */
  public void edit(String label, Consumer<AntennaSystem> change) {
    edit(label, null, change);
  }

  /** Successive changes with an equal key are one step, until {@link #closeStep}. */
  public void edit(String label, Object key, Consumer<AntennaSystem> change) {
    model.edit(label, key, change);
  }

  public void closeStep() {
    text.history().closeStep();
  }

  /** Replaces the whole text, as one undoable step. */
  public void replaceText(String label, String changed) {
    text.history().change(label, null, changed);
  }

  /** Notes what is on disk now. The text stays as it is. */
  public void setStored(DesignText onDisk) {
    text.setStored(onDisk);
    reevaluate();
    tell(listener -> listener.textChanged(this));
  }

  /** Follows the file to another name or folder. */
  public void moveTo(Path other) {
    text.moveTo(other);
    model.forget();
    reevaluate();
  }

  /** Takes new snapshots of the same text, as after a change to a pattern file. */
  public void reevaluate() {
    snapshots.renewBoth();
  }

  public Selection selection() {
    return selection;
  }

  /** The path of the selected object, as in a {@link Place}. For an element it is its ring's. */
  public String selectedPart() {
    return part;
  }

  public void select(Selection other) {
    select(other, other.path());
  }

  /** Selects any object, also one that the layout does not show. The design may lack it. */
  public void selectPart(String path) {
    Selection other = Selection.at(path, this::model);
    select(other, path.contains("/@elements") ? other.path() : path);
  }

  private void select(Selection other, String path) {
    if (!selection.equals(other) || !part.equals(path)) {
      selection = other;
      part = path;
      tell(listener -> listener.selectionChanged(this));
    }
  }

  public void addListener(Listener listener) {
    listeners.add(listener);
  }

  public void removeListener(Listener listener) {
    listeners.remove(listener);
  }

  public void dispose() {
    snapshots.dispose();
    listeners.clear();
  }

  private void textChanged() {
    snapshots.renewCurrent();
    tell(listener -> listener.textChanged(this));
  }

  private void tell(Consumer<Listener> event) {
    listeners.forEach(listener -> SafeRunner.run(() -> event.accept(listener)));
  }
}
