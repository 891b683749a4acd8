package org.ringarray.engine.farfield;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringarray.engine.aperture.SampledPattern;
import org.ringarray.engine.farfield.Flaw.Kind;
import org.ringarray.engine.math.Phasors;
import org.ringarray.engine.math.Turns;

/** A pattern averaged over φ: the co-polar field, and the powers that it leaves out. */
final class AzimuthMean {
  private static final long MOST_GRID_POINTS = 4L * FieldSamples.MOST;

  /** The mean goes on beyond 90°, so that the spline is as accurate at the horizon as elsewhere. */
  private static final int SPARE_SAMPLES = 4;

  private final double[] thetaDeg;
  private final double[] re;
  private final double[] im;
  private final double[] coPower;
  private final double[] totalPower;
  private final int planes;
  private final PlaneDifference difference;
  private boolean polarised;
  private double peakPower;

  AzimuthMean(FarField source) throws UnusableFieldException {
    List<HalfCut> cuts = HalfCuts.of(source);
    thetaDeg = angles(cuts);
    re = new double[thetaDeg.length];
    im = new double[thetaDeg.length];
    coPower = new double[thetaDeg.length];
    totalPower = new double[thetaDeg.length];
    planes = AzimuthWeights.planes(azimuths(cuts));
    double[] polarisation = polarisation(cuts);
    difference = new PlaneDifference(polarisation, thetaDeg.length);
    polarised = planes > 1 && hasTwoComponentsWithPhase(source.samples());
    List<HalfCut> covering = List.of();
    double[] weights = {};
    for (int i = 0; i < thetaDeg.length; i++) {
      double angle = thetaDeg[i];
      List<HalfCut> here = cuts.stream().filter(cut -> cut.covers(angle)).toList();
      if (!here.equals(covering)) {
        covering = here;
        weights = AzimuthWeights.of(azimuths(here));
      }
      double[][] fields = here.stream().map(cut -> cut.fieldAt(angle)).toArray(double[][]::new);
      for (int c = 0; c < fields.length; c++) {
        add(i, weights[c], fields[c], polarisation);
      }
      if (polarised && angle <= 90) {
        difference.add(i, azimuths(here), weights, fields);
      }
    }
  }

  /** Levels alone do not tell how the planes differ. */
  private static boolean hasTwoComponentsWithPhase(FieldSamples samples) {
    return Stream.<Predicate<double[]>>of(
            e -> e[0] != 0 || e[1] != 0,
            e -> e[2] != 0 || e[3] != 0,
            e -> e[0] < 0 || e[1] != 0 || e[2] < 0 || e[3] != 0)
        .allMatch(
            sign -> IntStream.range(0, samples.size()).mapToObj(samples::field).anyMatch(sign));
  }

  private void add(int i, double weight, double[] e, double[] p) {
    double[] co = FieldVectors.along(p, e);
    re[i] += weight * co[0];
    im[i] += weight * co[1];
    coPower[i] += weight * Phasors.power(co);
    totalPower[i] += weight * FieldVectors.power(e);
    peakPower = Math.max(peakPower, FieldVectors.power(e));
  }

  private static double[] azimuths(List<HalfCut> cuts) {
    return cuts.stream().mapToDouble(HalfCut::phiDeg).toArray();
  }

  /** The angles of the finest cut, continued by those of the longest. */
  private static double[] angles(List<HalfCut> cuts) throws UnusableFieldException {
    HalfCut finest = Collections.max(cuts, Comparator.comparingInt(cut -> cut.thetaDeg().length));
    HalfCut longest = Collections.max(cuts, Comparator.comparingDouble(HalfCut::lastDeg));
    DoubleStream beyond =
        Arrays.stream(longest.thetaDeg()).filter(t -> t > finest.lastDeg() + 2 * HalfCut.SAME_DEG);
    double[] angles = DoubleStream.concat(Arrays.stream(finest.thetaDeg()), beyond).toArray();
    if (angles.length > FieldSamples.MOST_ANGLES
        || (long) angles.length * cuts.size() > MOST_GRID_POINTS) {
      throw new UnusableFieldException(Kind.TOO_MANY_ANGLES, 0);
    }
    if (angles[0] > 1.01 * (angles[1] - angles[0]) || angles[1] > 90) {
      throw new UnusableFieldException(Kind.MISSES_THE_BEAM, angles[angles[0] > 0 ? 0 : 1]);
    }
    return angles;
  }

  /** The polarisation on the axis, whatever the basis; or at the peak, if the axis is weak. */
  private double[] polarisation(List<HalfCut> cuts) {
    double[] peak = new double[FieldVectors.PARTS];
    double[] axis = peak;
    for (HalfCut cut : cuts) {
      for (double angle : cut.thetaDeg()) {
        double[] e = cut.fieldAt(angle);
        peak = angle <= 90 && FieldVectors.power(e) > FieldVectors.power(peak) ? e : peak;
        axis = angle == thetaDeg[0] && FieldVectors.power(e) > FieldVectors.power(axis) ? e : axis;
      }
    }
    double[] e = FieldVectors.power(axis) > FieldVectors.power(peak) / 10 ? axis : peak;
    return FieldVectors.withMagnitude(1, e);
  }

  /** For a field whose mean cancels: the root of the mean power takes its place. */
  void ignorePolarisationAndPhase() {
    Arrays.setAll(re, i -> Math.sqrt(totalPower[i]));
    Arrays.fill(im, 0);
    polarised = false;
    Arrays.setAll(coPower, i -> totalPower[i]);
  }

  /** The mean co-polar field of the forward hemisphere, times a factor. */
  SampledPattern field(double scale) {
    int forward = (int) Arrays.stream(thetaDeg).filter(angle -> angle <= 90).count();
    int count = Math.min(thetaDeg.length, forward + SPARE_SAMPLES);
    var mean =
        new SampledPattern(
            Arrays.copyOf(thetaDeg, count),
            Arrays.stream(re, 0, count).map(part -> scale * part).toArray(),
            Arrays.stream(im, 0, count).map(part -> scale * part).toArray());
    return polarised ? difference.addTo(mean, forward, scale, peakPower) : mean;
  }

  double meanPower(int i) {
    return re[i] * re[i] + im[i] * im[i];
  }

  double peakPower() {
    return peakPower;
  }

  double peakOfMean() {
    return IntStream.range(0, re.length).mapToDouble(this::meanPower).max().orElseThrow();
  }

  double lastDeg() {
    return thetaDeg[thetaDeg.length - 1];
  }

  double firstStepDeg() {
    return thetaDeg[1] - thetaDeg[0];
  }

  int planes() {
    return planes;
  }

  /** The forward co-polar power that varies with φ. Like the two below, it is divided by 4π. */
  double asymmetricPower() {
    return integral(i -> coPower[i] - meanPower(i), 0, 90);
  }

  double crossPolarPower() {
    return integral(i -> totalPower[i] - coPower[i], 0, 90);
  }

  double backPower() {
    return integral(i -> totalPower[i], 90, 180);
  }

  double roughMeanPower() {
    return integral(this::meanPower, 0, 90);
  }

  /** The trapezoid rule, in which a smooth pattern's errors cancel. */
  private double integral(IntToDoubleFunction power, double fromDeg, double toDeg) {
    double sum = 0;
    for (int i = 1; i < thetaDeg.length; i++) {
      double low = Math.max(fromDeg, thetaDeg[i - 1]);
      double high = Math.min(toDeg, thetaDeg[i]);
      if (high > low) {
        for (double angle : new double[] {low, high}) {
          double along = (angle - thetaDeg[i - 1]) / (thetaDeg[i] - thetaDeg[i - 1]);
          double value = (1 - along) * power.applyAsDouble(i - 1) + along * power.applyAsDouble(i);
          sum += value * Turns.sin(angle / 360) * Math.toRadians(high - low) / 4;
        }
      }
    }
    return Math.max(0, sum);
  }
}
