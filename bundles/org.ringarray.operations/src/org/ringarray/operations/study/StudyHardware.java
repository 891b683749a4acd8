package org.ringarray.operations.study;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.change.AntennaEdits;
import org.ringarray.model.design.Design;
import org.ringarray.model.file.DesignFiles;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.StudyLimits;

/**
 * What a study is to build with, as the user states it. A null leaves a value as it is: the
 * paper's, or that of the design that the study starts from.
 */
public final class StudyHardware {
  public static final String USUAL_FREQUENCY = "35GHz";

  private final Unit unit;
  private double frequencyHz = Quantity.valueOf(USUAL_FREQUENCY).value();
  private Antenna start;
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

  /** The frequency, clearance, tapers and unit of a design that has an antenna. */
  public static StudyHardware like(Design design) {
    var hardware = new StudyHardware(design.lengthUnit());
    hardware.start = design.antenna().orElseThrow();
    hardware.frequencyHz = hardware.start.frequencyHz();
    return hardware;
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
    return horn(GivenHorn.of(constraints(false), wavelengths(radius), patternFile));
  }

  public double wavelengths(Quantity length) {
    return length.wavelengths(frequencyHz);
  }

  /** Under a sidelobe limit the receiver's taper is the search's to choose, unless it is stated. */
  public Constraints constraints(boolean underSidelobeLimit) {
    var builder =
        Constraints.at(frequencyHz)
            .unit(unit.wavelengths(frequencyHz))
            .count(leastCount, mostCount);
    if (start != null) {
      Constraints own = OptimizeRequest.like(start).constraints();
      builder.clearance(own.clearance()).elementTaper(own.elementTaper());
      if (!underSidelobeLimit) {
        builder.receiverTaper(own.fixedReceiverTaper());
      }
    }
    Optional.ofNullable(receiverTaper).ifPresent(builder::receiverTaper);
    Optional.ofNullable(elementTaper).ifPresent(builder::elementTaper);
    Optional.ofNullable(clearance).map(this::wavelengths).ifPresent(builder::clearance);
    Optional.ofNullable(leastElementRadius)
        .map(this::wavelengths)
        .ifPresent(builder::leastElementRadius);
    Optional.ofNullable(horn).map(GivenHorn::aperture).ifPresent(builder::horn);
    return builder.build();
  }

  /** The text of a design that a study found, to be stored as {@code file}. */
  public String text(Antenna antenna, String name, Path file) {
    if (horn == null || horn.patternFile() == null) {
      return DesignFiles.text(AntennaEdits.create(antenna, name, unit));
    }
    AntennaSystem system = horn.template(unit);
    system.setName(name);
    AntennaEdits.apply(antenna, system);
    Path folder = file.toAbsolutePath().normalize().getParent();
    Path pattern = horn.patternFile().normalize();
    // On Windows no relative path leads to another drive.
    Path path = folder.getRoot().equals(pattern.getRoot()) ? folder.relativize(pattern) : pattern;
    system
        .getRings()
        .forEach(ring -> ring.setPatternFile(path.toString().replace(File.separatorChar, '/')));
    return DesignFiles.text(system);
  }
}
