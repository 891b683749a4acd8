package org.ringarray.formats.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.formats.io.InputException;

/**
 * Which column of an element table holds what; {@link #NONE} where it has no such column.
 *
 * @param scale what the header says of the amplitudes
 */
record ElementColumns(int ring, int index, int amplitude, int phase, Scale scale, boolean radians) {
  static final int NONE = -1;

  /** How amplitudes are written. */
  enum Scale {
    UNSTATED,
    LINEAR,
    PERCENT,
    DECIBELS
  }

  private static final Pattern RING = Pattern.compile("ring(no|nr|number)?");
  private static final Pattern INDEX =
      Pattern.compile(
          "(element|elem|el|horn|channel|amplifier)?(index|idx|no|nr|number|id|#)?|n|i");
  private static final Pattern AMPLITUDE =
      Pattern.compile(
          "(measured|relative|rel)?(amplitude|ampl?|magnitude|mag|weight|level|gain|power(?=.*db))s?(in)?(lin|linear|db\\w?|%|percent|v|rel|relative)?|db");
  private static final Pattern PHASE =
      Pattern.compile("(measured|relative|rel)?phases?(in)?(deg|degrees?|rad|radians?)?");

  static boolean isHeader(List<String> cells) {
    return cells.stream()
        .map(ElementColumns::key)
        .anyMatch(key -> AMPLITUDE.matcher(key).matches() || PHASE.matcher(key).matches());
  }

  static ElementColumns named(TextTable table) throws InputException {
    List<String> keys = table.header().stream().map(ElementColumns::key).toList();
    int amplitude = find(table, keys, AMPLITUDE);
    int phase = find(table, keys, PHASE);
    for (int i = 0; i < keys.size(); i++) {
      boolean unread =
          amplitude == NONE && keys.get(i).matches(".*(ampl|mag|pow|db|att).*")
              || phase == NONE && keys.get(i).matches(".*(pha|deg|rad(?!ius)).*");
      if (unread && !INDEX.matcher(keys.get(i)).matches()) {
        throw table.headerFault(
            "the column "
                + Excerpts.quote(table.header().get(i))
                + " is not understood; name it amplitude, amplitude (dB), phase (deg) or phase (rad), or remove it");
      }
    }
    String unit = amplitude == NONE ? "" : keys.get(amplitude);
    Scale scale =
        unit.contains("db")
            ? Scale.DECIBELS
            : unit.matches(".*(%|percent)")
                ? Scale.PERCENT
                : unit.contains("lin") ? Scale.LINEAR : Scale.UNSTATED;
    if (scale == Scale.UNSTATED && unit.matches(".*(gain|level).*")) {
      throw table.headerFault(
          Excerpts.quote(table.header().get(amplitude))
              + " may be linear or in dB; name it amplitude or amplitude (dB)");
    }
    boolean radians = phase != NONE && keys.get(phase).contains("rad");
    return new ElementColumns(
        find(table, keys, RING), find(table, keys, INDEX), amplitude, phase, scale, radians);
  }

  /** Without a header: the index if the first column counts upwards, the amplitude, the phase. */
  static ElementColumns guessed(TextTable table) throws InputException {
    List<Row> rows = table.preview();
    if (rows.isEmpty()) {
      throw new InputException("the table is empty");
    }
    int width = rows.stream().mapToInt(Row::size).max().orElseThrow();
    if (width > 3 || !rows.get(0).startsWithNumber(0)) {
      throw rows.get(0)
          .line()
          .fault(
              "no column is named amplitude or phase; add a header such as index, amplitude (dB), phase");
    }
    boolean counts = width == 2 && rows.size() > 1;
    for (int i = 0; counts && i < rows.size(); i++) {
      counts =
          rows.get(i).text(0).matches("\\d{1,6}")
              && (i == 0 || rows.get(i).number(0) > rows.get(i - 1).number(0));
    }
    if (counts) {
      throw rows.get(0)
          .line()
          .fault(
              "the column after the index may be amplitude or phase; add a header such as index, amplitude");
    }
    int first = width == 3 ? 1 : 0;
    return new ElementColumns(
        NONE, first - 1, first, width > 1 ? first + 1 : NONE, Scale.UNSTATED, false);
  }

  int[] used() {
    return IntStream.of(index, amplitude, phase).filter(column -> column != NONE).toArray();
  }

  private static String key(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d%#]", "");
  }

  private static int find(TextTable table, List<String> keys, Pattern name) throws InputException {
    int found = NONE;
    for (int i = 0; i < keys.size(); i++) {
      if (!keys.get(i).isEmpty() && name.matcher(keys.get(i)).matches()) {
        if (found != NONE) {
          throw table.headerFault(
              "the columns "
                  + Excerpts.quote(table.header().get(found))
                  + " and "
                  + Excerpts.quote(table.header().get(i))
                  + " give the same quantity; remove one");
        }
        found = i;
      }
    }
    return found;
  }
}
