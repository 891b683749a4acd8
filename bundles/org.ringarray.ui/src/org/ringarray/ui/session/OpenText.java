package org.ringarray.ui.session;

import java.nio.file.Path;
import org.ringarray.model.file.DesignText;

/** The text that is being edited, beside what is stored and where. */
final class OpenText {
  private final EditHistory history;
  private DesignText stored;
  private Path file;
  private String fileName;

  OpenText(DesignText stored, Path file, String fileName, Runnable onChange) {
    this.stored = stored;
    this.file = file;
    this.fileName = fileName;
    history = new EditHistory(stored.text(), onChange);
  }

  EditHistory history() {
    return history;
  }

  DesignText content() {
    return stored.withText(history.text());
  }

  DesignText stored() {
    return stored;
  }

  boolean isModified() {
    return !history.text().equals(stored.text());
  }

  /** Null if the text is stored nowhere. */
  Path file() {
    return file;
  }

  String fileName() {
    return fileName;
  }

  void setStored(DesignText onDisk) {
    stored = onDisk;
    history.closeStep();
  }

  void moveTo(Path other) {
    file = other;
    fileName = other.getFileName().toString();
  }
}
