"""scanrig sign render: shaping, fonts and encodings."""

import json
import os
import re
from pathlib import Path

import numpy as np
import pytest

from support.programs import ROOT, run, scanrig
from support.signs import ink, render, same

THAI = "ที่นี่ ปู่ น้ำ ป่า กุ้ง ญี่ปุ่น ฟ้า"
TINY_FONT = (
    "STARTFONT 2.1\nFONT tiny\nSIZE 8 72 72\nFONTBOUNDINGBOX 3 3 0 0\nSTARTPROPERTIES 5\n"
    'FAMILY_NAME "Tiny-L"\n'
    'FONT_ASCENT 8\nFONT_DESCENT 0\nCHARSET_REGISTRY "ISO10646"\nCHARSET_ENCODING "1"\n'
    "ENDPROPERTIES\nCHARS 1\nSTARTCHAR L\nENCODING 76\nSWIDTH 500 0\nDWIDTH 4 0\nBBX 3 3 0 0\n"
    "BITMAP\n80\n80\nE0\nENDCHAR\nENDFONT\n"
)


def glyphs_of(text, *options):
    return json.loads(scanrig("--json", "sign", "render", text, "line.png", *options).stdout)[
        "glyphs"
    ]


def count_blobs(picture):
    """Groups of lit pixels that touch, corners included."""
    unseen, count = set(map(tuple, np.argwhere(picture.any(axis=2)))), 0
    while unseen:
        count, edge = count + 1, {unseen.pop()}
        while edge:
            edge = unseen & {
                (y + j, x + i) for y, x in edge for i in (-1, 0, 1) for j in (-1, 0, 1)
            }
            unseen -= edge
    return count


@pytest.mark.parametrize("text", [THAI, "AVATAR To office", "ฟื้นฟูกตัญญู ๑๒๓"])
@pytest.mark.parametrize("options", [[], ["--font", "Loma:bold", "--height", "20"]])
def test_glyphs_and_positions_are_hb_shapes(text, options):
    ours = glyphs_of(text, *options)
    judge = ["hb-shape", "--output-format=json", "--no-glyph-names", "--font-funcs=ot"]
    theirs = json.loads(
        run(*judge, f"--font-size={64 * ours[0]['size']}", ours[0]["font"], text).stdout
    )
    pens = np.cumsum([0] + [glyph["ax"] for glyph in theirs])
    wanted = [
        (glyph["g"], [pen + glyph["dx"], glyph["dy"]])
        for glyph, pen in zip(theirs, pens[:-1], strict=True)
    ]
    assert [(glyph["glyph"], glyph["pen"]) for glyph in ours] == wanted
    assert abs(render(text, *options).shape[1] - pens[-1] / 64) <= 2


@pytest.mark.parametrize("height", [16, 24, 32])
def test_stacked_marks_neither_touch_nor_get_cut(height):
    for syllable, parts in [("ที่", 3), ("ปู่", 3), ("น้ำ", 4), ("กุ้", 3), ("ฟ้", 2), ("ปั๊", 3), ("ฝื้", 3)]:
        glyphs = glyphs_of(syllable, "--height", height)
        picture = render(syllable, "--height", height)
        assert picture.shape[0] == height
        assert count_blobs(picture) >= len(glyphs) == parts, syllable
        assert all(0 <= y <= height - rows for _, y, _, rows in (glyph["ink"] for glyph in glyphs))
        assert glyphs[0]["ink"][3] >= 0.375 * height


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp874"])
def test_every_encoding_and_line_end_gives_the_same_picture(encoding):
    wanted = render("น้ำดื่ม 10 บาท")
    for end in ("\n", "\r\n", "\r"):
        typed = f"น้ำดื่ม{end}10 บาท{end}".encode(encoding)
        result = scanrig("sign", "render", "-", "piped.png", input=typed, text=False)
        assert result.stdout + result.stderr == b""
        assert Path("piped.png").read_bytes() == Path("line.png").read_bytes()
    assert set(np.unique(wanted)) == {0, 255}


@pytest.mark.parametrize(
    "typed",
    [text.encode("cp1252") for text in ("café", "Mañana", "Größe", "25°C", "£5", "à la carte")]
    + [THAI.encode()[:-1], b"\x89PNG\r\n\0\0\0\1x"],
)
def test_other_bytes_are_refused(typed):
    result = scanrig("sign", "render", "-", "line.png", input=typed, text=False, status=1)
    assert b"not text in UTF-8, UTF-16 or Windows-874" in result.stderr
    assert not Path("line.png").exists()


@pytest.mark.parametrize("text", ["Tea 45฿", "No. ๑๒", "ณ Cafeดี", "ไป"])
def test_windows_874_needs_little_thai_to_be_known(text):
    assert same(render(os.fsdecode(text.encode("cp874"))), render(text))


def test_the_longest_message_may_end_its_line():
    assert same(render("-", input="i" * 2000 + " \r\n\r\n"), render("i" * 2000))


def test_pasted_accents_and_spaces_look_like_typed_ones():
    pasted = render("cafe\u0301\u00a0a\u3000b\u200b\ufe0f", "--height", 16)
    assert same(pasted, render("café a b", "--height", 16))


def test_ink_colours_the_text():
    assert same(render("A", "--ink", "#102030"), render("A") // 255 * [0x10, 0x20, 0x30])


def test_markup_stays_text():
    text = r"<b>{red}[x]&amp;%H\n#*_"
    assert len(glyphs_of(text)) == len(text)


def test_a_font_without_thai_falls_back():
    fonts = [Path(glyph["font"]).stem for glyph in glyphs_of("aก", "--font", "DejaVu Sans")]
    assert fonts == ["DejaVuSans", "Loma"]


def test_a_bdf_font_is_drawn_as_it_is():
    Path("tiny.bdf").write_text(TINY_FONT)
    drawn = ink(render("LL", "--font", "tiny.bdf"))[:, :, 0] // 255
    assert same(drawn, [[1, 0, 0, 0, 1, 0, 0], [1, 0, 0, 0, 1, 0, 0], [1, 1, 1, 0, 1, 1, 1]])
    assert Path(glyphs_of("Lก", "--font", "tiny.bdf")[1]["font"]).stem == "Loma"


@pytest.mark.parametrize("name", ["tiny-l", r"Tiny\-L:bold"])
def test_a_family_may_have_a_hyphen_as_typed_or_as_fc_list_prints_it(name):
    here = Path.cwd()
    Path("tiny.bdf").write_text(TINY_FONT)
    folders = f"<dir>/usr/share/fonts/truetype/tlwg</dir><dir>{here}</dir>"
    Path("fonts.conf").write_text(f"<fontconfig>{folders}<cachedir>{here}</cachedir></fontconfig>")
    drawn = render("L", "--font", name, env={"FONTCONFIG_FILE": str(here / "fonts.conf")})
    assert ink(drawn).shape == (3, 3, 3)


def test_sans_serif_is_sans():
    assert glyphs_of("a", "--font", "sans-serif") == glyphs_of("a", "--font", "sans")


@pytest.mark.parametrize("rows", ["|\n    RR RR", r'"RR RR\nGG GG"'])
def test_a_space_inside_a_glyphs_row_does_not_start_another(rows):
    Path("own.yaml").write_text(f"version: 1\nglyphs:\n- character: x\n  rows: {rows}\n")
    result = scanrig("sign", "render", "x", "line.png", "--glyphs", "own.yaml", status=1)
    assert "dot 3 of row 1 is not one of" in result.stderr


def test_an_own_glyph_is_drawn_in_its_three_colours():
    path = ROOT / "examples/glyphs.yaml"
    colours = {".": [0, 0, 0], "R": [255, 0, 0], "G": [0, 255, 0], "Y": [255, 255, 0]}
    cup = np.array(
        [[colours[dot] for dot in row] for row in re.findall(r"[.RGY]{16}", path.read_text())[12:]]
    )
    assert same(ink(render("~", "--glyphs", path)), ink(cup))


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (["a\U0010fffdb"], 1, "no font has a glyph for U+10FFFD"),
        (["a\x1b[2J"], 1, r"U+001B '\x1b'"),
        (["a" * 2001], 1, "more than 2000 characters"),
        (["a", "--font", "Nonesuch"], 1, "no font called 'Nonesuch'"),
        (["a", "--font", __file__], 1, "is not a TrueType"),
        (["ที่ปู่", "--height", "6"], 1, "its line has 6"),
        (["a", "--ink", "mauve"], 2, "not 'mauve'"),
    ],
)
def test_bad_input_names_its_cause(arguments, status, words):
    result = scanrig("sign", "render", arguments[0], "line.png", *arguments[1:], status=status)
    assert words in result.stderr
    assert not Path("line.png").exists()
