package org.ringarray.formats.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.Line;

/**
 * Which column of an element table holds what; {@link #NONE} where it has no such column.
 *
 * @param fromOne whether the index is of a kind that programs count from 1, as ports
 * @param scale what the header says of the amplitudes
 */
record ElementColumns(
    int ring, int index, boolean fromOne, int amplitude, int phase, Scale scale, boolean radians) {
  static final int NONE = -1;

  /** How amplitudes are written. */
  enum Scale {
    UNSTATED,
    LINEAR,
    PERCENT,
    DECIBELS,
    WATTS,
    MILLIWATTS
  }

  private static final Pattern RING = Pattern.compile("ring(no|nr|number)?");
  private static final Pattern INDEX =
      Pattern.compile(
          "(element|elem|el|horn|channel|amplifier)?(index|idx|no|nr|number|id|#)?|n|i");

  /** Names that are the index if the cells are numbered and no other column is. */
  private static final Pattern PORT =
      Pattern.compile("(port|source|antenna|ant|tx|feed|radiator)(name|index|no|nr|number|id|#)?");

  /** An element's number, bare or in a name such as "Horn 3" or HFSS's "P3:1". */
  private static final Pattern LABEL =
      Pattern.compile("(?:\\p{L}[\\p{L} _#\\[(-]{0,30})?(\\d{1,6})[\\])]?(?::1)?");

  private static final Pattern POSITION = Pattern.compile("(angle|azimuth|pos|phi).*|[xy](mm|m)?");

  /** Puts "9" before "10", and "22.5" before "45". */
  private static final Comparator<String> NATURAL =
      Comparator.<String>comparingInt(text -> text.replaceFirst("[.,].*", "").length())
          .thenComparing(Comparator.naturalOrder());

  private static final Pattern EXPORTED = Pattern.compile("(x|y|radius)mm");
  private static final Pattern AMPLITUDE =
      Pattern.compile(
          "(measured|relative|rel)?(amplitude|ampl?|magnitude|mag|weight|level|gain|power(?=.*db|(in)?m?w))s?(in)?(lin|linear|db\\w?|%|percent|v|m?w|watts?|rel|relative)?|db");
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
        throw table.columnFault(
            i,
            "is not understood; name it amplitude, amplitude (dB), phase (deg) or phase (rad), or remove it");
      }
    }
    String unit = amplitude == NONE ? "" : keys.get(amplitude);
    Scale scale = scaleOf(unit);
    if (scale == Scale.UNSTATED && unit.matches(".*(gain|level).*")) {
      throw table.headerFault(
          Excerpts.quote(table.header().get(amplitude))
              + " may be linear or in dB; name it amplitude or amplitude (dB)");
    }
    boolean radians = phase != NONE && keys.get(phase).contains("rad");
    int ring = find(table, keys, RING);
    int index = find(table, keys, INDEX);
    int port = index == NONE ? find(table, keys, PORT) : NONE;
    boolean byPort =
        port != NONE && table.preview().stream().allMatch(row -> label(row, port) >= 0);
    var columns =
        new ElementColumns(ring, byPort ? port : index, byPort, amplitude, phase, scale, radians);
    if (columns.index() == NONE) {
      columns.requireNoOtherOrder(table);
    }
    return columns;
  }

  private static Scale scaleOf(String key) {
    if (key.contains("db")) {
      return Scale.DECIBELS;
    }
    if (key.matches(".*(w|watts?)")) {
      return key.endsWith("mw") ? Scale.MILLIWATTS : Scale.WATTS;
    }
    return key.matches(".*(%|percent)")
        ? Scale.PERCENT
        : key.contains("lin") ? Scale.LINEAR : Scale.UNSTATED;
  }

  /** The number in a cell that names an element; −1 if it does not. */
  static int label(TableRow row, int column) {
    Matcher label = LABEL.matcher(row.text(column));
    return label.matches() ? Integer.parseInt(label.group(1)) : -1;
  }

  /** The rows' order may stand in for an index only if no column could give another. */
  private void requireNoOtherOrder(TextTable table) throws InputException {
    List<TableRow> rows =
        table.preview().stream()
            .filter(row -> Arrays.stream(used()).anyMatch(row::holdsValue))
            .toList();
    for (int column : unread(table).toArray()) {
      boolean position = POSITION.matcher(key(table.header().get(column))).matches();
      Set<String> seen = new HashSet<>();
      boolean identifies = true;
      boolean rises = true;
      for (int i = 0; i < rows.size(); i++) {
        TableRow row = rows.get(i);
        String text = row.text(column);
        identifies &=
            position || text.matches("\\p{L}|\\S*\\p{L}\\S*\\d\\S*") || label(row, column) >= 0;
        identifies &= seen.add(ringOf(row) + " " + text);
        boolean follows = i > 0 && ringOf(row).equals(ringOf(rows.get(i - 1)));
        rises &= !follows || NATURAL.compare(rows.get(i - 1).text(column), text) < 0;
      }
      if (identifies && !rises) {
        throw table.headerFault(
            "the column "
                + Excerpts.quote(table.header().get(column))
                + " may say which element each row is for; name it index if it numbers them, add an index column, or remove it to use the rows' order");
      }
    }
  }

  private String ringOf(TableRow row) {
    return ring == NONE ? "" : row.text(ring);
  }

  private IntStream unread(TextTable table) {
    return IntStream.range(0, table.header().size())
        .filter(i -> i != ring && i != index && i != amplitude && i != phase);
  }

  /** The headings of the columns that are not read, but for those that the export adds. */
  List<String> passedOver(TextTable table) {
    return unread(table)
        .mapToObj(table.header()::get)
        .filter(name -> !name.isEmpty() && !EXPORTED.matcher(key(name)).matches())
        .toList();
  }

  /** Without a header: the index if the first column counts upwards, the amplitude, the phase. */
  static ElementColumns guessed(TextTable table) throws InputException {
    List<TableRow> rows = table.preview();
    if (rows.isEmpty()) {
      throw new InputException("the table is empty");
    }
    Line top = rows.get(0).line();
    int width = rows.stream().mapToInt(TableRow::size).max().orElseThrow();
    if (width > 3 || !rows.get(0).startsWithNumber(0)) {
      throw top.fault(
          "no column is named amplitude or phase; add a header such as index, amplitude (dB), phase");
    }
    boolean counts = width == 2 && rows.size() > 1;
    for (int i = 0; counts && i < rows.size(); i++) {
      counts =
          rows.get(i).text(0).matches("\\d{1,6}")
              && (i == 0 || rows.get(i).number(0) > rows.get(i - 1).number(0));
    }
    if (counts) {
      throw top.fault(
          "the column after the index may be amplitude or phase; add a header such as index, amplitude");
    }
    int first = width == 3 ? 1 : 0;
    return new ElementColumns(
        NONE, first - 1, false, first, width > 1 ? first + 1 : NONE, Scale.UNSTATED, false);
  }

  int[] used() {
    return IntStream.of(index, amplitude, phase).filter(column -> column != NONE).toArray();
  }

  private static String key(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d%#]", "");
  }

  private static int find(TextTable table, List<String> keys, Pattern name) throws InputException {
    return table
        .onlyColumn(i -> !keys.get(i).isEmpty() && name.matcher(keys.get(i)).matches())
        .orElse(NONE);
  }
}
