package org.ringarray.model.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.LineIndex;
import org.ringarray.formats.io.TextEncoding;
import org.ringarray.model.change.Edit;
import org.ringarray.model.change.Place;
import org.ringarray.model.change.QuickFix;
import org.ringarray.model.merge.Conflict;
import org.ringarray.model.validation.Finding;
import org.ringarray.model.validation.Severity;
import org.ringarray.model.xml.StandardXml;

/** Findings about how a design is spelt and stored, which the model's rules cannot see. */
final class TextFindings {
  private static final int MOST_CONFLICTS = 200;

  private TextFindings() {}

  /** For a text that is no design: its merge conflicts, or else the cause. */
  static List<Finding> ofUnreadable(String text, InputException cause) {
    List<Finding> conflicts =
        Conflict.allIn(text).stream()
            .limit(MOST_CONFLICTS)
            .map(it -> error(it.line(), it.message()))
            .toList();
    return conflicts.isEmpty()
        ? List.of(error(Math.max(1, cause.line()), cause.reason()))
        : conflicts;
  }

  static List<Finding> of(String text, TextEncoding encoding) {
    StandardXml.Review review;
    try {
      review = StandardXml.review(text, encoding);
    } catch (InputException e) {
      // A live model can outgrow the limits of a file.
      return List.of(error(e.line(), e.reason()));
    }
    var fixes = List.of(new QuickFix("Make the file standard XML", Edit.respell(review.mended())));
    List<Finding> findings = new ArrayList<>();
    int firstGuess = (int) text.chars().takeWhile(c -> c < 0x80).count();
    if (encoding.guessed() && !review.lapses().isEmpty() && firstGuess < text.length()) {
      String message =
          "the file is not UTF-8, so it is read as Western European (windows-1252); if letters look wrong, save it as UTF-8";
      findings.add(warning(LineIndex.lineAt(text, firstGuess), message, fixes));
    }
    Set<String> seen = new HashSet<>();
    for (StandardXml.Lapse lapse : review.lapses()) {
      int offset = lapse.offset();
      int line = LineIndex.lineAt(text, offset);
      int column =
          offset - Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1));
      boolean told = encoding.guessed() && lapse.ofEncoding();
      if (!told && seen.add(line + lapse.cause())) {
        String message =
            "column "
                + column
                + ": "
                + lapse.cause()
                + ", so other XML tools may reject the file; "
                + lapse.remedy();
        findings.add(warning(line, message, fixes));
      }
    }
    return findings;
  }

  private static Finding error(int line, String message) {
    return new Finding(Finding.Kind.TEXT, Severity.ERROR, line, message, Place.ROOT, List.of());
  }

  private static Finding warning(int line, String message, List<QuickFix> fixes) {
    return new Finding(Finding.Kind.TEXT, Severity.WARNING, line, message, Place.ROOT, fixes);
  }
}
