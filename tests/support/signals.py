"""Camera signals made by hacktv, and how well a capture matches the scene that went into one."""

import tempfile
from functools import cache
from pathlib import Path

import numpy as np
from PIL import Image

from support.programs import run

RATE = 27_000_000
LUMA = [0.299, 0.587, 0.114]
# hacktv's mode: samples in a line, lines, picture rows, frames a second
MODES = {
    "pal": (1728, 625, 576, "25"),
    "ntsc": (1716, 525, 480, "30000/1001"),
    "525pal": (1716, 525, 480, "30000/1001"),
}
# For scanrig-sim: the camera's clock is 100 ppm fast, so its edges drift across the ADC's.
DRIFT = "--camera-rate 27002700"


def scene(x, y):
    """RGB at places from 0 to 1: soft colour patches, under luma detail of up to 2 MHz."""
    detail = 28 * np.sin(2 * np.pi * (52 * x * x + 3 * y)) + 25 * np.cos(2 * np.pi * 9 * y)
    patches = [
        60 * np.sin(2 * np.pi * (3 * x + phase)) * np.cos(2 * np.pi * (y + phase))
        for phase in (0, 0.3, 0.65)
    ]
    return np.dstack([128 + detail + patch for patch in patches])


def scene_picture(width, height):
    x, y = np.meshgrid((np.arange(width) + 0.5) / width, (np.arange(height) + 0.5) / height)
    return Image.fromarray(scene(x, y).round().astype("u1"))


def encode(pictures, mode="pal", flags=()):
    """Volts, a frame for each picture. hacktv needs a clip, and its first frame is not whole."""
    samples, lines, _, fps = MODES[mode]
    padded = [pictures[-1], *pictures, *[pictures[0]] * 3]
    with tempfile.TemporaryDirectory() as folder:
        clip, signal = Path(folder, "clip.nut"), Path(folder, "signal.s16")
        source = ["-f", "rawvideo", "-pix_fmt", "rgb24", "-s", "{}x{}".format(*pictures[0].size)]
        frames = b"".join(picture.convert("RGB").tobytes() for picture in padded)
        ffmpeg = ["ffmpeg", "-v", "error", *source, "-r", fps, "-i", "-", "-c:v", "copy", clip]
        run(*ffmpeg, input=frames, text=False)
        run("hacktv", "-m", mode, "-s", RATE, "-G", 1, *flags, "-o", signal, f"ffmpeg:{clip}")
        volts = np.fromfile(signal, "<i2")[samples * lines :][: len(pictures) * samples * lines]
    assert len(volts) == len(pictures) * samples * lines
    # hacktv's edges are one sample steep. A camera's output stage is not that fast.
    return np.convolve(np.pad(volts / 32767, 1, "wrap"), [0.25, 0.5, 0.25], "valid")


@cache
def scene_signal(mode="pal", colour=False, flags=()):
    """The scene, for as many frames as the subcarrier's phase needs to come round."""
    rows = MODES[mode][2]
    frames = (2 if mode == "ntsc" else 4) if colour else 1
    mono = () if colour else ("--nocolour",)
    return encode([scene_picture(rows * 4 // 3, rows)] * frames, mode, mono + flags)


def save(volts, path="camera.s16"):
    np.clip(np.round(volts * 32767), -32768, 32767).astype("<i2").tofile(path)
    return path


def psnr(first, second):
    return 10 * np.log10(255**2 / np.mean((first - second) ** 2))


def score(path, mode="pal", colour=False):
    """In dB, against the scene in the window that docs/capture.md promises.

    Only a shift of up to 0.1 us is searched for. Levels, scale and rows must be right as they are.
    """
    shot = np.asarray(Image.open(path).convert("RGB"), float)
    height, width = shot.shape[:2]
    rows = MODES[mode][2]
    step = 1 if height > rows // 2 + 16 else 2 * max(rows // 2 // height, 1)
    first = (rows - step * height) // 4 * 2
    start, picture_start, picture = (10.55, 10.4, 51.95) if mode == "pal" else (10.1, 9.2, 52.9)
    y = (first + step * np.arange(height) + 0.5) / rows

    def score_at(shift):
        x = (start + shift + 51.2 * np.arange(width) / width - picture_start) / picture
        pair = [each[2:-2, 8:-8] for each in (shot, scene(*np.meshgrid(x, y)))]
        return psnr(*(each if colour else each @ LUMA for each in pair))

    return max(score_at(shift) for shift in np.linspace(-0.1, 0.1, 41))
