package org.ringarray.formats.pattern;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ringarray.formats.io.FileReadings;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.Line;
import org.ringarray.formats.io.Lines;
import org.ringarray.formats.io.NumberRows;
import org.ringarray.formats.table.TextTable;

/** Reads simulated and measured patterns, in whichever format they are. */
public final class PatternFiles {
  private static final FileReadings<ImportedPattern> READINGS = new FileReadings<>("pattern", 128);

  private interface SolverFormat {
    ImportedPattern read(SolverText text, PatternContent content) throws InputException;
  }

  /** The content tells the format. The extension only finds the right words for a damaged file. */
  private static final Map<String, SolverFormat> BY_EXTENSION =
      Map.of(
          "cut",
          CutReader::read,
          "grd",
          GrdReader::read,
          "ffd",
          FfdReader::read,
          "ffs",
          FfsReader::read,
          "ffe",
          FfeReader::read);

  private PatternFiles() {}

  /** Reads a frequency set, counted from 1, unless the file is as it was when last read. */
  public static ImportedPattern read(Path file, int set) throws InputException {
    return READINGS.read(file, set, bytes -> parse(bytes, file.toString(), set));
  }

  static ImportedPattern parse(byte[] bytes, String fileName, int set) throws InputException {
    Lines lines = new Lines(bytes);
    PatternContent content = new PatternContent(set);
    SolverFormat format = formatOf(lines.preview());
    Optional<TextTable> table = format == null ? TableReader.find(lines) : Optional.empty();
    if (table.isPresent()) {
      return TableReader.read(table.get(), content);
    }
    if (format == null && !lines.preview().isEmpty()) {
      format = BY_EXTENSION.get(fileName.toLowerCase(Locale.ROOT).replaceFirst("(?s).*\\.", ""));
    }
    if (format == null) {
      throw ForeignFormats.refusal(lines.preview());
    }
    return format.read(new SolverText(lines), content);
  }

  /** Null for a table, or for a damaged file. */
  private static SolverFormat formatOf(List<Line> start) {
    if (SolverText.has(start, GrdReader.END_OF_TEXT)) {
      return GrdReader::read;
    }
    if (SolverText.has(start, "CST Farfield Source|total #phi samples")) {
      return FfsReader::read;
    }
    if (SolverText.has(start, "##\\s*File Type|#\\s*No. of Theta Samples")) {
      return FfeReader::read;
    }
    if (SolverText.has(start, NsiReader.COLUMNS)) {
      return NsiReader::read;
    }
    List<double[]> rows = start.stream().map(line -> NumberRows.of(line.text())).toList();
    int first = (int) rows.stream().takeWhile(numbers -> numbers.length < 3).count();
    // The first line of numbers may be a cut's title.
    for (int i = first; i <= first + 1 && i + 1 < rows.size(); i++) {
      if (CutReader.startsAt(rows.get(i), rows.get(i + 1))) {
        return CutReader::read;
      }
    }
    boolean ffd =
        first + 2 < rows.size()
            && FfdReader.startsAt(
                rows.get(first), rows.get(first + 1), start.get(first + 2).text());
    return ffd ? FfdReader::read : null;
  }
}
