"""Live video rates, in the rig's time: the camera numbers its fields, so a clip shows its gaps."""

import json

import numpy as np
from bench.table import Row
from PIL import Image

from support import clips, signals
from support.programs import SCANRIG, SHARED, SIM, run

# A picture may be taken up to 20 ms late before one is missed, so a short clip would flatter.
PICTURES = 41
LINE_BYTES = 1.2e6


def record(volts, mode, sim, options):
    signals.save(clips.numbered(volts, mode))
    rig = [SIM, "--camera", "camera.s16", *signals.DRIFT.split(), *sim.split(), "--"]
    result = run(*rig, SCANRIG, "--json", "capture", "clip.y4m", *options.split())
    return json.loads(result.stdout), clips.steps(clips.read_luma("clip.y4m")[1])


def grey_row(what, volts, target):
    options = f"--size 256x256 --frames {PICTURES * target // 25}"
    _, steps = record(volts, "pal", "--usb-latency 1", options)
    rate = 50 * len(steps) / sum(steps)
    beside = f"{LINE_BYTES / 256**2:.1f} uncompressed; the camera gives 25"
    what = f"Live 256×256 grey on the iCEBreaker: {what}"
    return Row(what, f"{rate:.1f} pictures/s", beside, str(target), rate >= target)


def grey_rows():
    yield grey_row("pure noise, so not coded", clips.snow(signals.scene_signal()), 16)
    # Of the six photos that docs/coder.md lists, this one has the longest code.
    photo = SHARED / "data/photos/coffee.png"
    if not photo.exists():
        yield grey_row("a test scene, for want of the photos", signals.scene_signal(), 25)
        return
    scene = Image.open(photo).resize((768, 576), Image.LANCZOS)
    clean = np.tile(signals.encode([scene], flags=["--nocolour"]), clips.FIELDS // 2)
    yield grey_row("a photo", clean, 25)
    noise = np.random.default_rng(1).normal(0, 0.7 / 10 ** (36 / 20), len(clean))
    yield grey_row("the photo, with noise 36 dB down", clean + noise, 25)


def fifo_row(mode, stall_ms):
    volts = signals.scene_signal(mode, colour=True)
    sim = f"--board ulx3s --profile usb-fifo --fifo-stall {stall_ms}"
    report, steps = record(volts, mode, sim, "--colour --frames 8")
    lost, hertz = sum(steps) - len(steps), 50 if mode == "pal" else 60 / 1.001
    size = "{width}×{height}".format(**report)
    rate = hertz * len(steps) / sum(steps)
    megabytes = rate * report["width"] * report["height"] * 2 / 1e6
    return Row(
        f"Live {size} colour through the FT232H, stalled for {stall_ms} ms in 100",
        f"{rate:.2f} fields/s, {megabytes:.1f} MB/s; {lost} lost, {report['dropped']} counted",
        "about 40 MB/s",
        "none lost" if stall_ms <= 10 else "all counted",
        report["dropped"] == lost and (lost == 0 or stall_ms > 10),
    )


def measure():
    yield from grey_rows()
    yield from (fifo_row("pal", 10), fifo_row("ntsc", 10), fifo_row("pal", 25))
