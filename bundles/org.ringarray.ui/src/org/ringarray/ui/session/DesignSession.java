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
import org.ringarray.model.file.LinkedPaths;
import org.ringarray.model.parameter.Parameter;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.ui.ErrorDialogs;
import org.ringarray.ui.Jobs;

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

  /** Stops an edit of the live model that turns out to need the content of a linked file. */
  private static final class NeedsLinkedFile extends RuntimeException {
    private static final long serialVersionUID = 1;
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
  private boolean loading;
  private AntennaSystem model;
  private String modelText;
  private Selection selection = Selection.NONE;
  private String part = "";

  /** The file is null for a design that is stored nowhere, such as an old version. */
  public DesignSession(DesignText stored, Path file, String fileName) {
    this.stored = stored;
    this.file = file;
    this.fileName = fileName;
    history = new EditHistory(stored.text(), this::textChanged);
    loading = !LinkedPaths.namesIn(stored.text()).isEmpty() && model().isPresent();
    current =
        loading
            ? Design.unreadable(
                file, stored.text(), new InputException("its linked files are still being read"))
            : Design.parse(stored, file);
    saved = current;
    if (loading) {
      reevaluate();
    }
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
    DesignText text = content();
    Path location = file;
    return settled ? current : Jobs.compute(() -> Design.parse(text, location));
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

  /** Whether the snapshots are stand-ins, because the first reading of linked files is not done. */
  public boolean isLoading() {
    return loading;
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
        model =
            DesignFiles.parse(
                content(),
                file,
                linked -> {
                  throw new NeedsLinkedFile();
                });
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

  /**
   * Changes the model as one undoable step. A change that throws leaves no trace. One that reads
   * linked files is run on another thread.
   */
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
    try {
      change.accept(model);
    } catch (NeedsLinkedFile e) {
      editCopy(label, key, change);
      return;
    }
    modelText = DesignFiles.text(model);
    history.change(label, key, modelText);
  }

  /** A linked file may take seconds to read, which is not for the UI thread. */
  private void editCopy(String label, Object key, Consumer<AntennaSystem> change) {
    DesignText before = content();
    try {
      AntennaSystem copy = DesignFiles.parse(before, file);
      String after =
          Jobs.compute(
              () -> {
                change.accept(copy);
                return DesignFiles.text(copy);
              });
      if (before.equals(content())) {
        history.change(label, key, after);
      } else {
        edit(label, key, change);
      }
    } catch (InputException e) {
      throw new IllegalStateException("The text had a model a moment ago", e);
    }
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
    select(other, other.equals(Selection.NONE) ? path : other.path());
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
    loading = false;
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
