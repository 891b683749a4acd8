package org.ringarray.ui.session;

import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;

/**
 * The text of a design and its one command stack. A step is recorded as a change of the text,
 * whether it came from a form or was typed, so undo passes through states that do not parse and
 * restores the file to the character.
 */
final class EditHistory {
  private static final Object TYPING = new Object();

  private final IDocument document;
  private final CommandStack commands = new BasicCommandStack();
  private final Runnable onChange;
  private String text;
  private boolean replaying;

  /** Changes with this key join the last step. */
  private Object openKey;

  private int caret;

  EditHistory(String text, Runnable onChange) {
    this.text = text;
    this.onChange = onChange;
    document = new Document(text);
    document.addDocumentListener(
        new IDocumentListener() {
          @Override
          public void documentAboutToBeChanged(DocumentEvent event) {}

          @Override
          public void documentChanged(DocumentEvent event) {
            if (!replaying) {
              typed(event);
            }
          }
        });
  }

  IDocument document() {
    return document;
  }

  CommandStack commands() {
    return commands;
  }

  String text() {
    return text;
  }

  /** Replaces the text. Successive changes with the same key, unless null, are one step. */
  void change(String label, Object key, String changed) {
    if (!changed.equals(text)) {
      String before = text;
      replay(Replacement.between(before, changed));
      record(label, key, before);
    }
  }

  /** Makes the next change a step of its own. */
  void closeStep() {
    openKey = null;
  }

  private void typed(DocumentEvent event) {
    String inserted = event.getText() == null ? "" : event.getText();
    boolean keystroke = inserted.length() <= 1 && !inserted.equals("\n");
    boolean atCaret = event.getOffset() == caret || event.getOffset() + event.getLength() == caret;
    if (!atCaret || event.getLength() > 1) {
      closeStep();
    }
    caret = event.getOffset() + inserted.length();
    String before = text;
    text = document.get();
    if (!text.equals(before)) {
      record("Typing", keystroke ? TYPING : null, before);
    }
  }

  private void record(String label, Object key, String before) {
    if (key != null && key.equals(openKey) && commands.getUndoCommand() instanceof Step last) {
      last.change = Replacement.between(last.change.inverse().applyTo(before), text);
    } else {
      commands.execute(new Step(label, Replacement.between(before, text)));
    }
    openKey = key;
    onChange.run();
  }

  private void replay(Replacement change) {
    replaying = true;
    try {
      text = change.applyTo(text);
      document.replace(change.offset(), change.removed().length(), change.inserted());
    } catch (BadLocationException e) {
      throw new IllegalStateException("The undo history does not match the text", e);
    } finally {
      replaying = false;
    }
  }

  private final class Step extends AbstractCommand {
    private Replacement change;

    Step(String label, Replacement change) {
      super(label);
      this.change = change;
    }

    @Override
    protected boolean prepare() {
      return true;
    }

    /** A step is recorded after its change was made. */
    @Override
    public void execute() {}

    @Override
    public void undo() {
      travel(change.inverse());
    }

    @Override
    public void redo() {
      travel(change);
    }

    private void travel(Replacement replacement) {
      closeStep();
      replay(replacement);
      onChange.run();
    }
  }
}
