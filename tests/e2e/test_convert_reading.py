"""Files that other programs wrote, whole and broken, through `scanrig convert`."""

import functools
import io
import shlex
import struct
import zlib
from pathlib import Path

import numpy as np
import pytest
from PIL import Image, ImageOps

from support.pictures import converted, largest_difference, magick_rgba, noise, pixels, refusal
from support.programs import run, scanrig, shared

FADE = "( +clone -fx i/w ) -alpha off -compose copy-opacity -composite"
HOLE = "-fill red -draw 'rectangle 3,3 20,9' -transparent red"
KINDS = {
    "bmp2:": ["", "-colors 16"],
    "bmp3:": ["", "-monochrome", "-colors 200 -compress rle", "-colors 9 -compress none"],
    "bmp:": ["", FADE, "-define bmp:subtype=RGB555"],
    "png:": [
        "-interlace png",
        "-monochrome",
        "-colorspace gray -depth 2",
        "-colors 11",
        f"-colorspace gray {FADE}",
        "-monochrome -transparent white -define png:color-type=0",
    ],
    "png8:": [HOLE],
    "png24:": [HOLE],
    "png64:": [f"-depth 16 -blur 0x1 {FADE}"],
    "jpg:": ["-sampling-factor 2x2", "-interlace plane", "-colorspace gray", "-colorspace cmyk"],
    "gif:": ["", "-interlace gif", HOLE, "-crop 5x3+0+0 +repage -interlace gif"],
    "pbm:": ["", "-compress none"],
    "pgm:": ["", "-depth 16 -blur 0x1", "-set comment words -compress none"],
    "ppm:": ["", "-depth 4", "-compress none"],
}


@pytest.mark.parametrize(("kind", "how"), [(kind, how) for kind in KINDS for how in KINDS[kind]])
def test_reads_what_imagemagick_reads(kind, how):
    run("convert", "rose:", *shlex.split(how), f"{kind}in")
    ours = converted("in", mode="RGBA").reshape(-1, 4)
    rounds_otherwise = "555" in how or "cmyk" in how
    assert largest_difference(ours, magick_rgba("in")) <= rounds_otherwise


def test_bmp_suite():
    suite = shared("data/bmpsuite")
    rows = [line.split("\t") for line in (suite / "expected.tsv").read_text().splitlines()[1:]]
    reference = functools.cache(lambda name: magick_rgba(suite / "reference" / name))
    missed = []
    for name, choices, *_ in rows:
        ours = converted(suite / name, mode="RGBA").reshape(-1, 4)
        alike = [each for each in map(reference, choices.split(",")) if each.shape == ours.shape]
        if min(largest_difference(ours, each) for each in alike) > 1:
            missed.append(name)
    assert len(rows) == 70
    assert missed == ["q/rgb24prof2.bmp"]  # its colour profile swaps red and green


def encoded(image, kind, **options):
    stream = io.BytesIO()
    image.save(stream, kind, **options)
    return stream.getvalue()


def write_bmp(size, depth, compression, data, palette=b"", masks=(), header=124):
    info = struct.pack(f"<I2i2HI20x{len(masks)}I", header, *size, 1, depth, compression, *masks)
    head = info.ljust(header, b"\0") + palette
    Path("in.bmp").write_bytes(struct.pack("<2s8xI", b"BM", 14 + len(head)) + head + data)


def test_huffman_bmp_holding_what_libtiff_coded():
    runs = [*range(64), *range(64, 2700, 63)]
    rows = np.array([np.arange(2700) < run for run in runs])
    rows = np.concatenate([rows, ~rows])
    tiff = encoded(Image.fromarray(rows), "tiff", compression="group3", strip_size=2**20)
    tags = Image.open(io.BytesIO(tiff)).tag_v2
    (start,), (size,) = tags[273], tags[279]
    write_bmp((2700, -len(rows)), 1, 3, tiff[start:][:size], palette=b"\0\0\0\0\xff\xff\xff\0")
    assert np.array_equal(converted("in.bmp", mode="L"), rows * 255)


@pytest.mark.parametrize(
    ("kind", "depth", "compression"), [("jpeg", 0, 4), ("jpeg", 24, 4), ("png", 0, 5)]
)
def test_bmp_around_another_format(kind, depth, compression):
    data = encoded(noise(9, 5), kind)
    write_bmp((9, 5), depth, compression, data, header=40)
    assert np.array_equal(converted("in.bmp"), pixels(io.BytesIO(data)))


def test_64_bit_bmp_is_in_linear_light():
    write_bmp((1, 1), 64, 0, struct.pack("<4h", -5, 1768, 9000, 2048))
    assert converted("in.bmp", mode="RGBA").tolist() == [[[255, 128, 0, 64]]]


def test_bmp_whose_alpha_was_never_filled_in_is_opaque():
    write_bmp((1, 1), 32, 3, b"\1\2\3\0", masks=(0xFF0000, 0xFF00, 0xFF, 0xFF000000))
    assert converted("in.bmp", mode="RGBA").tolist() == [[[3, 2, 1, 255]]]


@pytest.mark.parametrize(("kind", "orientation"), [*(("jpeg", n) for n in range(1, 9)), ("png", 6)])
def test_exif_orientation(kind, orientation):
    exif = Image.Exif()
    exif.update({0x010F: "maker", 0x0112: orientation})
    noise(45, 37).save("in", kind, exif=exif)
    assert np.array_equal(converted("in"), pixels(ImageOps.exif_transpose(Image.open("in"))))


def test_jpeg_of_plain_cmyk():
    noise(16, 8, "CMYK").save("in.jpg")
    assert np.abs(converted("in.jpg") - pixels("in.jpg")).max() <= 1


WHOLE = {
    "bmp": encoded(noise(40, 30), "bmp"),
    "png": encoded(noise(40, 30), "png"),
    "jpeg": encoded(noise(40, 30), "jpeg"),
    "progressive": encoded(noise(40, 30), "jpeg", progressive=True),
    "gif": encoded(noise(40, 30), "gif"),
    "ppm": encoded(noise(40, 30), "ppm"),
}


@pytest.mark.parametrize("kind", WHOLE)
def test_a_cut_file_is_refused(kind):
    data = WHOLE[kind]
    between_scans = [data.rindex(b"\xff\xc4")] if kind == "progressive" else []
    for size in [9, len(data) // 2, len(data) - 30, *between_scans]:
        Path("in").write_bytes(data[:size])
        assert "cut short" in refusal("in", "out.png")


@pytest.mark.parametrize(
    ("kind", "mark"), [("png", 12), ("jpeg", 2), ("progressive", 2), ("gif", 1)]
)
def test_a_missing_end_mark_or_a_tail_loses_nothing(kind, mark):
    for data in WHOLE[kind][:-mark], WHOLE[kind] + b"a motion photo's video":
        Path("in").write_bytes(data)
        assert np.array_equal(converted("in"), pixels(io.BytesIO(WHOLE[kind])))


def patched(kind, at, new):
    return WHOLE[kind][:at] + new + WHOLE[kind][at + len(new) :]


def png_claiming(side):
    chunk = b"IHDR" + struct.pack(">2I", side, side) + WHOLE["png"][24:29]
    return patched("png", 12, chunk + struct.pack(">I", zlib.crc32(chunk)))


BROKEN = [
    (b"", "the file is empty"),
    (b"some words", "not a picture"),
    (bytes(65536), "not a picture"),
    (b"RIFF....WEBPVP8 ", "WebP files are not supported"),
    (b"\0\0\0\x18ftypheic", "HEIC files are not supported"),
    (encoded(noise(2, 2), "tiff"), "TIFF"),
    (patched("bmp", 18, struct.pack("<2i", 60000, 60000)), "60000x60000 is too large"),
    (patched("bmp", 18, struct.pack("<2i", 11000, 11000)), "cut short"),
    (png_claiming(2**30), "too large"),
    (png_claiming(11000), "cut short"),
    (patched("png", 200, b"damage"), "bad PNG"),
    (patched("jpeg", WHOLE["jpeg"].index(b"\xff\xc0") + 5, b"\xf0\0\xf0\0"), "too large"),
    (patched("jpeg", len(WHOLE["jpeg"]) - 200, b"\xff\xd9"), "bad JPEG"),
    (patched("gif", 6, b"\xff" * 4), "too large"),
    (b"P6 99999 99999 255 ", "too large"),
    (b"P5 1 1 0 x", "white is 0"),
]


@pytest.mark.parametrize(("data", "words"), BROKEN, ids=[words for _, words in BROKEN])
def test_a_broken_file_is_named_with_its_fault(data, words):
    Path("in.jpg").write_bytes(data)
    message = refusal("in.jpg", "out.png")
    assert "in.jpg: " in message and words in message


@pytest.mark.parametrize("kind", ["RGB", "top-down", "unpadded", "P", "RGBA", "unseen"])
def test_a_large_bmp_is_the_same_in_strips_as_whole(kind):
    """Only a file on disk of over 256 KiB is read in strips."""
    source = noise(601, 900, "RGBA")
    if kind in ("RGBA", "unseen"):  # the top strip alone has any alpha, or none has
        source.paste(0, (0, 5 * (kind == "RGBA"), 601, 900))
        source.save("source.png", compress_level=0)
        run("convert", "source.png", "in.bmp")
        wanted = pixels(source, "RGBA") | [0, 0, 0, 255 * (kind == "unseen")]
    else:
        source = source.convert("RGB").convert("P" if kind == "P" else "RGB")
        data = encoded(source, "bmp")
        if kind == "top-down":
            data = data[:22] + (-900).to_bytes(4, "little", signed=True) + data[26:]
        Path("in.bmp").write_bytes(data[:-1] if kind == "unpadded" else data)
        wanted = pixels(source, "RGBA")[:: -1 if kind == "top-down" else 1]
    scanrig("convert", "in.bmp", "out.bmp")
    piped = scanrig(
        "convert", "-", "-", "--format", "bmp", input=Path("in.bmp").read_bytes(), text=False
    )
    assert piped.stdout == Path("out.bmp").read_bytes()
    assert np.array_equal(pixels("out.bmp", "RGBA"), wanted)
    Path("in.bmp").write_bytes(Path("in.bmp").read_bytes()[:-9])
    assert "cut short" in refusal("in.bmp", "out.png")


def test_a_damaged_arithmetic_jpeg_is_refused():
    noise(200, 150).save("in.ppm")
    run("cjpeg", "-arithmetic", "-outfile", "in.jpg", "in.ppm")
    data = Path("in.jpg").read_bytes()
    scanrig("convert", "in.jpg", "whole.png")
    Path("in.jpg").write_bytes(data[:2000] + b"\xff\0" * 20 + data[2040:])
    assert "arithmetic" in scanrig("convert", "in.jpg", "out.png", status=1).stderr


def test_a_deep_text_pgm_may_take_one_byte_for_a_sample():
    Path("in.pgm").write_bytes(b"P2 2 1 300 0 7")
    assert converted("in.pgm", mode="L").tolist() == [[0, 6]]
