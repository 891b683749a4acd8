package org.ringarray.model.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.HornMode;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.engine.aperture.Profile;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Departure;
import org.ringarray.engine.geometry.Steering;
import org.ringarray.engine.radar.Air;
import org.ringarray.engine.radar.RadarParameters;
import org.ringarray.engine.tolerance.Tolerances;
import org.ringarray.model.Designs;
import org.ringarray.model.antenna.AntennaFactory;
import org.ringarray.model.change.AntennaEdits;
import org.ringarray.model.design.Design;
import org.ringarray.model.design.Input;
import org.ringarray.model.design.StoredTolerances;
import org.ringarray.model.parameter.ParameterDiff;
import org.ringarray.model.quantity.Unit;

/** The file's wavelength is exactly 10 mm. */
class FormatOneTest {
  private final Design design = Design.load(Designs.DATA.resolve("format-1.antenna"));

  @Test
  void theFilesOpenWithoutFindingsAndUseEveryAttribute() throws IOException {
    List<Input> given = new ArrayList<>();
    try (var files = Files.newDirectoryStream(Designs.DATA, "format-1*.antenna")) {
      for (Path file : files) {
        Design saved = Design.load(file);
        assertEquals(List.of(), Designs.messages(saved));
        saved.inputs().stream().filter(Input::isGiven).forEach(given::add);
      }
    }
    for (Input input :
        design.with(it -> it.setCentre(AntennaFactory.eINSTANCE.createCentre())).inputs()) {
      assertTrue(given.stream().anyMatch(other -> other.field().equals(input.field())), input.id());
    }
  }

  @Test
  void theAntennaMeansWhatItAlwaysMeant() {
    Antenna antenna = design.antenna().orElseThrow();
    Aperture dish = antenna.receiver();
    var inner = antenna.rings().get(0);
    var outer = antenna.rings().get(1);

    assertEquals("Все attributes & λ", design.name());
    assertArrayEquals(
        new double[] {50, 0.1, 20, 2.54, 0.01, 0.9, 3, 24, 15, 0.5, 10, 29.1},
        new double[] {
          antenna.envelopeRadius(),
          antenna.clearance(),
          dish.radius(),
          dish.blockageRadius(),
          dish.losses().surfaceRms(),
          dish.losses().efficiency(),
          inner.element().radius(),
          inner.radius(),
          inner.rotationDeg(),
          inner.amplitude(),
          inner.phaseDeg(),
          outer.radius()
        },
        1e-12);
    assertEquals(new Pedestal(0.3, 2), dish.distribution().orElseThrow());
    assertEquals(HornMode.CORRUGATED, inner.element().distribution().orElseThrow());
    assertEquals(List.of(new Departure(3, 0.8, -35)), inner.departures());
    assertEquals(List.of(12, 44), List.of(inner.count(), outer.count()));
    assertEquals(40, AperturePattern.of(outer.element()).gain(0), 0.01);
    assertEquals(new Steering(0.5, 30), antenna.steering());
  }

  @Test
  void soDoTheOtherSections() {
    StoredTolerances stored = design.tolerances().orElseThrow();
    Tolerances errors = stored.errors();

    assertEquals(
        new Requirements(
            Map.of(
                Figure.SYSTEM_GAIN,
                70.0,
                Figure.TWO_WAY_SIDELOBE,
                -12.0,
                Figure.TWO_WAY_BEAMWIDTH,
                1.5),
            1000),
        design.requirements());
    assertEquals(
        new RadarParameters(
            1,
            3,
            5,
            0.01,
            13,
            0.01,
            50,
            0.25,
            0.93,
            0,
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            Optional.empty(),
            Optional.empty()),
        design.radar().orElseThrow());
    assertArrayEquals(
        new double[] {0.5, 5, 0.02, 0.01, 0.02, 500, 7},
        new double[] {
          errors.amplitudeDb(),
          errors.phaseDeg(),
          errors.position(),
          errors.height(),
          errors.failureProbability(),
          stored.trials(),
          stored.seed()
        },
        1e-12);
  }

  @Test
  void theCentreHornTheProfileAndTheFlaresHaveTheirOwnFile() {
    Design saved = Design.load(Designs.DATA.resolve("format-1-hardware.antenna"));
    Antenna antenna = saved.antenna().orElseThrow();
    var centre = antenna.centre().orElseThrow();
    Aperture horn = antenna.rings().get(0).element();

    assertEquals(Profile.of(0.3, 0.4, 0.7, 1), antenna.receiver().distribution().orElseThrow());
    assertEquals(HornMode.CORRUGATED, centre.element().distribution().orElseThrow());
    assertEquals(HornMode.CONICAL, horn.distribution().orElseThrow());
    assertArrayEquals(
        new double[] {3.5, 25, 2, 10, 20},
        new double[] {
          centre.element().radius(),
          centre.element().lengths().get("flare length"),
          centre.amplitude(),
          centre.phaseDeg(),
          horn.lengths().get("flare length")
        },
        1e-12);
    assertEquals(
        List.of(),
        ParameterDiff.between(
            saved, Design.of(AntennaEdits.create(antenna, saved.name(), Unit.MILLIMETRE))));
  }

  @Test
  void theWeatherHasItsOwnFile() {
    Design weather = Design.load(Designs.DATA.resolve("format-1-weather.antenna"));
    assertEquals(
        new RadarParameters(
            1,
            0,
            5,
            2,
            3,
            1,
            30,
            0.5,
            0.176,
            0,
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            Optional.empty(),
            Optional.empty()),
        weather.radar().orElseThrow());
  }

  @Test
  void theIsolationTheAirAndTheRadarsRequirementsHaveTheirOwnFiles() {
    Design saved = Design.load(Designs.DATA.resolve("format-1-coupling.antenna"));
    Design stated = Design.load(Designs.DATA.resolve("format-1-isolation.antenna"));
    RadarParameters radar = saved.radar().orElseThrow();

    assertEquals(
        new Requirements(
            Map.of(
                Figure.DETECTION_RANGE,
                2000.0,
                Figure.LEAST_REFLECTIVITY,
                -20.0,
                Figure.ISOLATION,
                3.0),
            500),
        saved.requirements());
    assertArrayEquals(
        new double[] {0.1, -130, 85, 0.001},
        new double[] {
          radar.attenuationDbPerKm(),
          radar.transmitterNoiseDbc().orElseThrow(),
          stated.radar().orElseThrow().isolationDb().orElseThrow(),
          radar.coupling().orElseThrow().row(0, 35e9)[2]
        },
        1e-12);
    assertEquals(
        List.of(Designs.DATA.resolve("format-1-coupling.s2p").toAbsolutePath()),
        saved.linkedFiles().stream().map(Path::toAbsolutePath).toList());
  }

  @Test
  void theLimitsOnPolarisationAndMatchMeanWhatTheyAlwaysMeant() {
    assertEquals(
        Map.of(Figure.CROSS_POLAR, -25.0, Figure.RETURN_LOSS, 20.0, Figure.LDR_FLOOR, -30.0),
        Design.load(Designs.DATA.resolve("format-1-polarisation.antenna")).requirements().limits());
  }

  @Test
  void theAirMeansWhatItAlwaysMeant() {
    assertEquals(
        Optional.of(
            new Air(293.15, 950, 10, 0.3, 2, Optional.of(new Air.Heights(800, 2500, 1000)))),
        Design.load(Designs.DATA.resolve("format-1-air.antenna")).radar().orElseThrow().air());
  }

  @Test
  void theNeedMeansWhatItAlwaysMeant() {
    Design need = Design.load(Designs.DATA.resolve("format-1-need.antenna"));
    assertEquals(
        Map.of(Figure.TWO_WAY_SIDELOBE, -10.0, Figure.HORN_LENGTH, 120.0, Figure.YIELD, 90.0),
        need.requirements().limits());
    assertEquals(29.9742458e9, need.band().orElseThrow().lowHz(), 1e-3);
    assertEquals(29.9842458e9, need.band().orElseThrow().highHz(), 1e-3);
    assertEquals(14.9896229, need.radar().orElseThrow().rangeResolutionM(), 1e-6);
  }

  @Test
  void theErrorsOfMetalMeanWhatTheyAlwaysMeant() {
    var metal =
        Design.load(Designs.DATA.resolve("format-1-making.antenna"))
            .tolerances()
            .orElseThrow()
            .errors()
            .metal();
    assertEquals(0.02, metal.feedPosition(), 1e-12);
    assertEquals(0.01, metal.subreflectorPosition(), 1e-12);
    assertEquals(0.003, metal.wall(), 1e-12);
  }
}
