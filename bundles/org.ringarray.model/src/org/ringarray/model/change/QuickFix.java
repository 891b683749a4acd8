package org.ringarray.model.change;

import java.util.List;
import org.ringarray.model.antenna.AntennaSystem;

/** A remedy for a finding. An editor records {@link #applyTo} as one undoable step. */
public record QuickFix(String label, List<Edit> edits) {
  public QuickFix(String label, Edit... edits) {
    this(label, List.of(edits));
  }

  /** Changes the model that the finding is about, or any copy of it. */
  public void applyTo(AntennaSystem system) {
    edits.forEach(edit -> edit.applyTo(system));
  }
}
