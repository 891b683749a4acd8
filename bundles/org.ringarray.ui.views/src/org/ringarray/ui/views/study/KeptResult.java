package org.ringarray.ui.views.study;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ringarray.model.design.Design;
import org.ringarray.model.design.Input;
import org.ringarray.model.parameter.ParameterDiff;
import org.ringarray.model.parameter.ParameterDiff.Change;

/**
 * A study's result, and the designs for which it holds: the one that it started from, and those
 * that its own offers make of that.
 */
final class KeptResult {
  private static final int MOST_NAMED = 3;

  private final Design start;
  private final Supplier<Outcome> outcome;
  private final Set<List<Object>> own = new HashSet<>();

  /** The last design for which it held, and so the one to compare an edit with. */
  private Design lastOwn;

  /** What came of applying it, although out of date, at the user's wish. */
  private List<Object> agreed;

  KeptResult(Design start, Supplier<Outcome> outcome) {
    this.start = start;
    this.outcome = outcome;
    lastOwn = start;
    own.add(inputs(start));
  }

  Outcome outcome() {
    return outcome.get();
  }

  /** What has changed, such as "Frequency 35 GHz → 24 GHz"; empty while the result holds. */
  Optional<String> changeIn(Design now) {
    if (own.contains(inputs(now))) {
      lastOwn = now;
      return Optional.empty();
    }
    List<Change> edits = edits(now);
    boolean sameText = now.text().equals(lastOwn.text());
    return Optional.of(edits.isEmpty() ? sameText ? "a linked file" : "its text" : words(edits));
  }

  /** What to ask before the offer is applied; empty where that cannot surprise. */
  Optional<String> question(Design now, Outcome.Offer offer) {
    return changeIn(now)
        .filter(any -> !inputs(now).equals(agreed))
        .map(
            change -> {
              Set<String> edited = edits(now).stream().map(Change::id).collect(Collectors.toSet());
              List<Change> lost =
                  ParameterDiff.between(now, now.with(offer.change())).stream()
                      .filter(it -> edited.contains(it.id()))
                      .toList();
              return "The design has changed since this study ran: "
                  + change
                  + ".\n\n"
                  + (lost.isEmpty()
                      ? "Applying the result keeps that change, so the figures may differ from those shown."
                      : "Applying the result overwrites: " + words(lost) + ".");
            });
  }

  /** Notes that the offer has turned one design into another. */
  void applied(Design before, Outcome.Offer offer, Design after) {
    if (own.contains(inputs(before))) {
      own.add(inputs(after));
    } else {
      own.add(inputs(start.with(offer.change())));
      agreed = inputs(after);
    }
  }

  private List<Change> edits(Design now) {
    return now.isReadable() ? ParameterDiff.between(lastOwn, now) : List.of();
  }

  private static String words(List<Change> changes) {
    String named =
        changes.stream()
            .limit(MOST_NAMED)
            .map(
                it ->
                    (it.id().contains(".") ? it.section() + ": " : "")
                        + it.label()
                        + " "
                        + value(it.before())
                        + " → "
                        + value(it.after()))
            .collect(Collectors.joining("; "));
    return changes.size() > MOST_NAMED
        ? named + "; and " + (changes.size() - MOST_NAMED) + " more"
        : named;
  }

  private static String value(String words) {
    return words.isEmpty() ? "none" : words;
  }

  /** All that a study reads; so not the name or comments. A sweep minds what is automatic. */
  private static List<Object> inputs(Design design) {
    if (design.antenna().isEmpty()) {
      return List.of(design.text());
    }
    List<String> automatic =
        design.inputs().stream()
            .filter(
                input ->
                    !input.isGiven()
                        && input.value().isPresent()
                        && input.field().fallback() == null)
            .map(Input::id)
            .toList();
    return List.of(
        design.antenna(), design.radar(), design.requirements(), design.tolerances(), automatic);
  }
}
