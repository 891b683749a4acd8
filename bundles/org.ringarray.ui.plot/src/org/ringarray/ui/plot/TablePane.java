package org.ringarray.ui.plot;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.ringarray.report.chart.Table;
import org.ringarray.report.chart.TableText;
import org.ringarray.report.paint.ChartFormat;

/**
 * Shows tables one below the other, with their titles and notes. They are set as text with tabs, so
 * that a selection pastes into a spreadsheet and a screen reader can read them.
 */
public final class TablePane extends Composite {
  private static final int MARGIN = 6;

  private final StyledText text;
  private List<Table> tables = List.of();

  private boolean stale;
  private int typesetWidth;
  private int preferredWidth;

  public TablePane(Composite parent) {
    super(parent, SWT.NONE);
    setLayout(new FillLayout());
    text = new StyledText(this, SWT.READ_ONLY | SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
    text.setAlwaysShowScrollBars(false);
    text.setMargins(MARGIN, MARGIN / 2, MARGIN, MARGIN / 2);
    text.setCaret(null);
    SwtGraphics.exemptFromTheme(text);
    text.setMenu(menu());
    addListener(
        SWT.Resize,
        event -> {
          if (typesetWidth != getSize().x) {
            typeset();
          }
        });
  }

  public void show(List<Table> others) {
    if (!tables.equals(others)) {
      tables = List.copyOf(others);
      typeset();
    }
  }

  /** Shows a sentence in place of the tables. */
  public void showMessage(String sentence) {
    show(List.of(Table.builder("").note(sentence).build()));
  }

  /** Greys the tables while they are out of date. */
  public void setStale(boolean outOfDate) {
    if (stale != outOfDate) {
      stale = outOfDate;
      typeset();
    }
  }

  public List<Table> tables() {
    return tables;
  }

  /** The width at which no column is cut off. */
  public int preferredWidth() {
    return preferredWidth;
  }

  /** All that is shown, with a tab before each cell. */
  public String text() {
    return text.getText();
  }

  /** The workbench applies its theme through this method. */
  @Override
  public void setBackground(Color color) {
    Color before = getBackground();
    super.setBackground(color);
    if (!before.equals(getBackground())) {
      typeset();
    }
  }

  @Override
  public void setFont(Font font) {
    super.setFont(font);
    text.setFont(font);
    typeset();
  }

  private void typeset() {
    typesetWidth = getSize().x;
    int top = text.getTopPixel();
    int trim = 2 * MARGIN + text.getVerticalBar().getSize().x;
    TableSetter setter =
        new TableSetter(text, SwtGraphics.themeOf(this), stale, typesetWidth - trim);
    preferredWidth = setter.set(tables) + trim;
    text.setTopPixel(top);
  }

  private Menu menu() {
    Menu menu = new Menu(text);
    MenuItem copy = new MenuItem(menu, SWT.PUSH);
    copy.setText("Copy");
    copy.addListener(SWT.Selection, event -> copy());
    MenuItem export = new MenuItem(menu, SWT.PUSH);
    export.setText("Export Data…");
    export.addListener(SWT.Selection, event -> export());
    menu.addListener(
        SWT.Show, event -> export.setEnabled(tables.stream().anyMatch(t -> !t.rows().isEmpty())));
    return menu;
  }

  private void copy() {
    if (text.getSelectionCount() == 0) {
      text.selectAll();
    }
    text.copy();
  }

  private void export() {
    String csv = tables.stream().map(TableText::csv).collect(Collectors.joining("\n"));
    FileExports.choose(getShell(), tables.get(0).title(), ChartFormat.CSV)
        .ifPresent(file -> FileExports.write(file, () -> csv.getBytes(StandardCharsets.UTF_8)));
  }
}
