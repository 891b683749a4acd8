"""Prints the figures of the designs that the command line names."""

import argparse
import sys
from xml.etree.ElementTree import ParseError

from antenna import SIDES
from design_file import read_design
from figures import Figures

ROWS = {
    "gain (dB)": Figures.gain_db,
    "boresight gain (dB)": Figures.boresight_gain_db,
    "first sidelobe (dB)": Figures.first_sidelobe_db,
    "peak sidelobe (dB)": Figures.peak_sidelobe_db,
    "beamwidth (°)": Figures.beamwidth_deg,
}


def show(path):
    try:
        antenna = read_design(path)
    except (OSError, ParseError, ValueError) as error:
        sys.exit(f"{path}: {error}")
    print(f"{path}: {antenna.count} elements, outer radius {antenna.outer_radius:.6f} λ")
    print(" " * 20 + "".join(f"{side:>13}" for side in SIDES))
    patterns = [Figures(antenna, side) for side in SIDES]
    for name, figure in ROWS.items():
        cells = ("none" if value is None else f"{value:.6f}" for value in map(figure, patterns))
        print(f"{name:20}" + "".join(f"{cell:>13}" for cell in cells))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("design", nargs="+", help="an .antenna file")
    for design in parser.parse_args().design:
        show(design)
