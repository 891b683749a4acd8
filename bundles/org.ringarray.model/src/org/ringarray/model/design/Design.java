package org.ringarray.model.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ringarray.base.UserException;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Band;
import org.ringarray.engine.radar.RadarParameters;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.TextEncoding;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.change.Place;
import org.ringarray.model.file.DesignFiles;
import org.ringarray.model.file.DesignText;
import org.ringarray.model.file.LinkedContent;
import org.ringarray.model.file.LinkedPaths;
import org.ringarray.model.file.SourceMap;
import org.ringarray.model.quantity.Unit;
import org.ringarray.model.resolve.Resolution;
import org.ringarray.model.validation.Finding;
import org.ringarray.model.validation.Rules;
import org.ringarray.model.validation.Severity;

/**
 * An immutable snapshot of a design, valid or not, that any thread may use. Making one never fails:
 * whatever is wrong, even with the file itself, is among its findings.
 */
public final class Design {

  private final Path file;
  private final LinkedContent linked;
  private final DesignText source;
  private final ResolvedValues resolved;
  private final List<Finding> findings;
  private volatile List<Input> inputs;

  private Design(
      Path file,
      LinkedContent linked,
      DesignText source,
      ResolvedValues resolved,
      List<Finding> findings) {
    this.file = file;
    this.linked = linked;
    this.source = source;
    this.resolved = resolved;
    this.findings = findings;
  }

  public static Design load(Path file) {
    try {
      return parse(DesignText.read(file), file);
    } catch (InputException e) {
      return unreadable(file, "", e);
    }
  }

  /** The file locates the files that the design names. It need not exist, and may be null. */
  public static Design parse(String text, Path file) {
    return parse(DesignText.of(text), file);
  }

  public static Design parse(DesignText source, Path file) {
    return parse(source, file, LinkedContent.ON_DISK);
  }

  public static Design parse(DesignText source, Path file, LinkedContent linked) {
    try {
      return of(DesignFiles.parse(source, file, linked), file);
    } catch (InputException e) {
      return unreadable(file, source.text(), e);
    }
  }

  /** A snapshot of a live model. Call it on the thread that edits the model. */
  public static Design of(AntennaSystem system) {
    return of(system, DesignFiles.fileOf(system));
  }

  private static Design of(AntennaSystem system, Path file) {
    Resolution resolution = new Resolution(system);
    SourceMap source = new SourceMap(system);
    List<Finding> findings = new ArrayList<>(Rules.findings(resolution, source));
    TextEncoding encoding = DesignFiles.encodingOf(system);
    findings.addAll(TextFindings.of(source.text(), encoding));
    findings.sort(Comparator.comparingInt(Finding::line));
    return new Design(
        file,
        DesignFiles.linkedContentOf(system),
        new DesignText(source.text(), encoding),
        ResolvedValues.of(resolution),
        List.copyOf(findings));
  }

  /** A text that is no design. Its findings are its merge conflicts, or else the cause. */
  public static Design unreadable(Path file, String text, InputException cause) {
    List<Finding> findings = TextFindings.ofUnreadable(text, cause);
    return new Design(
        file, LinkedContent.ON_DISK, DesignText.of(text), ResolvedValues.UNREADABLE, findings);
  }

  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  public String text() {
    return source.text();
  }

  /** The text with its encoding. */
  public DesignText source() {
    return source;
  }

  /** The name in the design; "" if it has none. */
  public String name() {
    return resolved.name();
  }

  /** The name, or else the file's, or else "Unnamed design". */
  public String title() {
    return name().isEmpty()
        ? file().map(Path::getFileName).map(Path::toString).orElse("Unnamed design")
        : name();
  }

  /** Whether the text is XML in format 1, and so has a {@link #model}. */
  public boolean isReadable() {
    return resolved != ResolvedValues.UNREADABLE;
  }

  /** Whether it has no errors. A valid design has an {@link #antenna}. */
  public boolean isValid() {
    return errors().isEmpty();
  }

  /** In the order of their lines. */
  public List<Finding> findings() {
    return findings;
  }

  public List<Finding> errors() {
    return findings.stream().filter(Finding::isError).toList();
  }

  /** Present whenever figures can be computed, even if it overlaps or exceeds its envelope. */
  public Optional<Antenna> antenna() {
    return resolved.antenna();
  }

  /** The {@link #antenna}, or a {@link UserException} with the first error after the context. */
  public Antenna requireAntenna(String context) {
    return antenna().orElseThrow(() -> new UserException(context + errors().get(0).message()));
  }

  /** For drawing only: the antenna, or its bare circles if no more than the sizes are usable. */
  public Optional<Antenna> layout() {
    return resolved.layout();
  }

  /** The unit of the receiver's radius, in which the user presumably thinks. */
  public Unit lengthUnit() {
    return resolved.lengthUnit();
  }

  public Requirements requirements() {
    return resolved.requirements();
  }

  public Optional<Band> band() {
    return requirements().band();
  }

  /**
   * A missed or met requirement as a finding on its line; a yield that nothing requires is on that
   * of the tolerances.
   */
  public Finding finding(Verdict verdict, Severity severity, String message) {
    AntennaSystem system = model();
    boolean required = requirements().limit(verdict.figure()).isPresent();
    Part owner = required ? system.getRequirements() : system.getTolerances();
    String name = required ? verdict.figure().requirement() : "";
    int line = new SourceMap(system).spanOf(owner, name).line();
    return new Finding(
        Finding.Kind.REQUIREMENT, severity, line, message, Place.of(owner, name), List.of());
  }

  /** Empty if it has none, or one with an error. */
  public Optional<RadarParameters> radar() {
    return resolved.radar();
  }

  public Optional<StoredTolerances> tolerances() {
    return resolved.tolerances();
  }

  /** The pattern, metal and coupling files that it names, whether or not they could be read. */
  public List<Path> linkedFiles() {
    return resolved.linkedFiles();
  }

  /** Every field of every object that the design has, given or not. */
  public List<Input> inputs() {
    if (inputs == null) {
      inputs = isReadable() ? Input.allOf(model(), layout()) : List.of();
    }
    return inputs;
  }

  /** A new model of a design that {@link #isReadable}, for the caller to change. */
  public AntennaSystem model() {
    if (!isReadable()) {
      throw new IllegalStateException(findings.get(0).message());
    }
    try {
      return DesignFiles.parse(source, file, linked);
    } catch (InputException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  /** The snapshot that a change to the model leads to. */
  public Design with(Consumer<AntennaSystem> change) {
    AntennaSystem system = model();
    change.accept(system);
    return of(system, file);
  }

  /** The same design as it must read in another file, for its links to lead where they did. */
  public Design movedTo(Path target) {
    return parse(
        source.withText(LinkedPaths.rebase(text(), file().orElse(target), target)), target);
  }
}
