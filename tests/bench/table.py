"""`make bench`: runs each tests/bench/bench_NAME.py, or those named, and prints one table.

Such a file has `measure()`, which runs in an empty folder and yields a Row for each figure.
"""

import importlib
import sys
import tempfile
from contextlib import chdir
from pathlib import Path
from typing import NamedTuple


class Row(NamedTuple):
    what: str
    measured: str
    target: str
    is_met: bool


def main(names):
    files = sorted(Path(__file__).parent.glob("bench_*.py"))
    lines = [("What", "Measured", "Target", "")]
    for name in names or [file.stem.removeprefix("bench_") for file in files]:
        module = importlib.import_module(f"bench.bench_{name}")
        with tempfile.TemporaryDirectory() as folder, chdir(folder):
            lines += [(*row[:3], "met" if row.is_met else "MISSED") for row in module.measure()]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    for line in lines:
        print("  ".join(map(str.ljust, line, widths)).rstrip())


if __name__ == "__main__":
    main(sys.argv[1:])
