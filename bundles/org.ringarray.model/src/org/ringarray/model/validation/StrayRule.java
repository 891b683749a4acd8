package org.ringarray.model.validation;

import java.util.List;
import java.util.Optional;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.antenna.Stray;
import org.ringarray.model.change.Edit;
import org.ringarray.model.change.QuickFix;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.Sections;
import org.ringarray.model.field.Spelling;
import org.ringarray.model.field.Values;
import org.ringarray.model.file.XmlNames;
import org.ringarray.model.resolve.Resolution;
import org.ringarray.model.xml.XmlElement;

/** Names what the format does not know, so that a typing error never passes as a default. */
final class StrayRule implements Rule {
  @Override
  public void check(Resolution design, Findings findings) {
    for (Part part : Sections.allOf(design.system())) {
      for (Stray stray : Values.unknownNames(part)) {
        if (findings.isFull()) {
          return;
        }
        if (stray.getValue() != null) {
          reportAttribute(part, stray, findings);
        } else {
          findings.error(stray, null, describeElement(part, stray), removal(stray));
        }
      }
    }
  }

  /** Whether the user probably did give this attribute or child, but misspelt it. */
  static boolean isMisspelt(Part part, String name) {
    return part.getStrays().stream()
        .limit(100)
        .anyMatch(stray -> meaning(part, stray).equals(Optional.of(name)));
  }

  private static Optional<String> meaning(Part part, Stray stray) {
    return Spelling.nearest(stray.getName(), knownNames(part, stray));
  }

  private static List<String> knownNames(Part part, Stray stray) {
    return stray.getValue() != null
        ? Field.allOf(part.eClass()).stream().map(Field::name).toList()
        : XmlNames.childrenOf(part.eClass()).stream().map(XmlNames::of).toList();
  }

  private static void reportAttribute(Part part, Stray stray, Findings findings) {
    String message = "unknown attribute " + Excerpts.quote(stray.getName()) + advice(part, stray);
    var meant = meaning(part, stray).flatMap(name -> Field.named(part.eClass(), name));
    if (meant.isPresent() && !meant.get().isGiven(part)) {
      Edit corrected = Edit.set(part, meant.get().attribute(), stray.getValue());
      String label = "Rename it to " + meant.get().name();
      findings.error(stray, null, message, new QuickFix(label, Edit.remove(stray), corrected));
    } else {
      findings.error(stray, null, message, removal(stray));
    }
  }

  private static String describeElement(Part part, Stray stray) {
    if (stray.getName().equals(XmlElement.TEXT)) {
      String text = Excerpts.quote(stray.getMarkup());
      return "unexpected text " + text + "; remove it, or put it in <!-- and -->";
    }
    String tag = "<" + Excerpts.shorten(stray.getName()) + ">";
    if (knownNames(part, stray).contains(stray.getName())) {
      return "there is a second " + tag + ", and a design has only one; remove one";
    }
    return "unknown element " + tag + advice(part, stray);
  }

  private static String advice(Part part, Stray stray) {
    List<String> known = knownNames(part, stray);
    String otherwise =
        known.isEmpty() ? "; remove it" : "; remove it, or use one of " + String.join(", ", known);
    return meaning(part, stray).map(name -> "; did you mean " + name + "?").orElse(otherwise);
  }

  /** Removal is no remedy for a misspelt name. */
  private static QuickFix[] removal(Stray stray) {
    Part owner = (Part) stray.eContainer();
    boolean misspelt =
        stray.getValue() == null
            && meaning(owner, stray).filter(name -> !name.equals(stray.getName())).isPresent();
    return misspelt
        ? new QuickFix[0]
        : new QuickFix[] {new QuickFix("Remove it", Edit.remove(stray))};
  }
}
