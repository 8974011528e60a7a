"""Playlists, through scanrig sign preview."""

import json
import random
import re
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from support.programs import ROOT, SCANRIG, run, scanrig
from support.signs import ink, preview, render, same, timed_frames, write_playlist


def shifted(picture, across, down):
    padded = np.pad(picture, ((64, 64), (64, 64), (0, 0)))
    return padded[64 - down : 96 - down, 64 - across : 128 - across]


def entry_and_exit(effect):
    """The frames of coming, the message at rest, and the frames of going."""
    write_playlist({"text": "Hปู่"})
    (rest,) = preview()
    write_playlist({"text": "Hปู่", "enter": effect, "exit": effect, "hold": 0.1})
    film = preview()
    at = [same(frame, rest) for frame in film].index(True)
    return film[:at], rest, film[at + 1 :]


@pytest.mark.parametrize(
    ("side", "across", "down"), [("left", -1, 0), ("right", 1, 0), ("up", 0, -1), ("down", 0, 1)]
)
def test_a_scroll_moves_one_led_each_refresh_from_dark_to_dark(side, across, down):
    coming, rest, going = entry_and_exit(f"scroll-{side}")
    for step, frame in enumerate([*coming, rest, *going], -len(coming)):
        assert same(frame, shifted(rest, step * across, step * down))
    assert not coming[0].any()
    assert not shifted(going[-1], across, down).any()


@pytest.mark.parametrize("effect", ["wipe", "curtain", "dissolve", "fade"])
def test_a_mask_opens_and_closes_steadily(effect):
    coming, rest, going = entry_and_exit(effect)
    for film in ([*coming, rest], [*reversed(going), rest]):
        assert len(film) > 10
        assert film[0].sum() < 0.05 * rest.sum()
        assert all((earlier <= later).all() for earlier, later in pairwise(film))
    half = coming[len(coming) // 2]
    columns = np.flatnonzero((half != rest).any(axis=(0, 2)))
    shapes = {
        "wipe": columns.min() > 28,
        "curtain": columns.min() < 32 < columns.max() and same(half[:, 28:36], rest[:, 28:36]),
        "dissolve": len(columns) > 15 and half.max() == 255 and half[:, :24].any(),
        "fade": same(half > 0, rest > 0) and 100 < half.max() < 156,
    }
    assert shapes[effect]


def test_blink_speed_and_hold_take_their_time():
    write_playlist({"text": "A", "enter": "blink", "speed": 30, "hold": 2})
    preview()
    film = [(frame.any(), ms) for frame, ms in timed_frames("preview.gif")]
    assert film == [(False, 500), (True, 500)] * 2 + [(False, 500), (True, 2500)]


@pytest.mark.parametrize("speed", [7, 20, 45, 200])
def test_a_long_message_passes_at_its_speed(speed):
    write_playlist({"text": "Much too long to fit", "speed": speed})
    report = scanrig("--json", "sign", "preview", "list.yaml", "out.gif", "--seconds", 0)
    distance = 64 + render("Much too long to fit").shape[1]
    assert json.loads(report.stdout)["seconds"] == pytest.approx(distance / speed, rel=0.03)


def test_alignment_and_colour_by_span():
    spans = ["I", {"text": "I", "colour": "#102030"}]
    write_playlist(*({"text": spans, "align": side} for side in ("left", "center", "right")))
    left, centre, right = preview()
    room = 64 - render("II").shape[1]
    assert same(centre, shifted(left, room // 2, 0))
    assert same(right, shifted(left, room, 0))
    assert same(ink(left)[0, [0, -1]], [[255, 255, 255], [0x10, 0x20, 0x30]])


def test_wrapping_falls_between_thai_words():
    write_playlist({"text": "ยินดีต้อนรับนักเรียนทุกคน hello there", "wrap": True})
    lines = [half for page in preview() for half in (page[:16], page[16:])]
    wanted = ["ยินดีต้อนรับ", "นักเรียนทุก", "คน hello", "there"]
    assert all(
        same(ink(line), ink(render(text, "--height", 16)))
        for line, text in zip(lines, wanted, strict=True)
    )


@pytest.mark.parametrize(
    ("clock", "time", "words"),
    [
        ({"clock": "%Y %m %d %H %M %S"}, "2031-12-09 17:45:06", "2031 12 09 17 45 06"),
        ({"clock": "%I %p %l %e %a %b %%"}, "2030-05-05 00:10", "12 AM 12  5 Sun May %"),
        ({"clock": "%l %p %y", "era": "buddhist"}, "2057-01-01 13:00", "1 PM 00"),
        ({"clock": "%Y", "era": "buddhist", "digits": "thai"}, "2026-01-01 12:00", "๒๕๖๙"),
        ({"clock": "%A", "language": "thai"}, "2027-04-01 12:00", "พฤหัสบดี"),
        ({"clock": "%B", "language": "thai"}, "2027-12-01 12:00", "ธันวาคม"),
    ],
)
def test_the_clock_reads_as_the_same_words_typed(clock, time, words):
    write_playlist(clock, defaults={"height": 16})
    shown = preview("--size", "192x32", "--time", time, "--seconds", 0)[0]
    assert same(ink(shown), ink(render(words, "--height", 16)))


def test_animations_keep_their_own_times_side_by_side():
    for name, delays in (("a.gif", [100, 200]), ("b.gif", [100, 100])):
        first, second = (Image.new("RGB", (32, 32), colour) for colour in ("red", "blue"))
        first.save(name, save_all=True, append_images=[second], duration=delays)
    write_playlist({"text": [{"picture": "a.gif"}, {"picture": "b.gif"}], "hold": 0.9})
    preview()
    tenths = [frame for frame, ms in timed_frames("preview.gif") for _ in range(ms // 100)]
    assert [frame[9, 9, 0] // 255 for frame in tenths] == [1, 0, 0] * 3
    assert [frame[9, 40, 0] // 255 for frame in tenths] == [1, 0] * 4 + [1]


def test_a_message_of_huge_pictures_is_refused_before_it_fills_the_memory():
    Image.new("RGB", (1000, 32), "red").save("wide.png")
    write_playlist({"text": [{"picture": "wide.png"}] * 200})
    result = scanrig("sign", "preview", "list.yaml", "out.gif", status=1)
    assert "16000 pixels more than the limit" in result.stderr


def test_the_column_board_has_three_colours():
    colours = ["red", "green", "white", "blue"]
    write_playlist({"text": [{"text": "I", "colour": colour} for colour in colours]})
    row = ink(preview("--size", "column")[0])[0]
    seen = [
        tuple(dot) for at, dot in enumerate(row) if dot.any() and (at == 0 or not row[at - 1].any())
    ]
    assert seen == [(255, 0, 0), (0, 255, 0), (255, 255, 0), (0, 255, 0)]


def thai_messages(count):
    words = "สวัสดี ยินดี ต้อนรับ ร้าน กาแฟ ญี่ปุ่น น้ำ ผลไม้ ปั่น ราคา พิเศษ"
    words += " เฉพาะ ศุกร์ ขอบคุณ ฝาก ซื้อ แถม ฟรี โต๊ะ ใหม่ Sale 50% ๑๒๓"
    chooser = random.Random(1)
    return [" ".join(chooser.choices(words.split(), k=20))[:40] for _ in range(count)]


@pytest.mark.parametrize(
    "style",
    [{}, {"enter": "fade", "exit": "wipe"}, {"enter": "fade", "exit": "wipe", "wrap": True}],
)
def test_a_hundred_messages_of_forty_characters_fit(style):
    write_playlist(*thai_messages(100), defaults=style)
    result = run(SCANRIG, "--json", "sign", "preview", "list.yaml", "out.gif", "--seconds", 0)
    assert json.loads(result.stdout)["bytes_free"] > 5000


def test_a_playlist_too_large_says_by_how_much_and_how_many_fit():
    write_playlist(*thai_messages(300))
    arguments = [SCANRIG, "sign", "preview", "list.yaml", "out.gif", "--seconds", 0]
    over, needs, has, fitting = map(int, re.findall(r"\d+", run(*arguments, status=1).stderr))
    assert over == needs - has > 0
    write_playlist(*thai_messages(fitting))
    run(*arguments)
    write_playlist(*thai_messages(fitting + 1))
    run(*arguments, status=1)


@pytest.mark.parametrize(
    ("encoding", "end"), [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp874", "\r")]
)
def test_every_encoding_gives_the_same_sign(encoding, end):
    text = "version: 1\nmessages:\n  - text: |\n      น้ำ\n      ชา  # b\n  - ปู่ # a note\n"
    Path("list.yaml").write_text(text)
    wanted = preview()
    Path("list.yaml").write_bytes(text.replace("\n", end).encode(encoding))
    assert same(preview(), wanted)


def test_json_may_escape_an_emoji_as_a_surrogate_pair():
    messages = ["a😀😀", r"\ud83d\ude00"]
    write_playlist(*messages, defaults={"hold": 0, "speed": 960})
    wanted = preview()
    Path("list.yaml").write_text(json.dumps(json.loads(Path("list.yaml").read_text())))
    assert same(preview(), wanted)
    write_playlist(messages[1], defaults={"height": 16})
    assert same(ink(preview("--size", "192x32")[0]), ink(render(messages[1], "--height", 16)))


def test_a_setting_may_have_any_comment_after_it():
    write_playlist({"text": "a", "colour": "red", "height": 16})
    wanted = preview()
    text = "version: 1 #new\nmessages:\n- text: a\n  colour: red #ff0000\n  height: 16 #rows\n"
    Path("list.yaml").write_text(text)
    assert same(preview(), wanted)


@pytest.mark.parametrize("time", ["23:59:60", "12:00:61", "24:00"])
def test_a_time_that_no_clock_shows_is_refused(time):
    write_playlist({"clock": "%S"})
    result = scanrig("sign", "preview", "list.yaml", "out.gif", "--time", time, status=2)
    assert f"not '{time}'" in result.stderr


@pytest.mark.parametrize("name", ["hello", "shop"])
def test_the_examples_play_at_a_speed_that_browsers_keep(name):
    result = run(SCANRIG, "--json", "sign", "preview", ROOT / f"examples/{name}.yaml", "out.gif")
    with Image.open("out.gif") as film:
        assert film.size == (512, 256)
    controls = re.findall(rb"\0\x21\xf9\x04\x04(..)\xff\0,", Path("out.gif").read_bytes(), re.S)
    delays = [int.from_bytes(control, "little") for control in controls]
    assert min(delays) >= 2
    assert sum(delays) / 100 == pytest.approx(json.loads(result.stdout)["seconds"], abs=0.03)


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ("- text: a\n  enter: zoom", "line 5: enter must be auto, still,"),
        ("- text: a\n  sped: 3", "line 5: a message cannot have 'sped'"),
        ("- text: a\n  text: b", "line 5: a message has 'text' twice"),
        ("- text: a\n  hold: 2,5", "line 5: hold must be a number"),
        ("- text: a\n  colour: #ff0000", "line 5: YAML takes a part of this colour"),
        ("- ร้าน #1", "line 4: YAML takes a part of this text"),
        ("- !big sale", "line 4: YAML takes a part of this text"),
        ("- text: [sale]", "line 4: text must be one value"),
        ("- Open: 9 to 5", "line 4: a message cannot have 'Open'"),
        ("- text: a\n\thold: 1", "line 5: found"),
        ("- 'open\n- b", "quoted scalar that begins on line 4"),
        ("- a\x01", "line 4: control characters"),
        ("- " + "[" * 100000, "line 4: more than 16 levels"),
        ("---\n- b", "line 4: a second document"),
        ("- hold: 1", "line 4: this needs exactly one of"),
        ("- clock: '%Q'", "line 4: the clock has no %Q"),
        ("- clock: '%é'", "line 4: the clock has no %é"),
        ("- clock: 50%", "line 4: the clock has no %\n"),
        ("- clock: %H:%M", "! % @"),
        ("- picture:", "line 4: the file's name is missing"),
        ("- text: a\n  colour: red\n  color: blue", "line 6: colour and color are"),
        (r'- "\ud83d"', "line 4: found invalid Unicode"),
        ("- text:\n  - a\n  - picture: gone.png", "line 6: "),
        ("- a\U0010fffd", "line 4: no font has a glyph for U+10FFFD"),
        ("glyphs: glyphs.yaml", "line 4: glyphs.yaml: line 6: row 2 has 1 dots"),
    ],
    ids=lambda value: ascii(value[:20]),
)
def test_an_error_names_its_line(lines, words):
    Path("glyphs.yaml").write_text(
        "version: 1\nglyphs:\n- character: x\n  rows: |\n    RG\n    Y\n"
    )
    Path("list.yaml").write_text(f"version: 1\nmessages:\n- fine\n{lines}\n")
    result = scanrig("sign", "preview", "list.yaml", "out.gif", status=1)
    assert result.stderr.startswith("scanrig: list.yaml: line ")
    assert words in result.stderr
    assert sorted(path.name for path in Path().iterdir()) == ["glyphs.yaml", "list.yaml"]


@pytest.mark.parametrize("text", ["", "Hello", "messages: [a]", "version: 2\nmessages: [a]"])
def test_a_playlist_needs_its_version(text):
    Path("list.yaml").write_text(text)
    assert "version" in scanrig("sign", "preview", "list.yaml", "out.gif", status=1).stderr
