"""How pictures look on the monitor, through `scanrig convert --screen`."""

import numpy as np
import pytest
from PIL import Image, ImageDraw

from support.pictures import blurred_psnr, converted, noise, pixels
from support.programs import SCANRIG, run, shared

# The least blurred PSNR in dB. Error diffusion alone reaches neither of the first two.
FLOORS = {"blocks": 47, "64": 48.5, "256": 49}
PHOTOS = ["astronaut.png", "camera.png", "chelsea.png", "coffee.png"]
PHOTOS += ["hubble_deep_field.jpg", "rocket.jpg"]


def score(source, screen):
    run(SCANRIG, "convert", source, "screen.ppm", "--screen", screen)
    return blurred_psnr(source, "screen.ppm")


@pytest.mark.parametrize("name", ["rose:", *PHOTOS])
def test_photos(name):
    source = shared(f"data/photos/{name}") if name in PHOTOS else name
    run(
        "convert",
        source,
        "-resize",
        "640x480^",
        "-gravity",
        "center",
        "-extent",
        "640x480",
        "in.ppm",
    )
    for screen, floor in FLOORS.items():
        assert score("in.ppm", screen) >= floor, screen


def test_a_page_of_small_text_in_blocks():
    page = Image.new("RGB", (640, 480), "#f4f4f0")
    draw = ImageDraw.Draw(page)
    draw.rectangle((0, 240, 640, 480), "#2e3436")
    for y in range(0, 480, 12):
        draw.text((3, y), "Pack my box with jugs. " * 5, "#204a87" if y < 240 else "#8ae234")
    page.save("in.ppm")
    assert score("in.ppm", "blocks") >= 41


def test_mono_keeps_the_tones():
    run("convert", "-size", "640x480", "gradient:", "-depth", "8", "in.pgm")
    assert score("in.pgm", "mono") >= 39
    assert np.unique(pixels("screen.ppm")).tolist() == [0, 255]


@pytest.mark.parametrize("screen", ["mono", "blocks", "256"])
def test_threshold_is_on_luma(screen):
    source = noise(640, 480)
    white = (pixels(source) @ [299, 587, 114] + 500) // 1000 >= 100
    shown = converted(source, "--screen", screen, "--threshold", 100)
    assert np.array_equal(shown, np.dstack([white * 255] * 3))


def test_no_dither_takes_the_nearest_level_over_black():
    source = noise(640, 480, "RGBA")
    flat = pixels(Image.alpha_composite(Image.new("RGBA", source.size, "black"), source))
    assert np.array_equal(converted(source, "--screen", 64, "--no-dither"), (flat + 42) // 85 * 85)


@pytest.mark.parametrize("screen", ["mono", "blocks", "64", "256"])
def test_bars_stay_black(screen):
    shown = converted(noise(101, 120).point(lambda level: 128 + level // 2), "--screen", screen)
    assert np.flatnonzero(shown.any(axis=(0, 2))).tolist() == list(range(118, 522))


@pytest.mark.parametrize(
    ("fit", "size", "box"),
    [
        ("fit", (1280, 400), (300, 220, 340, 260)),
        ("fit", (160, 240), (240, 160, 400, 320)),
        ("fill", (1280, 240), (240, 160, 400, 320)),
        ("fill", (1280, 1600), (300, 220, 340, 260)),
        ("center", (1280, 100), (280, 200, 360, 280)),
    ],
)
def test_a_square_in_the_middle_stays_one(fit, size, box):
    source = Image.new("L", size)
    source.paste(Image.new("L", (80, 80), 255), (size[0] // 2 - 40, size[1] // 2 - 40))
    source.save("in.jpg", quality=95)
    converted("in.jpg", "--screen", "mono", "--fit", fit, "--threshold", 128)
    assert Image.open("converted.png").getbbox() == box


def test_a_108_megapixel_jpeg_needs_little_memory():
    Image.new("L", (12000, 9000), 170).save("in.jpg")
    limit = f"--data={40 << 20}"
    run("prlimit", limit, SCANRIG, "convert", "in.jpg", "out.ppm", "--screen", "blocks")
    assert np.unique(pixels("out.ppm")).tolist() == [170]
