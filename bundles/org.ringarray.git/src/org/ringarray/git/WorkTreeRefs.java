package org.ringarray.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;

/**
 * HEAD and its kin in a linked work tree of a reftable repository. JGit reads only the tables that
 * all work trees share, and so takes the main one's HEAD for this one's.
 */
@SuppressWarnings("restriction")
record WorkTreeRefs(Path list) {

  /** Empty where JGit itself finds the right HEAD. */
  static Optional<WorkTreeRefs> of(Repository jgit) throws IOException {
    Path own = jgit.getDirectory().toPath();
    Path list = own.resolve("reftable/tables.list");
    return Files.exists(list) && !Files.isSameFile(own, jgit.getCommonDirectory().toPath())
        ? Optional.of(new WorkTreeRefs(list))
        : Optional.empty();
  }

  /** The branch or the commit that the name stands for, if this work tree has it. */
  Optional<String> target(String name) throws IOException {
    List<String> tables = Files.readAllLines(list);
    for (int i = tables.size() - 1; i >= 0; i--) {
      byte[] bytes = Files.readAllBytes(list.resolveSibling(tables.get(i)));
      try (var table =
          new org.eclipse.jgit.internal.storage.reftable.ReftableReader(
              org.eclipse.jgit.internal.storage.io.BlockSource.from(bytes))) {
        table.setIncludeDeletes(true);
        Ref ref = table.exactRef(name);
        if (ref != null) {
          return ref.isSymbolic()
              ? Optional.of(ref.getTarget().getName())
              : Optional.ofNullable(ref.getObjectId()).map(ObjectId::name);
        }
      }
    }
    return Optional.empty();
  }
}
