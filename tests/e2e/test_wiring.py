"""Wires that no other test depends on."""

import json

import numpy as np
import pytest
from PIL import Image
from test_scope import plotted_code

from support.pictures import pixels
from support.programs import ROOT, SIM, run
from support.rig import TOPS, on_rig
from support.sigrok import read_pins

# With no camera, and before the heartbeat's first change.
LEVELS = {
    "wifi_enable": "0",  # the ESP32 stays in reset
    "wifi_gpio0": "1",  # or its firmware would replace the bitstream
    "led_locked": "0",
    "led_red_n": "1",
} | dict.fromkeys(["sd_d1", "sd_d2", "fifo_rd_n", "fifo_oe_n", "fifo_siwu_n"], "1")


@pytest.mark.parametrize("top", TOPS)
def test_quiet_pins_keep_their_levels(top):
    board, profile = top.split("-", 1)
    source = (ROOT / f"rtl/boards/{board}/{top.replace('-', '_')}.v").read_text()
    wanted = {pin: level for pin, level in LEVELS.items() if pin in source}
    wanted |= {"flash_wp_n": "1", "flash_hold_n": "1"}
    run(SIM, "--board", board, "--profile", profile, "--vcd", "pins.vcd", "--run-ms", 0.3)
    for pin, level in wanted.items():
        picoseconds, _, last = read_pins("pins.vcd", pin).changes[-1]
        assert (pin, last) == (pin, level) and picoseconds < 10e6  # set within reset


@pytest.mark.parametrize("top", TOPS)
def test_each_top_knows_its_clock_and_hears_its_flash(top):
    board, profile = top.split("-", 1)
    script = "scanrig --json info; scanrig boot clear >&2"
    info = json.loads(on_rig(f"--board {board} --profile {profile}", script).stdout)
    assert info["clock_hz"] == {"icebreaker": 25_125_000, "ulx3s": 25_000_000}[board]


@pytest.mark.parametrize(("mirror", "axis"), [("x", 1), ("y", 0)])
def test_each_mirror_turns_only_its_own_axis(mirror, axis):
    noise = np.random.default_rng(1).choice([0, 255], (32, 64, 3)).astype(np.uint8)
    Image.fromarray(noise).save("noise.png")
    script = f"scanrig sign panel --mirror {mirror}; scanrig show noise.png"
    on_rig("--profile sign --panel panel.png --panel-exact --run-ms 40", script)
    assert np.array_equal(pixels("panel.png"), np.flip(noise, axis))


def test_the_red_converter_is_sampled():
    Image.new("RGB", (8, 8), (200, 0, 50)).save("flat.png")
    on_rig("--board ulx3s --rgb-camera flat.png", "scanrig scope red.png --adc red")
    assert plotted_code("red.png", 30) == pytest.approx(96 + 128 * 0.7 * 200 / 255, abs=1.5)
