"""What `boot save` stores comes up at power-on, with no host."""

import json
import shutil
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from support import boot, signals
from support.boot import (
    is_bars,
    is_grid,
    make_folder,
    number_of,
    numbered,
    save,
    stored,
    switch_on,
    watch,
)
from support.pictures import pixels
from support.programs import ROOT, SIM, run, scanrig
from support.rig import BOARDS, SLOW_ON_ULX3S, on_rig
from support.signs import render, same, write_playlist

STILL = "--panel panel.png --panel-exact"


@pytest.mark.parametrize("board", SLOW_ON_ULX3S)
def test_a_picture_is_up_within_half_a_second(board):
    """Noise takes the most room, and its two levels come through `show` unchanged on both."""
    noise = np.random.default_rng(1).integers(1, 3, (480, 640, 3)) * 85
    Image.fromarray(noise.astype("u1")).save("noise.bmp")
    save("show noise.bmp", f"--board {board}")
    ((at, screen),) = watch(500, f"--board {board} --seed 2")
    assert at <= 500 and np.array_equal(screen, noise)


def test_a_blank_flash_gives_bars_and_says_so():
    assert is_bars(switch_on(0))
    assert Path("f.img").read_bytes() == b"\xff" * 16 * boot.MIB
    assert on_rig("--flash f.img", "scanrig boot show").stdout == "Nothing is stored.\n"


@pytest.mark.parametrize("profile", ["sign", "sign-column"])
def test_a_sign_with_nothing_stored_shows_dim_bars(profile):
    run(SIM, *f"--profile {profile} {STILL} --run-ms 270".split())
    panel = pixels("panel.png")
    assert (panel == panel[0]).all() and panel.max() < 170
    assert (panel[0, :64:8, :2] > 0).tolist() == [
        [red, green] for green in (1, 0) for red in (1, 1, 0, 0)
    ]


@pytest.mark.parametrize("board", BOARDS)
def test_live_video_comes_up_with_the_settings_in_force(board):
    signals.save(signals.scene_signal())
    rig = f"--board {board} --camera camera.s16"
    adjust = "scanrig adjust --brightness 40 --left 10; "
    on_rig(f"{rig} --vga live.png --run-ms 40", adjust + "scanrig live --zoom 2")
    on_rig(f"--board {board} --flash f.img", adjust + "scanrig boot save live --zoom 2")
    screen = switch_on(150, rig)
    assert screen.std() > 30
    assert (screen != pixels("live.png")).mean() < 0.02  # the ADC's clock has another phase


@pytest.mark.parametrize("board", BOARDS)
def test_the_sign_resumes_its_playlist_panel_and_brightness(board):
    write_playlist({"text": "น้ำ 7", "enter": "still", "hold": 60})
    rig = f"--board {board} --profile sign --panel-size 96x16"
    settings = "scanrig sign panel --size 96x16 --mirror x; scanrig sign brightness 60; "
    on_rig(f"{rig} {STILL} --run-ms 40", settings + "scanrig sign play list.yaml")
    wanted = pixels("panel.png")
    on_rig(f"{rig} --flash f.img", settings + "scanrig boot save sign play list.yaml")
    run(SIM, *f"{rig} {STILL} --flash f.img --run-ms 60".split())
    assert wanted.any() and same(pixels("panel.png"), wanted)


def test_the_time_is_left_out_until_the_clock_is_set_again():
    write_playlist(
        {"clock": "%H:%M", "hold": 60},
        {"text": "Hi", "hold": 0.02},
        defaults={"enter": "still", "exit": "still"},
    )
    rig = f"--profile sign-column {STILL} --flash f.img --run-ms 100"
    on_rig(rig, "scanrig boot save sign play list.yaml")
    assert on_rig(rig, "scanrig sign clock --read").stdout == "not set\n"
    lit = pixels("panel.png").any(axis=2).sum()
    assert lit == render("Hi").any(axis=2).sum()
    on_rig(rig, "scanrig sign clock 20:08")
    assert pixels("panel.png").any(axis=2).sum() > 2 * lit


def test_the_tv_keeps_its_standard():
    on_rig(
        "--profile tv --flash f.img",
        "scanrig pattern bars --tv ntsc; scanrig boot save pattern ramp",
    )
    on_rig("--profile tv --flash f.img --composite tv.s16", "scanrig info")
    said = json.loads(on_rig("--camera tv.s16", "scanrig --json info").stdout)
    assert said["signal"]["lines"] == 525


def test_an_animation_keeps_its_pace_and_goes_round():
    frames = [numbered(number).convert("L") for number in (1, 2, 3)]
    for frame in frames:
        frame.paste(0, (0, 1, 640, 480))
    frames[0].save("a.gif", save_all=True, append_images=frames[1:], duration=50)
    save("show a.gif --loop --mode mono")
    film = watch(300)
    assert [(frame[0, :, 0] == 255).sum() for _, frame in film[:5]] == [10, 20, 30, 10, 20]
    assert 130 < film[4][0] - film[1][0] < 170


def test_a_folder_goes_round_and_a_host_can_look_or_take_over():
    make_folder(2)
    Path("pics/notes.png").write_text("words")
    assert "skipped pics/notes.png" in save("slideshow pics --delay 0.03 --mode mono").stderr
    assert [number_of(frame) for _, frame in watch(330)][:3] == [1, 2, 1]
    on_rig("--flash f.img --vga at-%d.png --run-ms 250", "scanrig info; scanrig boot show")
    assert len({pixels(path).sum() for path in sorted(Path().glob("at-*.png"))[-4:]}) == 3
    on_rig("--flash f.img --vga screen.png --run-ms 150", "scanrig pattern grid")
    assert is_grid(pixels("screen.png"))


def test_show_describes_and_clear_removes():
    said = json.loads(save("pattern grid --json").stdout)
    assert said == stored()
    assert (said["state"], said["command"], said["room"]) == ("ready", "pattern grid", 4 * boot.MIB)
    cleared = on_rig("--flash f.img", "scanrig boot save pattern ramp; scanrig boot clear")
    assert cleared.stdout.endswith("Nothing is stored.\n")
    assert stored()["state"] == "empty" and is_bars(switch_on(20))


def test_a_stream_of_version_1_still_plays():
    """The file is the first slot as version 1 wrote it, for `pattern grid` on this profile."""
    switch_on(0)
    boot.patch(boot.SLOTS[0], (ROOT / "tests/e2e/stored/stream-1.bin").read_bytes())
    assert stored()["command"] == "pattern grid" and is_grid(switch_on(20))


def test_a_damaged_stream_or_another_profiles_is_not_played():
    save("pattern grid")
    assert is_grid(switch_on(20))
    for other in ("--profile colour", "--board ulx3s"):
        assert is_bars(switch_on(20, other))
        assert stored(other)["state"] == "other-profile"
    shutil.copy("f.img", "whole.img")
    for place, state in ((1, "other-version"), (20, "damaged"), (stored()["bytes"] - 9, "damaged")):
        shutil.copy("whole.img", "f.img")
        boot.patch(boot.SLOTS[0] + place, b"\x77")
        assert is_bars(switch_on(20)) and stored()["state"] == state


@pytest.mark.parametrize(
    ("command", "status", "cause"),
    [
        ("", 2, "boot save needs COMMAND"),
        ("capture x.png", 2, "'capture' cannot be saved"),
        ("boot save live", 2, "'boot save' cannot be saved"),
        ("show", 2, "show needs PICTURE"),
        ("pattern grid --delay 3", 2, "pattern has no option --delay"),
        ("live --freeze", 2, "nothing at power-on"),
        ("slideshow . --delay 86000", 2, "82800"),
        ("show absent.png", 1, "absent.png"),
    ],
)
def test_a_wrong_command_is_refused_before_the_rig_is_needed(command, status, cause):
    assert cause in scanrig("boot", "save", *command.split(), status=status).stderr
