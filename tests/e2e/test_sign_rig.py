"""The sign on the virtual rig, seen only through the light of the panel on its pins."""

import json
import re
import zipfile
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from support.pictures import pixels
from support.programs import BUILD, ROOT, SIM, run, scanrig, shared
from support.rig import on_rig
from support.signs import EFFECTS, frames, ink, preview, render, same, write_playlist

FILM = "--panel panel.gif --panel-exact"
STILL = "--panel panel.png --panel-exact"
SIZES = {"sign": "64x32", "sign-column": "column"}


def lit_frames(film):
    """From the first frame that has light."""
    return film[next(at for at, frame in enumerate(film) if frame.any()) :]


def assert_plays_as_previewed(options, *preview_options, before=""):
    wanted = lit_frames(preview(*preview_options))
    report = scanrig("--json", "sign", "preview", "list.yaml", "last.png", *preview_options)
    run_ms = json.loads(report.stdout)["seconds"] * 1000
    on_rig(f"{options} {FILM} --run-ms {run_ms}", before + "scanrig sign play list.yaml")
    seen = lit_frames(frames("panel.gif"))
    assert len(seen) >= len(wanted)
    assert [at for at, frame in enumerate(wanted) if not same(frame, seen[at])] == []
    return wanted


@pytest.mark.parametrize(("board", "profile"), [("icebreaker", "sign"), ("ulx3s", "sign-column")])
def test_every_effect_on_the_pins_is_the_previews(board, profile):
    text = [{"text": "น้ำ", "colour": "#ff9020"}, {"text": "A", "colour": "green"}]
    messages = [{"text": text, "enter": effect, "exit": effect} for effect in EFFECTS]
    write_playlist(*messages, defaults={"speed": 960, "hold": 0})
    options = f"--board {board} --profile {profile}"
    assert len(assert_plays_as_previewed(options, "--size", SIZES[profile])) > 50


@pytest.mark.parametrize(("board", "profile"), [("ulx3s", "sign"), ("icebreaker", "sign-column")])
def test_a_long_text_scrolls_after_the_command_has_ended(board, profile):
    text = "สวัสดีครับ Hello, and welcome to the lab"
    on_rig(
        f"--board {board} --profile {profile} {FILM} --run-ms 200", f"scanrig sign text '{text}'"
    )
    film = [frame.any(axis=2) for frame in lit_frames(frames("panel.gif"))]
    line = render(text).any(axis=2)
    first = line.any(axis=0).argmax() + 1
    assert len(film) >= 10
    for shown, frame in enumerate(film, first):
        assert same(frame[:, -shown:], line[:, :shown])
        assert not frame[:, :-shown].any()


def test_a_hundred_messages_play_in_order():
    write_playlist(*(str(number) for number in range(100)), defaults={"hold": 0})
    assert len(assert_plays_as_previewed("--profile sign")) == 100


def test_the_clock_runs_into_a_leap_day_without_the_host():
    script = "scanrig sign clock '2028-02-28 23:59:59' --show '%d/%m %H' --height 16"
    on_rig(f"--profile sign {FILM} --run-ms 1050", script)
    write_playlist({"clock": "%d/%m %H", "height": 16})
    wanted = [preview("--time", time)[0] for time in ("2028-02-28 23:00", "2028-02-29 00:00")]
    assert same(lit_frames(frames("panel.gif")), wanted)


def test_every_level_has_its_own_light_with_no_ghost_and_no_flicker():
    picture = np.zeros((32, 64, 3), np.uint8)
    levels = np.arange(256).reshape(4, 64)
    for channel in range(3):
        picture[8 * channel + 8 : 8 * channel + 12, :, channel] = levels
    picture[[0, 3, 15, 31]] = 255
    Image.fromarray(picture).save("levels.png")
    write_playlist({"picture": "levels.png"})
    result = on_rig(f"--profile sign {STILL} --stats", "scanrig sign play list.yaml")
    assert same(pixels("panel.png"), picture)
    rate, duty = re.search(r"row lit (\d+) times a second, lit ([\d.]+)%", result.stderr).groups()
    assert int(rate) >= 1500
    assert float(duty) >= 85


def show_card(panel, settings):
    options = " ".join(f"--panel-{word}" for word in panel.split())
    result = on_rig(f"--profile sign {STILL} {options}", f"scanrig --json sign test {settings}")
    return pixels("panel.png"), json.loads(result.stdout)


@pytest.mark.parametrize(
    ("panel", "settings"),
    [
        ("order=gbr", "--order gbr"),
        ("chip=fm6126a", "--chip fm6126a"),
        ("chip=falling", "--edge falling"),
        ("lag=3000", "--blanking 3000"),
        ("scan=8", "--scan 8"),
    ],
)
def test_the_card_is_wrong_until_the_settings_match_the_panel(panel, settings):
    card, _ = show_card("", "")
    assert same(show_card(panel, settings)[0] > 0, card > 0)
    if panel != "chip=falling":  # the model has no set-up time for the wrong edge to break
        assert not same(show_card(panel, "")[0] > 0, card > 0)


@pytest.mark.parametrize("size", ["192x32", "64x64", "32x16"])
def test_other_sizes_show_a_picture_at_every_refresh(size):
    width, height = map(int, size.split("x"))
    noise = np.random.default_rng(1).choice([0, 130, 255], (height, width, 3)).astype(np.uint8)
    Image.fromarray(noise).save("noise.png")
    write_playlist({"picture": "noise.png"}, {"text": "8"}, defaults={"hold": 0})
    script = f"scanrig sign panel --size {size} --mirror both; scanrig sign play list.yaml"
    on_rig(f"--profile sign {FILM} --panel-size {size} --run-ms 40", script)
    film = lit_frames(frames("panel.gif"))
    assert len(film) >= 4
    assert all(same(frame[::-1, ::-1], noise) for frame in film[::2])


def test_settings_outlive_a_command():
    result = on_rig(
        "--profile sign",
        """scanrig --json sign panel; scanrig --json sign panel --chip plain
        scanrig sign panel --size 128x32 --order bgr >/dev/null
        scanrig --json sign panel --mirror x
        scanrig sign brightness 37; scanrig sign brightness; scanrig sign clock --read
        scanrig sign clock '2571-02-29 12:34' >/dev/null; scanrig sign clock --read
        scanrig --json sign text Hi""",
    )
    at_power_on, planned, changed, *words, sent = result.stdout.splitlines()
    assert at_power_on == planned
    assert json.loads(changed).items() >= {"width": 128, "order": "bgr", "mirror": "x"}.items()
    assert [line[:16] for line in words] == ["37", "not set", "2028-02-29 12:34"]
    assert json.loads(sent)["width"] == 128


@pytest.mark.parametrize("profile", SIZES)
def test_brightness_dims_to_dark(profile):
    peaks = []
    for percent in (100, 50, 10, 0):
        on_rig(
            f"--profile {profile} {STILL}",
            f"scanrig sign brightness {percent}; scanrig sign text 8",
        )
        peaks.append(pixels("panel.png").max())
    assert 255 == peaks[0] > peaks[1] > peaks[2] > peaks[3] == 0


def test_the_old_playlist_plays_until_a_new_one_is_whole():
    noise = np.random.default_rng(1).integers(0, 256, (32, 400, 3), np.uint8)
    Image.fromarray(noise).save("huge.png")
    Image.fromarray(noise[:, :190]).save("large.png")
    write_playlist({"picture": "huge.png"}, path="huge.yaml")
    write_playlist({"picture": "large.png", "enter": "still"})
    script = "scanrig sign text A; ! scanrig sign play huge.yaml; scanrig sign play list.yaml"
    result = on_rig(f"--board ulx3s --profile sign {FILM}", script)  # 7 refreshes of sending
    old, new = lit_frames(frames("panel.gif"))
    assert re.search(r"is \d+ bytes too large", result.stderr)
    assert same(ink(old), ink(render("A")))
    assert abs(new - noise[:, :64]).mean() < 20  # a GIF has only 256 colours


def test_the_panel_is_dark_at_power_on_and_while_mem_has_the_memory():
    run(SIM, "--profile", "sign-column", *FILM.split(), "--run-ms", 1)
    assert not np.any(frames("panel.gif"))
    script = "scanrig sign text A; scanrig mem fill 131000 all 7; scanrig mem dump 131068 4"
    assert "07 07 07 07" in on_rig(f"--profile sign {STILL}", script).stdout
    assert not pixels("panel.png").any()


def test_the_examples_look_like_round_leds():
    on_rig("--profile sign --panel panel.png", f"scanrig sign play {ROOT}/examples/hello.yaml")
    leds = pixels("panel.png")
    assert same(ink((leds[4::8, 4::8] > 128) * 255), ink(render("Hello")))
    assert not leds[::8, ::8].any()


def test_a_profile_with_no_sign_says_so():
    assert "has no LED sign" in on_rig("", "scanrig sign text A", status=1).stderr


def test_the_panel_model_reads_a_real_panels_recording():
    """Against a reading that knows nothing of time: each latch's bits, by their OE pulse."""
    with zipfile.ZipFile(shared("data/captures/hub75.sr")) as recording:
        Path("samples").write_bytes(recording.read("logic-1-1"))
    printed = run(BUILD / "release/tests/unit/sign/hub75_panel", "samples").stdout
    light = np.array(printed.split(), int).reshape(32, 32, 3)

    samples = np.fromfile("samples", "<u2").astype(int)
    clocks, latches = (np.flatnonzero(np.diff(samples >> bit & 1) == 1) + 1 for bit in (0, 2))
    latches = latches[latches >= clocks[31]]
    wanted = np.zeros_like(light)
    for start, end in pairwise([*latches, len(samples)]):
        words = samples[clocks[clocks <= start][-32:]]
        span = samples[start:end]
        for row, lit in enumerate(np.bincount(span[span & 2 == 0] >> 4 & 15)):
            for half in range(2):
                wanted[row + 16 * half] += lit * (words[:, None] >> 8 + 4 * half + np.arange(3) & 1)
    assert wanted.any(axis=(1, 2)).all()
    # The recording begins in row 6, with unknown bits in the latches.
    rows = np.arange(32) % 16 != 6
    assert same(light[rows], wanted[rows])
