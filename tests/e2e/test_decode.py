"""`scanrig decode`: the C models alone must give the very pixels that the RTL does."""

import json
import signal
import subprocess
from pathlib import Path

import numpy as np
import pytest

from support.programs import ENVIRONMENT, SCANRIG, SIM, run, scanrig
from support.signals import RATE, save, scene_signal, score

FAST_RATE = 27_002_700  # the camera's edges drift across the ADC's, so no two frames are alike


def frames_in(stream):
    header, _, body = stream.partition(b"\n")
    return header, body.split(b"FRAME\n")[1:]


def decoded(*options):
    return frames_in(run(SCANRIG, "decode", "camera.s16", "-", *options, text=False).stdout)


def noisy(volts):
    return volts + np.random.default_rng(1).normal(0, 0.01, len(volts))


@pytest.mark.parametrize(
    "board, mode, options",
    [
        ("icebreaker", "ntsc", "--size 400x80 --contrast 90 --left -7 --top 3"),
        ("ulx3s", "pal", "--size 160x80 --colour --saturation 120 --brightness 9"),
    ],
)
def test_the_pixels_are_those_of_the_rtl(board, mode, options):
    save(noisy(scene_signal(mode, colour=True)))
    rig = ["--board", board, "--camera", "camera.s16"]
    capture = [SCANRIG, "capture", "-", *options.split()]
    result = run(SIM, *rig, "--camera-rate", FAST_RATE, "--", *capture, text=False)
    header, [captured] = frames_in(result.stdout)

    # Which frame the rig took depends on how soon the host asked.
    same = ["--board", board, "--rate", FAST_RATE, *options.split()]
    our_header, frames = decoded(*same, "--frames", 5)
    assert our_header == header and len(set(frames)) == 5
    assert captured in frames or captured in decoded(*same, "--frames", 100)[1]


def test_a_short_signal_at_another_rate_goes_round_until_it_gives_a_picture():
    save(scene_signal()[::2])
    result = scanrig("--json", "decode", "camera.s16", "shot.png", "--rate", "13.5e6")
    report = json.loads(result.stdout)
    assert (report["width"], report["height"], report["signal"]["lines"]) == (512, 256, 625)
    assert score("shot.png") > 35


def test_a_long_signal_from_a_pipe_gives_every_frame_woven_and_says_when_it_ends():
    """At 6.75 MS/s, to be small. Each frame is dimmer than the last. Frame 9 has no sync, so
    nothing shows that 8 was whole, and 10 goes in locking again."""
    frame = scene_signal()[::4]
    frames = [np.where(frame > 0, frame * (1 - 0.05 * number), frame) for number in range(16)]
    frames[9] = frame.clip(0)
    samples = Path(save(np.concatenate(frames))).read_bytes() + b"\x00"
    options = ["--rate", RATE // 4, "--size", "160x576", "--frames", 99]
    result = run(SCANRIG, "decode", "-", "-", *options, input=samples, text=False)
    header, pictures = frames_in(result.stdout)
    assert b" It " in header
    means = [np.frombuffer(picture, "u1").mean() for picture in pictures]
    numbers = [round((1 - mean / 128) / 0.05) for mean in means]
    assert numbers == [2, 3, 4, 5, 6, 7, 11, 12, 13, 14]
    assert b"ended after 10 of the 99" in result.stderr


def test_all_of_a_short_signal_is_one_round():
    save(np.tile(scene_signal(), 5))
    run(SCANRIG, "decode", "camera.s16", "shot.pgm", "--frames", 0)
    assert sorted(path.name for path in Path().glob("shot*")) == [
        f"shot-000{number}.pgm" for number in (1, 2, 3)
    ]


def test_ctrl_c_keeps_the_whole_frames_while_the_pipe_is_silent():
    samples = Path(save(np.tile(scene_signal(), 4))).read_bytes()
    command = [SCANRIG, "decode", "-", "clip.y4m", "--frames", "0"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, env=ENVIRONMENT) as process:
        process.stdin.write(samples)
        process.stdin.flush()
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == -signal.SIGINT
    _, frames = frames_in(Path("clip.y4m").read_bytes())
    assert {len(frame) for frame in frames} == {512 * 256}


def test_a_file_that_is_no_signal_is_refused():
    Path("in.s16").write_bytes(b"abc")
    result = run(SCANRIG, "decode", "in.s16", "out.y4m", status=1)
    assert "in.s16: no video signal" in result.stderr and "--rate 27000000" in result.stderr
    assert [path.name for path in Path().iterdir()] == ["in.s16"]


@pytest.mark.parametrize(
    "arguments, status, words",
    [
        ("in.s16 out.y4m", 1, "in.s16: has no samples"),
        ("missing.s16 out.png", 1, "missing.s16: No such file"),
        (". out.png", 1, "Is a directory"),
        ("in.s16 card:/out.png", 2, "no card"),
        ("in.s16 out.png --rate 27", 2, "--rate"),
        ("in.s16 out.png --board arty", 2, "icebreaker"),
    ],
)
def test_mistakes_are_explained(arguments, status, words):
    Path("in.s16").touch()
    assert words in scanrig("decode", *arguments.split(), status=status).stderr
    assert [path.name for path in Path().iterdir()] == ["in.s16"]


def test_a_full_disk_keeps_the_whole_frames():
    save(scene_signal())
    command = [SCANRIG, "decode", "camera.s16", "clip.y4m", "--frames", 5]
    result = run("prlimit", "--fsize=300000", *command, status=1)
    assert "clip.y4m: File too large" in result.stderr
    _, frames = frames_in(Path("clip.y4m").read_bytes())
    assert [len(frame) for frame in frames] == [512 * 256] * 2
