package org.ringarray.operations.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.base.RequestException;
import org.ringarray.engine.aperture.HornMode;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.aperture.Losses;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.model.design.Design;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.DishChoice;
import org.ringarray.studies.HornKind;
import org.ringarray.studies.MetalChoice;
import org.ringarray.studies.MetalChoice.Part;

/** What the options ask of a search of metal. Nothing here is solved. */
class MetalSetupTest {
  private static final String IDEAL_DISH =
      "<receiver radius='6 lambda' taper='0.3' efficiency='0.9'/>";
  private static final String IDEAL_RING =
      "<ring count='10' elementRadius='1.5 lambda' taper='0'/>";
  private static final String DISH =
      "<receiver radius='6 lambda' efficiency='0.9'><dish focalLength='6 lambda'/><horn mouthRadius='0.6 lambda' length='2 lambda'/></receiver>";
  private static final String RING =
      "<ring count='10' elementRadius='1.5 lambda' efficiency='0.8'><horn length='5 lambda'/></ring>";
  private static final String REQUIRED =
      "<requirements maxSidelobe='-15 dB' maxCrossPolar='-30 dB' maxHornLength='8 lambda'/>";

  private static Design design(String body) {
    return Design.parse(
        "<antenna:AntennaSystem xmlns:antenna='urn:ringarray:antenna:1' frequency='35 GHz' bandwidth='1 GHz'>"
            + body
            + "</antenna:AntennaSystem>",
        null);
  }

  /** Each further option is a flag, with its value after a space. */
  private static StudyOptions options(String like, String... further) {
    var options =
        new StudyOptions(StudyOption::flag)
            .set(StudyOption.METAL, true)
            .set(StudyOption.LIKE, like == null ? null : design(like));
    for (String text : further) {
      String[] words = text.split(" ");
      options.read(
          Stream.of(StudyOption.values())
              .filter(it -> it.flag().equals(words[0]))
              .findAny()
              .orElseThrow(),
          words[words.length - 1]);
    }
    return options;
  }

  private static StudySetup setup(StudyOptions options) {
    return new StudySetup(StudyOption.Search.OPTIMIZE, options);
  }

  private static MetalChoice choice(StudyOptions options) {
    return setup(options).optimize().metal().orElseThrow();
  }

  private static void assertRefused(String words, StudyOptions options) {
    String message = assertThrows(RequestException.class, () -> setup(options)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void withoutABoundTheUsualLengthIsNamed() {
    StudyOptions options = options(null, "--envelope 10lambda");
    assertEquals(20, choice(options).longestHorn());
    assertEquals(Optional.empty(), choice(options).hornKind().or(choice(options)::centreKind));
    assertTrue(setup(options).idleOptions().get(0).contains("20 λ; --max-horn-length"));
  }

  @Test
  void theStandInIsIdealWithTheLossesOfTheMetal() {
    StudyOptions options = options(DISH + RING + REQUIRED, "--horn-kind corrugated");
    Constraints given = setup(options).constraints();
    assertInstanceOf(IdealDish.class, given.dish().kind());
    assertEquals(DishChoice.Freedom.TAPER, given.dish().freedom());
    assertEquals(0, given.dish().kind().blockageRadius());
    assertEquals(0.9, given.dish().kind().losses().efficiency());
    assertEquals(
        new IdealHorn(1.5, HornMode.CORRUGATED, 8, new Losses(0, 0.8)), given.elementKind());
    assertEquals(Optional.empty(), given.horn());
    assertEquals(Optional.of(HornKind.CORRUGATED), choice(options).centreKind());
    assertEquals(design(DISH + RING).antenna(), choice(options).start());
    assertEquals(Optional.empty(), choice(options(IDEAL_DISH + IDEAL_RING)).start());
  }

  @Test
  void theBandIsAlwaysHeldAndTheLimitsWhenAsked() {
    Requirements plain = choice(options(DISH + RING + REQUIRED)).limits();
    assertTrue(plain.isEmpty());
    assertEquals(34.5e9, plain.band().orElseThrow().lowHz());
    Requirements held = choice(options(DISH + RING + REQUIRED, "--band 34..36GHz")).limits();
    assertEquals(-30, held.limit(Figure.CROSS_POLAR).orElseThrow());
    assertEquals(34e9, held.band().orElseThrow().lowHz());
  }

  @Test
  void aGivenHornIsKeptInTheRingOfTheStart() {
    StudyOptions options =
        options(null, "--envelope 10lambda").set(StudyOption.HORN, design(DISH + RING));
    assertEquals(Set.of(Part.RINGS), choice(options).kept());
    assertEquals(
        design(DISH + RING).antenna().orElseThrow().fedHorns(),
        choice(options).start().orElseThrow().fedHorns());
    assertEquals(
        1.5,
        assertInstanceOf(IdealHorn.class, setup(options).constraints().horn().orElseThrow())
            .radius());
    assertEquals(
        Set.of(Part.DISH, Part.FEED), choice(options(DISH + RING, "--keep feed,dish")).kept());
  }

  @Test
  void whatCannotActIsRefused() {
    for (String option :
        List.of("--rx-taper 0.3", "--tx-taper 0.3", "--free-taper", "--element-pattern horn.csv")) {
      assertRefused(option.split(" ")[0] + " cannot act", options(DISH + RING, option));
    }
    assertRefused("pedestal", options(DISH + RING, "--horn-kind pedestal"));
    assertRefused("--keep needs --like", options(null, "--envelope 9lambda", "--keep dish"));
    assertRefused("--keep rings: only metal", options(DISH + IDEAL_RING, "--keep dish,rings"));
    assertRefused("no centre horn", options(DISH + RING, "--keep centre"));
    assertRefused("no choice for --shaped", options(DISH + RING, "--keep dish", "--shaped"));
    assertRefused(
        "too long, at 5 λ", options(DISH + RING, "--keep rings", "--max-horn-length 4lambda"));
    assertRefused(
        "is not metal", options(DISH + RING).set(StudyOption.HORN, design(DISH + IDEAL_RING)));
  }

  @Test
  void aMissedRequirementOfMetalOffersItsSearchAndNoIdealDish() {
    var sidelobe = new Verdict(Figure.TWO_WAY_SIDELOBE, -15, -12, Double.NaN);
    assertEquals(
        List.of(new Proposal.Metal(true, false), new Proposal.Metal(true, true)),
        Proposals.of(design(DISH + RING + REQUIRED), sidelobe));
    Design ideal = design(IDEAL_DISH + IDEAL_RING);
    assertFalse(Proposals.of(ideal, sidelobe).stream().anyMatch(Proposal.Metal.class::isInstance));
    assertEquals(
        List.of(new Proposal.Metal(false, false)),
        Proposals.of(ideal, new Verdict(Figure.CROSS_POLAR, -30, Double.NaN, Double.NaN)));
  }

  @Test
  void progressNeverGoesBack() {
    List<Double> seen = new ArrayList<>();
    var stages =
        new Stages(
            new Monitor() {
              @Override
              public boolean isCancelled() {
                return false;
              }

              @Override
              public void progress(double fraction) {
                seen.add(fraction);
              }
            });
    Monitor first = stages.next(0.5);
    first.progress(0.5);
    first.stepProgress(0.25);
    stages.next(0.5).stepProgress(1);
    assertEquals(List.of(0.25, 0.75), seen);
  }
}
