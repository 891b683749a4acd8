package org.ringarray.formats.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.Line;
import org.ringarray.formats.io.Lines;
import org.ringarray.formats.io.NumberRows;

/** Walks through what solvers and ranges write: blocks of bare numbers, with text between them. */
final class SolverText {
  /** A number within text, as a group of a regular expression. */
  static final String NUMBER = "([-+]?\\d+(?:[.,]\\d*)?(?:e[-+]?\\d+)?)";

  private static final int MOST_TEXT_LINES = 10_000;

  private final Lines lines;
  private Line taken;
  private Line ahead;
  private double[] numbersAhead;

  SolverText(Lines lines) throws InputException {
    this.lines = lines;
    advance();
  }

  private void advance() throws InputException {
    taken = ahead;
    ahead = lines.next();
    String text = ahead == null ? "" : ahead.text();
    int comment = text.indexOf("//");
    numbersAhead = NumberRows.of(comment < 0 ? text : text.substring(0, comment));
  }

  boolean atEnd() {
    return ahead == null;
  }

  /** How many numbers the next line has; none if it is text. */
  int widthAhead() {
    return numbersAhead.length;
  }

  /** Whether no empty line parts the next line from that last taken. */
  boolean isAdjacent() {
    return ahead.number() == taken.number() + 1;
  }

  /** The line last taken. */
  Line line() {
    return taken;
  }

  Line take(String what) throws InputException {
    if (atEnd()) {
      throw lines.truncated("before " + what);
    }
    advance();
    return taken;
  }

  /** Takes the lines up to the next one of numbers. */
  List<Line> text() throws InputException {
    List<Line> text = new ArrayList<>();
    while (!atEnd() && widthAhead() == 0) {
      advance();
      if (text.size() < MOST_TEXT_LINES) {
        text.add(taken);
      }
    }
    return text;
  }

  /** Takes a line that must have so many numbers. */
  double[] numbers(int count, String what) throws InputException {
    double[] numbers = numbersAhead;
    Line line = take(what);
    return numbers.length == count ? numbers : NumberRows.exactly(count, line, what);
  }

  /** Takes a row of a block, counted from 0. */
  double[] row(int count, long index, long rows) throws InputException {
    return numbers(count, "the " + count + " numbers of row " + (index + 1) + " of " + rows);
  }

  /** Of the line last taken. */
  InputException fault(String reason) {
    return taken.fault(reason);
  }

  /** A number of rows or sets on the line last taken. */
  int count(double number, String what) throws InputException {
    return NumberRows.count(number, taken, what);
  }

  void requireEnd() throws InputException {
    text();
    if (!atEnd()) {
      throw ahead.fault("there are more rows than the header announces; correct its counts");
    }
  }

  /** The first match in any of the lines, whatever the case; null if there is none. */
  static Matcher find(List<Line> text, String regex) {
    Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    return text.stream()
        .map(line -> pattern.matcher(line.text()))
        .filter(Matcher::find)
        .findFirst()
        .orElse(null);
  }

  static boolean has(List<Line> text, String regex) {
    return find(text, regex) != null;
  }

  /** The number that follows a label; NaN if no line has one. */
  static double numberAfter(List<Line> text, String label) {
    Matcher found = find(text, label + "[\\s:=,;\"]*" + NUMBER);
    return found == null ? Double.NaN : number(found.group(1));
  }

  static double number(String digits) {
    double number = Double.parseDouble(digits.replace(',', '.'));
    return Double.isFinite(number) ? number : Double.NaN;
  }
}
