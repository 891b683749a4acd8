package org.ringarray.git;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.Ref;

/** A branch or a tag. */
public record Reference(Kind kind, String name) {
  /** A remote branch is as it was last fetched. */
  public enum Kind {
    BRANCH(Constants.R_HEADS),
    REMOTE_BRANCH(Constants.R_REMOTES),
    TAG(Constants.R_TAGS);

    private final String prefix;

    Kind(String prefix) {
      this.prefix = prefix;
    }
  }

  /** By kind, and then by name. */
  public static List<Reference> allOf(GitRepository repository) throws IOException {
    List<Reference> all = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      repository.jgit().getRefDatabase().getRefsByPrefix(kind.prefix).stream()
          .filter(ref -> !ref.isSymbolic())
          .map(Ref::getName)
          .sorted()
          .forEach(name -> all.add(new Reference(kind, name.substring(kind.prefix.length()))));
    }
    return all;
  }

  /** The name that tells a branch from a tag of the same name. */
  public String fullName() {
    return kind.prefix + name;
  }
}
