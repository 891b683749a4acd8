"""Reads a valid .antenna file. Judging one is the job of `ringarray check`."""

import re
from xml.etree import ElementTree

import numpy as np

from antenna import Antenna, Ring, most_that_fit
from aperture import K, Aperture

HERTZ = {"hz": 1, "khz": 1e3, "mhz": 1e6, "ghz": 1e9, "thz": 1e12}
METRES = {"um": 1e-6, "mm": 1e-3, "cm": 1e-2, "m": 1, "km": 1e3, "in": 0.0254}
DEGREES = dict.fromkeys(["", "deg", "°"], np.pi / 180)
FRACTION = {"": 1, "%": 0.01}


def quantity(node, name, units=FRACTION, default=None):
    text = node.get(name)
    if text is None:
        if default is None:
            raise ValueError(f"<{node.tag}> lacks {name}; add it")
        return default
    plain = "".join(text.lower().replace(",", ".").replace("−", "-").split())
    parts = re.fullmatch(r"([-+]?[\d.]+(?:e[-+]?\d+)?)(.*)", plain)
    if parts and name == "taper" and parts[2] == "db":
        return 10 ** (float(parts[1]) / 20)
    if not parts or parts[2] not in units:
        raise ValueError(f'<{node.tag}> has an unreadable {name}="{text}"; run `ringarray check`')
    return float(parts[1]) * units[parts[2]]


def read_profile(text):
    if "." in text:  # Beside decimal points, a comma separates.
        text = text.replace(",", " ")
    return tuple(float(value) for value in text.replace(";", " ").replace(",", ".").split())


def read_aperture(node, radius_name, lengths):
    if "patternFile" in node.attrib:
        raise ValueError(f"<{node.tag}> has a patternFile, which is not read here; give a taper")
    kind = node.get("illumination", "pedestal")
    return Aperture(
        radius=quantity(node, radius_name, lengths),
        taper=quantity(node, "taper") if kind == "pedestal" else 0,
        exponent=quantity(node, "exponent", default=1),
        illumination=kind,
        profile=read_profile(node.get("profile", "")) if kind == "shaped" else (),
        blockage=quantity(node, "blockageRadius", lengths, 0),
        flare=quantity(node, "flareLength", lengths, np.inf),
        surface_error=quantity(node, "surfaceError", lengths, 0),
        stated_efficiency=quantity(node, "efficiency", default=1),
    )


def read_feed(node):
    return quantity(node, "amplitude", default=1) * np.exp(1j * quantity(node, "phase", DEGREES, 0))


def read_design(path):
    root = ElementTree.parse(path).getroot()
    if root.tag != "{urn:ringarray:antenna:1}AntennaSystem" or root.find("receiver") is None:
        raise ValueError("this is no design of format 1 with a receiver; run `ringarray check`")
    wavelength = 299_792_458 / quantity(root, "frequency", HERTZ)
    lengths = {unit: size / wavelength for unit, size in METRES.items()} | {"lambda": 1, "λ": 1}
    clearance = quantity(root, "clearance", lengths, 0)
    dish = read_aperture(root.find("receiver"), "radius", lengths)
    rings = [
        Ring.uniform(read_aperture(node, "elementRadius", lengths), 1, 0, read_feed(node))
        for node in root.findall("centre")
    ]
    rim = dish.radius
    for node in root.findall("ring"):
        horn = read_aperture(node, "elementRadius", lengths)
        radius = quantity(node, "radius", lengths, rim + clearance + horn.radius)
        count = int(quantity(node, "count", default=most_that_fit(radius, horn.radius, clearance)))
        rotation = quantity(node, "rotation", DEGREES, 0)
        rings.append(Ring.uniform(horn, count, radius, read_feed(node), rotation))
        for element in node.findall("element"):
            rings[-1].feeds[int(quantity(element, "index"))] *= read_feed(element)
        rim = max(rim, radius + horn.radius)
    for node in root.findall("steering"):
        theta, phi = (quantity(node, name, DEGREES, 0) for name in ("theta", "phi"))
        for ring in rings:
            ahead = np.sin(theta) * (ring.positions * np.exp(-1j * phi)).real
            ring.feeds *= np.exp(-1j * K * ahead)
    return Antenna(dish, rings, wavelength)
