package org.ringarray.metal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.hipparchus.complex.Complex;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.engine.math.Turns;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.shape.Point;

/**
 * Solves a horn as a staircase of guides. From the throat on, all that lies behind a section is
 * kept as one admittance matrix and the currents that drive it, so no growing wave ever appears.
 */
final class ModeMatching {
  /**
   * The error falls as the fineness grows, so the difference between these two is the finer one's.
   */
  static final double FINE = 1;

  static final double COARSE = 0.5;

  /**
   * Steps for each wavelength along the axis and across it. A staircase acts like shallow grooves,
   * and too few modes have the opposite effect; with these numbers the two errors about cancel.
   */
  private static final double STEPS_ALONG = 10;

  private static final double STEPS_ACROSS = 28;

  /** Of each kind, for each wavelength of radius; sharp corners need more. */
  private static final double MODES = 6;

  private static final double MODES_AT_CORNERS = 8;

  /** What a wall of no thickness gets. */
  private static final double THINNEST = 1e-3;

  /** A section of half a guide wavelength has no admittance matrix. */
  private static final double LONGEST = 0.4;

  private record Section(double radius, double length) {}

  private Modes modes;
  private ZMatrixRMaj admittance;
  private ZMatrixRMaj currents;

  /** The driving current times the voltage that it meets, as far as it is summed. */
  private Complex reaction = Complex.ZERO;

  /** Starts with an endless guide that brings a wave of unit voltage. */
  private ModeMatching(Modes guide) {
    modes = guide;
    admittance = new ZMatrixRMaj(guide.count(), guide.count());
    for (int m = 0; m < guide.count(); m++) {
      double square = guide.squaredRate(m);
      double rate = Math.sqrt(Math.abs(square));
      double size = Modes.isElectric(m) ? rate : rate / square;
      admittance.set(m, m, square > 0 ? size : 0, square > 0 ? 0 : -size);
    }
    currents = new ZMatrixRMaj(guide.count(), 1);
    currents.setReal(0, 0, 2 * admittance.getReal(0, 0));
  }

  /** Whether the wall never turns back. */
  static boolean suits(Metal metal) {
    List<Point> wall = metal.horn();
    return !metal.isDish()
        && IntStream.range(1, wall.size())
            .allMatch(i -> wall.get(i).z() > wall.get(i - 1).z() - 1e-9);
  }

  static Solution solve(Metal metal, Monitor monitor) {
    List<Wave> both =
        Parallel.map(2, i -> wave(metal, i == 0 ? FINE : COARSE, monitor), monitor::isCancelled);
    return Solution.of(
        both.get(0),
        both.get(1),
        Solution.Method.MODE_MATCHING,
        modesOf(metal, FINE).apply(metal.outerRadius()).count(),
        monitor);
  }

  /** Without the checks of a {@link Solution}. */
  static Wave wave(Metal metal, double fineness, Monitor monitor) {
    DoubleFunction<Modes> modesOf = modesOf(metal, fineness);
    var horn = new ModeMatching(modesOf.apply(metal.throat().r()));
    double guide = horn.admittance.getReal(0, 0);
    for (Section section : sections(metal.horn(), fineness)) {
      monitor.checkCancelled();
      int parts = 1 + (int) (section.length / LONGEST);
      for (int i = 0; i < parts; i++) {
        horn.pass(modesOf.apply(section.radius), section.length / parts);
      }
    }
    CommonOps_ZDRM.add(horn.admittance, Flange.admittance(horn.modes), horn.admittance);
    ZMatrixRMaj voltages = horn.voltages(Matrices.inverse(horn.admittance));
    Complex reflection = horn.reaction.divide(2 * guide).subtract(1);
    double accepted = guide * (1 - reflection.norm() * reflection.norm());
    CommonOps_ZDRM.scale(1 / Math.sqrt(accepted), 0, voltages);
    return new Flange.Radiating(horn.modes, voltages, metal.mouth().z(), reflection);
  }

  /** In proportion to the radius, or the field at a step would converge to a wrong one. */
  private static DoubleFunction<Modes> modesOf(Metal metal, double fineness) {

    double density =
        fineness
            * Math.min(
                metal.hasCorners() ? MODES_AT_CORNERS : MODES,
                (Modes.MOST / 2 - 2) / metal.outerRadius());
    return radius -> new Modes(radius, Math.min(Modes.MOST, 2 * (int) (density * radius + 2)));
  }

  /** Each is centred on the wall, so both ends of a cone keep their radii. */
  private static List<Section> sections(List<Point> wall, double fineness) {
    List<Section> sections = new ArrayList<>();
    for (int i = 1; i < wall.size(); i++) {
      Point from = wall.get(i - 1);
      Point to = wall.get(i);
      double length = to.z() - from.z();
      if (length > 1e-9) {
        int steps =
            (int)
                Math.ceil(
                    fineness
                            * Math.max(
                                STEPS_ALONG * length, STEPS_ACROSS * Math.abs(to.r() - from.r()))
                        - 1e-6);
        for (int step = 0; step <= steps; step++) {
          add(
              sections,
              from.towards(to, (double) step / steps).r(),
              length / steps / (step % steps == 0 ? 2 : 1));
        }
      } else if (to.r() < from.r()
          && (i + 1 == wall.size()
              || wall.get(i + 1).z() - to.z() <= 1e-9 && wall.get(i + 1).r() > to.r())) {
        add(sections, to.r(), THINNEST);
      }
    }
    return sections;
  }

  private static void add(List<Section> sections, double radius, double length) {
    int last = sections.size() - 1;
    if (last >= 0 && Math.abs(sections.get(last).radius - radius) < 1e-9) {
      sections.set(last, new Section(radius, sections.get(last).length + length));
    } else {
      sections.add(new Section(radius, length));
    }
  }

  /** The field at a step is a sum of the narrower guide's modes. */
  private void pass(Modes next, double length) {
    if (next.radius() < modes.radius()) {
      ZMatrixRMaj narrowing = next.within(modes);
      ZMatrixRMaj back = Matrices.transposed(narrowing);
      admittance = Matrices.times(back, Matrices.times(admittance, narrowing));
      currents = Matrices.times(back, currents);
      modes = next;
    }
    double[] own = new double[next.count()];
    double[] mutual = new double[next.count()];
    for (int m = 0; m < own.length; m++) {
      double square = next.squaredRate(m);
      double rate = Math.sqrt(Math.abs(square));
      double decay = square > 0 ? 0 : StrictMath.exp(-2 * Math.PI * rate * length);
      double cosecant = square > 0 ? 1 / Turns.sin(rate * length) : 2 * decay / (1 - decay * decay);
      double cotangent =
          square > 0
              ? cosecant * Turns.cos(rate * length)
              : (1 + decay * decay) / (1 - decay * decay);
      double size = Modes.isElectric(m) ? rate : rate / square;
      own[m] = -size * cotangent;
      mutual[m] = size * cosecant;
    }
    ZMatrixRMaj widening = modes.within(next);
    CommonOps_ZDRM.multAdd(
        Matrices.transposed(widening), Matrices.reactive(own, widening), admittance);
    ZMatrixRMaj impedance = Matrices.inverse(admittance);
    ZMatrixRMaj coupling = Matrices.reactive(mutual, widening);
    ZMatrixRMaj back = Matrices.transposed(coupling);
    CommonOps_ZDRM.scale(-1, 0, coupling);
    currents = Matrices.times(coupling, voltages(impedance));
    admittance = Matrices.times(coupling, Matrices.times(impedance, back));
    for (int m = 0; m < own.length; m++) {
      admittance.setImag(m, m, admittance.getImag(m, m) + own[m]);
    }
    modes = next;
  }

  private ZMatrixRMaj voltages(ZMatrixRMaj impedance) {
    ZMatrixRMaj voltages = Matrices.times(impedance, currents);
    reaction =
        reaction.add(Matrices.entry(Matrices.times(Matrices.transposed(currents), voltages), 0));
    return voltages;
  }
}
