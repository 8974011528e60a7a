"""What a new user does with an installed scanrig, from a folder of their own."""

import numpy as np
from PIL import Image

from support.pictures import pixels
from support.programs import run
from support.signals import save, scene_signal, score


def use_installed(prefix, environment):
    environment = environment | {"PATH": f"{prefix}/bin:/usr/bin:/bin"}

    def shell(script):
        return run("sh", "-ec", script, env=environment).stdout

    squares = np.indices((480, 640)).sum(axis=0) // 40 % 2 * 255
    Image.fromarray(squares.astype("u1")).save("stripes.png")
    shell("scanrig-sim --vga screen.png -- scanrig show stripes.png --threshold 128")
    assert (pixels("screen.png", "L") == squares).all()

    example = prefix / "share/scanrig/examples/grab.c"
    assert len(example.read_text().splitlines()) <= 20
    shell(f"cc -Wall -Werror {example} $(pkg-config --cflags --libs scanrig) -o grab")
    save(scene_signal())
    shell(
        "scanrig-sim --camera camera.s16 -- sh -ec 'scanrig capture frame.png; ./grab >frame.pgm'"
    )
    assert score("frame.png") > 40
    assert score("frame.pgm") > 40
