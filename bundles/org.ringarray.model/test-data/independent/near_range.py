"""How far the echoes at a short range fall below the radar equation, by Fresnel's integral."""

import numpy as np

from aperture import K, decibels


def _echo(antenna, z, directions):
    """z⁴ |Etx Erx|² at the points z (u + jv) of the plane at the range z."""
    transmit = 0
    for ring in antenna.rings:
        horn = ring.horn.tabulated(z)
        for position, feed in zip(ring.positions, ring.feeds):
            # Fresnel's path from this element, less the part that all elements share.
            path = abs(position) ** 2 / (2 * z) - (directions * position.conjugate()).real
            transmit += feed * horn(abs(directions - position / z)) * np.exp(-1j * K * path)
    return abs(transmit * antenna.dish.tabulated(z)(abs(directions))) ** 2


def _correction_db(antenna, range_m, directions):
    near = _echo(antenna, range_m / antenna.wavelength_m, directions)
    return decibels(np.sum(near) / np.sum(_echo(antenna, np.inf, directions)))


def point_db(antenna, range_m):
    """For a target on the receiver's axis."""
    return _correction_db(antenna, range_m, np.array([0j]))


def weather_db(antenna, range_m):
    """For a beam near the axis, which holds all of the echo within ±0.5 in u and v."""
    axis = np.linspace(-0.5, 0.5, int(5 * antenna.outer_radius))  # Finer than the echo's detail.
    return _correction_db(antenna, range_m, axis[:, None] + 1j * axis)
