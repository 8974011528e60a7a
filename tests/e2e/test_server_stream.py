"""Snapshots and the stream, with pictures for a camera."""

import os
import socket
import subprocess
from pathlib import Path

import numpy as np
from PIL import Image

from support.programs import ENVIRONMENT, run
from support.rig import pixels
from support.servers import (
    GUEST,
    OWNER,
    PASSWORD,
    Server,
    add_accounts,
    eventually,
    read_log,
    read_part,
    serving,
    serving_film,
)
from support.signals import psnr, scene_picture

NGINX = """
daemon off; master_process off; pid nginx.pid; events {{}}
http {{
    access_log off;
    client_body_temp_path .; proxy_temp_path .; fastcgi_temp_path .; uwsgi_temp_path .;
    scgi_temp_path .;
    server {{
        listen 127.0.0.1:{port} ssl;
        ssl_certificate state/certificate.pem; ssl_certificate_key state/key.pem;
        location /rig/ {{
            proxy_pass {url};
            proxy_set_header X-Forwarded-For $proxy_add_x_forwarded_for;
        }}
    }}
}}
"""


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


def test_behind_nginx_under_a_sub_path():
    add_accounts()
    with serving("--tls"), socket.create_server(("127.0.0.1", 0)) as spare:
        port = spare.getsockname()[1]
    outside = Server(f"https://127.0.0.1:{port}/rig/")
    with serving("--proxy", outside.url) as inside:
        Path("nginx.conf").write_text(NGINX.format(port=port, url=inside.url))
        command = ["nginx", "-p", Path.cwd(), "-c", "nginx.conf", "-e", "stderr"]
        with subprocess.Popen(command, env=ENVIRONMENT) as nginx:
            try:
                eventually(Path("nginx.pid").exists)
                assert outside.ask("GET", "/", status=303).headers["Location"] == "login"
                headers = {"Origin": f"https://127.0.0.1:{port}", "X-Forwarded-For": "127.0.0.9"}
                headers["Content-Type"] = "application/x-www-form-urlencoded"
                form = "name=mali&password=correct+horse"
                cookie = outside.ask("POST", "login", form, headers=headers, status=303).headers
                assert "Secure" in cookie["Set-Cookie"] and "Path" not in cookie["Set-Cookie"]
                page = outside.ask(
                    "GET", "/", headers={"Cookie": cookie["Set-Cookie"].split(";")[0]}
                )
                assert b'src="web/main.js"' in page.body and b'="/' not in page.body
                # A frame this small and this rare would stay in nginx's buffer, if it had one.
                with outside.begin("GET", "stream.mjpg?interval=999", login=OWNER) as stream:
                    assert read_part(stream).pixels().shape == (256, 512)
            finally:
                nginx.terminate()
    assert {entry["from"] for entry in read_log() if entry["user"]} == {"127.0.0.1"}
