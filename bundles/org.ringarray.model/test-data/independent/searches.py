"""The best designs within an envelope, by plain searches."""

from dataclasses import dataclass, replace
from functools import cache

import numpy as np
from scipy.optimize import brentq, minimize, minimize_scalar
from scipy.signal import argrelmin

from antenna import Antenna, Ring, most_that_fit, two_dishes
from aperture import Aperture, decibels
from figures import Figures

LEAST_RADIUS = 0.5


@dataclass(frozen=True)
class OneRing:
    """The designs whose ring touches the envelope, and whose dish fills the rest."""

    envelope: float
    dish_taper: float = 0.1
    horn: Aperture = Aperture(1)
    clearance: float = 0
    eirp: bool = False

    def design(self, radius, count=None):
        centres = self.envelope - radius
        count = count or most_that_fit(centres, radius, self.clearance)
        dish = Aperture(centres - radius - self.clearance, self.dish_taper)
        return Antenna(dish, [Ring.uniform(replace(self.horn, radius=radius), count, centres)])

    def score_db(self, antenna):
        return antenna.system_gain_db() + decibels(antenna.count if self.eirp else 1)

    def best_of(self, count):
        sine = np.sin(np.pi / count)
        touching = (self.envelope * sine - self.clearance / 2) / (1 + sine)
        largest = min(touching, (self.envelope - self.clearance - LEAST_RADIUS) / 2)

        def loss(radius):
            return -self.score_db(self.design(radius, count))

        if loss(largest) < loss(0.999 * largest):
            return self.design(largest, count)
        radius = minimize_scalar(loss, bounds=(LEAST_RADIUS, largest), method="bounded").x
        return self.design(radius, count)

    @cache
    def ranking(self):
        """The best design of every count, best first."""
        counts = range(2, self.design(LEAST_RADIUS).count + 1)
        return sorted(map(self.best_of, counts), key=self.score_db, reverse=True)

    def best_below(self, limit_db):
        """Smaller horns lower the sidelobes, so those of each count shrink to meet the limit.

        Only one cut is watched: check the result over the hemisphere.
        """

        def excess(radius, count):
            return Figures(self.design(radius, count), "TWO_WAY").cut_sidelobe_db() - limit_db

        best = self.design(LEAST_RADIUS)
        for antenna in self.ranking():
            if self.score_db(antenna) <= self.score_db(best):
                break
            radius, count = antenna.rings[0].horn.radius, antenna.count
            if excess(radius, count) > 0:
                if excess(LEAST_RADIUS, count) > 0:
                    continue
                antenna = self.design(brentq(excess, LEAST_RADIUS, radius, (count,), 1e-5), count)
            best = max(best, antenna, key=self.score_db)
        return best


def refined_below(start, envelope, limit_db):
    """A local search over the sizes, feeds and dish taper of packed rings, at the start's counts.

    Only the region round the beam is watched: check the result over the hemisphere.
    """
    counts = np.array([len(ring.feeds) for ring in start.rings])
    figures = Figures(start, "TWO_WAY")
    sines = figures.lobe * np.arange(0, 12, 1 / 40)
    sines = sines[argrelmin(figures.at(sines + 0j))[0][0] :]
    directions = np.outer(sines, np.exp(1j * np.linspace(0, np.pi, 21)))

    def layout(x):
        radii, feeds = np.split(x[1:], 2)
        dish = envelope - 2 * radii.sum()
        return dish, radii, dish + 2 * radii.cumsum() - radii, feeds

    def design(x):
        dish, radii, centres, feeds = layout(x)
        rings = map(Ring.uniform, map(Aperture, radii), counts, centres, feeds)
        return Antenna(Aperture(dish, x[0]), list(rings))

    def margins(x):
        _, radii, centres, _ = layout(x)
        pattern = Figures(design(x), "TWO_WAY")
        levels = pattern.at(directions).max(axis=1) / pattern.at(0j)
        allowed = 10 ** ((limit_db - 0.02) / 10)  # A summit may lie between the samples.
        return np.r_[1 - np.sqrt(levels / allowed), centres * np.sin(np.pi / counts) - radii]

    radii, feeds = zip(*((ring.horn.radius, ring.feeds[0].real) for ring in start.rings))
    bounds = [(0, 1)] + [(LEAST_RADIUS, envelope / 4)] * len(radii) + [(-1, 1)] * len(feeds)
    found = minimize(
        lambda x: -design(x).system_gain_db(), [start.dish.taper, *radii, *feeds], method="SLSQP",
        bounds=bounds, constraints={"type": "ineq", "fun": margins}, tol=1e-5,
    )
    return design(found.x)


def smallest_with_gain(gain_db, envelope):
    """Corrects a guessed envelope, by the rule that gain grows nearly as its fourth power."""
    while True:
        best = OneRing(envelope).ranking()[0]
        shortfall = gain_db - best.system_gain_db()
        if abs(shortfall) < 1e-5:
            return best
        envelope *= 10 ** (shortfall / 40)


def dishes_of_equal_gain(antenna):
    def pair(radius):
        return two_dishes(replace(antenna.dish, radius=radius))

    gain_db = antenna.system_gain_db()
    return pair(brentq(lambda r: pair(r).system_gain_db() - gain_db, 1, antenna.outer_radius))
