package org.ringarray.formats.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.formats.io.TypedNumbers;

/** Tells "1,500" and "1.500" apart by how the rest of a table writes its numbers. */
enum DecimalMark {
  POINT,
  COMMA,
  UNKNOWN;

  private static final Pattern FRACTION =
      Pattern.compile("[-+\u2212]?[\\d., ]*([.,])\\d+(?:[eE].*)?");
  private static final Pattern TWO_MEANINGS = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPS_ONLY =
      Pattern.compile("[-+\u2212]?\\d{1,3}([.,])\\d{3}(?:\\1\\d{3})++");

  static DecimalMark of(List<List<String>> rows, Separator separator) {
    Set<String> marks = new HashSet<>();
    for (List<String> row : rows) {
      for (String cell : row) {
        String number = cell.substring(0, TypedNumbers.lengthOfNumber(cell));
        Matcher fraction = FRACTION.matcher(number);
        boolean date = number.matches("\\d+\\.\\d+\\.\\d+");
        if (fraction.matches()
            && !date
            && !TWO_MEANINGS.matcher(number).matches()
            && !GROUPS_ONLY.matcher(number).matches()) {
          marks.add(fraction.group(1));
        }
      }
    }
    if (marks.size() == 1) {
      return marks.contains(",") ? COMMA : POINT;
    }
    // Spreadsheets separate by semicolons where the comma is the decimal mark.
    boolean points =
        rows.stream()
            .flatMap(List::stream)
            .anyMatch(cell -> cell.contains(".") && TWO_MEANINGS.matcher(cell).matches());
    return marks.isEmpty() && !points && separator == Separator.SEMICOLON ? COMMA : UNKNOWN;
  }

  /**
   * Reads a number.
   *
   * @throws NumberFormatException with a message for the user
   */
  double parse(String number) {
    if (this == COMMA && TWO_MEANINGS.matcher(number).matches()) {
      if (number.contains(".")) {
        throw new NumberFormatException(
            Excerpts.quote(number)
                + " is ambiguous among decimal commas; write "
                + number.replace(".", "")
                + " or "
                + number.replace('.', ','));
      }
      return TypedNumbers.parse(number.replace(',', '.'));
    }
    return TypedNumbers.parse(number);
  }
}
