"""Progressive JPEGs. `scanrig convert` decodes their scans side by side, and djpeg in turn."""

import re
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from support.pictures import converted, noise, pixels, refusal
from support.programs import run

END = b"\xff\xd9"
# For each scan: its channels, its coefficients, and the bits known before and after it.
SCRIPTS = {
    "apart": "0: 0 0 0 0; 0: 1 63 0 0; 1: 0 0 0 0; 1: 1 63 0 0; 2: 0 0 0 0; 2: 1 63 0 0;",
    "dc-last": "0 1 2: 0 0 0 1; 0: 1 2 0 0; 2: 1 63 0 0; 0 1 2: 0 0 1 0;",
}


def write_progressive(*options):
    """Tall, so that the few rows which are held are used many times over."""
    source = noise(5, 20).resize((75, 1003), Image.BICUBIC)
    source.paste(noise(40, 800), (0, 203))
    source.save("in.ppm")
    for name, script in SCRIPTS.items():
        Path(name).write_text(script)
    run("cjpeg", "-progressive", *options, "-outfile", "in.jpg", "in.ppm")
    data = Path("in.jpg").read_bytes()
    return data, [found.start() for found in re.finditer(b"\xff\xda", data)]


def assert_same_as_djpeg():
    """The linked library's own djpeg, since versions smooth differently and conda brings one."""
    prefix = run("pkg-config", "--variable=prefix", "libjpeg").stdout.strip()
    run(Path(prefix, "bin/djpeg"), "-outfile", "wanted.ppm", "in.jpg")
    assert np.array_equal(converted("in.jpg"), pixels("wanted.ppm"))


@pytest.mark.parametrize(
    "how",
    [
        "-quality 100",
        "-sample 1x1 -restart 3B",
        "-sample 1x4 -arithmetic",
        "-grayscale -sample 2x2",
        "-scans apart",
        "-scans dc-last",
    ],
)
def test_the_pixels_are_libjpegs_own(how):
    write_progressive(*how.split())
    assert_same_as_djpeg()


@pytest.mark.parametrize("scans", [1, 2, 5])
def test_an_unfinished_picture_is_smoothed_as_libjpeg_does(scans):
    data, starts = write_progressive()
    Path("in.jpg").write_bytes(data[: starts[scans]] + END)
    assert_same_as_djpeg()


@pytest.mark.parametrize("scan", [0, 5, 9])
def test_a_fault_in_any_scan_is_reported(scan):
    data, starts = write_progressive()
    middle = starts[scan] + 200
    Path("in.jpg").write_bytes(data[:middle])
    assert "cut short" in refusal("in.jpg", "out.png")
    rest = data[data.index(b"\xff\xc4", middle) :] if scan < 9 else END
    Path("in.jpg").write_bytes(data[:middle] + rest)
    assert "premature end of data segment" in refusal("in.jpg", "out.png")


def test_the_limits():
    data, starts = write_progressive()
    last_scan = data[starts[-1] : -2]
    Path("in.jpg").write_bytes(data[:-2] + last_scan * (101 - len(starts)) + END)
    assert "more than 100 scans" in refusal("in.jpg", "out.png")
    size_at = data.index(b"\xff\xc2") + 5
    Path("in.jpg").write_bytes(data[:size_at] + b"\x4b\0\x4b\0" + data[size_at + 4 :])
    assert "must unpack in 1024 MB" in refusal("in.jpg", "out.png", "--screen", "64")
