package org.ringarray.model.change;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringarray.base.UserException;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.metal.MetalAperture;
import org.ringarray.model.Designs;
import org.ringarray.model.antenna.DishKind;
import org.ringarray.model.antenna.HornKind;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Rounding;
import org.ringarray.model.quantity.Unit;
import org.ringarray.model.resolve.Resolution;

class MakeMetalTest {
  private static MetalAperture dishOf(Design design) {
    return (MetalAperture) design.antenna().orElseThrow().receiver();
  }

  @Test
  void anyIdealDesignBecomesValidMetalWithShortNumbers() {
    var random = new Random(23);
    for (int i = 0; i < 60; i++) {
      double dish = 6 + 50 * random.nextDouble();
      double horn = 0.6 + random.nextDouble() * Math.min(6, dish / 3);
      Unit unit = List.of(Unit.WAVELENGTH, Unit.MILLIMETRE, Unit.INCH, Unit.METRE).get(i % 4);
      DoubleFunction<Quantity> length =
          it -> Quantity.of(Rounding.significant(it / unit.wavelengths(35e9), 4), unit);
      boolean centre = random.nextBoolean();
      Design ideal =
          Designs.at35Gigahertz(
              "<receiver radius='%s' blockageRadius='%s' %s/>"
                  .formatted(
                      length.apply(dish),
                      length.apply(centre ? horn : 0),
                      i % 3 == 0 ? "illumination='shaped' profile='0.3 1 0.6'" : "taper='0.2'"),
              centre ? "<centre elementRadius='%s' taper='0'/>".formatted(length.apply(horn)) : "",
              "<ring elementRadius='%s' illumination='%s'/>"
                  .formatted(length.apply(horn), random.nextBoolean() ? "conical" : "corrugated"));
      Design metal = ideal.with(MakeMetal::all);
      assertEquals(List.of(), Designs.messages(metal), metal.text());
      assertFalse(metal.text().matches("(?s).*[1-9][\\d.]{8}.*"), metal.text());
      assertEquals(unit == Unit.WAVELENGTH, metal.text().contains("lambda"), metal.text());
      Antenna before = ideal.antenna().orElseThrow();
      assertEquals(before.receiver().radius(), dishOf(metal).metal().outerRadius(), 1e-9);
      assertEquals(before.receiver().distribution(), dishOf(metal).wished());
      assertEquals(before.elementCount(), metal.antenna().orElseThrow().elementCount());
      Design back =
          metal.with(system -> new Resolution(system).radiators().forEach(MakeMetal::idealAgain));
      assertTrue(back.isValid() && !back.text().contains("<horn"), back.text());
    }
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "taper='0.1', prime-focus",
        "taper='0.1' blockageRadius='4 lambda', Cassegrain",
        "illumination='shaped' profile='1 1', shaped"
      })
  void theDishIsTheNearestKind(String receiver, String kind) {
    Design metal =
        Designs.at35Gigahertz("<receiver radius='20 lambda' " + receiver + "/>", Designs.RING)
            .with(MakeMetal::all);
    Designs.assertContains(kind, dishOf(metal).label());
  }

  /** By similar triangles, a cone from 0.42 to 3.95 λ whose apex is 20 λ away is 17.873 λ long. */
  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "flareLength='20 lambda', \"\", 17.87",
        "\"\", <requirements maxHornLength='25 lambda'/>, 25",
        "\"\", \"\", 32"
      })
  void theHornKeepsItsFlareOrItsLimit(String flare, String requirements, double length) {
    Design metal =
        Designs.at35Gigahertz(
                Designs.RECEIVER, Designs.RING.replace("/>", " " + flare + "/>"), requirements)
            .with(MakeMetal::all);
    assertEquals(length, metal.antenna().orElseThrow().rings().get(0).element().length(), 1e-9);
  }

  @Test
  void everyChoiceOfKindIsValid() {
    Design design = Designs.at35Gigahertz(Designs.RECEIVER, Designs.RING).with(MakeMetal::all);
    for (DishKind dish : DishKind.VALUES) {
      for (HornKind horn : HornKind.VALUES) {
        design =
            design.with(
                system -> {
                  MakeMetal.chooseDish(system.getReceiver(), dish);
                  MakeMetal.chooseHorn(system.getReceiver().getHorn(), horn);
                  MakeMetal.chooseHorn(system.getRings().get(0).getHorn(), horn);
                });
        assertEquals(List.of(), Designs.messages(design), design.text());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "400 lambda, 4 lambda, Receiver",
    "20 lambda, 0.2 lambda, cut-off",
    "20 lambda, 4, has an error"
  })
  void whatCannotBeMetalIsRefused(String dish, String horn, String reason) {
    Design ideal =
        Designs.at35Gigahertz(
            Designs.RECEIVER.replace("20 lambda", dish), Designs.RING.replace("4 lambda", horn));
    Designs.assertContains(
        reason, assertThrows(UserException.class, () -> ideal.with(MakeMetal::all)).getMessage());
  }
}
