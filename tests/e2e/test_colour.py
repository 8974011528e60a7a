"""Colour decoding, and the RGB input."""

import json
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from support import signals
from support.pictures import pixels
from support.programs import run, scanrig
from support.rig import on_rig

CAMERA = f"--camera camera.s16 {signals.DRIFT}"
ICEBREAKER = f"--profile colour {CAMERA}"


@pytest.mark.parametrize(
    ("rig", "mode", "size", "system"),
    [
        ("--profile colour", "pal", "256x96", "PAL"),
        ("--profile colour", "525pal", "256x80", "PAL-M"),
        ("--board ulx3s", "ntsc", "320x80", "NTSC"),
    ],
)
def test_colour_comes_out_true(rig, mode, size, system):
    signals.save(signals.scene_signal(mode, colour=True))
    result = on_rig(f"{rig} {CAMERA}", f"scanrig --json capture frame.png --colour --size {size}")
    assert json.loads(result.stdout)["signal"]["colour"] == system
    assert signals.score("frame.png", mode, colour=True) > 32


def test_pal_60_decodes():
    """hacktv has none, so its 525 lines get a 4.43 MHz burst and a flat red here."""
    sync = np.minimum(signals.scene_signal("ntsc"), 0) * 300 / 286
    at = np.arange(2 * len(sync))
    line, us = at // 1716, at % 1716 / 27
    has_picture = (line % 262.5 > 21) & (line % 262.5 < 261)
    burst = has_picture * (us > 5.6) * (us < 7.85) * 0.15 * np.exp(0.75j * np.pi)
    picture = has_picture * (us > 9.4) * (us < 62) * 0.35
    chroma = burst + picture * (-0.147 + 0.615j)
    chroma.imag *= 1 - line % 2 * 2
    cycles = round(4433618.75 * len(at) / signals.RATE)
    carrier = np.exp(2j * np.pi * cycles * at / len(at))
    signals.save(np.tile(sync, 2) + 0.299 * picture + (chroma * carrier).imag)

    result = on_rig(ICEBREAKER, "scanrig --json capture frame.png --colour --size 160x80")
    assert json.loads(result.stdout)["signal"]["colour"] == "PAL-60"
    assert pixels("frame.png")[4:-4, 8:-8].mean((0, 1)) == pytest.approx([127, 0, 0], abs=6)


def test_weak_chroma_is_brought_back_up_and_goes_into_y4m():
    colour, grey = signals.scene_signal(colour=True), np.tile(signals.scene_signal(), 4)
    signals.save((colour + grey) / 2)
    on_rig(ICEBREAKER, "scanrig capture clip.y4m --colour --size 256x96")
    run("ffmpeg", "-v", "error", "-i", "clip.y4m", "frame.png")
    assert signals.score("frame.png", colour=True) > 31


def test_a_grey_camera_gives_pure_grey_and_says_why():
    signals.save(signals.scene_signal())
    result = on_rig(ICEBREAKER, "scanrig capture frame.png --colour --size 160x96")
    assert "no colour burst" in result.stderr
    assert np.ptp(pixels("frame.png"), axis=2).max() == 0


@pytest.mark.parametrize("rig", ["--profile colour --vga", "--board ulx3s --dvi"])
def test_live_colour_on_the_monitor(rig):
    signals.save(signals.scene_signal(colour=True))
    on_rig(f"{CAMERA} {rig} screen.png", "scanrig live --colour")
    shown = Image.open("screen.png").resize((40, 30), Image.BOX)
    truth = signals.scene_picture(768, 576).crop((2, 0, 759, 570)).resize((40, 30), Image.BOX)
    assert signals.psnr(np.asarray(shown, float)[1:], np.asarray(truth, float)[1:]) > 28


@pytest.mark.parametrize(("sync", "least"), [("green", 40), ("pin", 36)])
def test_rgb_goes_into_three_planes(sync, least):
    signals.scene_picture(768, 576).save("scene.png")
    rig = f"--board ulx3s --rgb-camera scene.png --rgb-sync {sync} {signals.DRIFT}"
    on_rig(rig, f"scanrig capture shot.r --input rgb --sync {sync} --size 256x96")
    assert [Path(f"shot.{plane}").stat().st_size for plane in "rgb"] == [256 * 96] * 3
    scanrig("convert", "shot.r", "shot.png", "--size", "256x96")
    assert signals.score("shot.png", colour=True) > least
