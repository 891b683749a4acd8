"""Recomputes the tests' expected figures, prints each deviation, and fails on a mismatch."""

import argparse
import sys

from literals import TESTS
from reference import expected_csv

SOURCES = {"ReferenceDesignsTest": expected_csv} | TESTS


def agrees(deviation, tolerance):
    if tolerance == "≥":
        return deviation >= 0
    return deviation <= 0 if tolerance == "≤" else abs(deviation) <= tolerance


def check(test):
    print(f"\n{test:64}{'computed':>12}{'expected':>12}{'deviation':>11}{'allowed':>9}")
    for figure, computed, expected, tolerance in SOURCES[test]():
        computed = float("nan") if computed is None else computed
        passed = agrees(computed - expected, tolerance)
        allowed = f"{tolerance} 0" if isinstance(tolerance, str) else f"{tolerance:.2g}"
        numbers = f"{computed:12.6f}{expected:12.6f}{computed - expected:+11.1e}{allowed:>9}"
        print(f"  {figure:62}{numbers}{'' if passed else '  MISMATCH'}", flush=True)
        yield passed


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("test", nargs="?", choices=SOURCES, help="only this test's figures")
    chosen = parser.parse_args().test
    verdicts = [passed for test in ([chosen] if chosen else SOURCES) for passed in check(test)]
    print(f"\n{sum(verdicts)} of {len(verdicts)} figures agree.")
    sys.exit(0 if all(verdicts) else 1)
