package org.ringarray.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringarray.model.Designs;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.change.QuickFix;
import org.ringarray.model.design.Design;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.Sections;
import org.ringarray.model.quantity.Dimension;

class MetalRuleTest {
  private static final String FEED =
      "<horn kind='corrugated' mouthRadius='2 lambda' length='9 lambda' %s/>";
  private static final String CASSEGRAIN =
      "<dish kind='cassegrain' focalLength='14 lambda' subreflectorRadius='4 lambda' %s/>";
  private static final String DUAL =
      dish(FEED.formatted(""), CASSEGRAIN.formatted("feedFocus='-1 lambda' holeRadius='3 lambda'"));

  @TempDir Path folder;

  private static String dish(String feed, String dish) {
    return "<receiver radius='20 lambda'>" + feed + dish + "</receiver>";
  }

  private static String ring(String horn) {
    return "<ring elementRadius='4 lambda'><horn " + horn + "/></ring>";
  }

  private static void assertMended(Design design, String message, int fixes) {
    Finding finding = Designs.onlyFinding(design);
    Designs.assertContains(message, finding.message());
    assertEquals(fixes, finding.fixes().size(), finding.toString());
    for (QuickFix fix : finding.fixes()) {
      assertEquals(List.of(), Designs.messages(design.with(fix::applyTo)), fix.label());
    }
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      delimiter = '|',
      value = {
        "guideRadius='0.25 lambda' | cut off below 41.02 GHz | 1 | true",
        "guideRadius='0.7 lambda' | TM11 above 30.49 GHz | 1 | false",
        "mouthRadius='4.2 lambda' | reaches a radius of 4.25 λ | 2 | true",
        "kind='corrugated' slotWidth='0.3 lambda' | no ridge | 1 | true",
        "kind='corrugated' slotWidth='0.1 mm' | too narrow to cut | 2 | false",
        "kind='corrugated' pitch='30 lambda' | pitch must give | 1 | true",
        "kind='dualMode' phasingLength='30 lambda' | no room for the cone | 1 | true",
        "pitch='1 mm' | the kind is conical | 1 | false",
        "position='500 lambda' | further from z = 0 than the solver's | 0 | true"
      })
  void everyFixMendsAHorn(String horn, String message, int fixes, boolean error) {
    Design design = Designs.at35Gigahertz(Designs.RECEIVER, ring("length='20 lambda' " + horn));
    assertMended(design, message, fixes);
    assertEquals(error, !design.isValid());
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      delimiter = '|',
      value = {
        "\"\" | feedFocus='-1 lambda' | the feed hits the reflector | 1",
        "position='2.3 lambda' | feedFocus='-1 lambda' | closed a wavelength behind its throat | 1",
        "position='5 lambda' | feedFocus='-1 lambda' holeRadius='3 lambda' | hits the subreflector | 1",
        "position='30 lambda' | feedFocus='-1 lambda' holeRadius='3 lambda' | behind the subreflector | 1",
        "position='-1 lambda' | feedFocus='6 lambda' holeRadius='3 lambda' | too high | 2",
        "\"\" | feedFocus='-1 lambda' holeRadius='3 lambda' rimRadius='21 lambda' | beyond its radius | 2"
      })
  void everyFixMendsADish(String feed, String dish, String message, int fixes) {
    assertMended(
        Designs.at35Gigahertz(dish(FEED.formatted(feed), CASSEGRAIN.formatted(dish)), Designs.RING),
        message,
        fixes);
  }

  /** TE11 is cut off at 1.8412 c / 2πa, which is 32.05 GHz for 0.32 λ at 35 GHz. */
  @Test
  void theGuideIsJudgedAtTheEdgesOfTheBand() {
    String ring = ring("length='20 lambda' guideRadius='0.32 lambda'");
    assertEquals(List.of(), Designs.at35Gigahertz(Designs.RECEIVER, ring).findings());
    assertMended(
        Design.parse(
            Designs.text("frequency='35 GHz' bandwidth='8 GHz'", Designs.RECEIVER, ring), null),
        "below 32.05 GHz, so nothing radiates at 31 GHz",
        1);
  }

  @Test
  void moreRoomIsNotOfferedWhereHornsWouldOverlap() {
    String full =
        ring("length='20 lambda' mouthRadius='4.5 lambda'").replace("<ring", "<ring count='18'");
    assertMended(Designs.at35Gigahertz(Designs.RECEIVER, full), "beyond its elementRadius", 1);
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      delimiter = '|',
      value = {
        "5 | \"\" | must fit behind the subreflector, whose radius is 4 λ",
        "4 | position='22 lambda' | reaches into or behind the subreflector"
      })
  void aCentreHornStandsBehindTheSubreflector(int radius, String position, String message) {
    String centre = "<centre elementRadius='%d lambda'><horn length='20 lambda' %s/></centre>";
    assertMended(
        Designs.at35Gigahertz(DUAL, centre.formatted(radius, position), Designs.RING), message, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "horn,0.4,-9 horn,4.1,0 | beyond its elementRadius | 1",
        "horn,0.2,-9 horn,3,0 | cut off | 0",
        "horn,0.4,9 horn,3,0 | points backwards | 0",
        "horn,0.4,0 horn,3,2 horn,3,0.5 horn,1,2 horn,1,3 | crosses itself | 0",
        "horn,0.4,3 horn,0.6,2 reflector,0,-1 reflector,4,0 | only the receiver can be a dish | 0"
      })
  void aTableIsCheckedToo(String rows, String message, int fixes) throws IOException {
    assertMended(withTable(rows, "/>"), message, fixes);
  }

  @Test
  void whatATableLeavesUnusedIsNamed() throws IOException {
    String cone = "horn,0.4,-9 horn,3,0";
    assertMended(withTable(cone, "><horn length='9 lambda'/></ring>"), "there is a metalFile", 2);
    assertMended(withTable(cone, " taper='0'/>"), "the metal gives the pattern", 1);
  }

  /** A wavelength is a centimetre. */
  private Design withTable(String rows, String rest) throws IOException {
    Files.writeString(folder.resolve("horn.csv"), "part,r_cm,z_cm\n" + rows.replace(' ', '\n'));
    return Design.parse(
        Designs.text(
            "frequency='29.9792458 GHz'",
            Designs.RECEIVER,
            "<ring elementRadius='4 lambda' metalFile='horn.csv'" + rest),
        folder.resolve("design.antenna"));
  }

  @Test
  void anyDimensionsGiveAnErrorOrAnAntennaAndEveryFixApplies() {
    var random = new Random(5);
    List<String> numbers =
        List.of("0", "1e-300", "1e-7", "0.1", "0.5", "2", "-2", "7", "-30", "90", "1e7", "1e308");
    Design sound =
        Designs.at35Gigahertz(
            DUAL,
            "<centre elementRadius='3 lambda'><horn length='9 lambda'/></centre>",
            ring("length='9 lambda'"));
    for (int i = 0; i < 300; i++) {
      Design design =
          sound.with(
              system -> {
                List<Part> parts = Sections.allOf(system);
                for (int n = 0; n < 3; n++) {
                  Part part = parts.get(random.nextInt(parts.size()));
                  List<Field> fields = Field.allOf(part.eClass());
                  Field field = fields.get(random.nextInt(fields.size()));
                  if (field.dimension().equals(Optional.of(Dimension.LENGTH))) {
                    field.set(
                        part,
                        numbers.get(random.nextInt(numbers.size()))
                            + (random.nextBoolean() ? " lambda" : " m"));
                  } else if (!field.choices().isEmpty()) {
                    field.set(part, field.choices().get(random.nextInt(field.choices().size())));
                  }
                }
              });
      assertTrue(design.antenna().isPresent() || !design.isValid(), design.text());
      design.findings().stream()
          .flatMap(it -> it.fixes().stream())
          .forEach(
              fix -> assertNotEquals(design.text(), design.with(fix::applyTo).text(), fix.label()));
    }
  }
}
