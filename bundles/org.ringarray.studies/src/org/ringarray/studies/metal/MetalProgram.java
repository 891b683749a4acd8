package org.ringarray.studies.metal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.math.Decibels;
import org.ringarray.metal.MetalAperture;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.solver.NonlinearProgram;

/**
 * The most of the objective from a layout, under the limits on its lobes and waves at some
 * frequencies.
 */
final class MetalProgram implements NonlinearProgram {
  /** The E-plane, the diagonal and the H-plane. */
  private static final double[] COS_2_PHI = {1, 0, -1};

  /**
   * A lobe's key is its x, after so much for each plane and frequency. Other limits have negative
   * keys.
   */
  private static final double KEYS_PER_PLANE = 100;

  /** Lobes below this share of the limit are not watched. */
  private static final double WATCHED = 0.4;

  /**
   * The beam must be at the limit by this share of the angle at which a Gaussian is. Else a
   * shoulder could pass for the main lobe, and the least error would make it a sidelobe.
   */
  private static final double SKIRT = 0.85;

  /** The search aims this far inside the limit on the sidelobes. */
  private static final double RESERVE_DB = MetalSearch.SOLVERS_DIFFER_DB + 0.04;

  private static final double WAVE_RESERVE_DB = 0.3;

  private static final double DB_PER_NEPER = 8.686;

  private final MetalLayout layout;
  private final Monitor monitor;

  /**
   * For each frequency, the design's own first: its ratio to that, and the response of each part.
   */
  private final Map<Double, List<Response>> responses = new LinkedHashMap<>();

  /** By how much the full analysis is above this program's estimates. */
  private final Map<Figure, double[]> errorsDb = new EnumMap<>(Figure.class);

  private OptimizeRequest request;

  MetalProgram(MetalLayout layout, OptimizeRequest request, Monitor monitor) {
    this.layout = layout;
    this.request = request;
    this.monitor = monitor;
    watch(1);
  }

  void aimAt(OptimizeRequest other) {
    request = other;
  }

  private Requirements required() {
    return request.metal().orElseThrow().limits();
  }

  /** From the next {@link #calibrate} on. */
  void watch(double frequencyRatio) {
    double[] sines =
        BeamModel.sines(request.envelopeRadius(), required().limit(Figure.CROSS_POLAR).isPresent());
    responses.computeIfAbsent(
        frequencyRatio,
        ratio ->
            layout.parts().stream()
                .map(it -> new Response(it, layout.knobs, ratio, sines, monitor))
                .toList());
  }

  int frequencies() {
    return responses.size();
  }

  /** Of its dish's system. */
  int size() {
    return all().get(0).size();
  }

  /** Against the full analysis of the rounded point, if that is a legal design. */
  void calibrate(double[] point, Optional<Analysis> full) {
    for (List<Response> parts : responses.values()) {
      for (int i = 0; i < parts.size(); i++) {
        int part = i;
        parts
            .get(i)
            .calibrate(
                point,
                full.map(Analysis::antenna)
                    .map(
                        it ->
                            (MetalAperture)
                                (part == 0
                                    ? it.receiver()
                                    : it.transmitters().get(part - 1).element())));
      }
    }
    full.ifPresent(
        analysis -> {
          BeamModel beam = beams(point).get(0);
          double own =
              Arrays.stream(COS_2_PHI)
                  .flatMap(cos -> beam.lobes(cos, 0).stream().mapToDouble(x -> beam.level(x, cos)))
                  .max()
                  .orElse(1);
          // A large error is that of a far lobe, which a tighter limit on the near ones would not
          // lower.
          errorsDb.put(
              Figure.TWO_WAY_SIDELOBE,
              new double[] {
                Math.max(
                    0,
                    Math.min(
                        0.5,
                        analysis.twoWay().peakSidelobeDb().orElse(Decibels.FLOOR)
                            - Decibels.ofField(own)))
              });
          double horns =
              IntStream.rangeClosed(1, layout.groups.size())
                  .mapToDouble(beam::crossPolar)
                  .max()
                  .orElseThrow();
          errorsDb.put(
              Figure.CROSS_POLAR,
              new double[] {
                analysis.wave().receive().crossPolarDb() - Decibels.ofField(beam.crossPolar(0)),
                analysis.wave().transmit().crossPolarDb() - Decibels.ofField(horns)
              });
          errorsDb.put(
              Figure.LDR_FLOOR,
              new double[] {
                analysis.wave().ldrFloorDb() - Decibels.ofField(beam.depolarisation())
              });
        });
  }

  private double errorDb(Figure figure, int side) {
    return errorsDb.containsKey(figure) ? errorsDb.get(figure)[side] : 0;
  }

  private List<Response> all() {
    return responses.values().stream().flatMap(List::stream).toList();
  }

  private List<BeamModel> beams(double[] point) {
    return beams(point, all().stream().map(it -> it.at(point)).toList());
  }

  /** One for each frequency, from a sample of {@link #all} responses. */
  private List<BeamModel> beams(double[] point, List<double[]> samples) {
    List<BeamModel> beams = new ArrayList<>();
    int parts = layout.groups.size() + 1;
    for (double ratio : responses.keySet()) {
      List<double[]> own = samples.subList(beams.size() * parts, (beams.size() + 1) * parts);
      List<BeamModel.Feed> feeds = new ArrayList<>();
      for (MetalLayout.Group group : layout.groups) {
        int part = feeds.size() + 1;
        double drift = own.get(part)[Response.TURNS] - ratio * samples.get(part)[Response.TURNS];
        feeds.add(
            new BeamModel.Feed(
                group.count().in(point),
                ratio * group.radius().in(point) / request.envelopeRadius(),
                StrictMath.exp(group.level().in(point)),
                group.phase().in(point) + drift));
      }
      beams.add(new BeamModel(request.envelopeRadius(), own, feeds));
    }
    return beams;
  }

  @Override
  public List<Variable> variables() {
    return layout.knobs.variables;
  }

  @Override
  public List<Limit> limits(double[] point) {
    List<BeamModel> beams = beams(point);
    List<Limit> limits = new ArrayList<>();
    int hard = layout.misfits(point).length;
    int fixed = hard + steadyLimits(beams).length;
    for (int i = 0; i < fixed; i++) {
      limits.add(new Limit(-2.0 * (i + 1), i >= hard));
    }
    for (int plane = 0;
        plane < COS_2_PHI.length * beams.size() && request.maxSidelobeDb().isPresent();
        plane++) {
      for (double x :
          beams
              .get(plane / COS_2_PHI.length)
              .lobes(
                  COS_2_PHI[plane % COS_2_PHI.length], WATCHED * Decibels.toField(sidelobeDb()))) {
        limits.add(new Limit(plane * KEYS_PER_PLANE + x, true));
      }
    }
    return limits;
  }

  private double sidelobeDb() {
    return request.maxSidelobeDb().orElseThrow() - RESERVE_DB - errorDb(Figure.TWO_WAY_SIDELOBE, 0);
  }

  /** Near the limit it is the excess in dB, and it stays smooth in a null. */
  private static double excess(double field, double limitDb) {
    return DB_PER_NEPER * (field / Decibels.toField(limitDb) - 1);
  }

  /**
   * The soft limits that every point has. Those on waves count less, since they are easier to move.
   */
  private double[] steadyLimits(List<BeamModel> beams) {
    var values = DoubleStream.builder();
    List<MetalLayout.Part> parts = layout.parts();
    for (BeamModel beam : beams) {
      if (request.maxSidelobeDb().isPresent()) {
        double skirt = beam.halfPower() * Math.max(2.2, SKIRT * Math.sqrt(-sidelobeDb() / 3));
        values
            .add(excess(beam.level(skirt, 1), sidelobeDb()))
            .add(excess(beam.level(skirt, -1), sidelobeDb()));
      }
      for (int part = 0; part < parts.size(); part++) {
        if (!parts.get(part).knobs().isEmpty()) {
          double leastDb = MetalSynthesis.leastReturnLossDb(request, part == 0);
          values.add(excess(beam.reflection(part), -leastDb - WAVE_RESERVE_DB) / 3);
          addWave(values, Figure.CROSS_POLAR, Math.min(1, part), beam.crossPolar(part));
        }
      }
      if (required().limit(Figure.LDR_FLOOR).isPresent()) {
        addWave(values, Figure.LDR_FLOOR, 0, beam.depolarisation());
      }
    }
    return values.build().toArray();
  }

  private void addWave(DoubleStream.Builder values, Figure figure, int side, double field) {
    required()
        .limit(figure)
        .ifPresent(
            limit ->
                values.add(excess(field, limit - errorDb(figure, side) - WAVE_RESERVE_DB) / 3));
  }

  @Override
  public double[] values(double[] point, List<Limit> limits) {
    return values(point, limits, beams(point));
  }

  @Override
  public UnaryOperator<double[]> valuesNear(double[] point, List<Limit> limits) {
    List<UnaryOperator<double[]>> linear = all().stream().map(it -> it.near(point)).toList();
    return moved ->
        values(moved, limits, beams(moved, linear.stream().map(it -> it.apply(moved)).toList()));
  }

  private double[] values(double[] point, List<Limit> limits, List<BeamModel> beams) {
    DoubleStream lobes =
        limits.stream()
            .mapToDouble(Limit::key)
            .filter(key -> key >= 0)
            .map(
                key -> {
                  int plane = (int) (key / KEYS_PER_PLANE);
                  return excess(
                      beams
                          .get(plane / COS_2_PHI.length)
                          .level(key % KEYS_PER_PLANE, COS_2_PHI[plane % COS_2_PHI.length]),
                      sidelobeDb());
                });
    double cost =
        -beams.stream().mapToDouble(it -> request.fitnessDb(it.traits())).average().orElseThrow();
    return Stream.of(
            Arrays.stream(layout.misfits(point)),
            Arrays.stream(steadyLimits(beams)),
            lobes,
            DoubleStream.of(cost))
        .flatMapToDouble(it -> it)
        .toArray();
  }
}
