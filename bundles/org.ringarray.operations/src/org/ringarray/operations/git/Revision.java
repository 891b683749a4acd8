package org.ringarray.operations.git;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.git.Commit;
import org.ringarray.model.validation.Finding;
import org.ringarray.operations.DesignFigures;

/**
 * What a design came to in one commit.
 *
 * @param error the first one; an overlapping design has figures all the same
 * @param outside linked files that no commit can hold, and that were read as they are today
 */
public record Revision(
    Commit commit, Optional<DesignFigures> figures, Optional<Finding> error, List<Path> outside) {
  public List<Verdict> verdicts() {
    return figures.map(DesignFigures::verdicts).orElse(List.of());
  }

  /** Whether its yield has yet to be found. */
  public boolean isPending() {
    return figures.filter(DesignFigures::yieldPending).isPresent();
  }
}
