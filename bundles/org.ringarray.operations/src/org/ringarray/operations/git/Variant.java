package org.ringarray.operations.git;

import java.io.IOException;
import org.ringarray.base.Monitor;
import org.ringarray.git.Commit;
import org.ringarray.model.design.Design;
import org.ringarray.operations.DesignFigures;

/**
 * A design to set beside another.
 *
 * @param revision the name by which it was taken from Git; "" for a file
 */
public record Variant(Design design, String revision, Origin origin) {
  public static Variant of(Design design, Monitor monitor) {
    return new Variant(design, "", Origin.of(design, monitor));
  }

  /** With the reflectivity at the other design's range, so that both can be compared. */
  public DesignFigures figuresBeside(Design other, Monitor monitor) {
    design.requireAntenna("nothing can be computed for the variant " + design.title() + ": ");
    return DesignFigures.of(design, other.requirements().reflectivityRangeM(), true, monitor);
  }

  /** A commit, branch or tag. The history must stay open while the design is used. */
  public static Variant at(DesignHistory history, String revision, Monitor monitor)
      throws IOException {
    Commit commit = history.commit(revision, monitor);
    return new Variant(history.design(commit), revision, Origin.at(history, commit));
  }
}
