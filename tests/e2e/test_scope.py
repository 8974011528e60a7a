"""`scanrig scope`: its samples, its plot, its recording, and what it leaves behind."""

import json
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from support import signals
from support.pictures import pixels
from support.programs import scanrig
from support.rig import on_rig

CLOCK_HZ, LINE = 25_125_000, 1728


def plotted_code(path, microseconds):
    """Reads the trace off the upper plot, which spans -6 to 72 us and codes 0 to 255."""
    column = pixels(path)[60:476, round(56 + 10 * (microseconds + 6))]
    rows = 60.5 + np.flatnonzero(column[:, 2] - column[:, 0] > 50)
    return (468 - rows.mean()) * 255 / 400


def test_the_chosen_line_is_plotted_and_live_video_goes_on():
    volts = signals.scene_signal().copy()
    volts[329 * LINE + 600 : 329 * LINE + 1000] = 0.5  # a mark on line 330, from 22 to 37 us
    signals.save(volts * 0.8 + 0.1)
    script = "scanrig live; scanrig --json scope plot.png --line 330; scanrig mem fill 0 all 0"
    report = json.loads(on_rig("--camera camera.s16 --vga screen.png --run-ms 90", script).stdout)
    tip, black, mark = (96 + 128 * (0.8 * level + 0.1) for level in (-0.3, 0, 0.5))
    assert report["line"] == 330 and report["finding"]["kind"] == "locked"
    assert (report["sync"]["tip"], report["sync"]["black"]) == pytest.approx((tip, black), abs=0.6)
    plotted = [plotted_code("plot.png", time) for time in (-0.5, 0.5, 4.2, 5.2, 21, 23, 36, 38)]
    assert plotted == pytest.approx([black, tip, tip, black, black, mark, mark, black], abs=1.5)
    assert pixels("screen.png")[8:-8, 8:-8].mean() == pytest.approx(128, abs=5)


def test_without_sync_every_sample_is_recorded_and_the_store_is_put_back():
    tone = 0.6 * np.sin(2 * np.pi * np.arange(2700) / 27) + 0.2  # 1 MHz
    signals.save(tone)
    Path("mine").write_bytes(np.random.default_rng(1).bytes(300))
    result = on_rig(
        "--camera camera.s16",
        "scanrig mem write 0 mine >&2; scanrig --json scope plot.png --record again.s16\n"
        "scanrig mem read 0 300 back >&2",
    )
    report = json.loads(result.stdout)
    assert (report["line"], report["sync"], report["finding"]["kind"]) == (None, None, "no-sync")
    assert Path("back").read_bytes() == Path("mine").read_bytes()

    # One lost or repeated sample would turn the tone by 14 degrees.
    again = np.fromfile("again.s16", "<i2") / 32767
    assert len(again) == round(131_000 * signals.RATE / CLOCK_HZ)
    turn = 2 * np.pi * np.arange(len(again)) / 27 * 131_000 * signals.RATE / CLOCK_HZ / len(again)
    basis = np.stack([np.sin(turn), np.cos(turn), np.ones(len(turn))], axis=1)[8:-8]
    fit = np.linalg.lstsq(basis, again[8:-8], rcond=None)[0]
    assert (np.hypot(*fit[:2]), fit[2]) == pytest.approx((0.6, 0.2), abs=0.005)
    assert np.abs(basis @ fit - again[8:-8]).max() < 0.012


@pytest.mark.long
def test_a_recording_locks_and_captures_again():
    """The signal is 288p, which is half the work, and sits too high for a file as it is."""
    signals.save(signals.scene_signal()[: 312 * LINE] + 54 / 128)
    result = on_rig(
        f"--camera camera.s16 {signals.DRIFT}", "scanrig --json scope plot.png --record again.s16"
    )
    recording = json.loads(result.stdout)["recording"]
    assert recording["whole_frame"] and recording["lowered"] > 0
    assert recording["milliseconds"] == pytest.approx(312 * 0.064 / 1.0001, abs=0.0003)
    on_rig("--camera again.s16", "scanrig capture frame.png --size 256x96")
    assert signals.score("frame.png") > 40


def test_another_converter_of_an_rgb_input_is_sampled():
    Image.new("RGB", (8, 8), (255, 0, 100)).save("flat.png")
    on_rig("--board ulx3s --rgb-camera flat.png", "scanrig scope blue.png --adc blue")
    assert plotted_code("blue.png", 30) == pytest.approx(96 + 128 * 0.7 * 100 / 255, abs=1.5)


def test_what_cannot_be_done_is_refused_with_no_file():
    assert ".s16" in scanrig("scope", "a.png", "--record", "a.png", status=2).stderr
    assert "has no camera" in on_rig("--profile sign", "scanrig scope a.png", status=1).stderr
    assert not list(Path().iterdir())
