"""The TV output, judged on its recorded samples."""

import numpy as np
import pytest

from support import signals
from support.rig import on_rig

# Line; line, equalising and broad pulses; first picture sample; pulses of each kind; lines;
# sync, black and white. In microseconds and millivolts.
STANDARDS = {
    "pal": (64, (4.7, 2.35, 27.3), 10.4, 5, 625, (-300, 0, 700)),
    "ntsc": (63.556, (4.7, 2.3, 27.1), 9.2, 6, 525, (-286, 54, 714)),
}
RIGS = {"icebreaker": "--profile tv", "ulx3s": "--board ulx3s"}


def crossings(millivolts, level):
    """When it goes below the level, and when above, in microseconds. It starts just below."""
    below = millivolts < level
    at = np.flatnonzero(below[1:] != below[:-1])
    times = (at + (level - millivolts[at]) / (millivolts[at + 1] - millivolts[at])) / 27
    return np.append(-0.02, times[1::2]), times[::2]


@pytest.mark.parametrize(("board", "standard"), [("icebreaker", "ntsc"), ("ulx3s", "pal")])
def test_pulses_and_levels_are_the_standards(board, standard):
    line, widths, picture_start, count, lines, (tip, black, white) = STANDARDS[standard]
    on_rig(f"{RIGS[board]} --composite tv.s16", f"scanrig pattern bars --tv {standard}")
    millivolts = np.fromfile("tv.s16", "<i2") / 32.767
    assert len(millivolts) / 27 == pytest.approx(line * lines, rel=2e-4)

    falls, rises = crossings(millivolts, tip / 2)
    falls = falls[: len(rises)]
    kinds = "".join("LEB"[np.abs(width - np.array(widths)).argmin()] for width in rises - falls)
    assert max(np.abs(width - np.array(widths)).min() for width in rises - falls) < 0.05
    fields = [field.strip("L") for field in kinds.split("E" * count)]
    assert fields == ["B" * count, "", "B" * count, "", ""]
    assert kinds.count("L") == lines - 3 * count
    half_lines = falls / (len(millivolts) / 27 / lines / 2)
    assert np.abs(half_lines - half_lines.round()).max() < 0.003
    assert half_lines[kinds.rindex("E" + "B" * count) + 1].round() == lines  # interlace

    row = millivolts[round(falls[100] * 27) :][: round(line * 27) - 5]
    assert row[[60, 200, 330, -80, -10]] == pytest.approx([tip, 0, white, black, 0], abs=2.5)
    assert np.argmax(row > white / 2) / 27 == pytest.approx(picture_start, abs=0.08)


def test_a_photo_survives_the_way_out_and_back_in():
    signals.scene_picture(768, 576).save("scene.png")
    on_rig("--profile tv --composite tv.s16", "scanrig show scene.png")
    on_rig(f"--camera tv.s16 {signals.DRIFT}", "scanrig capture frame.png --size 512x96")
    assert signals.score("frame.png") > 35
