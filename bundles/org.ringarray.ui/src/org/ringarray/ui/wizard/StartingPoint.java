package org.ringarray.ui.wizard;

import static org.ringarray.operations.study.StudyOption.CLEARANCE;
import static org.ringarray.operations.study.StudyOption.DISH_RADIUS;
import static org.ringarray.operations.study.StudyOption.ENVELOPE;
import static org.ringarray.operations.study.StudyOption.FREQUENCY;
import static org.ringarray.operations.study.StudyOption.HORN_KIND;

import java.io.IOException;
import java.math.RoundingMode;
import org.ringarray.base.Monitor;
import org.ringarray.base.RequestException;
import org.ringarray.base.UserException;
import org.ringarray.charts.Numbers;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.change.AntennaEdits;
import org.ringarray.model.design.Design;
import org.ringarray.model.file.DesignFiles;
import org.ringarray.model.file.DesignText;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Rounding;
import org.ringarray.operations.study.StudyOption;
import org.ringarray.operations.study.StudyOptions;
import org.ringarray.operations.study.StudySetup;
import org.ringarray.report.content.Idealisation;
import org.ringarray.report.content.Wording;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.HornKind;
import org.ringarray.studies.MatchResult;
import org.ringarray.studies.StudyLimits;
import org.ringarray.studies.optimize.Matcher;
import org.ringarray.ui.workspace.Examples;

/** What a new design is made from. */
interface StartingPoint {
  /**
   * The text of the new file, and what the user is told about it beforehand. The warning may be
   * empty.
   */
  record Draft(String text, String summary, String warning) {}

  /** May compute for a moment, so it belongs in a job. */
  Draft draft(Monitor monitor);

  /** A copy of an example. */
  record Example(String fileName) implements StartingPoint {
    @Override
    public Draft draft(Monitor monitor) {
      try {
        Design design = Design.parse(DesignText.decode(Examples.read(fileName)), null);
        String outline = design.layout().map(it -> ": " + Wording.outline(it)).orElse("");
        return new Draft(design.text(), design.title() + outline + ".", "");
      } catch (IOException e) {
        throw new UserException(e.getMessage());
      }
    }
  }

  /** The smallest system with the gain of two dishes of a diameter. */
  record TwoDishes(Sizes sizes) implements StartingPoint {
    @Override
    public Draft draft(Monitor monitor) {
      sizes.requireRoom("The diameter of each dish", StudyLimits.SMALLEST_RECEIVER, "");
      MatchResult result =
          Matcher.match(sizes.setup(StudyOption.Search.MATCH, sizes.options()).match(), monitor);
      String reduction = Numbers.fixed(result.sizeReduction().orElseThrow(), 2);
      Antenna antenna = result.best().antenna();
      String title = sizes.title("In place of two %s dishes");
      return new Draft(
          DesignFiles.text(AntennaEdits.create(antenna, title, sizes.diameter().unit())),
          Sizes.outline(result.best())
              + " The two dishes are "
              + reduction
              + " times as wide."
              + Idealisation.of(antenna).map(" "::concat).orElse(""),
          "");
    }
  }

  /** The inputs of a computed design, which is written in the unit of its diameter. */
  record Sizes(Quantity diameter, Quantity frequency, Quantity clearance, HornKind horns) {
    double radius() {
      return diameter.wavelengths(frequency.value()) / 2;
    }

    /** A study would refuse it too, but in words of a radius in wavelengths. */
    void requireRoom(String name, double leastRadius, String purpose) {
      String given = name + " is " + diameter.display() + "; at " + frequency.display();
      if (radius() < leastRadius) {
        throw new RequestException(
            given
                + " it must be at least "
                + diameterOf(leastRadius, RoundingMode.CEILING)
                + purpose
                + ".");
      }
      if (radius() > StudyLimits.LARGEST_ENVELOPE) {
        throw new RequestException(
            given
                + " it must be at most "
                + diameterOf(StudyLimits.LARGEST_ENVELOPE, RoundingMode.FLOOR)
                + ".");
      }
    }

    private String diameterOf(double radius, RoundingMode mode) {
      double number = 2 * radius / diameter.unit().wavelengths(frequency.value());
      return diameter.withNumber(Rounding.significant(number, 3, mode)).display();
    }

    /** No metal has the field of a pedestal, so that choice leaves the walls to the search. */
    Sizes ofMetal() {
      return new Sizes(diameter, frequency, clearance, horns == HornKind.PEDESTAL ? null : horns);
    }

    StudyOptions options() {
      return new StudyOptions(it -> it == StudyOption.COUNT ? "Most horns" : it.label())
          .set(FREQUENCY, frequency)
          .set(CLEARANCE, clearance)
          .set(HORN_KIND, horns);
    }

    /** The diameter is that of the envelope, or of each of two dishes. */
    StudySetup setup(StudyOption.Search search, StudyOptions options) {
      return new StudySetup(
          search,
          options.set(search == StudyOption.Search.MATCH ? DISH_RADIUS : ENVELOPE, share(0.5)));
    }

    Quantity share(double ofDiameter) {
      return diameter.withNumber(diameter.number() * ofDiameter);
    }

    String title(String format) {
      return format.formatted(diameter.display()) + " at " + frequency.display();
    }

    static String outline(Candidate best) {
      return Wording.outline(best.antenna())
          + ". System gain "
          + Numbers.fixed(best.gainDb(), 2)
          + " dB.";
    }
  }
}
