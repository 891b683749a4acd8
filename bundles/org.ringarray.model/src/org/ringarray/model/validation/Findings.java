package org.ringarray.model.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Ring;
import org.ringarray.model.antenna.Stray;
import org.ringarray.model.change.Edit;
import org.ringarray.model.change.Place;
import org.ringarray.model.change.QuickFix;
import org.ringarray.model.field.Sections;
import org.ringarray.model.file.SourceMap;

/** Collects what the rules find, up to a number that a person would read. */
final class Findings {
  private static final int MOST_OF_A_SEVERITY = 200;

  /**
   * A warning that holds for several rings is one finding. Each of the others has a list of its
   * own.
   */
  private final Map<Object, List<Found>> found = new LinkedHashMap<>();

  private final int[] counts = new int[Severity.values().length];

  private final SourceMap source;
  private Finding.Kind kind;

  private record Found(
      Finding.Kind kind,
      Severity severity,
      EObject object,
      String attribute,
      String message,
      List<QuickFix> fixes) {}

  Findings(SourceMap source) {
    this.source = source;
  }

  /** Sets the kind of those that follow. */
  Findings about(Finding.Kind next) {
    kind = next;
    return this;
  }

  /** The attribute is null for the object as a whole. */
  void error(EObject object, EAttribute attribute, String message, QuickFix... fixes) {
    add(Severity.ERROR, object, attribute, message, fixes);
  }

  void warning(EObject object, EAttribute attribute, String message, QuickFix... fixes) {
    add(Severity.WARNING, object, attribute, message, fixes);
  }

  /** An error of sizes, whose remedies are both its advice and its fixes. */
  void misfit(EObject object, EAttribute attribute, String message, List<Remedy> remedies) {
    String advice =
        remedies.isEmpty()
            ? "no one change cures it: leave out the ring radii and counts to have the rings packed"
            : remedies.stream().map(Remedy::advice).collect(Collectors.joining(", or "));
    QuickFix[] fixes = remedies.stream().map(Remedy::fix).toArray(QuickFix[]::new);
    error(object, attribute, message + "; " + advice, fixes);
  }

  /** Lets a rule stop before it prepares fixes that nobody will see. */
  boolean isFull() {
    return counts[Severity.ERROR.ordinal()] > MOST_OF_A_SEVERITY;
  }

  private void add(
      Severity severity, EObject object, EAttribute attribute, String message, QuickFix... fixes) {
    var one =
        new Found(
            kind,
            severity,
            object,
            attribute == null ? "" : attribute.getName(),
            message,
            List.of(fixes));
    Object key =
        severity == Severity.WARNING && object instanceof Ring
            ? List.of(one.attribute, message)
            : new Object();
    if (found.containsKey(key)) {
      found.get(key).add(one);
    } else if (++counts[severity.ordinal()] <= MOST_OF_A_SEVERITY + 1) {
      found.put(key, new ArrayList<>(List.of(one)));
    }
  }

  private Finding finding(List<Found> alike, boolean tooMany) {
    Found first = alike.get(0);
    int line = source.spanOf(first.object, first.attribute).line();
    List<Place> places =
        alike.stream().map(it -> Place.of(it.object, it.attribute)).distinct().toList();
    if (tooMany) {
      String more =
          "there are more " + first.severity.label() + "s; correct those listed to see them";
      return new Finding(first.kind, first.severity, line, more, places, List.of());
    }
    Map<String, List<Edit>> edits = new LinkedHashMap<>();
    alike.stream()
        .flatMap(it -> it.fixes.stream())
        .forEach(
            fix ->
                edits.computeIfAbsent(fix.label(), label -> new ArrayList<>()).addAll(fix.edits()));
    String subject =
        places.size() == 1
            ? subject(first.object)
            : Excerpts.numbered(
                    "ring",
                    places.stream().map(it -> it.ringIndex().orElseThrow() + 1).sorted().toList())
                + ": ";
    return new Finding(
        first.kind,
        first.severity,
        line,
        subject + first.message,
        places,
        edits.entrySet().stream().map(fix -> new QuickFix(fix.getKey(), fix.getValue())).toList());
  }

  /** A message must make sense in a list, away from its line. */
  private static String subject(EObject object) {
    EObject owner = object instanceof Stray ? object.eContainer() : object;
    return owner instanceof AntennaSystem
        ? ""
        : Sections.title(owner).toLowerCase(Locale.ROOT) + ": ";
  }

  List<Finding> list() {
    int[] listed = new int[counts.length];
    List<Finding> list = new ArrayList<>();
    for (List<Found> alike : found.values()) {
      list.add(finding(alike, ++listed[alike.get(0).severity.ordinal()] > MOST_OF_A_SEVERITY));
    }
    return List.copyOf(list);
  }
}
