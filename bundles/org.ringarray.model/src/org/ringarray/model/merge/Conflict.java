package org.ringarray.model.merge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.formats.io.LineIndex;

/**
 * The lines between Git's conflict markers, whoever wrote them.
 *
 * @param start the offset of the first marker
 * @param end the offset after the line of the last
 * @param base present in the style diff3
 */
public record Conflict(
    int start, int end, int line, int lastLine, Side ours, Optional<String> base, Side theirs) {

  private static final Pattern MARKER =
      Pattern.compile(
          "(?m)^(<{7,}+|\\|{7,}+|={7,}+|>{7,}+)(?: ([^\\r\\n]*+))?(?:\\r\\n|\\r|\\n|\\z)");
  private static final Pattern WORD =
      Pattern.compile("(?s)<!--.*?(?:-->|\\z)|[^\\s<>=]++(?:\\s*+=\\s*+(?:\"[^\"]*+\"|'[^']*+'))?");
  private static final Pattern REPEATABLE =
      Pattern.compile("(?s)(?:\\s*+(?><!--.*?-->|<ring\\b[^<>]*/>|<ring\\b.*?</ring>))++\\s*+");

  /** One version of the lines, with the name on its marker, such as a branch. */
  public record Side(String label, String text) {}

  /** In the order of the text. Markers that make no whole conflict are passed over. */
  public static List<Conflict> allIn(String text) {
    List<Conflict> conflicts = new ArrayList<>();
    LineIndex lines = new LineIndex(text);
    List<MatchResult> open = new ArrayList<>();
    String seen = "";
    for (Matcher marker = MARKER.matcher(text); marker.find(); ) {
      char kind = marker.group(1).charAt(0);
      if (!open.isEmpty() && marker.group(1).length() != open.get(0).group(1).length()) {
        continue;
      }
      if (kind == '<') {
        open.clear();
        seen = "";
      } else if (open.isEmpty()) {
        continue;
      }
      open.add(marker.toMatchResult());
      seen += kind;
      if (seen.equals("<=>") || seen.equals("<|=>")) {
        conflicts.add(between(open, text, lines));
      }
      if (kind == '>' || open.size() > "<|=>".length()) {
        open.clear();
      }
    }
    return conflicts;
  }

  private static Conflict between(List<MatchResult> markers, String text, LineIndex lines) {
    Function<Integer, String> after =
        i -> text.substring(markers.get(i).end(), markers.get(i + 1).start());
    MatchResult first = markers.get(0);
    MatchResult last = markers.get(markers.size() - 1);
    return new Conflict(
        first.start(),
        last.end(),
        lines.lineAt(first.start()),
        lines.lineAt(last.start()),
        new Side(label(first), after.apply(0)),
        markers.size() == 4 ? Optional.of(after.apply(1)) : Optional.empty(),
        new Side(label(last), after.apply(markers.size() - 2)));
  }

  private static String label(MatchResult marker) {
    return marker.group(2) == null ? "" : marker.group(2).strip();
  }

  /** The text with each of its conflicts replaced by what the choice gives for it. */
  public static String resolveAll(String text, Function<Conflict, String> choice) {
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (Conflict conflict : allIn(text)) {
      out.append(text, done, conflict.start).append(choice.apply(conflict));
      done = conflict.end;
    }
    return out.append(text, done, text.length()).toString();
  }

  /** The text that this conflict was found in, with the given lines in its place. */
  public String resolve(String text, String lines) {
    return text.substring(0, start) + lines + text.substring(end);
  }

  /** Whether both sides are whole rings or comments, which can stand one after the other. */
  public boolean allowsBoth() {
    return REPEATABLE.matcher(ours.text).matches() && REPEATABLE.matcher(theirs.text).matches();
  }

  /** What sets one of the two sides apart, in a few words. */
  public String gist(Side side) {
    Side other = side.equals(ours) ? theirs : ours;
    if (side.text.isBlank() || other.text.isBlank()) {
      return side.text.isBlank() ? "nothing here" : Excerpts.shorten(Node.words(side.text));
    }
    List<String> own = wordsOnlyIn(side, other);
    List<String> lacking = wordsOnlyIn(other, side);
    if (own.isEmpty() && !lacking.isEmpty()) {
      return "no " + Excerpts.shorten(String.join(" ", lacking));
    }
    return Excerpts.shorten(Node.words(own.isEmpty() ? side.text : String.join(" ", own)));
  }

  private static List<String> wordsOnlyIn(Side side, Side other) {
    Set<String> shared = new HashSet<>(words(other));
    return words(side).stream().filter(word -> !shared.contains(word)).toList();
  }

  private static List<String> words(Side side) {
    return WORD.matcher(side.text)
        .results()
        .map(MatchResult::group)
        .filter(it -> !it.equals("/"))
        .toList();
  }

  /** For a finding on its first line. */
  public String message() {
    return ("Git conflict markers in lines " + line + " to " + lastLine)
        + (": ours has " + gist(ours) + ", theirs has " + gist(theirs))
        + "; choose in the editor, or keep one version and remove the markers";
  }
}
