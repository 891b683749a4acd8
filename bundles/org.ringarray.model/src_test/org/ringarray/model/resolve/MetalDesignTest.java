package org.ringarray.model.resolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringarray.engine.aperture.Losses;
import org.ringarray.engine.aperture.Profile;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.metal.MetalAperture;
import org.ringarray.metal.shape.Assembly;
import org.ringarray.metal.shape.HornShape;
import org.ringarray.metal.shape.Point;
import org.ringarray.metal.shape.UsualDishes;
import org.ringarray.metal.shape.UsualHorns;
import org.ringarray.model.Designs;
import org.ringarray.model.antenna.MetalDish;
import org.ringarray.model.antenna.MetalHorn;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.change.AntennaEdits;
import org.ringarray.model.design.Design;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.Sections;
import org.ringarray.model.merge.DesignMerge;
import org.ringarray.model.merge.Markers;
import org.ringarray.model.parameter.Parameter;
import org.ringarray.model.parameter.ParameterDiff;
import org.ringarray.model.quantity.Quantity;

/** The wavelength of the files is exactly 10 mm. */
class MetalDesignTest {
  private final Design saved = Design.load(Designs.DATA.resolve("format-1-metal.antenna"));
  private final Design shaped = Design.load(Designs.DATA.resolve("format-1-shaped.antenna"));

  private static List<MetalAperture> apertures(Antenna antenna) {
    return Stream.concat(
            Stream.of(antenna.receiver()), antenna.transmitters().stream().map(it -> it.element()))
        .map(MetalAperture.class::cast)
        .toList();
  }

  private static Assembly assembly(Design design, int index) {
    return (Assembly) apertures(design.requireAntenna("")).get(index).shape();
  }

  private static double[] points(Antenna antenna) {
    return apertures(antenna).stream()
        .flatMap(it -> it.metal().points())
        .flatMapToDouble(it -> DoubleStream.of(it.r(), it.z()))
        .toArray();
  }

  private static void assertHorn(Assembly actual, double... expected) {
    HornShape horn = actual.horn();
    assertArrayEquals(
        expected,
        new double[] {
          horn.guideRadius(), horn.mouthRadius(), horn.length(), horn.wall(), actual.position()
        },
        1e-9);
  }

  @Test
  void theFilesMeanWhatTheyAlwaysMeant() {
    assertHorn(assembly(saved, 0), 0.5, 1.18, 5.3, 0.06, -1.8);
    // The subreflector ends on the ray from the focus to the rim; then its back, a guide and the
    // horn.
    double edge = (8.4 - 12.0 * 12 / (4 * 8.4)) * (1 - 2.8 / 12);
    assertHorn(assembly(saved, 1), 0.42, 1.95, 8, 0.05, edge + 0.2 + 1 + 8);
    assertHorn(assembly(saved, 2), 0.56, 1.55, 6, 0.05, 0);
    assertEquals(
        1.35, ((HornShape.Smooth) assembly(saved, 3).horn().flare()).radii().get(2), 1e-12);
    assertEquals(
        0,
        apertures(saved.requireAntenna("")).get(4).metal().throat().distanceTo(new Point(0.4, -5)),
        1e-12);
    assertHorn(assembly(shaped, 1), 0.5, 1.7, 9, 0.05, 0);
    assertEquals(
        new HornShape.Corrugated(0.3, 0.75 * 0.3, 0.25, 0.45), assembly(shaped, 1).horn().flare());
    assertEquals(
        0, new Point(5.1, -3.86).distanceTo(assembly(shaped, 0).metal().reflector().get(4)), 1e-12);
    assertEquals(
        Optional.of(Profile.of(1, 1)), apertures(shaped.requireAntenna("")).get(0).wished());
    assertEquals(
        List.of(Designs.DATA.resolve("format-1-metal.csv").toAbsolutePath()),
        saved.linkedFiles().stream().map(Path::toAbsolutePath).toList());
  }

  @Test
  void aPrimeFocusFeedEndsAtTheFocus() {
    Design design =
        Designs.at35Gigahertz(
            "<receiver radius='10 lambda'><dish focalLength='10 lambda'/><horn mouthRadius='0.6 lambda' length='2 lambda'/></receiver>",
            Designs.RING);
    var dish = (MetalAperture) design.requireAntenna("").receiver();
    assertEquals(List.of(new Point(0.42, 9.5), new Point(0.6, 7.5)), dish.metal().horn());
  }

  @Test
  void writingItsOwnAntennaChangesNothing() {
    for (Design design : List.of(saved, shaped)) {
      assertEquals(
          design.text(),
          design.with(it -> AntennaEdits.apply(design.requireAntenna(""), it)).text());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.93, 1.1})
  void atAnotherFrequencyTheMetalKeepsItsSize(double ratio) {
    for (Design design : List.of(saved, shaped)) {
      Antenna own = design.requireAntenna("");
      Design tuned =
          design.with(it -> AntennaEdits.apply(own.atFrequency(ratio * own.frequencyHz()), it));
      assertArrayEquals(
          Arrays.stream(points(own)).map(it -> ratio * it).toArray(),
          points(tuned.requireAntenna("")),
          1e-9);
    }
  }

  @Test
  void anyUsualMetalIsWrittenOverAnyOther() {
    Random random = new Random(3);
    Design design = shaped;
    for (int i = 0; i < 30; i++) {
      double radius = 10 + 5 * random.nextDouble();
      Assembly dish =
          List.of(
                  UsualDishes.primeFocus(radius),
                  UsualDishes.cassegrain(radius, 3),
                  UsualDishes.shaped(radius, 3, any -> 1))
              .get(random.nextInt(3));
      var horn =
          new Assembly(
              UsualHorns.within(
                  UsualHorns.Kind.values()[random.nextInt(4)], 2, 6 + random.nextDouble()),
              random.nextInt(2));
      Antenna wanted =
          Antenna.of(
              35e9,
              new MetalAperture(radius, dish, Losses.NONE),
              Ring.uniform(new MetalAperture(2, horn, Losses.NONE), 6, 20));
      design = Design.parse(design.with(it -> AntennaEdits.apply(wanted, it)).text(), null);
      assertArrayEquals(points(wanted), points(design.requireAntenna("")), 1e-9, design.text());
      assertTrue(
          design.inputs().stream().noneMatch(it -> it.isGiven() && it.id().endsWith("profile")));
    }
    Design ideal = Designs.at35Gigahertz(Designs.RECEIVER, Designs.RING);
    assertEquals(
        ideal.antenna(),
        design.with(it -> AntennaEdits.apply(ideal.requireAntenna(""), it)).antenna());
  }

  @Test
  void noValueGivesACrashOrNoAntennaWithoutAnError() {
    List<String> values =
        List.of(
            "",
            "0 mm",
            "-3 mm",
            "1e-300 mm",
            "1e-9 mm",
            "1e300 km",
            "1 m",
            "2 mm",
            "x",
            "1 2",
            "1e300 -1e300 m",
            "0 0 mm",
            "spline",
            "corrugated",
            "dualMode",
            "shaped",
            "cassegrain",
            "primeFocus");
    Random random = new Random(7);
    for (int i = 0; i < 150; i++) {
      Design changed =
          (i % 2 == 0 ? saved : shaped)
              .with(
                  system -> {
                    List<Part> parts =
                        Sections.allOf(system).stream()
                            .filter(it -> it instanceof MetalHorn || it instanceof MetalDish)
                            .toList();
                    Part part = parts.get(random.nextInt(parts.size()));
                    List<Field> fields = Field.allOf(part.eClass());
                    fields
                        .get(random.nextInt(fields.size()))
                        .enter(part, values.get(random.nextInt(values.size())));
                  });
      assertTrue(changed.antenna().isPresent() || !changed.isValid(), changed.text());
      assertFalse(changed.inputs().isEmpty());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<horn/>|length is missing",
        "<horn kind='spline' length='9 lambda'/>|radii is missing",
        "<horn kind='spline' length='9 lambda' radii='1 2'/>|radii does not end in a unit",
        "<horn kind='spline' length='9 lambda' radii='1 -2 mm'/>|give radii above 0",
        "<horn kind='corugated' length='9 lambda'/>|use conical or",
        "<horn kind='dualMode' length='9 lambda' phasingLength='9 lambda'/>|phasingLength",
        "<horn length='900 lambda'/>|400 λ"
      })
  void aHornThatGivesNoShapeSaysWhy(String horn, String words) {
    Design design =
        Designs.at35Gigahertz(
            Designs.RECEIVER, "<ring elementRadius='4 lambda'>" + horn + "</ring>");
    assertTrue(design.antenna().isEmpty());
    Designs.assertContains(words, Designs.messages(design).toString());
  }

  @Test
  void eachDimensionIsAParameter() {
    List<String> ids = Parameter.allOf(saved).stream().map(Parameter::id).toList();
    assertTrue(
        ids.containsAll(
            List.of("receiver.dish.feedFocus", "centre.horn.position", "ring1.horn.stepRadius")));
    assertFalse(ids.contains("ring2.horn.stepRadius") || ids.contains("ring1.taper"));
    assertEquals(
        "15.5 mm",
        Parameter.named(saved, "ring2.horn.mouthRadius").valueIn(saved).orElseThrow().toString());
    for (String id :
        List.of("ring2.horn.length", "receiver.dish.holeRadius", "receiver.horn.wall")) {
      Design changed =
          saved.with(it -> Parameter.named(saved, id).set(it, Quantity.valueOf("9 mm")));
      assertEquals(
          List.of(id),
          ParameterDiff.between(saved, changed).stream().map(ParameterDiff.Change::id).toList());
    }
  }

  @Test
  void twoEditsOfOneHornMerge() {
    String ours = saved.text().replace("60 mm", "62 mm").replace("7 10 13.5 mm", "7,0 10 13,5mm");
    String theirs = saved.text().replace("7 10 13.5", "7 11 13.5").replace("\"30 mm", "\"29 mm");
    assertEquals(
        theirs.replace("60 mm", "62 mm"),
        DesignMerge.of(saved.text(), ours, theirs, Markers.USUAL));
  }

  @Test
  void aListIsComparedByItsLengths() {
    Function<String, Integer> changes =
        radii ->
            ParameterDiff.between(
                    saved, saved.with(it -> it.getRings().get(1).getHorn().setRadii(radii)))
                .size();
    assertEquals(
        List.of(0, 0, 1),
        Stream.of("0,7; 1; 1,35cm", "0.7, 1, 1.35 λ", "7 10 13.5 cm").map(changes).toList());
  }
}
