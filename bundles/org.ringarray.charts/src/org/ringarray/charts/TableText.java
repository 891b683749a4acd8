package org.ringarray.charts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes a table as text: for people at a terminal, or as CSV for other programs. */
public final class TableText {
  private static final String FORMULA_STARTS = "=+-@";
  private static final int LINE_WIDTH = 100;

  private TableText() {}

  /** Title, aligned columns and notes. */
  public static String aligned(Table table) {
    List<List<String>> lines = new ArrayList<>();
    if (table.hasHeadings()) {
      lines.add(table.columns().stream().map(column -> oneLine(column.heading())).toList());
    }
    table.rows().forEach(row -> lines.add(row.stream().map(cell -> oneLine(cell.text())).toList()));
    int[] widths = new int[table.columns().size()];
    for (List<String> line : lines) {
      Arrays.setAll(widths, i -> Math.max(widths[i], length(line.get(i))));
    }
    StringBuilder text = new StringBuilder();
    if (!table.title().isEmpty()) {
      text.append(oneLine(table.title())).append('\n');
    }
    for (List<String> line : lines) {
      StringBuilder row = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - length(line.get(i)));
        row.append("  ");
        row.append(
            table.columns().get(i).numeric() ? padding + line.get(i) : line.get(i) + padding);
      }
      text.append(row.toString().stripTrailing()).append('\n');
    }
    for (String note : table.notes()) {
      wrap(oneLine(note).stripTrailing(), line -> line.length() + 1 < LINE_WIDTH)
          .forEach(line -> text.append("  ").append(line).append('\n'));
    }
    return text.toString();
  }

  /** Text without control characters, which could break a line or command the terminal. */
  public static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ");
  }

  /** Breaks a text at its spaces into lines that fit. A word that is too long stays whole. */
  public static List<String> wrap(String text, Predicate<String> fits) {
    List<String> lines = new ArrayList<>();
    for (String word : text.split(" ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && fits.test(lines.get(last) + " " + word)) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }

  private static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  /** One row of headings, then the rows with unrounded numbers; an absent figure is left empty. */
  public static String csv(Table table) {
    StringBuilder text = new StringBuilder();
    CSVFormat format = CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
    try (CSVPrinter printer = new CSVPrinter(text, format)) {
      printer.printRecord(table.columns().stream().map(column -> inert(column.heading())));
      for (List<Cell> row : table.rows()) {
        printer.printRecord(row.stream().map(TableText::field));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static String field(Cell cell) {
    if (Double.isFinite(cell.value())) {
      return Numbers.plain(cell.value());
    }
    return cell.text().equals(Cell.ABSENT.text()) ? null : inert(cell.text());
  }

  /** An apostrophe keeps a spreadsheet from taking a name such as "=1+1" for a formula. */
  private static String inert(String text) {
    String start = text.stripLeading();
    return !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
  }
}
