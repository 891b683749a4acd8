package org.ringarray.operations.git;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ringarray.engine.analysis.AntennaFigures;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.git.Commit;
import org.ringarray.model.validation.Finding;

/**
 * What a design came to in one commit.
 *
 * @param error the first one; an overlapping design has figures all the same
 * @param outside linked files that no commit can hold, and that were read as they are today
 */
public record Revision(
    Commit commit,
    Optional<AntennaFigures> figures,
    List<Verdict> verdicts,
    Optional<Finding> error,
    List<Path> outside) {
  /** Empty if it states none, or has no figures. */
  public Optional<Boolean> meetsRequirements() {
    return verdicts.isEmpty()
        ? Optional.empty()
        : Optional.of(verdicts.stream().allMatch(Verdict::passed));
  }
}
