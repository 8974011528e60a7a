"""Snapshots and the stream, with pictures for a camera."""

import os

import numpy as np
from PIL import Image

from support.pictures import pixels
from support.programs import run
from support.servers import (
    GUEST,
    PASSWORD,
    add_accounts,
    eventually,
    read_part,
    serving_film,
)
from support.signals import psnr, scene_picture


def put_up(array):
    Image.fromarray(array.clip(0, 255).astype("u1")).save("next.pgm")
    os.replace("next.pgm", "camera.pgm")


def test_ffmpeg_reads_the_stream_with_a_password():
    add_accounts()
    scene = np.asarray(scene_picture(512, 256).convert("L")).astype(int)
    put_up(scene)
    with serving_film("camera.pgm") as server:
        url = server.url.replace("//", "//guest:" + PASSWORD.replace(" ", "%20") + "@")
        run("ffmpeg", "-v", "error", "-i", url + "stream.mjpg", "-frames:v", 3, "%d.png")
        assert np.array_equal(server.ask("GET", "snapshot.png", login=GUEST).pixels(), scene)
    assert psnr(pixels("3.png", "L"), scene) > 40


def test_a_stalled_viewer_holds_up_nobody_and_skips_to_the_present():
    noise = np.random.default_rng(1).integers(0, 128, (256, 512))
    put_up(noise)
    with serving_film("camera.pgm", rate=50) as server:
        stalled, eager = server.begin("GET", "stream.mjpg"), server.begin("GET", "stream.mjpg")
        assert all(read_part(eager) for _ in range(60))
        put_up(noise + 128)
        eventually(lambda: read_part(eager).pixels().mean() > 128)
        assert any(read_part(stalled).pixels().mean() > 128 for _ in range(8))


def test_noise_is_no_change_but_a_small_object_is():
    scene = np.asarray(scene_picture(256, 256).convert("L")).astype(float)
    rng = np.random.default_rng(2)
    spot = np.zeros_like(scene)
    spot[100:108, 60:68] = 50
    put_up(scene)
    with serving_film("camera.pgm", rate=100) as server:

        def look(picture, tag=""):
            put_up(picture)
            server.ask("GET", "snapshot.jpg")  # one that may have been read before the change
            return server.ask("GET", "snapshot.jpg", headers={"If-None-Match": tag}, status=None)

        for sigma in (0, 2, 8):
            look(255 - scene)
            tag = look(scene + rng.normal(0, sigma, scene.shape)).headers["ETag"]
            for change, status in [(0, 304), (0, 304), (0, 304), (spot, 200), (15, 200)]:
                reply = look(scene + change + rng.normal(0, sigma, scene.shape), tag)
                assert reply.status == status, sigma
                tag = reply.headers["ETag"]
