"""The figures of merit of one pattern. A direction is u + jv, and an absent figure is None."""

from functools import cached_property

import numpy as np
from scipy.ndimage import maximum_filter
from scipy.optimize import brentq, minimize
from scipy.signal import argrelmax

from aperture import decibels


def _vertex(before, here, after):
    """The top of the parabola through three equally spaced samples."""
    return here + (after - before) ** 2 / (8 * (2 * here - before - after))


class Figures:
    def __init__(self, antenna, side):
        self.antenna, self.side = antenna, side
        radius = antenna.dish.radius if side == "RECEIVE" else antenna.outer_radius
        self.lobe = 1 / (2 * max(2, radius))  # The width of a sidelobe in u or v.

    def at(self, direction):
        visible = direction / np.maximum(1, abs(direction))
        return self.antenna.gain(self.side, visible.real, visible.imag)

    def _grid_maxima(self):
        """The samples that top their neighbours, on a grid over the hemisphere and on its rim."""
        axis = np.linspace(-1, 1, 2 * int(8 / self.lobe) + 1)
        for start in range(0, len(axis) - 2, 200):  # Strips bound the memory.
            u = axis[start : start + 202, None]
            gain = self.antenna.gain(self.side, u, axis) * (np.hypot(u, axis) <= 1)
            tops = (gain == maximum_filter(gain, 3)) & (gain > 0)
            tops[[0, -1]] = False
            yield from zip(gain[tops], (u + 1j * axis)[tops])
        horizon = np.exp(1j * np.linspace(0, 2 * np.pi, 4 * len(axis)))
        gain = self.at(horizon)
        tops = gain >= self.at(horizon * (1 - 1e-6))
        yield from zip(gain[tops], horizon[tops])

    def _climb(self, start):
        simplex = [start.real, start.imag] + self.lobe / 16 * np.array([[0, 0], [1, 0], [0, 1]])
        options = {"initial_simplex": simplex, "xatol": 1e-6 * self.lobe, "fatol": 1e-9}
        top = minimize(
            lambda p: -decibels(self.at(complex(*p))), simplex[0], method="Nelder-Mead",
            options=options,
        )
        direction = complex(*top.x)
        return self.at(direction), direction / max(1, abs(direction))

    @cached_property
    def _summits(self):
        """(gain, direction) of the highest local maxima, highest first."""
        summits, level = [], np.inf
        for gain, start in sorted(self._grid_maxima(), key=lambda top: -top[0]):
            if len(summits) > 1 and gain < 0.7 * summits[1][0]:
                break  # No sample lies 1.5 dB below its own summit.
            if len(summits) > 1 and gain > level * (1 - 1e-9):
                continue  # A symmetric copy of the one before.
            level, summit = gain, self._climb(start)
            if all(abs(summit[1] - known) > self.lobe / 16 for _, known in summits):
                summits = sorted(summits + [summit], key=lambda top: -top[0])
        return summits

    @cached_property
    def peak(self):
        gain, direction = self._summits[0]
        return 0j if self.at(0j) >= gain * (1 - 1e-10) else direction

    def _relative_db(self, gain):
        return decibels(gain / self.at(self.peak)) if gain > 0 else None

    def _first_lobe(self, bearing):
        """The top of the lobe past the first minimum on one line from the peak, or 0."""
        heading = np.exp(1j * bearing)
        outwards = (self.peak / heading).real
        horizon = np.sqrt(max(0, 1 - abs(self.peak) ** 2 + outwards**2)) - outwards
        reach = 3 * self.lobe
        while True:
            # The dip before a ridge shrinks to nothing, so the steps are very fine.
            end = max(0, min(reach, horizon))
            line = self.peak + heading * np.linspace(0, end, 2 + int(200 * end / self.lobe))
            gain = self.at(line)
            rising = gain[1:] > gain[:-1] * (1 + 1e-12)
            for top in 1 + np.flatnonzero(rising[:-1] & ~rising[1:]):
                return _vertex(*gain[top - 1 : top + 2])
            if reach >= horizon:
                return gain[-1] if rising[-1] else 0
            reach *= 2

    @cached_property
    def _highest_first_lobe(self):
        """A ridge is highest where it ends abruptly, so bearings are narrowed down, not climbed."""
        step, best, highest = np.pi / 180, 0, 0
        offsets = np.arange(360)
        for _ in range(8):
            highest, best = max((self._first_lobe(b), b) for b in best + step * offsets)
            step, offsets = step / 4, np.arange(-4, 5)
        return highest

    def gain_db(self):
        return decibels(self.at(self.peak))

    def boresight_gain_db(self):
        return decibels(self.at(0j))

    def first_sidelobe_db(self):
        return self._relative_db(self._highest_first_lobe)

    def second_summit_db(self):
        return self._relative_db(self._summits[1][0]) if len(self._summits) > 1 else None

    def peak_sidelobe_db(self):
        """Outside the main lobe, the highest level is a summit or the end of a ridge."""
        levels = (self.first_sidelobe_db(), self.second_summit_db())
        return max((level for level in levels if level is not None), default=None)

    def cut_sidelobe_db(self):
        """The second highest maximum in the plane φ = 0, within five lobes of the axis."""
        gain = self.at(self.lobe * np.linspace(-5, 5, 2001) + 0j)
        places = argrelmax(gain)[0]
        tops = np.sort(_vertex(gain[places - 1], gain[places], gain[places + 1]))
        return decibels(tops[-2] / tops[-1])

    def beamwidth_deg(self):
        plane, half = np.exp(1j * np.angle(self.peak)), self.at(self.peak) / 2

        def excess(theta):
            return self.at(plane * np.sin(theta)) - half

        edges = []
        for horizon in (-np.pi / 2, np.pi / 2):
            theta = np.linspace(np.arcsin(min(1, abs(self.peak))), horizon, int(30 / self.lobe))
            below = np.flatnonzero(excess(theta) < 0)
            if len(below) == 0:
                return None
            edges.append(brentq(excess, theta[below[0] - 1], theta[below[0]]))
        return np.degrees(edges[1] - edges[0])
