package org.ringarray.operations.git;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ringarray.base.UserException;
import org.ringarray.formats.io.AtomicFiles;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.InputFiles;
import org.ringarray.git.CommitFiles;
import org.ringarray.git.GitRepository;
import org.ringarray.git.RunningMerge;
import org.ringarray.git.WorkTree;
import org.ringarray.model.change.Place;
import org.ringarray.model.design.Design;
import org.ringarray.model.field.Field;
import org.ringarray.model.file.DesignFiles;
import org.ringarray.model.file.DesignText;
import org.ringarray.model.file.LinkedPaths;
import org.ringarray.model.merge.DesignMerge;
import org.ringarray.model.merge.Markers;
import org.ringarray.model.validation.Finding;
import org.ringarray.model.validation.Severity;

/**
 * A merge of three files, as Git asks it of a driver.
 *
 * @param path where the design belongs, since Git's files are temporary; null if it is not known
 */
public record MergeRequest(Path base, Path ours, Path theirs, Path path) {
  /** The file that findings are about, and that linked files are relative to. */
  public Path location() {
    return path == null ? ours : path;
  }

  /** Writes the result into {@link #ours}, and returns its findings, conflicts among them. */
  public List<Finding> run() throws IOException {
    byte[] old = read(base);
    byte[] our = read(ours);
    byte[] their = read(theirs);
    byte[] merged = DesignMerge.of(old, our, their, Markers.USUAL);
    Design design = parse(merged);
    if (!design.isReadable()) {
      Markers markers =
          ask(git ->
                  new Markers(git.markerSize(path).orElse(Markers.USUAL.size()), git.showsBase()))
              .orElse(Markers.USUAL);
      merged = DesignMerge.of(old, our, their, markers);
      design = parse(merged);
    }
    AtomicFiles.write(ours, merged);
    if (design.linkedFiles().isEmpty()) {
      return design.findings();
    }
    Design result = design;
    return ask(git -> withMergedFiles(result, git))
        .orElseGet(() -> withFilesAtHand(result, parse(our), parse(their)));
  }

  private interface Question<T> {
    T to(RunningMerge git) throws IOException;
  }

  /** Empty outside a repository, and in one that cannot be read: the merge itself needs none. */
  private <T> Optional<T> ask(Question<T> question) {
    Optional<WorkTree> tree = Optional.ofNullable(path).flatMap(WorkTree::around);
    if (tree.isEmpty()) {
      return Optional.empty();
    }
    try (var repository = new GitRepository(tree.get())) {
      return Optional.ofNullable(question.to(new RunningMerge(repository)));
    } catch (IOException | UserException e) {
      return Optional.empty();
    }
  }

  /** Git runs a driver before it checks out their files. Null if the merged ones are not known. */
  private List<Finding> withMergedFiles(Design design, RunningMerge git) throws IOException {
    RunningMerge.Sides sides = git.sides().orElse(null);
    if (sides == null) {
      return null;
    }
    try (var copies = new Copies()) {
      Map<Path, Path> fromThem = new HashMap<>();
      for (Path file : design.linkedFiles()) {
        CommitFiles.Entry old = sides.base().find(file);
        CommitFiles.Entry our = sides.ours().find(file);
        CommitFiles.Entry their = sides.theirs().find(file);
        if (!their.equals(old) && !their.equals(our)) {
          if (!our.equals(old)) {
            return null;
          }
          fromThem.put(file, copies.of(sides.theirs(), file));
        }
      }
      return Design.parse(design.source(), path, file -> fromThem.getOrDefault(file, file))
          .findings();
    }
  }

  /** A file that suits our version and not theirs is taken to be one that they have changed. */
  private List<Finding> withFilesAtHand(Design design, Design our, Design their) {
    Set<String> awaited = new HashSet<>();
    if (path != null) {
      awaited.addAll(faultyLinks(their));
      awaited.removeAll(faultyLinks(our));
    } else if (!DesignFiles.isDesign(ours.toString())) {
      awaited.addAll(faultyLinks(design));
    }
    return design.findings().stream()
        .map(
            finding ->
                linkOf(finding, design).filter(awaited::contains).isPresent()
                    ? unchecked(finding)
                    : finding)
        .toList();
  }

  private static List<String> faultyLinks(Design design) {
    return design.errors().stream().flatMap(error -> linkOf(error, design).stream()).toList();
  }

  /** The name of the file that a finding is about. */
  private static Optional<String> linkOf(Finding finding, Design design) {
    Place place = finding.place();
    if (!LinkedPaths.isLink(place.attribute())) {
      return Optional.empty();
    }
    return place
        .objectIn(design.model())
        .flatMap(
            owner ->
                Field.named(owner.eClass(), place.attribute()).map(it -> it.text(owner).strip()));
  }

  private static Finding unchecked(Finding finding) {
    String message =
        "the file named here is not at hand yet; run 'ringarray check' after the merge";
    return new Finding(
        finding.kind(), Severity.WARNING, finding.line(), message, finding.place(), List.of());
  }

  private Design parse(byte[] bytes) {
    try {
      return Design.parse(DesignText.decode(bytes), location());
    } catch (InputException e) {
      return Design.unreadable(location(), "", e);
    }
  }

  private static byte[] read(Path file) throws IOException {
    try {
      return InputFiles.read(file, DesignText.LIMIT_MEGABYTES, "a design");
    } catch (InputException e) {
      throw new IOException(file + ": " + e.reason() + "; nothing is merged", e);
    }
  }
}
