"""`serve --modem` and `dial`, through the model of a phone line."""

import http.client
import ssl

import numpy as np
import pytest
from PIL import Image

from support import signals
from support.modems import BUSY_NUMBER, NUMBER, VOICE_NUMBER, PhoneLine
from support.programs import SCANRIG_SANITIZED, scanrig, shared
from support.servers import (
    GUEST,
    add_accounts,
    eventually,
    read_log,
    read_part,
    serving,
    serving_film,
    started,
)


def dialled(line, **options):
    command = ["--json", "dial", NUMBER, "--modem", line.caller.path, "--listen", 0]
    return started(SCANRIG_SANITIZED, *command, **options)


def textured_scene():
    """About as hard to compress as a detailed photograph."""
    frequency = np.hypot(*np.meshgrid(*[np.fft.fftfreq(256)] * 2)) + 0.004
    noise = np.fft.fft2(np.random.default_rng(1).normal(size=(256, 256)))
    texture = np.fft.ifft2(noise / frequency**1.6).real
    return 128 + (texture - texture.mean()) * 45 / texture.std()


def film_noisily(scene):
    names = [f"{seed}.pgm" for seed in range(5)]
    for seed, name in enumerate(names, 100):  # not the texture's seed, or the two would add up
        noisy = scene + np.random.default_rng(seed).normal(0, 2, scene.shape)
        Image.fromarray(noisy.round().clip(0, 255).astype("u1")).save(name)
    return names


def fetch_and_refresh(line, far):
    """Bytes both ways count as if they went in turn, and the first's include the TLS handshake."""
    options = {"login": GUEST, "over": far.connect()}
    first = far.ask("GET", "snapshot.jpg", **options)
    before = line.carried
    held = {"If-None-Match": first.headers["ETag"]}
    far.ask("GET", "snapshot.jpg", status=304, headers=held, **options)
    return first, line.seconds(before), line.carried - before


@pytest.mark.parametrize("photo", [None, "camera.png", "astronaut.png", "coffee.png"])
def test_a_photo_comes_within_three_seconds_and_a_refresh_is_nearly_free(photo):
    scene = textured_scene()
    if photo:
        with Image.open(shared(f"data/photos/{photo}")) as picture:
            scene = np.asarray(picture.convert("L").resize((256, 256), Image.LANCZOS)).astype(int)
    add_accounts()
    with (
        PhoneLine() as line,
        serving_film(*film_noisily(scene), modem=line.answerer.path),
        dialled(line) as far,
    ):
        reply, seconds, refresh_bytes = fetch_and_refresh(line, far)
        line.drop(line.answerer)
    quality = signals.psnr(reply.pixels(), scene)
    print(f"{quality:.1f} dB in {seconds:.2f} s; a refresh takes {refresh_bytes} bytes")
    assert quality >= 31 and seconds < 3 and refresh_bytes < 500


def test_the_virtual_rigs_noisy_camera_over_the_line():
    add_accounts()
    volts = np.tile(signals.scene_signal(), 3)
    signals.save(volts + np.random.default_rng(1).normal(0, 0.015, len(volts)))
    with PhoneLine() as line:
        options = ["--size", "256x256", "--modem", line.answerer.path]
        with serving(*options, rig="--camera camera.s16"), dialled(line) as far:
            reply, seconds, refresh_bytes = fetch_and_refresh(line, far)
            line.drop(line.answerer)
    Image.fromarray(reply.pixels().astype("u1")).save("frame.png")
    assert signals.score("frame.png") >= 31 and seconds < 3 and refresh_bytes < 500


def test_damage_a_hang_up_in_mid_picture_and_the_next_calls():
    add_accounts()
    scene = textured_scene()
    with PhoneLine() as line, serving_film(*film_noisily(scene), modem=line.answerer.path):

        def await_hang_ups(count):
            eventually(lambda: [each["action"] for each in read_log()].count("hang-up") == count)

        with dialled(line, status=1) as far:
            far.ask("GET", "api/state", status=401)
            line.cut_at = line.answerer.sent + 4000
            with pytest.raises((http.client.HTTPException, ssl.SSLError, ConnectionError)):
                far.ask("GET", "snapshot.jpg", login=GUEST)
            far.process.wait(60)
        await_hang_ups(1)
        with dialled(line) as far:
            line.damage_at = [line.answerer.sent + 3000]
            with far.begin("GET", "stream.mjpg", login=GUEST) as stream:
                assert signals.psnr(read_part(stream).pixels(), scene) > 31 and not line.damage_at
                assert far.api("GET", "state", login=GUEST)["line_rate"] == 33600
                assert stream.read(4) == b"\r\n\r\n"  # the part's end, and then a quiet spell
        await_hang_ups(2)
        assert not line.is_up
    assert {entry["from"] for entry in read_log() if entry["user"]} == {"modem"}


@pytest.mark.parametrize(
    ("number", "status", "words"),
    [
        (BUSY_NUMBER, 1, "BUSY"),
        (VOICE_NUMBER, 1, "NO CARRIER"),
        ("9", 1, "NO DIALTONE"),
        ("1\rATZ", 2, "a number has"),
    ],
)
def test_calls_that_fail_say_why(number, status, words):
    with PhoneLine() as line:
        options = ["--modem", line.caller.path, "--listen", 0, "--modem-setup", "ATX3"]
        assert words in scanrig("dial", number, *options, status=status).stderr
        assert line.caller.commands[-2:] == (["X3", f"DT{number}"] if status == 1 else [])
