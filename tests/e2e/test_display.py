"""From a file to the VGA and DVI pins."""

import numpy as np
import pytest

from support import signals
from support.pictures import pixels, save_noise
from support.programs import run, scanrig
from support.rig import on_rig

BARS = [(255, 255, 255), (255, 255, 0), (0, 255, 255), (0, 255, 0)]
BARS += [(255, 0, 255), (255, 0, 0), (0, 0, 255), (0, 0, 0)]


def test_64_colours_reach_the_ulx3s_pins_unchanged():
    save_noise(4, 480, 640, 3)
    on_rig("--board ulx3s --vga screen.png", "scanrig show noise.bmp")
    assert np.array_equal(pixels("screen.png"), pixels("noise.bmp"))


def test_black_and_white_reach_the_icebreaker_pins_unchanged_over_a_bad_cable():
    save_noise(2, 480, 640)
    on_rig("--vga screen.png --link-faults 0.0003", "scanrig show noise.bmp --threshold 128")
    assert np.array_equal(pixels("screen.png"), pixels("noise.bmp"))


def test_the_icebreaker_shows_a_photo_exactly_as_convert_previews_it():
    signals.scene_picture(900, 600).save("photo.bmp")
    scanrig("convert", "photo.bmp", "preview.png", "--screen", "blocks")
    on_rig("--vga screen.png", "scanrig show - <photo.bmp")
    assert np.array_equal(pixels("screen.png"), pixels("preview.png"))


def test_the_palette_mode_doubles_its_pixels_on_the_icebreaker():
    save_noise(4, 240, 320, 3)
    on_rig("--vga screen.png", "scanrig show noise.bmp --mode palette")
    assert np.array_equal(pixels("screen.png"), pixels("noise.bmp").repeat(2, 0).repeat(2, 1))


def test_a_fresh_board_shows_bars_on_both_outputs():
    on_rig("--board ulx3s --vga vga.png --dvi dvi.png", "true")
    bars = np.tile(np.repeat(BARS, 80, 0), (480, 1, 1))
    assert np.array_equal(pixels("vga.png"), bars)
    assert np.array_equal(pixels("dvi.png"), bars)


def test_dvi_has_every_level_of_the_ramp_and_vga_dithers_it():
    on_rig("--board ulx3s --vga vga.png --dvi dvi.png", "scanrig pattern ramp")
    ramp = np.linspace(0, 255, 640)
    assert np.abs(pixels("dvi.png") - ramp[:, None]).max() <= 1
    assert set(np.unique(pixels("vga.png"))) == {0, 85, 170, 255}
    tiles = pixels("vga.png", "L").reshape(480, 160, 4).mean((0, 2))
    assert np.abs(tiles - ramp.reshape(160, 4).mean(1)).max() < 5


def test_the_grid_marks_the_very_edges():
    on_rig("--vga screen.png", "scanrig pattern grid")
    y, x = np.mgrid[:480, :640]
    lines = (x % 32 == 0) | (y % 32 == 0) | (x == 639) | (y == 479)
    assert np.array_equal(pixels("screen.png", "L"), 255 * lines)


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda bmp: bmp[:5000], "cut short"),
        (lambda bmp: bmp[:18] + (60000).to_bytes(4, "little") * 2 + bmp[26:], "limit"),
    ],
)
def test_a_bad_bmp_is_refused_before_any_rig_is_sought(damage, words, tmp_path):
    run("convert", "-size", "640x480", "xc:red", "bmp3:good.bmp")
    (tmp_path / "bad.bmp").write_bytes(damage((tmp_path / "good.bmp").read_bytes()))
    message = scanrig("--device", "/dev/null", "show", "bad.bmp", status=1).stderr
    assert "bad.bmp" in message and words in message


def test_show_works_on_a_panel_too():
    save_noise(2, 32, 64, 3)
    on_rig("--profile sign --panel panel.png --panel-exact --run-ms 40", "scanrig show noise.bmp")
    assert np.array_equal(pixels("panel.png"), pixels("noise.bmp"))
