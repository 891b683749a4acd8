package org.ringarray.ui.form;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__AMPLITUDE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__PHASE;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.table.ElementTable;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.change.ElementTables;
import org.ringarray.model.file.DesignFiles;
import org.ringarray.ui.Controls;
import org.ringarray.ui.ErrorDialogs;
import org.ringarray.ui.Jobs;
import org.ringarray.ui.session.DesignSession;

/**
 * Moves a ring's excitations to and from spreadsheets.
 *
 * @param tell gets a sentence on how a table was read
 */
record ElementTransfer(
    DesignSession session, Shell shell, IntSupplier ring, Consumer<String> tell) {
  void copy() {
    ElementRows rows =
        ElementRows.of(session.model().orElseThrow(), ring.getAsInt(), session.current());
    StringBuilder table = new StringBuilder("index\tamplitude\tphase\n");
    for (int index = 0; index < rows.count(); index++) {
      table.append(index).append('\t').append(rows.text(index, ELEMENT__AMPLITUDE));
      table.append('\t').append(rows.text(index, ELEMENT__PHASE)).append('\n');
    }
    Controls.copyToClipboard(table.toString(), TextTransfer.getInstance());
  }

  /**
   * Pastes at the selected rows of a ring of {@code count}; the column is empty left of the values.
   */
  void paste(int[] selected, Optional<ElementColumn> column, int count) {
    Clipboard clipboard = new Clipboard(shell.getDisplay());
    try {
      if (!(clipboard.getContents(TextTransfer.getInstance()) instanceof String text)) {
        throw new InputException("the clipboard holds no text; copy the cells of a table first");
      }
      // Several columns at the row numbers begin with an index, as a table does.
      Optional<PastedCells> cells =
          PastedCells.of(text)
              .filter(it -> selected.length > 0 && (column.isPresent() || it.width() == 1));
      if (cells.isPresent()) {
        ElementColumn first = column.orElse(ElementColumn.AMPLITUDE);
        session.edit(
            "Paste Elements", cells.get().at(ring.getAsInt(), count, selected, first, tell));
      } else {
        apply("Paste Elements", ElementTable.parse(text));
      }
    } catch (InputException e) {
      ErrorDialogs.show("Cannot paste the table", e);
    } finally {
      clipboard.dispose();
    }
  }

  void importFile() {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText("Import Element Table");
    dialog.setFilterExtensions("*.csv;*.tsv;*.txt", "*");
    session.file().ifPresent(design -> dialog.setFilterPath(design.getParent().toString()));
    String chosen = dialog.open();
    if (chosen != null) {
      Path file = Path.of(chosen);
      try {
        apply("Import Elements", ElementTable.read(file));
      } catch (InputException e) {
        ErrorDialogs.show("Cannot import " + file.getFileName(), e);
      }
    }
  }

  private void apply(String label, ElementTable table) throws InputException {
    AntennaSystem copy = DesignFiles.parse(session.content(), session.file().orElse(null));
    int index = ring.getAsInt();
    // This reads the design's pattern files.
    String reading = Jobs.waitFor(monitor -> ElementTables.applyWithCentre(table, copy, index));
    session.replaceText(label, DesignFiles.text(copy));
    tell.accept(reading);
  }
}
