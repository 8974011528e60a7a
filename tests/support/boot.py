"""Saving to the virtual rig's flash, and switching it on with no host."""

import json
from pathlib import Path

import numpy as np
from PIL import Image

from support.pictures import pixels
from support.programs import SIM, run
from support.rig import on_rig

MIB = 1 << 20
SLOTS = (0x300000, 0xB80000)


def save(command, options="", **more):
    return on_rig(f"--flash f.img {options}", f"scanrig boot save {command}", **more)


def stored(options=""):
    return json.loads(on_rig(f"--flash f.img {options}", "scanrig --json boot show").stdout)


def switch_on(ms, options=""):
    """The screen after that long."""
    run(SIM, "--flash", "f.img", "--vga", "screen.png", "--run-ms", ms, *options.split())
    return pixels("screen.png")


def watch(ms, options=""):
    """Each picture that comes up in that time, with its milliseconds. Black is left out."""
    for old in Path().glob("at-*.png"):
        old.unlink()
    run(SIM, "--flash", "f.img", "--vga", "at-%d.png", "--run-ms", ms, *options.split())
    film = [(int(path.stem[3:]), pixels(path)) for path in sorted(Path().glob("at-*.png"))]
    return [(at, frame) for at, frame in film if frame.any() and not is_bars(frame)]


def until_the_store_changes(offset):
    """Shell lines that fail unless a stored slideshow is running, and changes that byte."""
    byte = f"$(scanrig mem dump {offset} 1)"
    return f'was={byte}; for i in $(seq 300); do [ "{byte}" = "$was" ] || exit 0; done; false'


def is_bars(screen):
    return len(np.unique(screen[0], axis=0)) == 8 and (screen == screen[0]).all()


def is_grid(screen):
    return screen[::32].all() and not screen[1, 1:32].any()


def numbered(number):
    """A picture that is white from the left edge to 10 times its number."""
    picture = Image.new("1", (640, 480))
    picture.paste(1, (0, 0, 10 * number, 480))
    return picture


def make_folder(count):
    Path("pics").mkdir(exist_ok=True)
    for number in range(1, count + 1):
        numbered(number).save(f"pics/{number}.png")
    return files_of_folder()


def files_of_folder():
    return {f"/{path}": path.read_bytes() for path in Path("pics").iterdir()}


def number_of(screen):
    number = int((screen[0, :, 0] == 255).sum()) // 10
    assert np.array_equal(screen, np.asarray(numbered(number).convert("RGB")))
    return number


def patch(address, data):
    with open("f.img", "r+b") as image:
        image.seek(address)
        image.write(data)
