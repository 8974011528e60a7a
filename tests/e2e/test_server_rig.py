"""The API and `--device https://...`, on the virtual rig."""

import json
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

import numpy as np
from PIL import Image

from support import signals
from support.cards import make_card
from support.pictures import pixels
from support.programs import ENVIRONMENT, SIM, scanrig
from support.rig import on_rig
from support.servers import (
    GUEST,
    OWNER,
    PASSWORD,
    Server,
    add_accounts,
    eventually,
    free_port,
    read_log,
    read_part,
    serving,
)
from support.signs import preview, same, write_playlist


def remote(server, *arguments, name="mali", env=(), **options):
    device = server.url.replace("//", f"//{name}@")
    env = {"SCANRIG_STATE": "client", "SCANRIG_PASSWORD": PASSWORD} | dict(env)
    return scanrig("--device", device, *arguments, env=env, **options)


def test_the_client_pins_the_certificate_and_sends_no_password_to_another():
    add_accounts()
    with serving("--tls") as first:
        said = remote(first, "info", status=1).stderr
        assert first.fingerprint in said and "no rig at ./no-rig" in said
        assert "pinned" not in remote(first, "info", status=1).stderr
        wrong = remote(first, "info", env={"SCANRIG_PASSWORD": "wrong"}, status=1)
        assert "right password" in wrong.stderr
        assert "may only view" in remote(first, "pattern", "bars", name="guest", status=1).stderr
        assert "remote rig" in remote(first, "mem", "test", status=1).stderr
        assert "--frames" in remote(first, "capture", "a.png", "--frames", 2, status=2).stderr
    Path("state/certificate.pem").unlink()
    Path("state/log.jsonl").unlink()
    with serving("--tls", "--listen", first.port) as second:
        assert "another certificate" in remote(second, "info", status=1).stderr
        old, new = ({"SCANRIG_FINGERPRINT": each.fingerprint.lower()} for each in (first, second))
        assert "another certificate" in remote(second, "info", env=old, status=1).stderr
        assert (
            "not the one"
            in remote(second, "info", env={"SCANRIG_FINGERPRINT": "00"}, status=1).stderr
        )
        assert [entry["action"] for entry in read_log()] == ["start"]
        assert "no rig at" in remote(second, "info", env=new, status=1).stderr


def test_a_server_that_an_authority_once_vouched_for_is_not_pinned_unasked():
    add_accounts()
    with serving("--tls") as server:
        pins = {f"127.0.0.1:{server.port}": {"authority": True}}
        Path("client").mkdir()
        Path("client/pins.json").write_text(json.dumps({"version": 1, "pins": pins}))
        assert "no authority vouches" in remote(server, "info", status=1).stderr
        assert [entry["action"] for entry in read_log()] == ["start"]
        given = {"SCANRIG_FINGERPRINT": server.fingerprint}
        assert "no rig at" in remote(server, "info", env=given, status=1).stderr


def test_camera_card_and_monitor_from_afar():
    add_accounts()
    signals.save(signals.scene_signal())
    card = make_card("sd.img", kind="fat12")
    Image.new("RGB", (400, 200), (255, 85, 0)).save("ส้ม & b.png")
    name = "/album/ส้ม & b+.png"
    with serving("--tls", "--size", "256x128", rig="--camera camera.s16 --card sd.img") as server:
        assert "PAL timing, locked, 625 lines" in remote(server, "info").stdout
        remote(server, "capture", "frame.png", "--size", "256x256")
        assert signals.score("frame.png") > 35
        plain = server.ask("GET", "snapshot.png", login=GUEST).pixels()
        assert "--brightness 20" in remote(server, "adjust", "--brightness", 20).stdout
        assert 18 < (server.ask("GET", "snapshot.png", login=GUEST).pixels() - plain).mean() < 22
        server.api("POST", "camera", {"size": "9000x9000"}, login=OWNER, status=400)
        assert server.api("GET", "state", login=GUEST)["rig"]["camera"]["size"] == "256x128"

        remote(server, "card", "mkdir", "/album")
        remote(server, "card", "put", "ส้ม & b.png", name)
        remote(server, "card", "put", "frame.png", "/")
        remote(server, "card", "rm", "/frame.png")
        assert "no such" in remote(server, "card", "put", "frame.png", "/x/", status=1).stderr
        server.api("PUT", "card/file?path=/x/", b"text", login=OWNER, status=400)
        assert remote(server, "card", "ls", "/album").stdout == "ส้ม & b+.png\n"
        remote(server, "card", "get", name, "back.png")
        assert "no such" in remote(server, "card", "get", "/x", "x", status=1).stderr.lower()

        remote(server, "pattern", "bars")
        for route in ("camera", "capture"):  # a refused request leaves the monitor as it is
            server.api("POST", route, {"size": "9000x9000"}, login=OWNER, status=400)
            server.api("POST", route, {"size": "256x256", "top": 99}, login=OWNER, status=400)
        assert server.ask("GET", "snapshot.jpg", login=GUEST).headers["X-Scanrig-Frame"] == "paused"
        assert server.ask("GET", "snapshot.jpg", login=OWNER).headers["X-Scanrig-Frame"] == "camera"
    card.check()
    assert card.tree() == {"/album": None, name: Path("back.png").read_bytes()}
    assert Path("back.png").read_bytes() == Path("ส้ม & b.png").read_bytes()
    entry = next(entry for entry in read_log() if entry["action"] == "card put")
    assert (entry["user"], json.loads(entry["detail"])) == ("mali", {"path": name})


def test_a_size_that_the_rig_cannot_have_is_refused_at_the_start():
    signals.save(signals.scene_signal())
    script = "scanrig serve --listen 0 --state state --size 9000x9000"
    assert "9000" in on_rig("--camera camera.s16", script, status=2).stderr


def test_a_request_that_comes_while_the_server_starts_waits_for_the_rig():
    signals.save(signals.scene_signal())
    early = Server(f"http://127.0.0.1:{free_port()}/")

    def adjust():
        with suppress(ConnectionRefusedError):
            return early.api("POST", "camera", {"contrast": 120}, status=None).get("contrast")

    with ThreadPoolExecutor() as pool:
        contrast = pool.submit(eventually, adjust)
        with serving("--listen", early.port, "--size", "256x128", rig="--camera camera.s16"):
            assert contrast.result() == 120
    assert [entry["action"] for entry in read_log()].count("rig lost") == 0


def test_a_sign_plays_what_the_client_laid_out():
    write_playlist({"text": "ไทย", "colour": "green"})
    with serving(rig="--profile sign --panel panel.png --panel-exact --run-ms 50") as server:
        server.ask("GET", "snapshot.jpg", status=409)
        remote(server, "sign", "brightness", 100)
        assert remote(server, "sign", "clock", "2030-01-02 03:04").stdout.startswith("2030-01-02")
        remote(server, "sign", "clock", "--read", "03:04", status=2)
        Path("empty.png").touch()
        assert "the file is empty" in remote(server, "show", "empty.png", status=1).stderr
        remote(server, "sign", "text", "ไทย" + "\u200b" * 1990)
        assert json.loads(read_log()[-1]["detail"])["name"] == "ไทย" + "\u200b" * 30
        remote(server, "sign", "play", "list.yaml")
    assert same(pixels("panel.png"), preview()[0])


def test_a_slideshow_runs_in_the_server_and_shares_the_card():
    for name, colour in [("1.png", "black"), ("2.png", "white")]:
        Image.new("RGB", (4, 3), colour).save(name)
    make_card(
        "sd.img", {name: Path(name).read_bytes() for name in ["1.png", "2.png"]}, kind="fat12"
    )
    with serving(rig="--card sd.img --vga screen.png --run-ms 40") as server:
        remote(server, "slideshow", "card:/", "--delay", 9999, "--mode", "mono")
        server.api("PUT", "slideshow", {"path": "/none"}, status=404)
        assert server.ask("GET", "api/v1/card/thumbnail?path=/2.png").pixels().min() > 250
        assert server.api("GET", "state")["monitor"] == "slideshow"

        def has_ended():
            return server.api("POST", "slideshow?press=next", status=None).get("error")

        eventually(has_ended)
    assert np.all(pixels("screen.png") == 255)


def test_the_server_outlives_its_rig_and_one_stream_sees_it_all():
    def plug_in():
        script = 'ln -sf "$SCANRIG_DEVICE" rig; cat; rm rig'
        return subprocess.Popen(
            [SIM, "--", "sh", "-c", script], stdin=subprocess.PIPE, env=ENVIRONMENT
        )

    with serving("--device", "./rig") as server, server.begin("GET", "stream.mjpg") as stream:

        def await_frame(kind):
            eventually(lambda: read_part(stream).headers["X-Scanrig-Frame"] == kind)
            return read_part(stream).pixels()

        for _ in range(2):
            no_rig = await_frame("no-rig")
            with plug_in():
                assert "camera" in eventually(lambda: server.api("GET", "state")["rig"])
                no_signal = await_frame("no-signal")
                assert server.api("GET", "state")["rig"]["signal"]["present"] is False
        assert (no_signal > 200).sum() > (no_rig > 200).sum() > 100
    actions = [entry["action"] for entry in read_log() if entry["action"].startswith("rig")]
    assert actions[:3] == ["rig connected", "rig lost", "rig connected"]
