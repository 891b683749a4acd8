package org.ringarray.engine.tolerance;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.radar.RadarParameters;

/** The figures that spread over the trials. */
public enum Scatter {
  GAIN_LOSS("System gain loss", "dB", 3, trial -> OptionalDouble.of(trial.gainLossDb())),
  EIRP_LOSS("EIRP loss", "dB", 3, trial -> OptionalDouble.of(trial.eirpLossDb())),
  SIDELOBE(Figure.TWO_WAY_SIDELOBE, 2, Trial::sidelobeDb),
  BEAMWIDTH(Figure.TWO_WAY_BEAMWIDTH, 4, Trial::beamwidthDeg),
  POINTING_ERROR("Pointing error", "°", 4, Trial::pointingErrorDeg),
  ISOLATION(Figure.ISOLATION, 1, trial -> trial.isolation().achievedDb()),
  DESENSITISATION(Figure.DESENSITISATION, 2, trial -> trial.isolation().desensitisationDb()),
  CROSS_POLAR(Figure.CROSS_POLAR, 1, Trial::crossPolarDb),
  RETURN_LOSS(Figure.RETURN_LOSS, 1, Trial::returnLossDb);

  private final String label;
  private final String unit;
  private final int decimals;
  private final Function<Trial, OptionalDouble> value;

  Scatter(String label, String unit, int decimals, Function<Trial, OptionalDouble> value) {
    this.label = label;
    this.unit = unit;
    this.decimals = decimals;
    this.value = value;
  }

  Scatter(Figure figure, int decimals, Function<Trial, OptionalDouble> value) {
    this(figure.label(), figure.unit(), decimals, value);
  }

  public String label() {
    return label;
  }

  public String unit() {
    return unit;
  }

  public int decimals() {
    return decimals;
  }

  public OptionalDouble of(Trial trial) {
    return value.apply(trial);
  }

  public Spread of(MonteCarlo run) {
    return new Spread(run.trials().stream().flatMapToDouble(trial -> of(trial).stream()));
  }

  /**
   * Errors change the leakage only where S-parameters give it, and polarisation and match only
   * where they are of metal.
   */
  public boolean appliesTo(Antenna antenna, Optional<RadarParameters> radar, Tolerances errors) {
    boolean ofMetal = ErrorSource.anyOfMetal(errors, antenna);
    Optional<RadarParameters> coupled = radar.filter(it -> it.coupling().isPresent());
    return switch (this) {
      case ISOLATION -> coupled.isPresent();
      case DESENSITISATION ->
          coupled.filter(it -> it.transmitterNoiseDbc().isPresent()).isPresent();
      case CROSS_POLAR -> ofMetal && Figure.CROSS_POLAR.unknownIn(antenna).isEmpty();
      case RETURN_LOSS -> ofMetal && Figure.RETURN_LOSS.unknownIn(antenna).isEmpty();
      default -> true;
    };
  }

  /** The percentile of the worst trial. */
  public int worstPercent() {
    return this == ISOLATION || this == RETURN_LOSS ? 0 : 100;
  }
}
