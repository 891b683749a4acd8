package org.ringarray.ui.wizard;

import static org.ringarray.operations.study.StudyOption.CENTRE;
import static org.ringarray.operations.study.StudyOption.CLEARANCE;
import static org.ringarray.operations.study.StudyOption.DISH_RADIUS;
import static org.ringarray.operations.study.StudyOption.ENVELOPE;
import static org.ringarray.operations.study.StudyOption.FREQUENCY;
import static org.ringarray.operations.study.StudyOption.MAX_SIDELOBE;
import static org.ringarray.operations.study.StudyOption.SHAPED;

import java.io.IOException;
import java.math.RoundingMode;
import java.util.stream.Collectors;
import org.ringarray.base.Monitor;
import org.ringarray.base.RequestException;
import org.ringarray.base.UserException;
import org.ringarray.charts.Numbers;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.antenna.AntennaFactory;
import org.ringarray.model.antenna.AntennaSystem;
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
import org.ringarray.report.study.StudyNotes;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.MatchResult;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.OptimizeResult;
import org.ringarray.studies.StudyLimits;
import org.ringarray.studies.optimize.Matcher;
import org.ringarray.studies.optimize.Optimizer;
import org.ringarray.ui.workspace.Examples;

/** What a new design is made from. */
sealed interface StartingPoint {
  /** The text of the new file, and what the user is told about it beforehand. */
  record Draft(String text, String summary) {}

  /** May compute for a moment, so it belongs in a job. */
  Draft draft(Monitor monitor);

  /** A copy of an example. */
  record Example(String fileName) implements StartingPoint {
    @Override
    public Draft draft(Monitor monitor) {
      try {
        Design design = Design.parse(DesignText.decode(Examples.read(fileName)), null);
        String outline = design.layout().map(it -> ": " + Wording.outline(it)).orElse("");
        return new Draft(design.text(), design.title() + outline + ".");
      } catch (IOException e) {
        throw new UserException(e.getMessage());
      }
    }
  }

  /** The highest gain within a diameter, under a sidelobe limit unless that is null. */
  record Envelope(Sizes sizes, Quantity limit, boolean centre, boolean shaped)
      implements StartingPoint {
    @Override
    public Draft draft(Monitor monitor) {
      StudySetup setup =
          sizes.setup(
              StudyOption.Search.OPTIMIZE,
              sizes
                  .options()
                  .set(CENTRE, centre)
                  .set(SHAPED, shaped)
                  .set(MAX_SIDELOBE, limit == null ? null : limit.value()));
      Constraints given = setup.constraints();
      sizes.requireRoom(
          "The envelope's diameter",
          given.smallestReceiver() + given.clearance() + 2 * given.smallestElement(),
          " to hold a dish and a horn");
      OptimizeRequest request = setup.optimize();
      OptimizeResult result = Optimizer.optimize(request, monitor);
      Candidate best = result.best();
      String sidelobes =
          "Sidelobes " + Numbers.fixed(best.sidelobeDb().orElse(Double.NaN), 2) + " dB.";
      String advice = StudyNotes.advice(result, Envelope::naming).map(" "::concat).orElse("");
      if (!result.met()) {
        throw new UserException(
            "One ring reaches only "
                + Numbers.fixed(best.sidelobeDb().orElseThrow(), 2)
                + " dB."
                + advice);
      }
      String costs =
          StudyNotes.costs(best.antenna()).stream().map(" "::concat).collect(Collectors.joining());
      Draft draft =
          sizes.draft(
              best, "Best gain in %s", (limit == null ? "" : " " + sidelobes) + costs + advice);
      return limit == null
          ? draft
          : new Draft(Design.parse(draft.text(), null).with(this::require).text(), draft.summary());
    }

    private static String naming(StudyNotes.Remedy remedy) {
      return remedy.words() + (remedy == StudyNotes.Remedy.RINGS ? " in the Studies view" : "");
    }

    /** The limit stays with the design, so that a later change that breaks it is seen. */
    private void require(AntennaSystem system) {
      system.setRequirements(AntennaFactory.eINSTANCE.createRequirements());
      system.getRequirements().setMaxSidelobe(limit);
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
      return sizes.draft(
          result.best(),
          "In place of two %s dishes",
          " The two dishes are " + reduction + " times as wide.");
    }
  }

  /** The inputs of a computed design, which is written in the unit of its diameter. */
  record Sizes(Quantity diameter, Quantity frequency, Quantity clearance) {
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

    StudyOptions options() {
      return new StudyOptions(StudyOption::label)
          .set(FREQUENCY, frequency)
          .set(CLEARANCE, clearance);
    }

    /** The diameter is that of the envelope, or of each of two dishes. */
    StudySetup setup(StudyOption.Search search, StudyOptions options) {
      return new StudySetup(
          search,
          options.set(
              search == StudyOption.Search.MATCH ? DISH_RADIUS : ENVELOPE,
              diameter.withNumber(diameter.number() / 2)));
    }

    Draft draft(Candidate best, String name, String remark) {
      Antenna antenna = best.antenna();
      String title = name.formatted(diameter.display()) + " at " + frequency.display();

      String summary =
          Wording.outline(antenna) + ". System gain " + Numbers.fixed(best.gainDb(), 2) + " dB.";
      return new Draft(
          DesignFiles.text(AntennaEdits.create(antenna, title, diameter.unit())),
          summary + remark + Idealisation.of(antenna).map(" "::concat).orElse(""));
    }
  }
}
