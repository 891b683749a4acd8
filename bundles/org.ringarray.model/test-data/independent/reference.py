"""The reference designs, and their expected figures as rows for check.py."""

import csv
from functools import cache
from pathlib import Path

from design_file import read_design
from figures import Figures

FOLDER = Path(__file__).resolve().parent.parent / "reference"


@cache
def design(name):
    return read_design(FOLDER / f"{name}.antenna")


@cache
def figures(name, side="TWO_WAY"):
    return Figures(design(name), side)


def expected_csv():
    """Every cell of the file, with the tolerances of ReferenceDesignsTest."""
    lines = (FOLDER / "expected.csv").read_text(encoding="utf-8").splitlines()
    for name, count, radius, side, *cells in csv.reader(
        (line for line in lines if line and not line.startswith("#")), skipinitialspace=True
    ):
        gain, boresight, sidelobe, width = (float(cell) if cell else None for cell in cells)
        antenna, pattern, label = design(name), figures(name, side), f"{name} {side}"
        yield f"{label} elements", antenna.count, int(count), 0
        yield f"{label} outer radius", antenna.outer_radius, float(radius), 1e-5
        yield f"{label} gain", pattern.gain_db(), gain, 0.001
        yield f"{label} boresight gain", pattern.boresight_gain_db(), boresight, 0.001
        if sidelobe is not None:
            yield f"{label} peak sidelobe", pattern.peak_sidelobe_db(), sidelobe, 0.01
        if width is not None:
            yield f"{label} beamwidth", pattern.beamwidth_deg(), width, 1e-4 * width
        if side == "TRANSMIT":
            yield f"{label} 2-D integral over pair integral", antenna.power_balance_db(), 0, 1e-6
