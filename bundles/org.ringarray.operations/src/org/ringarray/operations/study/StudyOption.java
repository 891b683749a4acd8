package org.ringarray.operations.study;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.ringarray.operations.OptionValue;
import org.ringarray.studies.StudyLimits;

/** What a user can tell a search, with its names on the command line and in the workbench. */
public enum StudyOption {
  ENVELOPE(
      "--envelope",
      OptionValue.LENGTH,
      "Envelope radius",
      "The greatest outer radius, such as 35lambda or \"300 mm\". A new design is written in this unit (default: that of the design to start from)."),
  DISH_RADIUS(
      "--radius",
      OptionValue.LENGTH,
      "Dish radius",
      "The radius of each of the two dishes, which have the receiver's τ. A new design is written in this unit."),
  GAIN(
      "--gain",
      OptionValue.LEVEL,
      "or gain",
      "The system gain, transmit plus receive, in place of the dishes' radius. A new design is written in millimetres."),
  MAX_SIDELOBE(
      "--max-sidelobe",
      OptionValue.LEVEL,
      "Sidelobes ≤",
      "The highest two-way sidelobe allowed, relative to the peak, such as -23."),
  FROM("--from", OptionValue.LEVEL, "From", "The first sidelobe limit."),
  TO("--to", OptionValue.LEVEL, "To", "The last sidelobe limit."),
  POINTS(
      "--points",
      OptionValue.WHOLE,
      "Points",
      "The number of limits, up to " + StudyLimits.MOST_TRADEOFF_POINTS + "."),
  REQUIREMENTS(
      "--requirements",
      OptionValue.FLAG,
      "Meet the requirements",
      "Hold all requirements of the design to start from. A band that is given here, and any least yield, imply it."),
  BAND(
      "--band",
      OptionValue.BAND,
      "Band",
      "Hold the limits across this band, such as 93.5..94.5GHz (default: that of the design to start from)."),
  YIELD(
      "--yield",
      OptionValue.PERCENT,
      "Yield ≥",
      "Hold the limits in this share of the tolerance trials, such as 90 (default: the least yield of the design to start from)."),
  RINGS(
      "--rings",
      OptionValue.WHOLE,
      "Rings ≤",
      "The most rings allowed, up to "
          + StudyLimits.MOST_RINGS
          + " (default: 1, or under a sidelobe limit as many as the design to start from has)."),
  OBJECTIVE(
      "--objective",
      OptionValue.OBJECTIVE,
      "Maximise",
      "Maximise the system gain; EIRP × receive gain, with one amplifier of fixed power on each element; or the sensitivity of the design's radar (default: gain, or sensitivity where a requirement of the radar is held)."),
  SEED("--seed", OptionValue.WHOLE, "Seed", "Start the search for rings elsewhere (default: 1)."),
  CENTRE(
      "--centre",
      OptionValue.FLAG,
      "Centre horn",
      "Allow a horn in the receiver's shadow, and widen the shadow for it."),
  SHAPED("--shaped", OptionValue.FLAG, "Shaped dish", "Allow a dish with a shaped illumination."),
  FREE_TAPER(
      "--free-taper",
      OptionValue.FLAG,
      "Free taper",
      "Under a sidelobe limit, choose the receiver's τ even for a design to start from."),
  METAL(
      "--metal",
      OptionValue.FLAG,
      "In metal",
      "Design real horns and a real dish, and judge them by the wave solution. It takes minutes."),
  KEEP(
      "--keep",
      OptionValue.PARTS,
      "Keep",
      "The metal of the design to start from that stays as it is: any of dish, feed, centre and rings, such as dish,feed."),
  LIKE(
      "--like",
      OptionValue.DESIGN,
      "Design",
      "Keep this .antenna file's hardware, requirements and comments, and choose only sizes, counts and feeds. The other options override it."),
  FREQUENCY(
      "--frequency",
      OptionValue.FREQUENCY,
      "Frequency",
      "The design's frequency (default: "
          + StudyOption.USUAL_FREQUENCY
          + ", or that of the design or the horn that is given)."),
  RECEIVER_TAPER(
      "--rx-taper",
      OptionValue.TAPER,
      "Receiver τ",
      "The receiver's edge field τ, from 0 to 1 or as a level such as -10dB (default: 0.1, or free under a sidelobe limit)."),
  ELEMENT_TAPER(
      "--tx-taper",
      OptionValue.TAPER,
      "Element τ",
      "The edge field τ of the rings' horns (default: 0)."),
  CLEARANCE(
      "--clearance",
      OptionValue.GAP,
      "Clearance",
      "The least distance between two aperture edges (default: 0)."),
  COUNT(
      "--count",
      OptionValue.COUNTS,
      "Elements",
      "The number of elements in all: 16, 12..24, ..24 or 12.."),
  LEAST_ELEMENT_RADIUS(
      "--min-element-radius",
      OptionValue.LENGTH,
      "Element radius ≥",
      "The smallest element allowed (default: 0.5lambda)."),
  ELEMENT_RADIUS(
      "--element-radius", OptionValue.LENGTH, "Element radius", "Use only horns of this radius."),
  ELEMENT_PATTERN(
      "--element-pattern",
      OptionValue.FILE,
      "Element pattern",
      "Their simulated or measured pattern, in place of a taper."),
  HORN(
      "--horn",
      OptionValue.DESIGN,
      "Keep the horn",
      "Use only the horn of the design's first ring, in its present size."),
  HORN_KIND(
      "--horn-kind",
      OptionValue.HORN_KIND,
      "Horns",
      "The kind of all horns (default: that of the design's first ring, or pedestal; in metal, spline walls)."),
  CENTRE_KIND(
      "--centre-kind",
      OptionValue.HORN_KIND,
      "Centre horn's kind",
      "Another kind for the centre horn (default: that of the rings, unless the design's centre horn has a flare or a pattern of its own)."),
  MAX_HORN_LENGTH(
      "--max-horn-length",
      OptionValue.LENGTH,
      "Horn length ≤",
      "The longest horn allowed, which sets the flares (default: the requirement of the design to start from; in metal, else 20lambda)."),
  LEAST_BLOCKAGE(
      "--min-blockage",
      OptionValue.GAP,
      "Blockage ≥",
      "The radius of the shadow that the receiver's feed casts in any case (default: the design's blockage, or 0 if a centre horn fills that)."),
  MOST_POWER_RATIO(
      "--max-power-ratio",
      OptionValue.NUMBER,
      "Power ratio ≤",
      "The strongest amplifier gives at most so many times the power of the weakest (default: any).");

  public static final String USUAL_FREQUENCY = "35GHz";

  /** The first of each pair leaves no choice for the second. */
  static final List<List<StudyOption>> CONFLICTS =
      List.of(
          List.of(GAIN, DISH_RADIUS),
          List.of(HORN, ELEMENT_RADIUS),
          List.of(HORN, ELEMENT_PATTERN),
          List.of(HORN, ELEMENT_TAPER),
          List.of(HORN, HORN_KIND),
          List.of(ELEMENT_PATTERN, HORN_KIND),
          List.of(HORN, LEAST_ELEMENT_RADIUS),
          List.of(ELEMENT_RADIUS, LEAST_ELEMENT_RADIUS),
          List.of(ELEMENT_PATTERN, ELEMENT_TAPER),
          List.of(RECEIVER_TAPER, SHAPED),
          List.of(RECEIVER_TAPER, FREE_TAPER));

  /** They prescribe a field, which in metal follows from the walls. */
  static final List<StudyOption> IDEAL_ONLY =
      List.of(RECEIVER_TAPER, ELEMENT_TAPER, FREE_TAPER, ELEMENT_PATTERN);

  /** The searches, each with its options beyond those of the hardware, which all have. */
  public enum Search {
    OPTIMIZE(
        ENVELOPE,
        MAX_SIDELOBE,
        REQUIREMENTS,
        BAND,
        YIELD,
        RINGS,
        OBJECTIVE,
        SEED,
        CENTRE,
        SHAPED,
        FREE_TAPER,
        METAL,
        KEEP),
    TRADEOFF(
        ENVELOPE,
        FROM,
        TO,
        POINTS,
        RINGS,
        OBJECTIVE,
        SEED,
        CENTRE,
        SHAPED,
        FREE_TAPER,
        METAL,
        KEEP),
    MATCH(DISH_RADIUS, GAIN);

    private final Set<StudyOption> options = EnumSet.range(LIKE, MOST_POWER_RATIO);

    Search(StudyOption... own) {
      options.addAll(List.of(own));
    }

    public List<StudyOption> options() {
      return List.copyOf(options);
    }
  }

  private final String flag;
  private final OptionValue value;
  private final String label;
  private final String help;

  StudyOption(String flag, OptionValue value, String label, String help) {
    this.flag = flag;
    this.value = value;
    this.label = label;
    this.help = help;
  }

  public String flag() {
    return flag;
  }

  public OptionValue value() {
    return value;
  }

  public String label() {
    return label;
  }

  public String help() {
    return help;
  }
}
