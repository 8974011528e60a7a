"""Prints what nextpnr's reports say of size and speed, as rows of the table in docs/figures.md.

Usage: fpga_report.py build/fpga/BOARD-PROFILE.report...
"""

import json
import sys
from pathlib import Path
from typing import Any

COLUMNS = [
    {"ICESTORM_LC": "cells", "TRELLIS_COMB": "LUTs", "TRELLIS_FF": "registers"},
    {"ICESTORM_RAM": "block RAMs", "ICESTORM_SPRAM": "SPRAMs", "DP16KD": "block RAMs"},
    {"ICESTORM_DSP": "DSPs", "MULT18X18D": "DSPs"},
]


def usage(report: dict[str, Any], names: dict[str, str]) -> str:
    counts = report["utilization"]
    return ", ".join(
        f"{counts[kind]['used']} of {counts[kind]['available']} {name}"
        for kind, name in names.items()
        if kind in counts
    )


def speed(report: dict[str, Any]) -> str:
    clocks = sorted(report["fmax"].values(), key=lambda clock: float(clock["constraint"]))
    return ", ".join(f"{each['achieved']:.1f} MHz for {each['constraint']:.4g}" for each in clocks)


def main() -> None:
    for path in map(Path, sys.argv[1:]):
        report = json.loads(path.read_text(encoding="utf-8"))
        cells = [f"`{path.stem}`", *(usage(report, names) for names in COLUMNS), speed(report)]
        print(f"| {' | '.join(cells)} |")


if __name__ == "__main__":
    main()
