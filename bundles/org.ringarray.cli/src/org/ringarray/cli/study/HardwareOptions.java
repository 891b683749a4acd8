package org.ringarray.cli.study;

import java.nio.file.Path;
import org.ringarray.base.RequestException;
import org.ringarray.cli.support.Converters;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;
import org.ringarray.operations.study.GivenHorn;
import org.ringarray.operations.study.StudyHardware;
import org.ringarray.studies.StudyLimits;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say what a study must build with. */
final class HardwareOptions {
  @Option(
      names = "--frequency",
      paramLabel = "F",
      order = 20,
      converter = Converters.Frequency.class,
      description =
          "The design's frequency (default: "
              + StudyHardware.USUAL_FREQUENCY
              + ", or that of --like or --horn).")
  Quantity frequency;

  @Option(
      names = "--rx-taper",
      paramLabel = "T",
      order = 21,
      converter = Converters.Taper.class,
      description =
          "The receiver's edge field τ, from 0 to 1 or as a level such as -10dB (default: 0.1, or free under a sidelobe limit).")
  Double receiverTaper;

  @Option(
      names = "--tx-taper",
      paramLabel = "T",
      order = 22,
      converter = Converters.Taper.class,
      description = "The elements' edge field τ (default: 0).")
  Double elementTaper;

  @Option(
      names = "--clearance",
      paramLabel = "L",
      order = 23,
      converter = Converters.Gap.class,
      description = "The least distance between two aperture edges (default: 0).")
  Quantity clearance;

  @Option(
      names = "--count",
      paramLabel = "N|MIN..MAX",
      order = 24,
      converter = CountConverter.class,
      description = "The number of elements in all: 16, 12..24, ..24 or 12..")
  Count count = new Count(1, StudyLimits.MOST_ELEMENTS);

  @Option(
      names = "--min-element-radius",
      paramLabel = "L",
      order = 25,
      converter = Converters.Length.class,
      description = "The smallest element allowed (default: 0.5lambda).")
  Quantity leastElementRadius;

  @Option(
      names = "--element-radius",
      paramLabel = "L",
      order = 26,
      converter = Converters.Length.class,
      description = "Use only horns of this radius.")
  Quantity elementRadius;

  @Option(
      names = "--element-pattern",
      paramLabel = "FILE",
      order = 27,
      description = "Their simulated or measured pattern, in place of --tx-taper.")
  Path elementPattern;

  @Option(
      names = "--horn",
      paramLabel = "DESIGN",
      order = 28,
      description = "Use only the horn of the first ring of this .antenna file.")
  Path hornDesign;

  @Option(
      names = "--like",
      paramLabel = "DESIGN",
      order = 19,
      description =
          "Keep this .antenna file's hardware, requirements and comments, and choose only sizes, counts and feeds. The other options override it.")
  Path likeDesign;

  @Option(
      names = "--max-power-ratio",
      paramLabel = "X",
      order = 29,
      description =
          "The strongest amplifier gives at most X times the power of the weakest (default: any).")
  Double mostPowerRatio;

  record Count(int least, int most) {}

  /** Reads one count, or a range with an end left open. */
  static final class CountConverter implements ITypeConverter<Count> {
    @Override
    public Count convert(String text) {
      String[] ends = text.split("\\.\\.", -1);
      try {
        if (ends.length == 1) {
          return new Count(Integer.parseInt(text.strip()), Integer.parseInt(text.strip()));
        }
        if (ends.length == 2) {
          return new Count(end(ends[0], 1), end(ends[1], StudyLimits.MOST_ELEMENTS));
        }
      } catch (NumberFormatException e) {
        throw notACount(text);
      }
      throw notACount(text);
    }

    private static int end(String text, int open) {
      return text.isBlank() ? open : Integer.parseInt(text.strip());
    }

    private static TypeConversionException notACount(String text) {
      return new TypeConversionException(
          "'" + text + "' is no count; write 16, 12..24, ..24 or 12..");
    }
  }

  /** Resolves the options, for results that are round numbers in the unit, or in that of --like. */
  StudyHardware resolve(Unit unit) {
    refuseBoth("--horn", hornDesign, "--element-radius", elementRadius);
    refuseBoth("--horn", hornDesign, "--element-pattern", elementPattern);
    refuseBoth("--horn", hornDesign, "--tx-taper", elementTaper);
    refuseBoth("--horn", hornDesign, "--min-element-radius", leastElementRadius);
    refuseBoth("--element-radius", elementRadius, "--min-element-radius", leastElementRadius);
    refuseBoth("--element-pattern", elementPattern, "--tx-taper", elementTaper);
    if (elementPattern != null && elementRadius == null) {
      throw new RequestException(
          "--element-pattern does not tell the horn's size; add --element-radius.");
    }
    StudyHardware hardware =
        likeDesign == null
            ? StudyHardware.usual(unit).frequency(frequency)
            : StudyHardware.like(Design.load(likeDesign));
    requireFrequency("--like", likeDesign, hardware.frequencyHz());
    hardware
        .mostPowerRatio(mostPowerRatio)
        .tapers(receiverTaper, elementTaper)
        .clearance(clearance)
        .leastElementRadius(leastElementRadius)
        .count(count.least(), count.most());
    if (hornDesign != null) {
      GivenHorn horn = GivenHorn.of(Design.load(hornDesign));
      requireFrequency("--horn", hornDesign, horn.frequencyHz());
      if (likeDesign != null && differ(hardware.frequencyHz(), horn.frequencyHz())) {
        throw new RequestException(
            likeDesign + " and " + hornDesign + " have different frequencies; give both the same.");
      }
      return hardware.horn(horn);
    }
    boolean importedHorn =
        hardware
            .start()
            .flatMap(Design::antenna)
            .filter(own -> own.rings().get(0).element().hasFixedSize())
            .isPresent();
    if (importedHorn && elementRadius != null && elementPattern == null && elementTaper == null) {
      throw new RequestException(
          "The horns of "
              + likeDesign
              + " have an imported pattern, which holds for one size; add --element-pattern or --tx-taper to --element-radius.");
    }
    return elementRadius == null ? hardware : hardware.horn(elementRadius, elementPattern);
  }

  /** Whether the request is one whose tables state the amplifiers. */
  boolean showsCosts() {
    return likeDesign != null || mostPowerRatio != null;
  }

  private void requireFrequency(String name, Path design, double ownHz) {
    if (design != null && frequency != null && differ(frequency.value(), ownHz)) {
      throw new RequestException(
          name
              + " brings the frequency of "
              + design
              + "; leave out --frequency, or change it there.");
    }
  }

  private static boolean differ(double firstHz, double secondHz) {
    return Math.abs(firstHz / secondHz - 1) > 1e-12;
  }

  private static void refuseBoth(String name, Object value, String otherName, Object other) {
    if (value != null && other != null) {
      throw new RequestException(
          name + " leaves no choice for " + otherName + "; give only one of them.");
    }
  }
}
