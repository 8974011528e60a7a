"""Grey capture on the iCEBreaker, of signals that hacktv made."""

import json
import os
import sys
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from support import cards, signals
from support.pictures import pixels
from support.programs import run, shared
from support.rig import on_rig

CAMERA = f"--camera camera.s16 {signals.DRIFT}"
# Every third line: the whole picture, for a third of the link's time.
QUICK = "--size 512x96"
LINE = 1728


def capture(volts, options="", sim=""):
    signals.save(volts)
    result = on_rig(f"{CAMERA} {sim}", f"scanrig --json capture frame.png {options}")
    return json.loads(result.stdout)


def test_the_default_capture_and_what_it_leaves_on_the_monitor():
    report = capture(signals.scene_signal(), sim="--vga screen.png")
    assert (report["width"], report["height"], report["pixels"]) == (512, 256, "grey")
    assert signals.score("frame.png") > 42
    signal = report["signal"]
    assert (signal["standard"], signal["lines"], signal["interlaced"]) == ("PAL", 625, True)
    assert signal["line_hz"] == pytest.approx(15625 * 1.0001, abs=1)
    assert signal["level_percent"] == 99 and not signal["burst"] and not signal["clipped"]

    screen = Image.open("screen.png").convert("L")
    shown = screen.crop((0, 26, 640, 453)).resize((128, 64), Image.BOX)
    grabbed = Image.open("frame.png").resize((128, 64), Image.BOX)
    assert signals.psnr(np.asarray(shown, float), np.asarray(grabbed, float)) > 30
    assert pixels("screen.png")[:26].max() == 0


def test_vertical_edges_are_straight():
    stripes = np.tile(128 + 100 * np.sin(np.arange(768) / 4), (576, 1)).astype("u1")
    capture(signals.encode([Image.fromarray(stripes)], flags=["--nocolour"]), QUICK)
    rows = pixels("frame.png", "L")[2:-2, 16:-16]
    mean = rows.mean(0)
    slope = np.gradient(mean)
    shifts = (rows - mean) @ slope / (slope @ slope)
    assert shifts.std() < 0.02


def worn_tape(volts):
    """Wobble of 300 ns, and one line in 30 with no pulse."""
    lines = volts.reshape(-1, LINE).copy()
    lines[27::30, :135] = 0
    at = np.arange(len(volts))
    sway = 8.1 * np.sin(2 * np.pi * 7 * at / len(volts))
    return np.interp(at + sway, at, lines.ravel())


def head_switch(volts):
    """From line 200 on, the picture comes 4 us late; the frame makes that up before it ends."""
    stretched = np.insert(volts, 200 * LINE - 20, np.zeros(108))
    return np.delete(stretched, slice(312 * LINE - 200, 312 * LINE - 92))


def hum(volts):
    return 0.1 * np.sin(4 * np.pi * np.arange(len(volts)) / len(volts))


def noise(volts, rms):
    return np.random.default_rng(3).normal(0, rms, len(volts))


def protected():
    return signals.scene_signal(flags=("--acp",))


FAULTS = {
    "tape": (lambda clean: head_switch(worn_tape(clean)) + hum(clean), 38),
    "weak": (lambda clean: clean * 0.2 + 0.3 + noise(clean, 0.0022), 32),
    "progressive": (lambda clean: clean[: 312 * LINE], 42),
    "protected": (lambda clean: protected() * 0.8 - 0.2 + noise(clean, 0.003), 38),
    "late": (lambda clean: np.concatenate([noise(clean, 0.02), *[clean] * 4]), 42),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_it_locks_unaided(fault):
    spoil, least = FAULTS[fault]
    report = capture(spoil(signals.scene_signal()), QUICK)
    assert signals.score("frame.png") > least
    assert report["signal"]["interlaced"] == (fault != "progressive")


def test_ntsc_is_found_and_loses_its_set_up_and_its_subcarrier():
    report = capture(signals.scene_signal("ntsc", colour=True))
    assert (report["width"], report["height"]) == (512, 240)
    assert report["signal"]["standard"] == "NTSC" and report["signal"]["burst"]
    assert signals.score("frame.png", "ntsc") > 36


def test_ntsc_at_a_pal_size_gets_black_margins():
    capture(signals.scene_signal("ntsc"), "--size 256x256")
    assert pixels("frame.png")[np.r_[:8, 248:256]].max() == 0
    Image.open("frame.png").crop((0, 8, 256, 248)).save("rows.png")
    assert signals.score("rows.png", "ntsc") > 36


def test_a_colour_camera_leaves_no_dots_in_a_grey_capture():
    flat = Image.new("RGB", (768, 576), (200, 40, 160))
    capture(signals.encode([flat] * 4), QUICK)
    inner = pixels("frame.png", "L")[2:-2, 16:-16]
    assert inner.std() < 1 and inner.mean() == pytest.approx(102, abs=2)


def test_both_fields_weave_in_the_right_order_and_go_to_the_card():
    card = cards.make_card(Path("card.img"), {})
    signals.save(signals.scene_signal())
    on_rig(f"{CAMERA} --card card.img", "scanrig capture card:/shot.bmp --size 192x320")
    card.check()
    Path("shot.bmp").write_bytes(card.tree()["/shot.bmp"])
    assert signals.score("shot.bmp") > 36


def test_the_settings_act_and_stay_in_the_rig():
    signals.save(signals.scene_signal())
    script = """
        scanrig capture plain.pgm --size 256x96
        scanrig adjust --contrast 50 --left 20 >/dev/null
        scanrig capture changed.raw --size 256x96 --brightness 30
        scanrig adjust
    """
    printed = on_rig(CAMERA, script).stdout
    assert "--brightness 30 --contrast 50 --saturation 100 --left 20" in printed
    changed = np.fromfile("changed.raw", "u1").reshape(96, 256)
    assert (
        np.abs(changed[1:, :-20] - (pixels("plain.pgm", "L")[1:, 10:-10] / 2 + 30))[:-1, 8:].max()
        < 4
    )


def flicker():
    """Three frames, each of one level: any mix of two fields shows at once."""
    return signals.encode(
        [Image.new("L", (768, 576), level) for level in (0, 255, 85)], flags=["--nocolour"]
    )


def test_ffmpeg_reads_the_stream_and_no_frame_is_torn():
    signals.save(flicker())
    script = """
        scanrig capture - --frames 4 --size 160x96 | ffmpeg -v error -i - -f rawvideo frames.raw
        scanrig capture 'a%sb-%02d.png' --frames 2 --size 160x96
    """
    on_rig(CAMERA, script)
    frames = np.fromfile("frames.raw", "u1").reshape(4, 96, 160)[:, 1:-1, 4:-4].astype(int)
    assert np.ptp(frames, axis=(1, 2)).max() <= 2
    assert np.ptp(frames.mean((1, 2))) > 80
    assert {"a%sb-01.png", "a%sb-02.png"} <= set(os.listdir())


def test_live_video_moves_with_no_host_and_is_never_torn():
    signals.save(flicker())
    levels = set()
    for ms in (0, 45, 70):
        on_rig(f"{CAMERA} --vga screen.png --run-ms {ms}", "scanrig live")
        rows = pixels("screen.png", "L")[8:, 16:-16].reshape(-1, 4 * 608).mean(1)
        assert np.ptp(rows) < 8
        levels.add(round(rows.mean() / 85))
    assert len(levels) > 1


def test_live_video_comes_back_after_a_stream_is_cut_off():
    signals.save(signals.scene_signal())
    script = """
        scanrig live --top 16
        scanrig capture - --frames 0 --size 160x80 | head -c 100 >start.y4m
        scanrig adjust --contrast 0 --brightness 85
    """
    on_rig(f"{CAMERA} --vga screen.png --run-ms 90", script)
    assert Path("start.y4m").read_bytes().startswith(b"YUV4MPEG2 W160 H80 F25:1 Ip")
    assert np.all(pixels("screen.png") == 85)


def test_freeze_holds_the_picture_and_zoom_enlarges_it():
    clean = signals.scene_signal()
    signals.save(clean)
    script = "scanrig live --freeze --zoom 4 --pan 25; scanrig adjust --contrast 0"
    on_rig(f"{CAMERA} --vga screen.png --run-ms 80", script)
    shown = Image.open("screen.png").convert("L").resize((32, 24), Image.BOX)
    part = signals.scene_picture(768, 576).convert("L").crop((474, 214, 663, 356))
    assert (
        signals.psnr(np.asarray(shown, float), np.asarray(part.resize((32, 24), Image.BOX), float))
        > 24
    )


@pytest.mark.parametrize(
    ("volts", "options", "status", "words"),
    [
        (lambda: np.zeros(100), "", 1, "no video signal"),
        (lambda: signals.scene_signal()[100 * LINE :][:LINE], "", 1, "no steady fields"),
        (lambda: signals.scene_signal("ntsc"), "--standard pal", 1, "PAL is forced"),
        (signals.scene_signal, "--size 512x512", 1, "frame store has 131072"),
        (signals.scene_signal, "--size 511x256", 2, "must be even"),
        (signals.scene_signal, "--colour", 1, "has no colour decoder"),
        (signals.scene_signal, "--input rgb", 1, "has no RGB input"),
    ],
)
def test_what_cannot_be_captured_is_explained(volts, options, status, words):
    signals.save(volts())
    # With no lock, the host's time-out ends the wait sooner than the rig's own half second.
    script = f"SCANRIG_TIMEOUT={30 if options else 3} scanrig capture frame.png {options}"
    assert words in on_rig(CAMERA, script, status=status).stderr
    assert os.listdir() == ["camera.s16"]


@pytest.mark.parametrize("photo", ["coffee.png", "astronaut.png"])
def test_photos_by_the_outside_judge(photo):
    cvbs, photo = [sys.executable, shared("tools/cvbs")], shared(f"data/photos/{photo}")
    run(*cvbs, "make", photo, "camera.s16", "--mono", "--ppm", 100, "--frames", 3)
    on_rig("--camera camera.s16", "scanrig capture frame.png")
    assert float(run(*cvbs, "psnr", photo, "frame.png").stdout) >= 44
