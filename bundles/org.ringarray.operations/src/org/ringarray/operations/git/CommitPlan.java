package org.ringarray.operations.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
import org.ringarray.git.Commit;
import org.ringarray.git.Committer;
import org.ringarray.git.GitRepository;
import org.ringarray.git.GitRepository.State;
import org.ringarray.git.Head;
import org.ringarray.git.Identity;
import org.ringarray.git.WorkTree;
import org.ringarray.model.design.Design;
import org.ringarray.operations.Comparison;

/**
 * What committing a saved design would record: the design and its linked files, and nothing else.
 *
 * @param path the design's name in the repository
 * @param files those that are new or changed; none if there is nothing to commit
 * @param formerPath the name in the last commit, if the design seems to have been renamed since
 * @param comparison the last commit's design against this one; a new design against itself
 * @param cautions sentences that the user should read first
 */
public record CommitPlan(
    WorkTree tree,
    String path,
    List<String> files,
    boolean isNew,
    Optional<String> formerPath,
    Comparison comparison,
    Head head,
    Identity author,
    List<String> cautions) {

  /** Throws a {@link UserException} if no commit can be made from here. */
  public static CommitPlan of(Path file, Monitor monitor) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new UserException(file + " does not exist; save the design first");
    }
    try (DesignHistory history = new DesignHistory(file)) {
      GitRepository repository = history.repository();
      var committer = new Committer(repository);
      committer.requireReady();
      String path = repository.tree().nameOf(file);
      if (repository.stateOf(path) == State.IGNORED) {
        throw new UserException(
            "Git is told to ignore "
                + path
                + "; take it out of .gitignore, or add it with 'git add --force'");
      }
      Design design = Design.load(repository.tree().root().resolve(path));
      List<String> cautions = new ArrayList<>(committer.cautions());
      if (!design.isValid()) {
        cautions.add("The design has an error: " + design.errors().get(0).message() + ".");
      }
      List<String> files = changedFiles(repository, design, cautions);
      Optional<Commit> last = history.head();
      Design before = last.isPresent() ? history.design(last.get()) : design;
      var comparison = Comparison.of(before, design, monitor);
      return new CommitPlan(
          repository.tree(),
          path,
          files,
          last.isEmpty(),
          last.map(Commit::path).filter(former -> !former.equals(path)),
          comparison,
          Head.of(repository),
          committer.identity(),
          List.copyOf(cautions));
    }
  }

  private static List<String> changedFiles(
      GitRepository repository, Design design, List<String> cautions) throws IOException {
    WorkTree tree = repository.tree();
    Set<String> paths = new LinkedHashSet<>();
    for (Path file :
        Stream.concat(design.file().stream(), design.linkedFiles().stream()).toList()) {
      if (!Files.isRegularFile(file)) {
        cautions.add(file.getFileName() + " is left out, because it does not exist.");
        continue;
      }
      tree.linkOnTheWayTo(file).ifPresent(paths::add);
      if (tree.holds(file)) {
        paths.add(tree.nameOf(file));
      } else {
        cautions.add(file.normalize() + " is left out, because it is outside the repository.");
      }
    }
    List<String> changed = new ArrayList<>();
    for (String path : paths) {
      State state = repository.stateOf(path);
      if (state == State.IGNORED) {
        cautions.add(
            path
                + " is left out, because Git is told to ignore it. Without it, this revision will have no figures.");
      } else if (state != State.UNCHANGED) {
        changed.add(path);
      }
    }
    return List.copyOf(changed);
  }

  /**
   * Makes the commit, and returns its id.
   *
   * @param asRename whether the commit also removes the {@link #formerPath}
   */
  public String commit(String message, Identity by, boolean asRename) throws IOException {
    try (var repository = new GitRepository(tree)) {
      List<String> paths =
          Stream.concat(files.stream(), formerPath.filter(former -> asRename).stream()).toList();
      return new Committer(repository).commit(paths, message, by);
    }
  }
}
