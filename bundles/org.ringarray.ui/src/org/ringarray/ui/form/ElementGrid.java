package org.ringarray.ui.form;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ILazyContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.ringarray.model.change.ElementEdits;
import org.ringarray.model.field.Field;
import org.ringarray.ui.UiThread;
import org.ringarray.ui.VirtualRows;
import org.ringarray.ui.session.DesignSession;

/**
 * The table of a ring's amplitudes and phases. It is virtual, so thousands of rows cost nothing.
 */
final class ElementGrid {
  private static final int AMPLITUDE_COLUMN = 2;
  private static final int LEAST_SIZE = 140;

  private final DesignSession session;
  private final IntSupplier ring;
  private final TableViewer viewer;
  private final ColumnCursor cursor;
  private final TableColumnLayout columns = new TableColumnLayout();
  private ElementRows rows = ElementRows.NONE;

  ElementGrid(FormKit forms, Composite parent, IntSupplier ring, Runnable paste) {
    this.ring = ring;
    session = forms.session();
    VirtualRows.hideFromThemes(parent.getDisplay());

    Composite frame = forms.toolkit().createComposite(parent);
    frame.setLayout(columns);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, true)
        .hint(LEAST_SIZE, LEAST_SIZE)
        .minSize(LEAST_SIZE, LEAST_SIZE)
        .applyTo(frame);
    int style = SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER;
    viewer = new TableViewer(forms.toolkit().createTable(frame, style));
    table().setHeaderVisible(true);
    table().setLinesVisible(true);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider((ILazyContentProvider) index -> viewer.replace(index, index));
    column("No.", 9, String::valueOf);
    column("Azimuth", 13, index -> rows.azimuth(index));
    editable(ElementColumn.AMPLITUDE, 16, paste);
    editable(ElementColumn.LEVEL, 11, paste);
    editable(ElementColumn.PHASE, 15, paste);
    cursor = new ColumnCursor(table(), AMPLITUDE_COLUMN);
    enableEditing();
    viewer.setInput(this);
  }

  Table table() {
    return viewer.getTable();
  }

  void show(ElementRows changed) {
    boolean shorter = changed.count() < rows.count();
    rows = changed;
    if (shorter) {
      closeCell();
    }
    if (table().getItemCount() != rows.count()) {
      viewer.setItemCount(rows.count());
    }
    if (!viewer.isCellEditorActive()) {
      table().clearAll();
    } else if (table().getSelectionIndex() >= 0) {
      viewer.update(table().getSelectionIndex(), null);
    }
  }

  /** The column of the marked cell, if it takes values. */
  Optional<ElementColumn> column() {
    int position = cursor.column() - AMPLITUDE_COLUMN;
    return position < 0 ? Optional.empty() : Optional.of(ElementColumn.values()[position]);
  }

  void closeCell() {
    viewer.applyEditorValue();
  }

  private void enableEditing() {
    var onDoubleClick =
        new ColumnViewerEditorActivationStrategy(viewer) {
          @Override
          protected boolean isEditorActivationEvent(ColumnViewerEditorActivationEvent event) {
            return event.eventType != ColumnViewerEditorActivationEvent.MOUSE_CLICK_SELECTION
                && event.eventType != ColumnViewerEditorActivationEvent.KEY_PRESSED;
          }
        };
    int tabbing =
        ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR;
    TableViewerEditor.create(viewer, onDoubleClick, tabbing);
    table()
        .addListener(
            SWT.KeyDown,
            key -> {
              if (key.character == SWT.CR && table().getSelectionIndex() >= 0) {
                key.doit = false;
                viewer.editElement(
                    table().getSelectionIndex(), Math.max(cursor.column(), AMPLITUDE_COLUMN));
              }
            });
  }

  private TableViewerColumn column(String heading, int weight, IntFunction<String> text) {
    boolean first = table().getColumnCount() == 0;
    TableViewerColumn column = new TableViewerColumn(viewer, first ? SWT.LEFT : SWT.RIGHT);
    column.getColumn().setText(heading);
    columns.setColumnData(column.getColumn(), new ColumnWeightData(weight));
    column.setLabelProvider(
        new ColumnLabelProvider() {
          @Override
          public String getText(Object index) {
            return text.apply((Integer) index);
          }

          @Override
          public Image getImage(Object index) {
            return first
                ? SeverityImages.imageOfWorst(rows.findings((Integer) index)).orElse(null)
                : null;
          }

          @Override
          public Font getFont(Object index) {
            return rows.departs((Integer) index)
                ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)
                : null;
          }
        });
    return column;
  }

  private void editable(ElementColumn column, int weight, Runnable paste) {
    IntFunction<String> text = index -> column.text(rows, index);
    int position = table().getColumnCount();
    LiveCell cell =
        new LiveCell(
            viewer,
            session,
            text,
            (index, typed) -> set(index, column.attribute(), column.toStored(typed)));
    column(column.heading(), weight, text).setEditingSupport(cell);
    cell.control().addListener(SWT.FocusIn, event -> cursor.moveTo(position));
    // Cells that are pasted into an open cell spread over the table too.
    cell.control()
        .addListener(
            SWT.Verify,
            event -> {
              if (event.text.matches("(?s).*[\\t\\n\\r].*")) {
                event.doit = false;
                cursor.moveTo(position);
                UiThread.later(paste);
              }
            });
  }

  private void set(int index, EAttribute attribute, String text) {
    session.edit(
        Field.of(attribute).label() + " of Element " + index,
        List.of(ring.getAsInt(), index, attribute),
        system -> ElementEdits.set(system, ring.getAsInt(), index, attribute, text));
  }
}
