package org.ringarray.report.study;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.model.design.Design;
import org.ringarray.report.content.Verdicts;
import org.ringarray.report.content.Wording;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.StudyLimits;

/** Says what a study's result does to a design, beyond its sizes, counts and feeds. */
public final class StudyChanges {
  private final Set<String> notes = new LinkedHashSet<>();

  private StudyChanges() {}

  /** What the result changes, what it could not, and which requirements it fails. */
  public static List<String> of(Design design, Candidate result) {
    List<String> notes = new ArrayList<>(of(design, List.of(result)));

    if (design.requirements().needRadar()) {
      notes.add(
          "The study does not aim at the radar's requirements; check the result against them.");
    }
    for (Verdict verdict : design.requirements().verdicts(result.twoWay())) {
      if (!verdict.passed()) {
        notes.add("The result fails a requirement: " + Verdicts.requirement(verdict) + ".");
      }
    }
    return notes;
  }

  /** What the result changes, what it could not, and which of the verdicts on it are failures. */
  public static List<String> of(Design design, Candidate result, List<Verdict> verdicts) {
    List<String> notes = new ArrayList<>(of(design, List.of(result)));
    for (Verdict verdict : verdicts) {
      if (!verdict.passed()) {
        notes.add("The result fails a requirement: " + Verdicts.requirement(verdict) + ".");
      }
    }
    return notes;
  }

  /** What any of the results changes or could not, each said once. */
  public static List<String> of(Design design, List<Candidate> results) {
    var changes = new StudyChanges();
    for (Candidate result : results) {
      design.antenna().ifPresent(before -> changes.add(before, result.antenna()));
    }
    var radar = design.isReadable() ? design.model().getRadar() : null;
    if (radar != null && radar.getCouplingFile() != null) {
      changes.notes.add(
          "The radar's coupling file describes the old layout: replace it, or state the isolation instead.");
    }
    return new ArrayList<>(changes.notes);
  }

  private void add(Antenna before, Antenna after) {
    whole(before, after);
    receiver(before, after);
    horns(before, after);
  }

  private void whole(Antenna before, Antenna after) {
    if (before.steering().thetaDeg() != 0) {
      notes.add("The steering is set to 0, since a study points the beam along the axis.");
    }
    int entries = before.rings().stream().mapToInt(ring -> ring.departures().size()).sum();
    if (entries > 0) {
      notes.add(
          "The entries for "
              + Wording.count(entries, "single element")
              + " are removed, since a study feeds all of a ring alike.");
    }
    if (differ(before.frequencyHz(), after.frequencyHz())) {
      notes.add("The frequency becomes " + Wording.frequency(after.frequencyHz()) + ".");
    }
    if (showsChange(before.clearance(), after.clearance())) {
      notes.add("The clearance becomes " + Wording.length(after.clearance(), after) + ".");
    }
    if (before.envelopeRadius() < Antenna.NO_ENVELOPE
        && after.envelopeRadius() == Antenna.NO_ENVELOPE) {
      notes.add("The envelope is removed, since the study chose the size.");
    } else if (showsChange(before.envelopeRadius(), after.envelopeRadius())) {
      notes.add(
          "The envelope's radius becomes " + Wording.length(after.envelopeRadius(), after) + ".");
    }
  }

  private void receiver(Antenna before, Antenna after) {
    Aperture old = before.receiver();
    Aperture now = after.receiver();
    if (now.isMetal() && !now.equals(old)) {
      notes.add(
          "The receiver %s: %s."
              .formatted(old.isMetal() ? "gets other metal" : "becomes metal", now.label()));
      return;
    }
    if (old.isMetal() && differInField(old, now)) {
      notes.add(
          "The receiver's metal ("
              + old.label()
              + ") is replaced by the dish that the study used ("
              + now.label()
              + ").");
    } else if (differInField(old, now)) {
      notes.add("The receiver's illumination (" + old.label() + ") is replaced.");
    } else if (now.hasFixedSize()) {
      notes.add(
          "The receiver keeps its size, since its pattern is " + StudyLimits.whyFixed(now) + ".");
    }
    if (differInLosses(old, now)) {
      notes.add("The receiver's surface error and efficiency become those that the study had.");
    }
    if (showsChange(old.blockageRadius(), now.blockageRadius())) {
      boolean grows = now.blockageRadius() > old.blockageRadius();
      boolean fitsHorn =
          after
              .centre()
              .filter(horn -> !differ(horn.outerRadius(), now.blockageRadius()))
              .isPresent();
      notes.add(
          "The receiver's blockage "
              + (grows ? "grows to " : "shrinks to ")
              + Wording.length(now.blockageRadius(), after)
              + (!fitsHorn
                  ? "."
                  : grows
                      ? ", to hold the centre horn."
                      : ", which is all that the centre horn needs."));
    }
  }

  private void horns(Antenna before, Antenna after) {
    Aperture used = after.rings().get(0).element();
    if (after.rings().size() < before.rings().size()) {
      notes.add(
          "Of the design's "
              + before.rings().size()
              + " rings, the result has "
              + after.rings().size()
              + ".");
    }
    for (int i = 0; i < before.rings().size(); i++) {
      Aperture own = before.rings().get(i).element();
      if (used.isMetal()) {
        if (after.rings().stream().map(Ring::element).noneMatch(own::equals)) {
          notes.add(
              "The horns of ring %s %s: %s."
                  .formatted(
                      i + 1, own.isMetal() ? "get other metal" : "become metal", used.label()));
        }
      } else if (differInField(own, used) || differInLosses(own, used)) {
        notes.add(
            "The %shorns of ring %s give way to those that the study used (%s), with their flare and losses."
                .formatted(own.isMetal() ? "metal " : "", i + 1, used.label()));
      } else if (differInKind(own, used)) {
        notes.add(
            "The horns of ring %s get %s."
                .formatted(
                    i + 1,
                    used.length() > 0
                        ? "a flare of " + Wording.length(used.length(), after)
                        : "no flare"));
      }
    }
    if (used.hasFixedSize() && (!used.isMetal() || used.equals(before.rings().get(0).element()))) {
      notes.add(
          "The horns keep their size, since their pattern is " + StudyLimits.whyFixed(used) + ".");
    }
    if (before.centre().isPresent() && after.centre().isEmpty()) {
      notes.add("The centre horn is removed.");
    } else if (before.centre().isPresent()
        && differInKind(before.centre().get().element(), after.centre().get().element())) {
      notes.add("The centre horn gives way to the kind that the study used.");
    }
  }

  private static boolean differInKind(Aperture first, Aperture second) {
    return differInField(first, second)
        || differInLosses(first, second)
        || !first.lengths().keySet().equals(second.lengths().keySet())
        || first.lengths().entrySet().stream()
            .anyMatch(it -> differ(it.getValue(), second.lengths().get(it.getKey())));
  }

  private static boolean differInField(Aperture first, Aperture second) {
    return first.hasFixedSize()
        ? !first.equals(second)
        : !first.distribution().equals(second.distribution());
  }

  private static boolean differInLosses(Aperture first, Aperture second) {
    return differ(first.losses().surfaceRms(), second.losses().surfaceRms())
        || differ(first.losses().efficiency(), second.losses().efficiency());
  }

  /** A length that only rounding has moved is no news. */
  private static boolean showsChange(double before, double after) {
    return Math.abs(after - before) > 1e-4 * Math.min(before, after);
  }

  private static boolean differ(double first, double second) {
    return !Packing.fits(first, second) || !Packing.fits(second, first);
  }
}
