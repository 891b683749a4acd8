package org.ringarray.operations.study;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ringarray.base.RequestException;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.change.AntennaEdits;
import org.ringarray.model.design.Design;
import org.ringarray.model.file.DesignFiles;
import org.ringarray.model.file.LinkedPaths;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.StudyLimits;

/**
 * What a study is to build with, as the user states it. A null leaves a value as it is: the
 * paper's, or that of the design that the study starts from.
 */
public final class StudyHardware {
  public static final String USUAL_FREQUENCY = "35GHz";

  private final Unit unit;
  private double frequencyHz = Quantity.valueOf(USUAL_FREQUENCY).value();
  private Design start;
  private boolean freeTaper;
  private boolean centre;
  private boolean shaped;
  private Double mostPowerRatio;
  private Double receiverTaper;
  private Double elementTaper;
  private Quantity clearance;
  private Quantity leastElementRadius;
  private int leastCount = 1;
  private int mostCount = StudyLimits.MOST_ELEMENTS;
  private GivenHorn horn;

  private StudyHardware(Unit unit) {
    this.unit = unit;
  }

  /** The paper's apertures, for results that are round numbers in the unit. */
  public static StudyHardware usual(Unit unit) {
    return new StudyHardware(unit);
  }

  /** All that a design has, but for its sizes, counts and feeds. */
  public static StudyHardware like(Design design) {
    var hardware = new StudyHardware(design.lengthUnit());
    hardware.frequencyHz =
        GivenHorn.computable(
                design,
                "cannot start from "
                    + design.file().map(Path::toString).orElse("the design")
                    + ": ")
            .frequencyHz();
    hardware.start = design;
    return hardware;
  }

  /** The design that the study starts from, if any. */
  public Optional<Design> start() {
    return Optional.ofNullable(start);
  }

  public double frequencyHz() {
    return frequencyHz;
  }

  /** Lets a search under a sidelobe limit choose the τ of a design's receiver too. */
  public StudyHardware freeTaper(boolean allowed) {
    freeTaper = allowed;
    return this;
  }

  /** Allows a centre horn, with the shadow that it needs. */
  public StudyHardware centre(boolean allowed) {
    centre = allowed;
    return this;
  }

  /** Lets the search shape the receiver's illumination, whatever it was. */
  public StudyHardware shaped(boolean allowed) {
    shaped = allowed;
    return this;
  }

  /** Bounds the power of the strongest amplifier over that of the weakest. */
  public StudyHardware mostPowerRatio(Double ratio) {
    mostPowerRatio = ratio;
    return this;
  }

  public StudyHardware frequency(Quantity frequency) {
    frequencyHz = frequency == null ? frequencyHz : frequency.value();
    return this;
  }

  public StudyHardware tapers(Double receiver, Double element) {
    receiverTaper = receiver;
    elementTaper = element;
    return this;
  }

  public StudyHardware clearance(Quantity gap) {
    clearance = gap;
    return this;
  }

  public StudyHardware leastElementRadius(Quantity radius) {
    leastElementRadius = radius;
    return this;
  }

  /** Bounds the number of elements in all rings together. */
  public StudyHardware count(Integer least, Integer most) {
    leastCount = Objects.requireNonNullElse(least, leastCount);
    mostCount = Objects.requireNonNullElse(most, mostCount);
    return this;
  }

  /** Allows only this horn, and so its frequency. */
  public StudyHardware horn(GivenHorn given) {
    horn = given;
    frequencyHz = given.frequencyHz();
    return this;
  }

  /** Allows only horns of this radius, with the pattern in the file if that is not null. */
  public StudyHardware horn(Quantity radius, Path patternFile) {
    return horn(GivenHorn.of(constraints(), wavelengths(radius), patternFile));
  }

  public double wavelengths(Quantity length) {
    return length.wavelengths(frequencyHz);
  }

  public Constraints constraints() {
    if (receiverTaper != null && (shaped || freeTaper)) {
      throw new RequestException(
          "The receiver's τ is given, so the search cannot choose its illumination; leave out one of the two.");
    }
    var builder =
        start == null
            ? Constraints.at(frequencyHz)
            : Constraints.like(start.antenna().orElseThrow());
    builder.unit(unit.wavelengths(frequencyHz)).count(leastCount, mostCount);
    if (shaped) {
      builder.shaped();
    } else if (freeTaper) {
      builder.freeTaper();
    }
    if (centre) {
      builder.centre();
    }
    Optional.ofNullable(mostPowerRatio).ifPresent(builder::mostPowerRatio);
    Optional.ofNullable(receiverTaper).ifPresent(builder::receiverTaper);
    Optional.ofNullable(elementTaper).ifPresent(builder::elementTaper);
    Optional.ofNullable(clearance).map(this::wavelengths).ifPresent(builder::clearance);
    Optional.ofNullable(leastElementRadius)
        .map(this::wavelengths)
        .ifPresent(builder::leastElementRadius);
    Optional.ofNullable(horn).map(GivenHorn::aperture).ifPresent(builder::horn);
    return builder.build();
  }

  /**
   * The text of a design that a study found, to be stored as {@code file}. Where the study started
   * from a design, it is that design's text with its name, changed no more than it must be.
   */
  public String text(Antenna antenna, String name, Path file) {
    boolean importsHorn = horn != null && horn.patternFile() != null;
    if (start == null && !importsHorn) {
      return DesignFiles.text(AntennaEdits.create(antenna, name, unit));
    }
    AntennaSystem system;
    if (start == null) {
      system = horn.template(unit);
      system.setName(name);
    } else {
      system = start.model();
      if (importsHorn) {
        // One more ring tells the edit which file the pattern is in.
        system.getRings().add(horn.template(unit).getRings().get(0));
      }
    }
    AntennaEdits.apply(antenna, system);
    String text =
        LinkedPaths.rebase(
            DesignFiles.text(system), start().flatMap(Design::file).orElse(file), file);
    if (!importsHorn) {
      return text;
    }
    Path pattern = horn.patternFile();
    String relative =
        LinkedPaths.nameFrom(
            LinkedPaths.folderOf(file),
            LinkedPaths.folderOf(pattern).resolve(pattern.getFileName()));
    return LinkedPaths.rename(text, Map.of(pattern.toString(), relative));
  }
}
