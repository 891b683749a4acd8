package org.ringarray.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.Line;
import org.ringarray.formats.io.Lines;
import org.ringarray.formats.io.TypedNumbers;

/**
 * A table as programs and spreadsheets save it: with any usual separator and decimal mark, with
 * titles above the header, a row of units below it, and notes or empty rows between the data.
 */
public final class TextTable {
  private static final int MOST_LINES_IN_A_ROW = 20;
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[\\[(]?(|-|°|%|deg\\.?|degrees?|rad|db\\w?|[kmg]?hz|m?v(/m)?|m?w(/m\\^?[2²])?|mm|lin(ear)?)[])]?");

  private final Lines lines;
  private final Separator separator;
  private final List<String> header;
  private final int headerLine;
  private final DecimalMark mark;
  private final List<TableRow> preview = new ArrayList<>();

  private TextTable(Lines lines, Separator separator, List<String> header, int headerLine)
      throws InputException {
    this.lines = lines;
    this.separator = separator;
    this.header = header;
    this.headerLine = headerLine;
    List<Line> first = firstRows(lines);
    List<List<String>> rows = first.stream().map(line -> separator.split(line.text())).toList();
    mark = DecimalMark.of(rows, separator);
    for (int i = 0; i < first.size(); i++) {
      preview.add(new TableRow(first.get(i), rows.get(i), header, mark));
    }
  }

  /** Finds the first row that is accepted as a header and has numbers below it. */
  public static Optional<TextTable> withHeader(Lines lines, Predicate<List<String>> isHeader)
      throws InputException {
    List<Line> start = lines.preview();
    for (int i = 0; i < start.size(); i++) {
      for (Separator separator : Separator.values()) {
        String text = start.get(i).text().replaceFirst("^\\s*[#%!]+ *(?=\\p{L})", "");
        int last = i;
        while (separator.isOpen(text)
            && last + 1 < Math.min(start.size(), i + MOST_LINES_IN_A_ROW)) {
          text += " " + start.get(++last).text();
        }
        List<String> header = separator.split(text);
        int below = nextRow(start, last);
        if (below < start.size() && isUnits(separator.split(start.get(below).text()))) {
          header = withUnits(header, separator.split(start.get(below).text()));
          last = below;
          below = nextRow(start, last);
        }
        if (below < start.size()
            && header.stream().noneMatch(TextTable::isNumber)
            && isHeader.test(header)
            && isData(separator, start.get(below).text(), header.size())) {
          for (int taken = 0; taken <= last; taken++) {
            lines.next();
          }
          return Optional.of(new TextTable(lines, separator, header, start.get(i).number()));
        }
      }
    }
    return Optional.empty();
  }

  /** A table of bare numbers, as cells copied from a spreadsheet are. Its header is empty. */
  public static TextTable withoutHeader(Lines lines) throws InputException {
    List<Line> first = firstRows(lines);
    List<String> rows = first.stream().map(Line::text).toList();
    for (Separator separator : List.of(Separator.TAB, Separator.SEMICOLON, Separator.BAR)) {
      if (rows.stream().anyMatch(row -> separator.split(row).size() > 1)) {
        return new TextTable(lines, separator, List.of(), 0);
      }
    }
    boolean commas =
        rows.stream().anyMatch(row -> row.matches(".*(,\\s|,[-+\"]|\\..*,|,.*\\.|,\\S*,).*"));
    boolean spaces = rows.stream().anyMatch(row -> row.matches(".*\\d\\s+[-+\u2212]?\\d.*"));
    for (Line line : first) {
      if (!commas && !spaces && line.text().contains(",")) {
        throw line.fault(
            Excerpts.quote(line.text()) + " may be one number or two; add a header row");
      }
    }
    return new TextTable(
        lines, commas ? Separator.COMMA : spaces ? Separator.SPACES : Separator.TAB, List.of(), 0);
  }

  private static List<Line> firstRows(Lines lines) throws InputException {
    return lines.preview().stream().filter(line -> !isRemark(line)).toList();
  }

  private static int nextRow(List<Line> lines, int after) {
    int next = after + 1;
    while (next < lines.size() && isRemark(lines.get(next))) {
      next++;
    }
    return next;
  }

  /** A comment, or a line drawn under the header. */
  private static boolean isRemark(Line line) {
    String text = line.text().stripLeading();
    boolean comment =
        text.startsWith("#") && !text.matches("#[A-Z/0]+[!?]?([,;\\t].*)?")
            || text.startsWith("//");
    return comment || text.chars().allMatch(c -> c <= ' ' || "-=_:|,;".indexOf(c) >= 0);
  }

  private static boolean isUnits(List<String> cells) {
    return cells.stream()
        .allMatch(
            cell ->
                UNIT.matcher(cell).matches()
                    || LengthColumn.isUnit(cell.replaceAll("[\\[\\]()]", "")));
  }

  private static List<String> withUnits(List<String> names, List<String> units) {
    return IntStream.range(0, names.size())
        .mapToObj(i -> i < units.size() ? names.get(i) + " " + units.get(i) : names.get(i))
        .toList();
  }

  /** One cell under a header of several shows that the separator is not the right one. */
  private static boolean isData(Separator separator, String row, int columns) {
    // Splitting drops empty cells at the end, so a letter is appended to count them.
    return separator.split(row + "x").size() >= Math.min(2, columns)
        && separator.split(row).stream().anyMatch(cell -> TypedNumbers.lengthOfNumber(cell) > 0);
  }

  private static boolean isNumber(String cell) {
    return !cell.isEmpty() && TypedNumbers.lengthOfNumber(cell) == cell.length();
  }

  public List<String> header() {
    return header;
  }

  public InputException headerFault(String reason) {
    return new InputException(headerLine, reason);
  }

  /** A fault of the header that goes on from the words that name the column. */
  public InputException columnFault(int column, String predicate) {
    return headerFault(nameOf(column) + " " + predicate);
  }

  /** For a message: by its heading, or else by its number. */
  public String nameOf(int column) {
    return "the column " + TableRow.nameOf(column, header);
  }

  /** The one column that is of a kind; empty if none is. */
  public OptionalInt onlyColumn(IntPredicate isOfKind) throws InputException {
    int[] found = IntStream.range(0, header.size()).filter(isOfKind).toArray();
    if (found.length > 1) {
      throw headerFault(
          "the columns "
              + Excerpts.quote(header.get(found[0]))
              + " and "
              + Excerpts.quote(header.get(found[1]))
              + " give the same quantity; remove one");
    }
    return IntStream.of(found).findAny();
  }

  /** The first rows, for judging what a column holds. They stay to be taken. */
  public List<TableRow> preview() {
    return preview;
  }

  /** The next row that has a number in one of the columns; null at the end. */
  public TableRow next(int... columns) throws InputException {
    return next(row -> false, columns);
  }

  /** The same, or one that is known to be data whatever those columns hold. */
  TableRow next(Predicate<TableRow> isData, int... columns) throws InputException {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (isRemark(line)) {
        continue;
      }
      TableRow row = new TableRow(line, separator.split(wholeRow(line)), header, mark);
      if (Arrays.stream(columns).noneMatch(row::holdsValue) && !isData.test(row)) {
        continue;
      }
      if (!header.isEmpty() && row.size() > header.size() && row.startsWithNumber(header.size())) {
        String hint =
            separator == Separator.COMMA
                ? "; with decimal commas, separate by semicolons"
                : "; name each column";
        throw line.fault(
            "the row has " + row.size() + " values but the header " + header.size() + hint);
      }
      return row;
    }
    return null;
  }

  private String wholeRow(Line first) throws InputException {
    String text = first.text();
    for (int joined = 1; separator.isOpen(text); joined++) {
      Line more = joined < MOST_LINES_IN_A_ROW ? lines.next() : null;
      if (more == null) {
        throw first.fault("a quote is not closed; close or remove it");
      }
      text += " " + more.text();
    }
    return text;
  }
}
