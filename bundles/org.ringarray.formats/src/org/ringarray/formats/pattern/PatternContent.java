package org.ringarray.formats.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ringarray.engine.farfield.Basis;
import org.ringarray.engine.farfield.FarField;
import org.ringarray.engine.farfield.FieldGrid;
import org.ringarray.engine.farfield.FieldSamples;
import org.ringarray.engine.farfield.Flaw;
import org.ringarray.engine.farfield.Reduction;
import org.ringarray.engine.farfield.UnusableFieldException;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.Line;

/** What a reader finds in a file: its frequency sets, and the field of the one that is wanted. */
final class PatternContent {
  private static final int MOST_SETS = 10_000;
  private static final double LARGEST_FIELD = 1e30;

  private final int wantedSet;
  private final List<Double> frequenciesHz = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final FieldSamples samples = new FieldSamples();
  private int[] lines = new int[1024];
  private FieldGrid grid;
  private boolean isGain;
  private double efficiency = 1;
  private boolean hasAzimuth = true;

  PatternContent(int wantedSet) {
    this.wantedSet = wantedSet;
  }

  /** Counts a set, and says whether it is the one wanted. An unstated frequency is NaN. */
  boolean startSet(Line line, double frequencyHz) throws InputException {
    if (frequenciesHz.size() == MOST_SETS) {
      throw line.fault("the file has more than the limit of " + MOST_SETS + " frequencies");
    }
    frequenciesHz.add(frequencyHz);
    return frequenciesHz.size() == wantedSet;
  }

  void add(Line line, double thetaDeg, double phiDeg, double[] field) throws InputException {
    if (samples.size() == FieldSamples.MOST) {
      throw tooManyDirections(line);
    }
    if (!(Math.abs(thetaDeg) <= 360.001 && Math.abs(phiDeg) <= 720)) {
      throw line.fault(
          "the direction θ = "
              + (float) thetaDeg
              + "°, φ = "
              + (float) phiDeg
              + "° is out of range; check the columns and their units");
    }
    if (samples.size() == lines.length) {
      lines = Arrays.copyOf(lines, 2 * lines.length);
    }
    lines[samples.size()] = line.number();
    samples.add(thetaDeg, phiDeg, bounded(line, field));
  }

  static InputException tooManyDirections(Line line) {
    return line.fault(
        "the pattern has more than the limit of "
            + FieldSamples.MOST
            + " directions; export it with larger steps");
  }

  static double[] bounded(Line line, double[] field) throws InputException {
    for (double part : field) {
      if (!(Math.abs(part) <= LARGEST_FIELD)) {
        throw line.fault("a value is too large to be a field; check the columns and their units");
      }
    }
    return field;
  }

  /** In place of single directions. */
  void setGrid(FieldGrid grid) {
    this.grid = grid;
  }

  /** Whether the field's square is the gain. If not, the gain is found by integration. */
  void setGain(boolean stated) {
    isGain = stated;
  }

  /** For levels whose scale the file gives apart from them, once all are added. */
  void setPeakGain(double gainDb) {
    samples.scaleToPeak(gainDb);
    isGain = true;
  }

  void setEfficiency(double efficiency) {
    this.efficiency = efficiency;
  }

  /** False for a table that gives the pattern against θ alone, and so for every φ. */
  void setHasAzimuth(boolean hasAzimuth) {
    this.hasAzimuth = hasAzimuth;
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  ImportedPattern reduce(String format, Basis basis) throws InputException {
    int sets = Math.max(1, frequenciesHz.size());
    if (wantedSet < 1 || wantedSet > sets) {
      String remedy = sets == 1 ? "the file has only one" : "use a patternSet from 1 to " + sets;
      throw new InputException("there is no frequency set " + wantedSet + "; " + remedy);
    }
    Reduction reduction;
    try {
      reduction =
          new Reduction(
              grid == null
                  ? new FarField(samples, basis, isGain, efficiency)
                  : new FarField(grid.cuts(), Basis.FIXED, isGain, efficiency));
    } catch (UnusableFieldException e) {
      int[] at = e.samples().stream().mapToInt(sample -> lines[sample]).toArray();
      throw new InputException(
          at.length > 0 ? at[0] : 0, FlawMessages.of(e.flaw(), at.length > 1 ? at[1] : 0));
    }
    reduction.flaws().stream()
        .filter(flaw -> hasAzimuth || flaw.kind() != Flaw.Kind.ONE_PLANE)
        .forEach(flaw -> warn(FlawMessages.of(flaw, 0)));
    return new ImportedPattern(
        format,
        sets,
        frequenciesHz.stream().allMatch(hz -> hz > 0) ? List.copyOf(frequenciesHz) : List.of(),
        reduction.field(),
        reduction.peakGainDb(),
        List.copyOf(warnings));
  }
}
