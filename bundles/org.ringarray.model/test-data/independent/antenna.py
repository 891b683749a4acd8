"""A receiver with rings of transmit elements, and their gains. A position is x + jy."""

from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np
from scipy.special import j0

from aperture import K, Aperture, decibels, hemisphere

SIDES = ("RECEIVE", "TRANSMIT", "TWO_WAY")


def most_that_fit(radius, horn_radius, clearance=0):
    sine = (horn_radius + clearance / 2) / radius * (1 - 1e-9)  # Touching is legal.
    return int(np.pi / np.arcsin(sine)) if sine <= 1 else 1


@dataclass
class Ring:
    horn: Aperture
    positions: np.ndarray
    feeds: np.ndarray

    @staticmethod
    def uniform(horn, count, radius, feed=1, rotation=0):
        azimuths = rotation + 2 * np.pi * np.arange(count) / count
        return Ring(horn, radius * np.exp(1j * azimuths), np.full(count, feed, complex))

    def factor(self, u, v):
        """The array factor. A column of u and a row of v give a grid, as one matrix product."""
        along_u = self.feeds * np.exp(1j * K * np.multiply.outer(u, self.positions.real))
        along_v = np.exp(1j * K * np.multiply.outer(v, self.positions.imag))
        if np.ndim(u) == 2 and np.ndim(v) == 1:
            return along_u[:, 0] @ along_v.T
        return np.sum(along_u * along_v, axis=-1)


@dataclass
class Antenna:
    dish: Aperture
    rings: list
    wavelength_m: float = 299_792_458 / 35e9

    @property
    def count(self):
        return sum(len(ring.feeds) for ring in self.rings)

    @cached_property
    def outer_radius(self):
        rims = [abs(ring.positions).max() + ring.horn.radius for ring in self.rings]
        return max(self.dish.radius, *rims)

    @cached_property
    def efficiency(self):
        """Of the array: the mean of its elements', weighted by the power fed."""
        fed = [np.sum(abs(ring.feeds) ** 2) for ring in self.rings]
        return np.average([ring.horn.efficiency for ring in self.rings], weights=fed)

    @cached_property
    def _transmit_scale(self):
        """From the pair integral, in which pairs at the same distance share one term."""
        s, shares = hemisphere(self.outer_radius)
        radiated = 0
        fields = [(ring, ring.horn.field(s)) for ring in self.rings]
        for (one, field), (other, other_field) in product(fields, repeat=2):
            apart = abs(one.positions[:, None] - other.positions).ravel()
            distances, group = np.unique(apart.round(9), return_inverse=True)
            weights = np.zeros(len(distances), complex)
            np.add.at(weights, group, np.outer(one.feeds, other.feeds.conj()).ravel())
            overlap = shares * field * other_field.conj()
            radiated += weights @ j0(K * np.outer(distances, s)) @ overlap
        return self.efficiency / radiated.real

    @cached_property
    def _patterns(self):
        return self.dish.tabulated(), [ring.horn.tabulated() for ring in self.rings]

    def gain(self, side, u, v):
        dish, horns = self._patterns
        s = np.minimum(1, np.hypot(u, v))
        receive = 1 if side == "TRANSMIT" else abs(dish(s)) ** 2
        if side == "RECEIVE":
            return receive
        field = sum(horn(s) * ring.factor(u, v) for horn, ring in zip(horns, self.rings))
        return receive * self._transmit_scale * abs(field) ** 2

    def system_gain_db(self):
        """On the axis. It needs no tables, which keeps a search quick."""
        field = sum(ring.horn.field([0])[0] * ring.feeds.sum() for ring in self.rings)
        return self.dish.gain_db() + decibels(self._transmit_scale * abs(field) ** 2)

    def power_balance_db(self):
        """Zero if a plain θ-φ integral of the transmit gain agrees with the pair integral."""
        phi = np.linspace(0, 2 * np.pi, 64 + int(2.2 * K * self.outer_radius), endpoint=False)
        sines, shares = hemisphere(self.outer_radius)
        means = [self.gain("TRANSMIT", s * np.cos(phi), s * np.sin(phi)).mean() for s in sines]
        return decibels(shares @ means / self.efficiency)


def two_dishes(dish):
    """Side by side, and touching."""
    return Antenna(dish, [Ring.uniform(dish, 1, 2 * dish.radius)])
