package org.ringarray.model.validation;

import org.eclipse.emf.ecore.EAttribute;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.formats.io.InputException;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.field.Field;

/** Reports on the attribute that names a linked file. Each message begins with that name. */
record LinkFindings(Part owner, EAttribute link, Findings findings) {
  void unreadable(InputException cause) {
    findings.error(owner, link, name() + (cause.line() > 0 ? ", " : ": ") + cause.getMessage());
  }

  void error(String message) {
    findings.error(owner, link, name() + ": " + message);
  }

  void warning(String message) {
    findings.warning(owner, link, name() + ": " + message);
  }

  private String name() {
    return link.getName() + " " + Excerpts.quote(Field.of(link).text(owner));
  }
}
