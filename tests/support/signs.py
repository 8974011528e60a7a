"""Writing playlists, and reading what the sign makes of them."""

import json
from pathlib import Path

import numpy as np
from PIL import Image, ImageSequence

from support.pictures import pixels
from support.programs import scanrig

EFFECTS = ["scroll-left", "scroll-right", "scroll-up", "scroll-down"]
EFFECTS += ["wipe", "curtain", "blink", "dissolve", "fade", "still"]


def write_playlist(*messages, path="list.yaml", **top):
    """JSON is YAML too."""
    text = json.dumps({"version": 1, "messages": messages} | top, ensure_ascii=False, indent=1)
    Path(path).write_text(text)


def timed_frames(path):
    """Each frame of a GIF, with its milliseconds."""
    with Image.open(path) as film:
        return [
            (np.asarray(frame.convert("RGB")).astype(int), frame.info["duration"])
            for frame in ImageSequence.Iterator(film)
        ]


def frames(path):
    return [frame for frame, _ in timed_frames(path)]


def preview(*options):
    scanrig("sign", "preview", "list.yaml", "preview.gif", "--exact", *options)
    return frames("preview.gif")


def render(text, *options, **more):
    scanrig("sign", "render", *options, "--", text, "line.png", **more)
    return pixels("line.png")


def ink(picture):
    """The part of a picture that has light."""
    rows, columns = np.nonzero(picture.any(axis=2))
    return picture[rows.min() : rows.max() + 1, columns.min() : columns.max() + 1]


def same(one, other):
    return np.array_equal(one, other)
