package org.ringarray.ui.form;

import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.ICellEditorListener;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.ringarray.ui.session.DesignSession;

/**
 * Edits a cell so that the design follows each key, as it does in a field. Escape takes it back.
 */
final class LiveCell extends EditingSupport implements ICellEditorListener {
  private final DesignSession session;
  private final IntFunction<String> read;
  private final BiConsumer<Integer, String> write;
  private final CellEditor editor;
  private int row;
  private String textBefore;
  private String textAfter;

  LiveCell(
      TableViewer viewer,
      DesignSession session,
      IntFunction<String> read,
      BiConsumer<Integer, String> write) {
    super(viewer);
    this.session = session;
    this.read = read;
    this.write = write;
    editor = new TextCellEditor(viewer.getTable(), SWT.RIGHT);
    editor.addListener(this);
  }

  Control control() {
    return editor.getControl();
  }

  @Override
  protected CellEditor getCellEditor(Object index) {
    return editor;
  }

  @Override
  protected boolean canEdit(Object index) {
    return true;
  }

  @Override
  protected Object getValue(Object index) {
    row = (Integer) index;
    textBefore = session.content().text();
    textAfter = textBefore;
    session.closeStep();
    return read.apply(row);
  }

  /** The value is in the design already. */
  @Override
  protected void setValue(Object index, Object typed) {}

  @Override
  public void editorValueChanged(boolean wasValid, boolean isValid) {
    write.accept(row, (String) editor.getValue());
    textAfter = session.content().text();
  }

  @Override
  public void applyEditorValue() {
    session.closeStep();
  }

  @Override
  public void cancelEditor() {
    // Unless something else, such as an undo, has changed the text since the last key.
    if (!textAfter.equals(textBefore) && textAfter.equals(session.content().text())) {
      textAfter = textBefore;
      session.replaceText("Cancel Editing", textBefore);
    }
  }
}
