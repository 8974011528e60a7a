"""Starting `scanrig serve` on loopback, and talking to it."""

import base64
import http.client
import json
import os
import select
import signal
import socket
import ssl
import subprocess
import time
from contextlib import contextmanager
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path
from urllib.parse import urlsplit

from support.pictures import pixels
from support.programs import BUILD, ENVIRONMENT, SCANRIG_SANITIZED, SIM, scanrig

PASSWORD = "correct horse"
OWNER, GUEST = ("mali", PASSWORD), ("guest", PASSWORD)
PATIENCE = 120  # seconds; only a failing test waits so long


def add_accounts(state="state"):
    for (name, password), role in [(OWNER, "control"), (GUEST, "view")]:
        scanrig("user", "add", name, "--role", role, "--state", state, input=password)


def eventually(check):
    """Returns the first true result."""
    deadline = time.monotonic() + PATIENCE
    while not (result := check()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.05)
    return result


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as spare:
        return spare.getsockname()[1]


@dataclass
class Reply:
    status: int
    headers: http.client.HTTPMessage
    body: bytes

    def json(self):
        return json.loads(self.body)

    def pixels(self, mode="L"):
        return pixels(BytesIO(self.body), mode)


@dataclass
class Server:
    url: str
    process: subprocess.Popen = None
    fingerprint: str = None
    login: tuple = None  # used when a request names none

    @property
    def port(self):
        return urlsplit(self.url).port

    def connect(self):
        if self.url.startswith("http:"):
            return http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE)
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
        context.check_hostname, context.verify_mode = False, ssl.CERT_NONE
        return http.client.HTTPSConnection(
            "127.0.0.1", self.port, timeout=PATIENCE, context=context
        )

    def begin(self, method, path, body=None, *, login=(), headers=(), over=None):
        """Returns the response with its body unread. A dict as the body goes as JSON."""
        headers = dict(headers)
        if login := self.login if login == () else login:
            headers["Authorization"] = (
                "Basic " + base64.b64encode(":".join(login).encode()).decode()
            )
        body = json.dumps(body) if isinstance(body, dict) else body
        connection = over or self.connect()
        connection.request(method, urlsplit(self.url).path + path.lstrip("/"), body, headers)
        return connection.getresponse()

    def ask(self, method, path, body=None, *, status=200, **options):
        with self.begin(method, path, body, **options) as response:
            reply = Reply(response.status, response.headers, response.read())
        assert status in (None, reply.status), (method, path, reply.status, reply.body[:300])
        return reply

    def api(self, method, route, body=None, **options):
        return self.ask(method, f"api/v1/{route}", body, **options).json()


def read_part(stream):
    """The next frame of /stream.mjpg, or None at its end."""
    while (line := stream.readline()) == b"\r\n":
        pass
    if not line:
        return None
    headers = http.client.parse_headers(stream)
    return Reply(200, headers, stream.read(int(headers["Content-Length"])))


@contextmanager
def started(*command, status=0):
    """Runs a program that prints a line of JSON with its "url", and that SIGTERM ends."""
    words = [str(word) for word in command]
    with subprocess.Popen(words, stdout=subprocess.PIPE, env=ENVIRONMENT) as process:
        pid = process.pid
        try:
            assert select.select([process.stdout], [], [], PATIENCE)[0]
            said = json.loads(process.stdout.readline())
            if command[0] == SIM:
                pid = int(Path(f"/proc/{pid}/task/{pid}/children").read_text())
            yield Server(said["url"], process, said.get("fingerprint"))
        finally:
            if process.poll() is None:
                os.kill(pid, signal.SIGTERM)
            try:
                process.wait(PATIENCE)
            finally:
                process.kill()
    assert process.returncode == status


def serving(*options, rig=None, state="state"):
    """`rig` is scanrig-sim's options. Without it, there is no rig unless `options` name one."""
    command = [SCANRIG_SANITIZED, "--json", "serve", "--listen", 0, "--state", state]
    if rig is None:
        return started(*command, "--device", "./no-rig", *options)
    return started(SIM, *rig.split(), "--", *command, *options)


def serving_film(*pictures, rate=25, modem="-", flavour="sanitize"):
    """The server with pictures for a camera: tests/bench/film_server.c."""
    return started(BUILD / flavour / "tests/bench/film_server", "state", modem, rate, *pictures)


def read_log(state="state"):
    return [json.loads(line) for line in Path(state, "log.jsonl").read_text().splitlines()]
