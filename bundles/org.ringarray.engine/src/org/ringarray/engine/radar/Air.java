package org.ringarray.engine.radar;

import java.util.Arrays;
import java.util.Optional;
import org.ringarray.engine.geometry.Band;

/**
 * The air at the radar, and the path through it.
 *
 * @param pressureHpa of the dry air alone
 * @param vapourGPerM3 density of the water vapour
 * @param cloudGPerM3 density of the liquid water in cloud or fog
 * @param heights above the radar if it looks straight up; empty for a level path in uniform air
 */
public record Air(
    double temperatureK,
    double pressureHpa,
    double vapourGPerM3,
    double cloudGPerM3,
    double rainMmPerH,
    Optional<Heights> heights) {
  /** Where P.676 and P.838 hold. */
  public static final Band FREQUENCIES = new Band(1e9, 1e12);

  /** Up to which P.840 takes droplets to be small. */
  public static final double HIGHEST_FOR_CLOUD_HZ = 200e9;

  public static final double FREEZING_K = 273.15;

  /** Density in g/m³ times temperature, over pressure in hPa. */
  private static final double VAPOUR_CONSTANT = 216.7;

  private static final double VAPOUR_SCALE_M = 2000;
  private static final double LEAST_MIXING_RATIO = 2e-6;
  private static final double EARTH_RADIUS_KM = 6356.766;

  /** g M / R, in K/km. */
  private static final double HYDROSTATIC = 34.1632;

  /** P.835-6's mean atmosphere: each layer's top in geopotential km, and its warming in K/km. */
  private static final double[][] LAYERS = {
    {11, -6.5}, {20, 0}, {32, 1}, {47, 2.8}, {51, 0}, {71, -2.8}, {84.852, -2}
  };

  private static final int BAND_STEPS = 40;

  /** Rain reaches down to the radar. */
  public record Heights(double cloudBaseM, double cloudTopM, double rainTopM) {}

  /** What attenuates, and the recommendation that says how much. */
  public enum Cause {
    DRY_AIR("ITU-R P.676-13"),
    WATER_VAPOUR("ITU-R P.676-13"),
    CLOUD("ITU-R P.840-9"),
    RAIN("ITU-R P.838-3");

    private final String recommendation;

    Cause(String recommendation) {
      this.recommendation = recommendation;
    }

    public String recommendation() {
      return recommendation;
    }
  }

  /** The recommendation that the air above the radar follows, if the path is vertical. */
  public Optional<String> atmosphere() {
    return heights.map(any -> "ITU-R P.835-6");
  }

  /** The most vapour that air of this temperature holds, by Buck's formula. */
  public double saturationGPerM3() {
    double celsius = temperatureK - FREEZING_K;
    return 6.1121
        * StrictMath.exp((18.678 - celsius / 234.5) * celsius / (celsius + 257.14))
        * VAPOUR_CONSTANT
        / temperatureK;
  }

  public double temperatureK(double heightM) {
    return gases(heightM).temperatureK();
  }

  /** The reference atmosphere's slopes, continued from the values at the radar. */
  Gases gases(double heightM) {
    double km = EARTH_RADIUS_KM * heightM / (1000 * EARTH_RADIUS_KM + heightM);
    double vapourAtRadar = vapourGPerM3 * temperatureK / VAPOUR_CONSTANT;
    double total = pressureHpa + vapourAtRadar;
    double leastShare = Math.min(LEAST_MIXING_RATIO, vapourAtRadar / total);
    double kelvin = temperatureK;
    double bottom = 0;
    for (double[] layer : LAYERS) {
      double depth = Math.max(0, Math.min(km, layer[0]) - bottom);
      double above = kelvin + layer[1] * depth;
      total *=
          layer[1] == 0
              ? StrictMath.exp(-HYDROSTATIC * depth / kelvin)
              : StrictMath.pow(kelvin / above, HYDROSTATIC / layer[1]);
      kelvin = above;
      bottom = layer[0];
    }
    double vapour =
        Math.max(
            leastShare * total,
            vapourAtRadar * StrictMath.exp(-heightM / VAPOUR_SCALE_M) * kelvin / temperatureK);
    return new Gases(kelvin, total - vapour, vapour);
  }

  /** One way, in the order of the causes, as if cloud and rain reached that height. */
  double[] dbPerKm(double hz, double heightM) {
    Gases gases = gases(heightM);
    double ghz = hz / 1e9;
    return new double[] {
      gases.dryAirDbPerKm(ghz),
      gases.vapourDbPerKm(ghz),
      cloudGPerM3 * Drops.cloudDbPerKm(ghz, gases.temperatureK()),
      Drops.rainDbPerKm(ghz, rainMmPerH, heights.isPresent() ? 0.5 : 1)
    };
  }

  /** Where the air at the radar takes most: an edge of the band, or a line of a gas within it. */
  public double mostOpaqueHz(Band band) {
    double worstHz = band.highHz();
    double worst = Arrays.stream(dbPerKm(worstHz, 0)).sum();
    for (int i = 0; i < BAND_STEPS; i++) {
      double hz = band.lowHz() + band.widthHz() * i / BAND_STEPS;
      double loss = Arrays.stream(dbPerKm(hz, 0)).sum();
      if (loss > worst) {
        worst = loss;
        worstHz = hz;
      }
    }
    return worstHz;
  }
}
