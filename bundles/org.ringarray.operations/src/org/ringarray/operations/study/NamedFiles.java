package org.ringarray.operations.study;

import java.nio.file.Path;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.file.LinkNames;

/** Keeps the files that a design names within its reach when it is stored somewhere else. */
final class NamedFiles {
  private NamedFiles() {}

  /**
   * An absolute path stays so, unless it is {@code added}: one that the study put there, or null.
   */
  static void move(AntennaSystem system, Path from, Path to, Path added) {
    Path before = from.toAbsolutePath().normalize().getParent();
    Path after = to.toAbsolutePath().normalize().getParent();
    for (EObject part : system.eContents()) {
      for (EAttribute attribute : part.eClass().getEAllAttributes()) {
        if (LinkNames.isLink(attribute.getName()) && part.eGet(attribute) instanceof String text) {
          Path named = Path.of(text.strip().replace('\\', '/'));
          if (named.isAbsolute() ? named.equals(added) : !before.equals(after)) {
            part.eSet(attribute, LinkNames.from(after, before.resolve(named).normalize()));
          }
        }
      }
    }
  }
}
