package org.ringarray.git;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.Repository;

/**
 * What a work tree has checked out.
 *
 * @param branch empty if the head is detached
 * @param commit empty before the branch's first
 */
public record Head(Optional<String> branch, Optional<String> commit) {
  public static Head of(GitRepository repository) throws IOException {
    Optional<WorkTreeRefs> own = WorkTreeRefs.of(repository.jgit());
    Optional<String> target =
        own.isPresent()
            ? own.get().target(Constants.HEAD)
            : Optional.ofNullable(repository.jgit().getFullBranch());
    if (target.isEmpty()) {
      throw repository.failure("read", new IOException("it has no HEAD"));
    }
    return new Head(
        target.filter(name -> name.startsWith(Constants.R_REFS)).map(Repository::shortenRefName),
        repository.head());
  }
}
