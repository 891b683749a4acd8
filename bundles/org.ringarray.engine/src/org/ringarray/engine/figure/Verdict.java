package org.ringarray.engine.figure;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ringarray.engine.radar.Isolation;

/**
 * One requirement against the figure achieved, in that figure's unit.
 *
 * @param rangeM at which a reflectivity is required
 * @param frequencyHz at which the figure is worst; NaN without a band, or if it has none
 * @param obstacle why there is no figure, with the remedy
 */
public record Verdict(
    Figure figure,
    double limit,
    OptionalDouble actual,
    double rangeM,
    double frequencyHz,
    Optional<String> obstacle) {
  /** NaN stands for no such figure. */
  public Verdict(Figure figure, double limit, double actual, double rangeM) {
    this(
        figure,
        limit,
        Double.isNaN(actual + limit) ? OptionalDouble.empty() : OptionalDouble.of(actual),
        rangeM,
        Double.NaN,
        Optional.empty());
  }

  /** The isolation against that which the radar needs, with a margin on top. */
  public static Verdict of(Isolation isolation, double marginDb) {
    return new Verdict(
        Figure.ISOLATION,
        isolation.requiredDb().orElse(Double.NaN) + marginDb,
        isolation.achievedDb().orElse(Double.NaN),
        Double.NaN);
  }

  public Verdict at(double hz) {
    return new Verdict(figure, limit, actual, rangeM, hz, obstacle);
  }

  /** Failed, since the figure cannot be had. */
  public Verdict prevented(String reason) {
    return new Verdict(
        figure, limit, OptionalDouble.empty(), rangeM, frequencyHz, Optional.of(reason));
  }

  /** Of two on one figure; this one if they are alike. */
  public Verdict orWorse(Verdict other) {
    return other.rank() < rank() ? other : this;
  }

  private double rank() {
    return margin().orElse(passed() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
  }

  /** Positive where the requirement is met; empty where there is no such figure. */
  public OptionalDouble margin() {
    return actual.stream()
        .map(value -> figure.betterSign() > 0 ? value - limit : limit - value)
        .findAny();
  }

  /** A pattern with no sidelobe meets any limit; any other missing figure meets none. */
  public boolean passed() {
    return margin().isPresent()
        ? margin().getAsDouble() >= 0
        : figure.kind() == Figure.Kind.SIDELOBE && obstacle.isEmpty();
  }
}
