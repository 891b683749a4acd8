package org.ringarray.operations;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.ringarray.formats.io.AtomicFiles;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.InputFiles;
import org.ringarray.model.change.Place;
import org.ringarray.model.design.Design;
import org.ringarray.model.field.Field;
import org.ringarray.model.file.DesignText;
import org.ringarray.model.merge.DesignMerge;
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
    byte[] before = read(ours);
    byte[] merged = DesignMerge.of(read(base), before, read(theirs));
    AtomicFiles.write(ours, merged);
    Design design = parse(merged);
    List<Path> known = parse(before).linkedFiles();
    boolean located = path != null || ours.toString().toLowerCase(Locale.ROOT).endsWith(".antenna");
    // Git runs a driver before it checks out the files that come with the other side.
    List<Path> awaited =
        design.linkedFiles().stream()
            .filter(file -> !located || path != null && !known.contains(file))
            .filter(Files::notExists)
            .toList();
    return design.findings().stream()
        .map(finding -> isAbout(finding, design, awaited) ? unchecked(finding) : finding)
        .toList();
  }

  /** Whether the value at fault is the name of one of the files. */
  private static boolean isAbout(Finding finding, Design design, List<Path> files) {
    Place place = finding.place();
    return !files.isEmpty()
        && place
            .objectIn(design.model())
            .flatMap(
                owner ->
                    Field.named(owner.eClass(), place.attribute())
                        .map(it -> it.text(owner).strip()))
            .filter(
                name ->
                    files.stream().anyMatch(it -> name.endsWith(String.valueOf(it.getFileName()))))
            .isPresent();
  }

  private static Finding unchecked(Finding finding) {
    String message =
        "the file named here is not at hand yet; run 'ringarray check' after the merge";
    return new Finding(Severity.WARNING, finding.line(), message, finding.place(), List.of());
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
