"""Saving is safe: for the bitstream, through a power cut, and on every kind of chip."""

import re
import shutil
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from support.boot import MIB, is_bars, is_grid, save, stored, switch_on
from support.programs import SIM, run
from support.rig import on_rig


def count_changes(script):
    """The erases and programs that a script makes, on a copy of the flash."""
    shutil.copy("f.img", "trial.img")
    said = on_rig("--flash trial.img --stats", script).stderr
    return tuple(map(int, re.search(r"flash: (\d+) erases, (\d+) programs", said).groups()))


def screens_after_cuts(script, cuts, ms):
    shutil.copy("f.img", "before.img")
    for cut in cuts:
        shutil.copy("before.img", "f.img")
        on_rig(f"--flash f.img --flash-cut {cut} --seed {cut}", script, status=1)
        yield switch_on(ms)


@pytest.mark.parametrize("earlier", [[], ["bars"]], ids=["first_slot", "second_slot"])
def test_a_cut_at_every_step_of_a_small_save_leaves_the_old_or_the_new(earlier):
    for pattern in [*earlier, "grid"]:
        save(f"pattern {pattern}")
    script = "scanrig boot save pattern black"
    cuts = range(1, sum(count_changes(script)) + 1)
    seen = [
        "old" if is_grid(screen) else "noise" if screen.any() else "new"
        for screen in screens_after_cuts(script, cuts, 20)
    ]
    assert seen == ["old"] * (len(cuts) - 1) + ["new"]
    save("pattern grid")
    assert is_grid(switch_on(20))


def test_a_cut_at_every_erase_and_some_pages_of_a_large_save_leaves_the_old_or_the_new():
    picture = np.zeros((480, 640, 3), "u1")
    picture[:280] = np.random.default_rng(1).integers(1, 3, (280, 640, 3)) * 85
    Image.fromarray(picture).save("noise.png")
    save("pattern grid")
    script = "scanrig boot save show noise.png"
    erases, programs = count_changes(script)
    assert erases >= 2
    last = erases + programs  # spoils the old head; the one before writes the new one
    cuts = [*range(1, erases + 2), last // 3, last - 1, last]
    *olds, new = screens_after_cuts(script, cuts, 130)
    assert all(map(is_grid, olds)) and np.array_equal(new, picture)


def test_a_cut_in_clearing_never_brings_older_content_back():
    """A save that is cut short at its last step leaves two sound streams."""
    save("pattern black")
    save("pattern black")
    old = Path("f.img").read_bytes()[8 * MIB :]
    save("pattern grid")
    Path("f.img").write_bytes(Path("f.img").read_bytes()[: 8 * MIB] + old)
    first, second = screens_after_cuts("scanrig boot clear", [1, 2], 20)
    assert is_grid(first) and is_bars(second)


@pytest.mark.parametrize(("board", "mib"), [("icebreaker", 16), ("ulx3s", 4), ("ulx3s", 8)])
def test_both_slots_lie_clear_of_the_bitstream_on_any_chip(board, mib):
    bitstream = np.random.default_rng(1).bytes(3 * MIB)
    Path("f.img").write_bytes(bitstream)
    rig = f"--board {board} --flash-size {mib}"
    on_rig(f"--flash f.img {rig}", "scanrig boot save pattern ramp; scanrig boot save pattern grid")
    assert is_grid(switch_on(20, rig))
    assert stored(rig)["room"] == (4 * MIB if mib == 16 else MIB // 2)
    image = Path("f.img").read_bytes()
    assert len(image) == mib * MIB and image.startswith(bitstream)


def test_too_much_is_refused_before_anything_is_erased():
    Path("pics").mkdir()
    Image.effect_noise((640, 480), 90).save("pics/0.png")
    for number in range(1, 5):
        shutil.copy("pics/0.png", f"pics/{number}.png")
    save("pattern grid", "--flash-size 4")
    before = Path("f.img").read_bytes()
    assert "there is room for 512" in save("slideshow pics", status=1).stderr
    assert Path("f.img").read_bytes() == before


def test_a_chip_with_real_busy_times_is_waited_for_over_a_bad_cable():
    save("pattern grid", "--flash-speed typical --link-faults 0.002")
    assert is_grid(switch_on(20))


def test_a_protected_chip_is_named_as_the_cause():
    save("pattern grid")
    for command in ("save pattern ramp", "clear"):
        said = on_rig("--flash f.img --flash-locked", f"scanrig boot {command}", status=1).stderr
        assert "write-protected" in said and "-b ice40_generic --unprotect-flash" in said
    assert is_grid(switch_on(20))


def test_an_image_that_is_too_large_is_left_alone():
    Path("f.img").write_bytes(bytes(5 * MIB))
    said = run(SIM, "--flash", "f.img", "--flash-size", 4, "--run-ms", 0, status=1).stderr
    assert "at most 4 MiB" in said and Path("f.img").stat().st_size == 5 * MIB
