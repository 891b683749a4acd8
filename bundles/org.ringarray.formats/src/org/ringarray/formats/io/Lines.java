package org.ringarray.formats.io;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The lines of a data file that hold anything, one at a time, whatever ends them. */
public final class Lines {
  private static final int LONGEST = 1_000_000;
  private static final int MOST_AHEAD = 300;

  private final Reader reader;
  private final char[] buffer = new char[8192];
  private final Deque<Line> ahead = new ArrayDeque<>();
  private int position;
  private int filled;
  private int number;
  private int lastTaken;
  private boolean afterReturn;

  public Lines(String text) {
    reader = new StringReader(text);
  }

  /** Detects the encoding. A legacy code page is harmless, since numbers are the same in all. */
  public Lines(byte[] bytes) throws InputException {
    String start = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
    if (start.equals("PK\3\4") || start.equals("\u00d0\u00cf\u0011\u00e0")) {
      throw new InputException("this is a workbook or an archive, not text; save it as CSV");
    }
    reader = TextEncoding.detect(bytes).reader(bytes);
  }

  /** Null at the end. */
  public Line next() throws InputException {
    Line line = ahead.isEmpty() ? read() : ahead.remove();
    lastTaken = line == null ? lastTaken : line.number();
    return line;
  }

  /** The next few hundred lines, which stay to be taken. */
  public List<Line> preview() throws InputException {
    long size = ahead.stream().mapToLong(line -> line.text().length()).sum();
    while (ahead.size() < MOST_AHEAD && size < LONGEST) {
      Line line = read();
      if (line == null) {
        break;
      }
      ahead.add(line);
      size += line.text().length();
    }
    return List.copyOf(ahead);
  }

  /** For a file that ends too soon. */
  public InputException truncated(String where) {
    return new InputException(
        lastTaken, "the file is truncated: it ends " + where + "; export it again");
  }

  private Line read() throws InputException {
    for (String text = readRaw(); text != null; text = readRaw()) {
      if (text.startsWith("<<<<<<< ")) {
        throw new InputException(number, "the file has Git conflict markers; keep one version");
      }
      if (!isEmptyRow(text)) {
        return new Line(number, text);
      }
    }
    return null;
  }

  /** A spreadsheet saves an empty row as its bare separators. */
  private static boolean isEmptyRow(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > ' ' && ",;|\"\u00a0\ufeff".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  private String readRaw() throws InputException {
    StringBuilder text = new StringBuilder();
    number++;
    while (position < filled || fill()) {
      char c = buffer[position++];
      boolean secondHalfOfLineEnd = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (secondHalfOfLineEnd) {
        continue;
      }
      if (c == '\n' || c == '\r') {
        return text.toString();
      }
      if (c == 0) {
        throw new InputException(number, "the file is not text; export it as text");
      }
      if (text.append(c).length() > LONGEST) {
        throw new InputException(
            number, "the line is longer than the limit of " + LONGEST + " characters");
      }
    }
    // DOS programs end a file with Ctrl-Z.
    return text.isEmpty() ? null : text.toString().replace("\u001a", "");
  }

  private boolean fill() throws InputException {
    try {
      filled = reader.read(buffer);
    } catch (IOException e) {
      throw new InputException(number, FileErrors.reason(e));
    }
    position = 0;
    return filled > 0;
  }
}
