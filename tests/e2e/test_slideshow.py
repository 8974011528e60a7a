"""scanrig slideshow, on the virtual rig. Pictures are mono, which the link carries soonest."""

import json
import os
import pty
import re
import select
import signal
import subprocess
import termios
from contextlib import contextmanager
from pathlib import Path

import pytest
from PIL import Image

from support.cards import make_card
from support.pictures import pixels
from support.programs import ENVIRONMENT, SCANRIG_SANITIZED, SIM, scanrig
from support.rig import on_rig

PATIENCE_S = 120


def make_folder(*names):
    """Each picture is white from the left edge to 10 times its place in `names`."""
    Path("pics").mkdir()
    for place, name in enumerate(names, 1):
        picture = Image.new("1", (640, 480))
        picture.paste(1, (0, 0, 10 * place, 480))
        picture.save(f"pics/{name}", "PNG")
    return {f"/{path}": path.read_bytes() for path in Path("pics").iterdir()}


def white_width():
    return (pixels("screen.png", "L")[0] == 255).sum()


def test_a_folder_is_shown_in_order_less_its_clutter():
    make_folder("10.png", "2.png", "._2.png", "Thumbs.db", "2.xmp")
    Path("pics/3.png").write_bytes(Path("pics/2.png").read_bytes()[:60])
    Path("pics/4.png").mkdir()
    os.mkfifo("pics/5.png")
    result = on_rig("--vga screen.png", "scanrig slideshow pics/ --delay 0 --mode mono")
    assert result.stdout.splitlines() == ["1/3 pics/2.png", "3/3 pics/10.png"]
    assert re.fullmatch(r"scanrig: skipped pics/3\.png: .*\n", result.stderr)
    assert white_width() == 10


def test_a_card_is_shown_less_what_it_hides():
    frames = [Image.new("L", (64, 48)) for _ in range(3)]
    for place, frame in enumerate(frames, 1):
        frame.paste(255, (0, 0, place, 1))
    frames[0].save("z.gif", save_all=True, append_images=frames[1:], duration=20)
    files = {"/pics/z.gif": Path("z.gif").read_bytes(), "/pics/notes": b"words"}
    make_card("sd.img", make_folder("hidden.png") | files).mtools("mattrib", "+h", "::pics/hid*")
    script = "scanrig --json slideshow card:/pics --delay 0 --threshold 128 --fit center"
    said = json.loads(on_rig("--card sd.img --vga screen.png", script).stdout)
    assert (said["shown"], said["last"]) == (1, "card:/pics/z.gif")
    assert [each["picture"] for each in said["skipped"]] == ["card:/pics/notes"]
    assert (pixels("screen.png", "L") == 255).sum() == 3


def test_a_pulled_card_ends_the_show():
    make_card("sd.img", {f"/{n}.bmp": b"BM" + bytes(20_000) for n in range(3)}, kind="fat16")
    result = on_rig("--card sd.img --card-pull 30", "scanrig slideshow card:", status=1)
    assert "was removed" in result.stderr
    assert "skipped" not in result.stderr


def test_a_folder_with_nothing_to_show_is_an_error():
    make_folder(".hidden.png")
    script = "! scanrig slideshow pics; ! scanrig slideshow nowhere; echo >pics/a; "
    said = on_rig("", script + "scanrig slideshow pics --loop", status=1).stderr
    assert re.search("no pictures.*nowhere: No such.*skipped.*none of its files", said, re.S)
    assert "--delay" in scanrig("slideshow", "pics", "--delay", "-1", status=2).stderr


class Session:
    """A slideshow on a terminal of its own."""

    def __init__(self):
        self.master, self.terminal = pty.openpty()
        self.settings = termios.tcgetattr(self.terminal)
        self.unread = b""

    def expect(self, line):
        while b"\n" not in self.unread:
            assert select.select([self.master], [], [], PATIENCE_S)[0], f"no {line}"
            self.unread += os.read(self.master, 4096)
        said, self.unread = self.unread.split(b"\n", 1)
        assert line in said.decode()

    def type(self, keys, *lines):
        os.write(self.master, keys)
        for line in lines:
            self.expect(line)

    def press(self, buttons, line):
        with open("buttons", "a") as file:
            print(buttons, file=file)
        self.expect(line)


@contextmanager
def slideshow(*options, typed_ahead=b"", status=0):
    Path("buttons").touch()
    session = Session()
    session.type(typed_ahead)
    command = [SIM, "--press-from", "buttons", "--", SCANRIG_SANITIZED, "slideshow", "pics"]
    streams = dict.fromkeys(["stdin", "stdout", "stderr"], session.terminal)
    session.rig = subprocess.Popen(
        [*command, "--mode", "mono", *options], env=ENVIRONMENT, start_new_session=True, **streams
    )
    try:
        session.expect("Arrow keys")
        yield session
        assert session.rig.wait(PATIENCE_S) == status
        assert termios.tcgetattr(session.terminal) == session.settings
    finally:
        if session.rig.poll() is None:
            os.killpg(session.rig.pid, signal.SIGKILL)
        os.close(session.master)
        os.close(session.terminal)


def test_keys_and_buttons_steer():
    make_folder("1.png", "2.png", "3.png", "4.png")
    with slideshow("--delay", "3600", "--loop") as show:
        show.expect("1/4")
        show.type(b"\x1b[D", "4/4")
        show.type(b"\x1b[6~n", "2/4")
        show.type(b" ", "paused")
        show.press("next", "3/4")
        show.press("pause", "resumed")
        show.press("previous", "2/4")
        show.type(b"q")


def test_a_pause_outlasts_the_delay():
    make_folder("1.png", "2.png")
    with slideshow("--delay", "0", typed_ahead=b" ") as show:
        show.expect("1/2")
        show.expect("paused")
        show.press("previous", "1/2")
        show.type(b" ", "resumed", "2/2")


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGUSR1])
def test_a_signal_gives_the_terminal_back(number):
    make_folder("1.png")
    with slideshow("--delay", "3600", status=128 + number) as show:
        assert termios.tcgetattr(show.terminal) != show.settings
        pid = show.rig.pid
        os.kill(int(Path(f"/proc/{pid}/task/{pid}/children").read_text()), number)
