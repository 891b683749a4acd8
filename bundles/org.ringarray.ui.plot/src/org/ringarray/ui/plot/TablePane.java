package org.ringarray.ui.plot;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineBackgroundEvent;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Table;
import org.ringarray.charts.TableText;
import org.ringarray.charts.Theme;
import org.ringarray.charts.Tone;
import org.ringarray.charts.paint.ChartFormat;
import org.ringarray.ui.Actions;
import org.ringarray.ui.plot.TableTypesetter.Line;

/**
 * Shows tables one below the other, with their titles and notes. They are set as text with tabs, so
 * that a selection pastes into a spreadsheet and a screen reader can read them.
 */
public final class TablePane extends Composite {
  private static final int MARGIN = 6;

  private final StyledText text;
  private final TextWidths textWidths;
  private final Action export = Actions.of("Export Data…", this::export);
  private List<Table> tables = List.of();

  private List<Line> lines = List.of();
  private Theme theme;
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
    Actions.addMenu(text, List.of(Actions.of("Copy", this::copy), export));
    export.setEnabled(false);
    textWidths = new TextWidths(text);
    text.addLineStyleListener(
        event -> lineAt(event.lineOffset).ifPresent(line -> style(event, line)));
    text.addLineBackgroundListener(this::shade);
    applyTheme();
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
      export.setEnabled(tables.stream().anyMatch(table -> !table.rows().isEmpty()));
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

  /** The workbench applies its theme through this method. */
  @Override
  public void setBackground(Color color) {
    super.setBackground(color);
    if (theme != SwtGraphics.themeOf(this)) {
      applyTheme();
    }
  }

  private void typeset() {
    typesetWidth = getSize().x;
    int trim = 2 * MARGIN + text.getVerticalBar().getSize().x;
    TableTypesetter setter = new TableTypesetter(tables, textWidths, typesetWidth - trim);
    preferredWidth = setter.preferredWidth() + trim;
    lines = setter.lines();
    int top = text.getTopPixel();
    text.setText(lines.stream().map(Line::text).collect(Collectors.joining("\n")));
    text.setTopPixel(top);
  }

  private void applyTheme() {
    theme = SwtGraphics.themeOf(this);
    text.setBackground(SwtGraphics.color(theme.background()));
    typeset();
  }

  private Optional<Line> lineAt(int offset) {
    int index = text.getLineAtOffset(offset);
    return index < lines.size() ? Optional.of(lines.get(index)) : Optional.empty();
  }

  /** Styles that are given on demand spare the widget from laying out lines that nobody sees. */
  private void style(LineStyleEvent event, Line line) {
    int[] starts = line.starts();

    event.tabStops = starts.length == 1 ? null : Arrays.copyOfRange(starts, 1, starts.length);
    List<StyleRange> styles = new ArrayList<>();
    int offset = event.lineOffset;
    for (Cell cell : line.cells()) {
      int rgb = stale ? theme.tint(Tone.GREY, 0.8) : theme.rgb(cell.status());
      StyleRange style = new StyleRange(offset, cell.text().length(), SwtGraphics.color(rgb), null);
      style.font = textWidths.font(line.face());
      styles.add(style);
      offset += cell.text().length() + 1;
    }
    event.styles = styles.toArray(StyleRange[]::new);
  }

  private void shade(LineBackgroundEvent event) {
    if (lineAt(event.lineOffset).filter(Line::shaded).isPresent()) {
      event.lineBackground = SwtGraphics.color(theme.tint(Tone.GREY, 0.1));
    }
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
