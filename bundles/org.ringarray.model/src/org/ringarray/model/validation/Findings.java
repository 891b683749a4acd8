package org.ringarray.model.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Stray;
import org.ringarray.model.change.Place;
import org.ringarray.model.change.QuickFix;
import org.ringarray.model.field.Sections;
import org.ringarray.model.file.SourceMap;

/** Collects what the rules find, up to a number that a person would read. */
final class Findings {
  private static final int MOST_OF_A_SEVERITY = 200;

  private final List<Finding> found = new ArrayList<>();
  private final int[] counts = new int[Severity.values().length];

  private final SourceMap source;

  Findings(SourceMap source) {
    this.source = source;
  }

  /** The attribute is null for the object as a whole. */
  void error(EObject object, EAttribute attribute, String message, QuickFix... fixes) {
    add(Severity.ERROR, object, attribute, message, fixes);
  }

  void warning(EObject object, EAttribute attribute, String message, QuickFix... fixes) {
    add(Severity.WARNING, object, attribute, message, fixes);
  }

  /** Lets a rule stop before it prepares fixes that nobody will see. */
  boolean isFull() {
    return counts[Severity.ERROR.ordinal()] > MOST_OF_A_SEVERITY;
  }

  private void add(
      Severity severity, EObject object, EAttribute attribute, String message, QuickFix... fixes) {
    int count = ++counts[severity.ordinal()];
    String name = attribute == null ? "" : attribute.getName();
    if (count <= MOST_OF_A_SEVERITY + 1) {
      int line = source.spanOf(object, name).line();
      Place place = Place.of(object, name);
      String more = "there are more " + severity.label() + "s; correct those listed to see them";
      found.add(
          count <= MOST_OF_A_SEVERITY
              ? new Finding(severity, line, subject(object) + message, place, List.of(fixes))
              : new Finding(severity, line, more, place, List.of()));
    }
  }

  /** A message must make sense in a list, away from its line. */
  private static String subject(EObject object) {
    EObject owner = object instanceof Stray ? object.eContainer() : object;
    return owner instanceof AntennaSystem
        ? ""
        : Sections.title(owner).toLowerCase(Locale.ROOT) + ": ";
  }

  List<Finding> list() {
    return List.copyOf(found);
  }
}
