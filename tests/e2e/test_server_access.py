"""Accounts, logins, other sites, TLS, limits and the log. None of it needs a rig."""

import hashlib
import re
import socket
import ssl
from pathlib import Path
from urllib.parse import urlencode

import pytest

from support.programs import ROOT, scanrig
from support.servers import GUEST, OWNER, PASSWORD, add_accounts, read_log, read_part, serving

FORM = {"Content-Type": "application/x-www-form-urlencoded"}


def routes_in_docs():
    table = re.findall(
        r"^\| `([A-Z]+) (/\S*)` \| (\w+) \|", (ROOT / "docs/api.md").read_text(), re.M
    )
    assert len(table) > 30
    return table


def log_in(server, name, password):
    body = urlencode({"name": name, "password": password})
    return server.ask("POST", "login", body, headers=FORM, status=303)


def files():
    return {
        path.name: path.read_bytes() for path in Path("state").iterdir() if "log" not in path.name
    }


def test_the_docs_list_exactly_the_routes_that_there_are():
    source = (ROOT / "host/server/routes/routes.c").read_text().replace('API "', '"/api/v1/')
    rows = re.findall(r'\{"([A-Z]+)", +"(/\S*)", +([A-Z]+),', source)
    assert [(method, path, role.lower()) for method, path, role in rows] == routes_in_docs()


def test_every_route_needs_its_right():
    add_accounts()
    before = files()
    with serving() as server:
        for method, path, role in routes_in_docs():
            path = path.replace("*", "main.js")
            statuses = []
            for login in (None, GUEST, OWNER):
                with server.begin(method, path, login=login) as response:
                    statuses.append(response.status)
                    if not login and role != "anyone":
                        assert response.read()[:9] in (b"", b'{"error":')
            stranger, guest, owner = statuses
            assert owner not in (401, 403, 404, 405), path
            assert guest == (403 if role == "control" else owner), path
            assert stranger == (owner if role == "anyone" else 303 if path == "/" else 401), path
            reads_only = method == "GET" or path.endswith(("/login", "/logout", "/preview"))
            assert reads_only or role == "control", path
        server.ask("GET", "no/such/page", status=401)
        assert b'type="password"' in server.ask("GET", "login").body
    assert files() == before


def test_one_login_covers_page_and_stream_until_the_account_goes():
    add_accounts()
    with serving() as server:
        cookie = log_in(server, *GUEST).headers["Set-Cookie"]
        assert "HttpOnly" in cookie and "SameSite=Strict" in cookie
        session = {"headers": {"Cookie": cookie.split(";")[0]}}
        page = server.ask("GET", "/", **session)
        assert "frame-ancestors 'none'" in page.headers["Content-Security-Policy"]
        with server.begin("GET", "stream.mjpg", **session) as stream:
            assert read_part(stream).headers["X-Scanrig-Frame"] == "no-rig"
            scanrig("user", "remove", "guest", "--state", "state")
            assert any(read_part(stream) is None for _ in range(100))
        server.ask("GET", "api/state", status=401, **session)

        session = {
            "headers": {"Cookie": log_in(server, *OWNER).headers["Set-Cookie"].split(";")[0]}
        }
        server.ask("POST", "logout", status=303, **session)
        server.ask("GET", "api/state", status=401, **session)
        server.ask("GET", "api/state", login=OWNER)
        scanrig("user", "add", "mali", "--state", "state", input="\ufeffรหัส ใหม่+&é\r\n")
        server.ask("GET", "api/state", login=OWNER, status=401)
        assert log_in(server, "mali", "รหัส ใหม่+&e\u0301").headers["Location"] == "./"
        assert server.api("GET", "state", login=("mali", "รหัส ใหม่+&é"))["role"] == "control"


def test_wrong_passwords_are_limited_and_logged_as_text():
    add_accounts()
    name = 'a"\n<b>\x1b'
    with serving() as server:
        server.ask("GET", "api/state", login=OWNER)
        places = [log_in(server, name, "guess").headers["Location"] for _ in range(6)]
        assert places == ["login#wrong"] * 5 + ["login#wait"]
        server.ask("GET", "api/state", login=GUEST, status=429)
        newest = server.api("GET", "log?count=2", login=OWNER)["entries"]
    assert [(entry["user"], entry["error"]) for entry in newest] == [
        (None, "too many attempts"),
        (name, "wrong name or password"),
    ]
    assert [entry["action"] for entry in read_log()] == ["start", *["login"] * 7, "stop"]


def test_other_sites_are_refused_on_loopback_too():
    with serving("--name", "rig.lab.example") as server:
        own = f"127.0.0.1:{server.port}"
        for status, headers in [
            (200, {"Origin": f"http://{own}", "Sec-Fetch-Site": "same-origin"}),
            (200, {"Host": "localhost:1"}),
            (200, {"Host": "[::1]:1"}),
            (200, {"Host": "RIG.lab.example"}),
            (403, {"Host": "other.example", "Origin": "http://other.example"}),
            (403, {"Host": "localhost.other.example"}),
            (403, {"Origin": "http://other.example"}),
            (403, {"Origin": "http://127.0.0.1:1"}),
            (403, {"Origin": "null"}),
            (403, {"Sec-Fetch-Site": "cross-site"}),
            (403, {"Sec-Fetch-Site": "same-site"}),
        ]:
            server.ask("GET", "api/state", headers=headers, status=status)
            server.ask("DELETE", "api/v1/slideshow", headers=headers, status=status)
        server.ask("GET", "/", headers={"Sec-Fetch-Site": "cross-site"})


@pytest.mark.parametrize(
    "options", ["--listen 0.0.0.0:0", "--proxy https://localhost/", "--modem no-modem"]
)
def test_being_reachable_needs_an_account(options):
    result = scanrig("serve", "--state", "state", *options.split(), status=1)
    assert "no accounts" in result.stderr and "scanrig user add" in result.stderr


def test_losing_the_accounts_does_not_open_the_door():
    add_accounts()
    with serving("--proxy", "https://localhost/") as proxied, serving() as local:
        Path("state/accounts.json").write_text("{")
        local.ask("GET", "api/state", status=401)
        Path("state/accounts.json").unlink()
        proxied.ask("GET", "api/state", status=401)


def test_the_certificate_is_made_once_and_its_fingerprint_shown():
    for _ in range(2):
        with serving("--tls") as server:
            shown = ssl.get_server_certificate(("127.0.0.1", server.port))
        assert shown == Path("state/certificate.pem").read_text()
        digest = hashlib.sha256(ssl.PEM_cert_to_DER_cert(shown))
        assert server.fingerprint == digest.digest().hex(":").upper()
    assert {path.stat().st_mode & 0o077 for path in Path("state").iterdir()} == {0}


def test_bad_requests_are_refused_by_name():
    with serving() as server:
        for method, route, body, headers, status, words in [
            ("PUT", "card/file", None, {"Content-Length": "16777217"}, 413, "16777216"),
            ("PUT", "sign/glyphs", None, {"Content-Length": "1048577"}, 413, "1048576"),
            ("POST", "show", None, {"Transfer-Encoding": "chunked"}, 411, "Content-Length"),
            ("POST", "pattern", '{"pattern": ', {}, 400, "line 1"),
            ("POST", "pattern", "[" * 9000, {}, 400, "not a JSON object"),
            ("POST", "pattern", {"patern": "bars"}, {}, 400, "no field 'patern'"),
            ("POST", "pattern", {"pattern": ["bars"]}, {}, 400, "must be"),
            ("POST", "pattern?pattern=%ff", None, {}, 400, "UTF-8"),
            ("POST", "pattern", {"pattern": "bars"}, {}, 503, "no-rig"),
            ("PUT", "slideshow", {"path": "/a\\..\\b"}, {}, 400, "'..'"),
            ("PUT", "sign/glyphs", {"version": 2, "glyphs": []}, {}, 422, "version"),
            ("POST", "sign/pictures", b"text", {}, 422, "the upload"),
            ("POST", "sign/preview", {"version": 1, "glyphs": "log.jsonl"}, {}, 422, "neither"),
            ("GET", "pattern", None, {}, 405, "no GET"),
            ("GET", "../../web/../state/log.jsonl", None, {}, 404, "there is no"),
        ]:
            error = server.api(method, route, body, headers=headers, status=status)["error"]
            assert words in error["message"], route
    assert files() == {}


def test_deep_json_takes_no_more_memory_than_its_size():
    body = '{"a":' + "[" * 2000 + "0," * 100_000 + "0" + "]" * 2000 + "}"
    with serving() as server:

        def peak_kib():
            status = Path(f"/proc/{server.process.pid}/status").read_text()
            return int(re.search(r"VmHWM:\s*(\d+)", status)[1])

        before = peak_kib()
        error = server.api("POST", "sign/preview", body, status=422)["error"]
        assert peak_kib() - before < 100_000  # indented, it would be twice that
    assert "1048576 bytes" in error["message"]


def test_each_of_many_viewers_is_noted_once_a_minute():
    add_accounts()
    places = [f"127.0.1.{number}" for number in range(100)]
    with serving("--proxy", "https://localhost/") as server:
        for place in places * 2:
            server.ask("HEAD", "stream.mjpg", login=GUEST, headers={"X-Forwarded-For": place})
    assert [entry["from"] for entry in read_log() if entry["action"] == "watch"] == places


def test_clients_that_stall_are_dropped_and_hold_up_nobody():
    starts = [b"", b"GET / HTTP/1.1\r\nA: ", b"POST /login HTTP/1.0\r\nContent-Length: 999\r\n\r\n"]
    with serving() as server:
        clients = [socket.create_connection(("127.0.0.1", server.port), 0.3) for _ in starts]
        for client, start in zip(clients, starts, strict=True):
            client.sendall(start)
        for _ in range(100):
            server.ask("GET", "api/state")
            for client in list(clients):
                try:
                    client.sendall(b"a")
                    client.recv(1)
                except TimeoutError:
                    continue
                except ConnectionError:
                    pass
                clients.remove(client)
                client.close()
        assert clients == []


def test_user_commands():
    env = {"XDG_STATE_HOME": str(Path.cwd() / "xdg"), "SCANRIG_STATE": ""}
    scanrig("user", "add", "มะลิ", "--role", "control", input=PASSWORD, env=env)
    scanrig("user", "add", "guest", input=PASSWORD, env=env)
    stored = Path("xdg/scanrig/accounts.json").read_text()
    assert stored.count("$argon2id$") == 2 and PASSWORD not in stored
    assert "8 to 256" in scanrig("user", "add", "x", input="short", env=env, status=1).stderr
    assert "a name is" in scanrig("user", "add", "a:b", input=PASSWORD, env=env, status=2).stderr
    assert "no account" in scanrig("user", "remove", "nobody", env=env, status=1).stderr
    assert scanrig("user", "list", env=env).stdout == "control  มะลิ\nview     guest\n"
