package org.ringarray.git;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;

/** What a merge driver can learn from the repository whose Git has called it. */
public record RunningMerge(GitRepository repository) {
  /** How Git hands "git -c merge.conflictStyle=…" to the programs that it runs. */
  private static final Pattern STYLE_OPTION =
      Pattern.compile("(?i).*'merge\\.conflictstyle'?='?(\\w+)'");

  private static final String THEIR_COMMIT = "GITHEAD_";

  /** The files of the three commits. */
  public record Sides(CommitFiles base, CommitFiles ours, CommitFiles theirs) {}

  /** The attribute conflict-marker-size. */
  public Optional<Integer> markerSize(Path file) throws IOException {
    return new GitAttributes(repository)
        .of(repository.tree().nameOf(file), "conflict-marker-size")
        .map(setting -> setting.attribute().getValue())
        .filter(size -> size.matches("[1-9]\\d{0,3}"))
        .map(Integer::valueOf);
  }

  /** Whether the user wants the base between the markers. */
  public boolean showsBase() {
    Matcher option =
        STYLE_OPTION.matcher(System.getenv().getOrDefault("GIT_CONFIG_PARAMETERS", ""));
    String style =
        option.lookingAt()
            ? option.group(1)
            : repository.jgit().getConfig().getString("merge", null, "conflictStyle");
    return style != null && style.endsWith("diff3");
  }

  /** Git tells their commit in a merge or a pull, but not in a rebase or a cherry-pick. */
  public Optional<Sides> sides() throws IOException {
    List<String> theirs =
        System.getenv().keySet().stream()
            .filter(name -> name.startsWith(THEIR_COMMIT))
            .map(name -> name.substring(THEIR_COMMIT.length()))
            .filter(ObjectId::isId)
            .toList();
    Optional<String> ours = repository.head();
    if (theirs.size() != 1 || ours.isEmpty()) {
      return Optional.empty();
    }
    try (RevWalk walk = new RevWalk(repository.jgit())) {
      walk.setRevFilter(RevFilter.MERGE_BASE);
      walk.markStart(walk.parseCommit(ObjectId.fromString(ours.get())));
      walk.markStart(walk.parseCommit(ObjectId.fromString(theirs.get(0))));
      RevCommit base = walk.next();
      return base == null || walk.next() != null
          ? Optional.empty()
          : Optional.of(
              new Sides(
                  new CommitFiles(repository, base.name()),
                  new CommitFiles(repository, ours.get()),
                  new CommitFiles(repository, theirs.get(0))));
    }
  }
}
