"""Pictures as arrays, and ImageMagick and Pillow as outside judges of them."""

from pathlib import Path

import numpy as np
from PIL import Image

from support.programs import run, scanrig


def pixels(source, mode="RGB"):
    """A file or a Pillow image, as Pillow reads it."""
    image = source if isinstance(source, Image.Image) else Image.open(source)
    return np.asarray(image.convert(mode)).astype(int)


def magick_rgba(path):
    """A file as ImageMagick reads it, rounded to 8 bits, one pixel a row."""
    command = ["convert", path, "-colorspace", "sRGB", "-depth", 16, "-endian", "LSB", "rgba:-"]
    samples = np.frombuffer(run(*command, text=False).stdout, "<u2")
    return (samples.astype(int).reshape(-1, 4) + 128) // 257


def largest_difference(first, second):
    """Between RGBA arrays. Colour does not count where both are fully transparent."""
    assert first.shape == second.shape
    return np.abs(first - second)[(first[..., 3] > 0) | (second[..., 3] > 0)].max()


def blurred_psnr(first, second):
    """How alike two files look from a little way off, in dB."""
    measure = ["-blur", "0x1.5", "-metric", "PSNR", "-compare", "-format", "%[distortion]"]
    return float(run("convert", first, second, *measure, "info:").stdout)


def noise(width, height, mode="RGB", seed=0):
    samples = np.random.default_rng(seed).bytes(width * height * len(mode))
    return Image.frombytes(mode, (width, height), samples)


def save_noise(levels, *shape):
    """Writes noise.bmp in so many levels from black to white, and returns its pixels."""
    values = np.random.default_rng(1).integers(0, levels, shape) * (255 // (levels - 1))
    Image.fromarray(values.astype("u1")).save("noise.bmp")
    return pixels("noise.bmp")


def converted(source, *options, mode="RGB"):
    """The pixels that `scanrig convert` makes of a file or a Pillow image."""
    if isinstance(source, Image.Image):
        source.save("source.png", compress_level=0)
        source = "source.png"
    scanrig("convert", source, "converted.png", *options)
    return pixels("converted.png", mode)


def refusal(*arguments, status=1):
    """The message of a `scanrig convert` that must fail and leave nothing behind."""
    before = set(Path().iterdir())
    result = scanrig("convert", *arguments, status=status)
    assert set(Path().iterdir()) == before and not result.stdout
    return result.stderr
