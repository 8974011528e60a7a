"""`scanrig convert`: what it writes, raw samples, pipes, filters and wrong usage."""

import io
import json
from pathlib import Path

import numpy as np
import pytest
from PIL import Image, ImageFilter

from support.pictures import converted, largest_difference, magick_rgba, noise, pixels, refusal
from support.programs import SCANRIG, run, scanrig


@pytest.mark.parametrize("mode", ["L", "RGB", "RGBA"])
@pytest.mark.parametrize("name", ["out.png", "OUT.BMP"])
def test_png_and_bmp_keep_everything(name, mode):
    noise(13, 7, mode).save("in.png")
    assert scanrig("convert", "in.png", name).stdout == f"{name}: 13x7\n"
    assert largest_difference(magick_rgba(name), magick_rgba("in.png")) == 0
    scanrig("convert", name, "again.png")
    assert Image.open("again.png").mode == mode


@pytest.mark.parametrize(
    ("name", "mode", "slack"), [("a.ppm", "RGB", 0), ("a.pgm", "L", 1), ("a.jpeg", "RGB", 8)]
)
def test_other_formats_put_transparency_over_black(name, mode, slack):
    source = noise(3, 2, "RGBA").resize((60, 40), Image.Resampling.BICUBIC)
    source.save("in.png")
    scanrig("convert", "in.png", name)
    flat = Image.alpha_composite(Image.new("RGBA", source.size, "black"), source)
    assert np.abs(pixels(name, mode) - pixels(flat, mode)).max() <= slack


@pytest.mark.parametrize(
    ("size", "mode"), [((512, 256), "L"), ((512, 240), "L"), ((256, 256), "RGB")]
)
def test_a_raw_capture_needs_no_size(size, mode):
    samples = b"BM" + noise(*size, mode).tobytes()[2:]
    Path("in.raw").write_bytes(samples)
    assert np.array_equal(converted("in.raw"), pixels(Image.frombytes(mode, size, samples)))
    scanrig("convert", "converted.png", "out.raw")
    assert Path("out.raw").read_bytes() == samples


def test_other_raw_samples_need_their_size():
    Path("in.raw").write_bytes(bytes(range(6)))
    assert "--size" in refusal("in.raw", "out.png")
    assert "of a 4x2 picture" in refusal("in.raw", "out.png", "--size", "4x2")
    assert converted("in.raw", "--size", "3x2", mode="L").tolist() == [[0, 1, 2], [3, 4, 5]]


def test_three_planes():
    source = noise(256, 256)
    source.save("in.png")
    scanrig("convert", "in.png", "FRAME.R")
    for band in "RGB":
        assert Path(f"FRAME.{band}").read_bytes() == source.getchannel(band).tobytes()
    assert np.array_equal(converted("FRAME.G"), pixels(source))
    Path("FRAME.B").write_bytes(bytes(512 * 256))
    assert "FRAME.B: 131072 bytes" in refusal("FRAME.R", "out.png")
    Path("FRAME.G").unlink()
    assert "FRAME.G: No such file" in refusal("FRAME.R", "out.png")


def test_planes_are_saved_all_or_none():
    noise(4, 4).save("in.png")
    Path("out.b").mkdir()
    assert "out.b" in refusal("in.png", "out.r")


@pytest.mark.parametrize("name", ["out.png", "out.bmp", "out.jpg", "out.ppm", "out.r"])
def test_a_failed_write_is_reported_and_leaves_nothing(name):
    noise(99, 99).save("in.png")
    result = run("prlimit", "--fsize=2000", SCANRIG, "convert", "in.png", name, status=1)
    assert f"{name}: File too large" in result.stderr
    assert list(Path().iterdir()) == [Path("in.png")]


def test_pipes():
    noise(5, 4).save("in.bmp")
    piped = {"input": Path("in.bmp").read_bytes(), "text": False}
    for options, kind in ([], "PNG"), (["--format", "ppm"], "PPM"):
        image = Image.open(io.BytesIO(scanrig("convert", "-", "-", *options, **piped).stdout))
        assert image.format == kind and np.array_equal(pixels(image), pixels("in.bmp"))
    assert "standard input: the file is empty" in refusal("-", "out.png")


def test_json_and_converting_in_place():
    noise(8, 4).save("a.png")
    result = scanrig("convert", "a.png", "a.png", "--scale", "x2", "--json")
    assert json.loads(result.stdout) == {"file": "a.png", "width": 4, "height": 2}
    assert Image.open("a.png").size == (4, 2)


def test_crop():
    source = noise(20, 10, "RGBA")
    cropped = converted(source, "--crop", "7x4+13+5", mode="RGBA")
    assert np.array_equal(cropped, pixels(source, "RGBA")[5:9, 13:])


@pytest.mark.parametrize("mode", ["L", "RGB"])
@pytest.mark.parametrize("size", [(70, 46), (23, 17), (150, 99), (200, 5), (1, 1)])
def test_scale_is_lanczos(size, mode):
    source = noise(70, 46, mode).point(lambda level: 80 + level // 3)  # so that nothing clips
    expected = pixels(source.resize(size, Image.Resampling.LANCZOS))
    ours = converted(source, "--scale", "{}x{}".format(*size))
    assert ours.shape == expected.shape
    assert np.abs(ours - expected).max() <= (size != source.size)


@pytest.mark.parametrize("options", [["--scale", "31x"], ["--sharpen", "2"]])
def test_hidden_colours_do_not_bleed(options):
    source = Image.new("RGBA", (20, 20), (255, 0, 0, 0))
    source.paste((50, 100, 150, 255), (5, 5, 15, 15))
    ours = converted(source, *options, mode="RGBA")
    assert np.unique(ours[ours[..., 3] > 0][:, :3], axis=0).tolist() == [[50, 100, 150]]


@pytest.mark.parametrize("size", [3, 15])
def test_median(size):
    source = noise(31, 9)
    expected = pixels(source.filter(ImageFilter.MedianFilter(size)))
    assert np.array_equal(converted(source, "--median", size), expected)


def test_sharpen():
    ours = converted(noise(31, 9), "--sharpen", "0.5")
    kernel = "3x3: -1,-2,-1 -2,44,-2 -1,-2,-1"
    normal = ["-define", "convolve:scale=!"]
    run("convert", "source.png", *normal, "-morphology", "convolve", kernel, "png24:theirs.png")
    assert np.abs(ours - pixels("theirs.png")).max() <= 1


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("out.webp", "End it in .png"),
        ("- --json", "cannot both"),
        ("out.png --crop 4x4+5+0", "outside the 8x8 picture"),
        ("out.png --crop 4x4+1", "like 320x200+16+8"),
        ("out.png --crop 4x", "like 320x200+16+8"),
        ("out.png --scale 0x4", "sides of 1 to"),
        ("out.png --scale 50%", "like 320x200"),
        ("out.png --scale 99999999999999999999x", "sides of 1 to"),
        ("out.png --median 4", "must be odd"),
        ("out.png --sharpen much", "--sharpen"),
        ("out.png --fit fill", "need --screen"),
    ],
)
def test_wrong_usage(arguments, words):
    noise(8, 8).save("in.png")
    assert words in refusal("in.png", *arguments.split(), status=2)
