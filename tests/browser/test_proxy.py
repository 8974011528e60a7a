"""The server behind nginx. It is here because Debian starts nginx as a service on installing it."""

import subprocess
from pathlib import Path

from support.programs import ENVIRONMENT
from support.servers import (
    OWNER,
    Server,
    add_accounts,
    eventually,
    free_port,
    read_log,
    read_part,
    serving,
)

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


def test_behind_nginx_under_a_sub_path():
    add_accounts()
    with serving("--tls"):  # which makes the certificate for nginx
        port = free_port()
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
