package org.ringarray.ui.session;

import java.util.Optional;
import java.util.function.Consumer;
import org.ringarray.formats.io.InputException;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.file.DesignFiles;
import org.ringarray.model.file.DesignText;
import org.ringarray.ui.ErrorDialogs;
import org.ringarray.ui.Jobs;

/** The EMF model of an open text. It follows the text, and its edits become changes of the text. */
final class LiveModel {
  /** Stops an edit that turns out to need the content of a linked file. */
  private static final class NeedsLinkedFile extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final OpenText text;
  private AntennaSystem model;
  private String modelText;

  LiveModel(OpenText text) {
    this.text = text;
  }

  Optional<AntennaSystem> get() {
    if (!text.history().text().equals(modelText)) {
      modelText = text.history().text();
      try {
        model =
            DesignFiles.parse(
                text.content(),
                text.file(),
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

  /** Has the text parsed again when the model is next needed. */
  void forget() {
    modelText = null;
  }

  void edit(String label, Object key, Consumer<AntennaSystem> change) {
    if (get().isEmpty()) {
      ErrorDialogs.show(
          label, "The text of " + text.fileName() + " has an error. Correct it first.");
      return;
    }
    forget();
    try {
      change.accept(model);
    } catch (NeedsLinkedFile e) {
      editCopy(label, key, change);
      return;
    }
    modelText = DesignFiles.text(model);
    text.history().change(label, key, modelText);
  }

  /** A linked file may take seconds to read, which is not for the UI thread. */
  private void editCopy(String label, Object key, Consumer<AntennaSystem> change) {
    DesignText before = text.content();
    try {
      AntennaSystem copy = DesignFiles.parse(before, text.file());
      String after =
          Jobs.compute(
              () -> {
                change.accept(copy);
                return DesignFiles.text(copy);
              });
      if (before.equals(text.content())) {
        text.history().change(label, key, after);
      } else {
        edit(label, key, change);
      }
    } catch (InputException e) {
      throw new IllegalStateException("The text had a model a moment ago", e);
    }
  }
}
