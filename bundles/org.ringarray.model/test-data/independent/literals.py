"""The figures that Java tests state as literals, copied here with the tests' tolerances.

Each function is named after its test, and yields rows of (figure, computed, literal, tolerance).
In place of a tolerance, "≥" or "≤" makes the literal a bound. A literal that several tests state
is listed once, with the tightest tolerance.
"""

from math import inf

from antenna import two_dishes
from aperture import Aperture
from figures import Figures
from near_range import point_db, weather_db
from reference import design, figures
from searches import OneRing, dishes_of_equal_gain, refined_below, smallest_with_gain


def sidelobe_db(antenna):
    return Figures(antenna, "TWO_WAY").peak_sidelobe_db()


def analysis_test():
    """Also MonteCarloTest, AnalyzeAndCheckTest, StudyContentTest and ViewFixture."""
    for name, gain, ring_lobe, lobe, width in [
        ("best-gain-35", 84.460284, -8.219331, -15.966158, 0.623413),
        ("equal-gain-54", 91.829448, -8.142558, -16.324934, 0.394826),
        ("uniform-receiver", 84.616038, -7.992478, -21.517915, 0.550564),
        ("tiny-horns", 77.978583, -7.901319, -24.086255, 0.49887),
    ]:
        yield f"{name} gain", figures(name).gain_db(), gain, 1e-5
        yield f"{name} ring lobe", figures(name, "TRANSMIT").first_sidelobe_db(), ring_lobe, 1e-4
        yield f"{name} sidelobe", figures(name).peak_sidelobe_db(), lobe, 1e-4
        yield f"{name} beamwidth", figures(name).beamwidth_deg(), width, 1e-5
    for taper, gain, lobe in [(0.1, 91.940, -48.53), (1, 93.689, -35.14)]:
        pair = two_dishes(Aperture(35, taper))
        yield f"two dishes, τ = {taper}, gain", pair.system_gain_db(), gain, 0.001
        yield f"two dishes, τ = {taper}, sidelobe", sidelobe_db(pair), lobe, 0.01
    yield "sloping-feed ridge", figures("sloping-feed").first_sidelobe_db(), -14.020581, 0.01
    yield "sloping-feed local maximum", figures("sloping-feed").second_summit_db(), -27.16, 0.01


def cut_charts_test():
    """Also the report's Designs, and ViewFixture."""
    yield "failed-amplifier at φ = 0", figures("failed-amplifier").cut_sidelobe_db(), -15.12, 0.01
    yield "failed-amplifier sidelobe", figures("failed-amplifier").peak_sidelobe_db(), -14.33, 0.01


def real_apertures_test():
    for kind, gains in [
        ("conical", (29.469, 27.585, 22.958)),
        ("corrugated", (28.634, 27.390, 24.622)),
    ]:
        for flare, gain in zip((inf, 36, 20), gains):
            horn = Aperture(5.178, illumination=kind, flare=flare)
            yield f"{kind} horn, flare {flare} λ", horn.gain_db(), gain, 0.001


def near_range_test():
    """Also RadarTest."""
    ring = design("best-gain-35")
    pair = dishes_of_equal_gain(ring)
    for metres, point, weather, dishes in [
        (10, -1.263, -1.020, -12.70),
        (20, -0.314, -0.256, -3.76),
        (50, -0.050, -0.041, -0.604),
        (84, -0.018, -0.015, -0.214),
    ]:
        yield f"point at {metres} m", point_db(ring, metres), point, 0.005
        yield f"weather at {metres} m", weather_db(ring, metres), weather, 0.005
        yield f"two dishes, weather at {metres} m", weather_db(pair, metres), dishes, 0.02
    for metres, weather in [(10, -3.49), (20, -1.13)]:
        yield f"centre-horn at {metres} m", weather_db(design("centre-horn"), metres), weather, 0.01


def one_ring_test():
    """Also PaperFiguresTest, NewDesignTest and FormTest."""
    for name, family, count, score in [
        ("35 λ", OneRing(35), 18, 84.461),
        ("10 λ", OneRing(10), 18, 62.5700),
        ("6 λ", OneRing(6, 0.5, Aperture(1, taper=1), clearance=0.2), 19, 55.1429),
        ("100 λ", OneRing(100, 1, Aperture(1, taper=0.3), clearance=1), 17, 104.1618),
        ("20 λ, EIRP", OneRing(20, eirp=True), 122, 90.5124),
    ]:
        yield f"best in {name}, elements", family.ranking()[0].count, count, 0
        yield f"best in {name}", family.score_db(family.ranking()[0]), score, 0.001
    best, *others = OneRing(35).ranking()
    yield "best in 35 λ, dish radius", best.dish.radius, 24.643, 0.001
    yield "best in 35 λ, horn radius", best.rings[0].horn.radius, 5.178, 0.001
    for other, count in zip(others, (19, 17, 20)):
        yield "runner-up, elements", other.count, count, 0
        yield "runner-up, gain", other.system_gain_db(), 84.461 - 0.02, "≥"
    six, given = OneRing(35).best_of(6), OneRing(35).design(3)
    yield "six horns, gain", six.system_gain_db(), 81.2801, 0.001
    yield "six horns, radius", six.rings[0].horn.radius, 8.752, 0.01
    yield "horns of 3 λ, elements", given.count, 33, 0
    yield "horns of 3 λ, gain", given.system_gain_db(), 83.7416, 0.001


def matcher_test():
    """Also PaperFiguresTest and NewDesignTest."""
    pair = two_dishes(Aperture(35, 0.1))
    match = smallest_with_gain(pair.system_gain_db(), pair.dish.radius)
    yield "outer radius", match.outer_radius, 53.809, 0.001
    yield "elements", match.count, 18, 0
    yield "size reduction", 2 * pair.dish.radius / match.outer_radius, 1.301, 0.001


def paper_figures_test():
    yield "published layout in 35 λ", figures("published-overlap").gain_db(), 84.520, 0.001
    for radius, lobe in [(0.5, -7.90), (3, -7.99), (5, -8.19)]:
        ring = Figures(OneRing(35).design(radius), "TRANSMIT")
        yield f"ring lobe, r = {radius} λ", ring.first_sidelobe_db(), lobe, 0.01
    for radius, lobe in [(0.5, -24.09), (1.56, -23.0), (3, -21.52), (4.8, -19.69)]:
        yield f"sidelobe, r = {radius} λ", sidelobe_db(OneRing(35, 1).design(radius)), lobe, 0.01


def synthesis_test():
    """The test asks for at least these gains. Those with four decimals are optima."""
    for envelope, limit, gain, tolerance in [
        (35, -20, 85.26, "≥"),
        (35, -23, 82.70, "≥"),
        (20, -22, 74.4231, 0.003),
        (60, -21, 94.3413, 0.003),
    ]:
        # The search aims just below the limit, so that its root's last digit cannot exceed it.
        best = OneRing(envelope, dish_taper=1).best_below(limit - 1e-4)
        yield f"{limit} dB in {envelope} λ, gain", best.system_gain_db(), gain, tolerance
        yield f"{limit} dB in {envelope} λ, sidelobe", sidelobe_db(best), limit, "≤"
    best = refined_below(design("three-rings"), 35, -30)
    yield "three rings, gain", best.system_gain_db(), 77.31, "≥"
    yield "three rings, sidelobe", sidelobe_db(best), -30, "≤"
    yield "smallest horns, elements", OneRing(35, 1).design(0.5).count, 216, 0


def hardware_synthesis_test():
    """Also NewDesignTest. Reference designs show that the three bounds can be reached."""
    for name, limit, gain in [
        ("shaped-dish", -23, 84.85),
        ("centre-horn", -25, 84.35),
        ("centre-and-shaped", -35, 83.2),
    ]:
        yield f"{name} gain", figures(name).gain_db(), gain, "≥"
        yield f"{name} sidelobe", figures(name).peak_sidelobe_db(), limit, "≤"
    best = OneRing(35, horn=Aperture(1, illumination="conical", flare=20)).ranking()[0]
    yield "short conical horns, elements", best.count, 35, 0
    yield "short conical horns, gain", best.system_gain_db(), 83.625, 5e-4


TESTS = {
    "AnalysisTest": analysis_test,
    "CutChartsTest": cut_charts_test,
    "RealAperturesTest": real_apertures_test,
    "NearRangeTest": near_range_test,
    "OneRingTest": one_ring_test,
    "MatcherTest": matcher_test,
    "PaperFiguresTest": paper_figures_test,
    "SynthesisTest": synthesis_test,
    "HardwareSynthesisTest": hardware_synthesis_test,
}
