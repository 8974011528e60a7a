"""The virtual rig's clocks a second: on its own, and with a camera and a monitor on its pins."""

import os
import re
import resource
from collections.abc import Iterator
from pathlib import Path

from bench.table import Row

from support.programs import SIM, run
from support.signals import save, scene_signal

CLOCK_MHZ = {"icebreaker": 25.125, "ulx3s": 25}
WORK = {
    "colour bars": "--run-ms 200",
    "live video": "--camera camera.s16 --vga screen.png --run-ms 60 -- scanrig live",
}
LEAST_ON_ICEBREAKER = 4
TURNS = 5


def rate_of(sim: Path, board: str, work: str) -> float:
    """In millions of clocks for each second of CPU time."""
    words = [sim.with_name(word) if word == "scanrig" else word for word in work.split()]
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    said = run(sim, "--board", board, "--stats", *words).stderr
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    seconds = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    (ms,) = re.findall(r"rig time: ([\d.]+) ms", said)
    return float(ms) / 1000 * CLOCK_MHZ[board] / seconds


def row_for(sims: list[Path], board: str, name: str) -> Row:
    turns = [[rate_of(sim, board, WORK[name]) for sim in sims] for _ in range(TURNS)]
    rate, *other = map(max, zip(*turns, strict=True))
    measured, beside = f"{rate:.1f} million clocks a second", "real time: 25 million"
    if other:
        measured += f", {rate / other[0]:.1f} times as fast"
        beside = f"the other build: {other[0]:.1f}; {beside}"
    row = Row(f"The virtual rig, {board} video: {name}", measured, beside)
    if board != "icebreaker":
        return row
    return row._replace(target=f"{LEAST_ON_ICEBREAKER} million", is_met=rate >= LEAST_ON_ICEBREAKER)


def measure() -> Iterator[Row]:
    save(scene_signal())
    sims = [Path(sim) for sim in (SIM, os.environ.get("OTHER_SIM")) if sim]
    return (row_for(sims, board, name) for board in CLOCK_MHZ for name in WORK)
