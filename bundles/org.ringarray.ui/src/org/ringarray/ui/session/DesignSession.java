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
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.formats.io.InputException;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.change.AntennaEdits;
import org.ringarray.model.design.Design;
import org.ringarray.model.file.DesignFiles;
import org.ringarray.model.file.DesignText;
import org.ringarray.model.parameter.Parameter;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.ui.ErrorDialogs;

/**
 * A design that is open in an editor, which adapts to this class. The text is what gets saved; the
 * model and the snapshots follow from it. Use it on the UI thread, and give jobs its snapshots.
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
  private final EditHistory history;
  private final Evaluator evaluator = new Evaluator(this::evaluated);
  private final Evaluator savedEvaluator = new Evaluator(this::savedEvaluated);
  private Path file;
  private String fileName;
  private DesignText stored;
  private Design current;
  private Design saved;
  private Design lastComputable;
  private boolean settled = true;
  private AntennaSystem model;
  private String modelText;
  private Selection selection = Selection.NONE;

  /** The file is null for a design that is stored nowhere, such as an old version. */
  public DesignSession(DesignText stored, Path file, String fileName) {
    this.stored = stored;
    this.file = file;
    this.fileName = fileName;
    history = new EditHistory(stored.text(), this::textChanged);
    current = Design.parse(stored, file);
    saved = current;
    lastComputable = current.antenna().isPresent() ? current : null;
  }

  /** The session of the page's active editor, if that edits a design. */
  public static Optional<DesignSession> activeIn(IWorkbenchPage page) {
    IEditorPart editor = page == null ? null : page.getActiveEditor();
    return Optional.ofNullable(editor == null ? null : editor.getAdapter(DesignSession.class));
  }

  /** The newest snapshot, valid or not. */
  public Design current() {
    return current;
  }

  /** The snapshot of the text as it is now, for a command that cannot use an older one. */
  public Design upToDate() {
    return settled ? current : Design.parse(content(), file);
  }

  /** The snapshot of what is on disk. */
  public Design saved() {
    return saved;
  }

  /** The newest snapshot that has an antenna, which outlasts a half-typed value. */
  public Optional<Design> lastComputable() {
    return Optional.ofNullable(lastComputable);
  }

  /** Whether the current snapshot has caught up with the text. */
  public boolean isSettled() {
    return settled;
  }

  public String fileName() {
    return fileName;
  }

  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** The text as it is now, in the file's encoding. */
  public DesignText content() {
    return stored.withText(history.text());
  }

  public IDocument document() {
    return history.document();
  }

  public CommandStack commands() {
    return history.commands();
  }

  public boolean isModified() {
    return !history.text().equals(stored.text());
  }

  /** The model of the text, unless that is not well-formed. Change it through {@link #edit}. */
  public Optional<AntennaSystem> model() {
    if (!history.text().equals(modelText)) {
      modelText = history.text();
      try {
        model = DesignFiles.parse(content(), file);
      } catch (InputException e) {
        // The snapshot of the same text reports the cause.
        model = null;
      }
    }
    return Optional.ofNullable(model);
  }

  /** Makes the design describe the antenna, as one undoable step. */
  public void apply(String label, Antenna antenna) {
    edit(label, system -> AntennaEdits.apply(antenna, system));
  }

  /** Sets one parameter, as one undoable step. */
  public void set(Parameter parameter, Quantity value) {
    edit(parameter.label(), system -> parameter.set(system, value));
  }

  /** Changes the model as one undoable step. A change that throws leaves no trace. */
  public void edit(String label, Consumer<AntennaSystem> change) {
    edit(label, null, change);
  }

  /** Successive changes with an equal key are one step, until {@link #closeStep}. */
  public void edit(String label, Object key, Consumer<AntennaSystem> change) {
    if (model().isEmpty()) {
      ErrorDialogs.show(label, "The text of " + fileName + " has an error. Correct it first.");
      return;
    }
    modelText = null;
    change.accept(model);
    modelText = DesignFiles.text(model);
    history.change(label, key, modelText);
  }

  public void closeStep() {
    history.closeStep();
  }

  /** Replaces the whole text, as one undoable step. */
  public void replaceText(String label, String text) {
    history.change(label, null, text);
  }

  /** Notes what is on disk now. The text stays as it is. */
  public void setStored(DesignText onDisk) {
    stored = onDisk;
    closeStep();
    reevaluate();
    tell(listener -> listener.textChanged(this));
  }

  /** Follows the file to another name or folder. */
  public void moveTo(Path other) {
    file = other;
    fileName = other.getFileName().toString();
    modelText = null;
    reevaluate();
  }

  /** Takes new snapshots of the same text, as after a change to a pattern file. */
  public void reevaluate() {
    settled = false;
    savedEvaluator.request(stored, file);
    evaluator.request(content(), file);
  }

  public Selection selection() {
    return selection;
  }

  public void select(Selection other) {
    if (!selection.equals(other)) {
      selection = other;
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
    evaluator.dispose();
    savedEvaluator.dispose();
    listeners.clear();
  }

  private void textChanged() {
    settled = false;
    evaluator.request(content(), file);
    tell(listener -> listener.textChanged(this));
  }

  private void evaluated(Design design, boolean newest) {
    current = design;
    settled = newest;
    if (design.antenna().isPresent()) {
      lastComputable = design;
    }
    if (newest && !isModified()) {
      saved = design;
    }
    tell(listener -> listener.designChanged(this));
  }

  private void savedEvaluated(Design design, boolean newest) {
    if (newest) {
      saved = design;
      // Otherwise the saved text is the current one, whose snapshot will notify the listeners.
      if (isModified()) {
        tell(listener -> listener.designChanged(this));
      }
    }
  }

  private void tell(Consumer<Listener> event) {
    listeners.forEach(listener -> SafeRunner.run(() -> event.accept(listener)));
  }
}
