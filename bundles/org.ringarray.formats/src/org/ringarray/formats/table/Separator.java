package org.ringarray.formats.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ringarray.formats.io.TypedNumbers;

/** What divides the cells of a row, in the order in which they are tried. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  SPACES(' ');

  private final char character;

  Separator(char character) {
    this.character = character;
  }

  /** The trimmed cells, without any empty ones at the end. */
  List<String> split(String row) {
    List<String> cells = new ArrayList<>();
    for (String cell : this == SPACES ? words(row) : delimited(row)) {
      cells.add(TypedNumbers.trim(cell));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Whether the row ends inside a quoted cell, which the next line then continues. */
  boolean isOpen(String row) {
    return this != SPACES && row.indexOf('"') >= 0 && quoted(row) == null;
  }

  private List<String> delimited(String row) {
    List<String> cells = row.indexOf('"') < 0 ? null : quoted(row);
    return cells != null
        ? cells
        : List.of(row.split(this == BAR ? "\\|" : String.valueOf(character)));
  }

  private List<String> quoted(String row) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(character)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    try (CSVParser parser = CSVParser.parse(row, format)) {
      List<CSVRecord> records = parser.getRecords();
      return records.isEmpty() ? List.of() : records.get(0).toList();
    } catch (IOException | UncheckedIOException e) {
      return null;
    }
  }

  /**
   * Spaces within brackets or quotes, or before a unit in brackets, do not divide: "Phi [deg.]".
   */
  private static List<String> words(String row) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    int depth = 0;
    boolean quoted = false;
    boolean gap = false;
    for (char c : row.toCharArray()) {
      if (depth <= 0 && !quoted && (c <= ' ' || c == '\u00a0')) {
        gap = !word.isEmpty();
        continue;
      }
      if (gap && c != '[' && c != '(') {
        words.add(word.toString());
        word.setLength(0);
      }
      gap = false;
      quoted ^= c == '"';
      depth += c == '[' || c == '(' ? 1 : c == ']' || c == ')' ? -1 : 0;
      word.append(c == '"' ? ' ' : c);
    }
    words.add(word.toString());
    return words;
  }
}
