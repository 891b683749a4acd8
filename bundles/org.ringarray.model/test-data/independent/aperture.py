"""A circular aperture and its pattern. Lengths are wavelengths, and s is sin θ."""

from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np
from scipy.interpolate import CubicSpline
from scipy.special import j0, jn_zeros, jnp_zeros, jv, roots_legendre

K = 2 * np.pi
HE11 = jn_zeros(0, 1)[0]
TE11 = jnp_zeros(1, 1)[0]
legendre = cache(roots_legendre)


def decibels(power):
    return 10 * np.log10(np.maximum(power, 1e-300))


def quadrature(edges, radians):
    """Gauss nodes and weights between the edges, for an integrand whose phase turns that far."""
    nodes, weights = legendre(32 * (2 + int(radians / 64 / (len(edges) - 1))))
    half = np.diff(edges)[:, None] / 2
    return (np.array(edges)[:-1, None] + half * (1 + nodes)).ravel(), (half * weights).ravel()


def hemisphere(radius):
    """Nodes s and their shares of the sphere, for the power of sources within the radius."""
    theta, weights = quadrature([0, np.pi / 2], 2 * K * radius)
    return np.sin(theta), weights * np.sin(theta) / 2


@dataclass(frozen=True)
class Aperture:
    radius: float
    taper: float = 0
    exponent: float = 1
    illumination: str = "pedestal"
    profile: tuple = ()
    blockage: float = 0
    flare: float = np.inf
    surface_error: float = 0
    stated_efficiency: float = 1

    def _amplitude(self, r):
        rho = r / self.radius
        if self.illumination == "pedestal":
            return self.taper + (1 - self.taper) * (1 - rho**2) ** self.exponent
        if self.illumination == "shaped":
            return np.interp(r, self._edges, self.profile)
        return j0({"corrugated": HE11, "conical": TE11}[self.illumination] * rho)

    @cached_property
    def _edges(self):
        """The kinks of a profile end the panels, so that each panel is smooth."""
        return np.linspace(self.blockage, self.radius, max(2, len(self.profile)))

    def transform(self, s, distance=np.inf):
        """The Hankel transform of the field; at a finite distance, Fresnel's integral.

        It is numerical for every illumination, and so also tests the closed forms in the docs.
        """
        r, weights = quadrature(self._edges, 2 * K * self.radius)
        flare_path = r**2 / (np.hypot(self.flare, r) + self.flare)
        field = weights * r * self._amplitude(r) * np.exp(-1j * K * flare_path)
        field *= abs(field.sum()) / field.sum()  # The far field on the axis has the feed's phase.
        field *= np.exp(-1j * K * r**2 / (2 * distance))
        blocks = np.array_split(s, 1 + len(s) // 2000)
        return np.concatenate([j0(K * np.outer(block, r)) @ field for block in blocks])

    @cached_property
    def efficiency(self):
        def power(amplitude, edges):
            r, weights = quadrature(edges, 0)
            return np.sum(weights * r * amplitude(r) ** 2)

        passed = power(self._amplitude, self._edges)
        whole = [0, self.radius]
        fed = passed if self.illumination == "shaped" else power(self._amplitude, whole)
        if self.illumination == "conical":
            fed += power(lambda r: jv(2, TE11 * r / self.radius), whole)
        return self.stated_efficiency * np.exp(-((2 * K * self.surface_error) ** 2)) * passed / fed

    @cached_property
    def _scale(self):
        s, shares = hemisphere(self.radius)
        return np.sqrt(self.efficiency / (shares @ abs(self.transform(s)) ** 2))

    def field(self, s, distance=np.inf):
        """The pattern, scaled so that its squared magnitude is the gain."""
        return self._scale * self.transform(s, distance)

    def tabulated(self, distance=np.inf):
        """The field as a spline, good to about 1e-8 of its peak, for the many samples of a map."""
        s = np.linspace(0, 1, 200 + int(20 * K * self.radius))
        return CubicSpline(s, self.field(s, distance), bc_type=((1, 0), "not-a-knot"))

    def gain_db(self):
        return decibels(abs(self.field([0])[0]) ** 2)
