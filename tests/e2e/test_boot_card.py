"""A slideshow from the card, with no host. Pictures are mono where that does not matter."""

import json
import os
import shutil
import struct
from pathlib import Path
from zlib import crc32

import numpy as np
import pytest
from PIL import Image

from support.boot import (
    files_of_folder,
    make_folder,
    number_of,
    numbered,
    save,
    switch_on,
    until_the_store_changes,
    watch,
)
from support.cards import make_card
from support.pictures import pixels
from support.programs import SCANRIG, run, scanrig
from support.rig import SLOW_ON_ULX3S, on_rig

CARD = "--card sd.img"
REEL = "/pics/slideshow.reel"


def prepared_card(count, **options):
    card = make_card("sd.img", make_folder(count), **options)
    run(SCANRIG, "prepare", "--image", card, "/pics", "--mode", "mono")  # sanitizers are slow
    return card


def blocks_written(command):
    said = save(command, f"{CARD} --stats").stderr
    return int(said.split("blocks read, ")[1].split()[0])


def notice(screen):
    """How many lines of text a notice has."""
    assert ((screen == (0, 0, 170)).all(axis=2) | (screen == 255).all(axis=2)).all()
    rows = screen[:, :, 0].any(axis=1)
    return int((rows[1:] & ~rows[:-1]).sum())


def test_twenty_pictures_play_in_order_from_a_card_that_stays_sound():
    card = prepared_card(20, table="dos")
    card.check()
    assert set(card.tree()) == {"/pics", REEL, *files_of_folder()}
    assert blocks_written("slideshow card:/pics --delay 0") == 0
    assert [number_of(frame) for _, frame in watch(1250, CARD)][:21] == [*range(1, 21), 1]


def test_the_buttons_go_back_on_and_pause():
    prepared_card(3)
    save("slideshow card:/pics --delay 0.3", CARD)
    presses = "previous@150,next@300,pause@400,next@800"
    film = watch(920, f"{CARD} --press {presses}")
    assert [number_of(frame) for _, frame in film] == [1, 3, 1, 2]
    assert film[3][0] > 800


@pytest.mark.parametrize("board", SLOW_ON_ULX3S)
def test_a_full_colour_picture_comes_within_300_ms_of_a_press(board):
    Path("pics").mkdir()
    noise = np.random.default_rng(1).integers(1, 3, (2, 480, 640, 3)) * 85
    for number, picture in enumerate(noise):
        Image.fromarray(picture.astype("u1")).save(f"pics/{number}.png")
    scanrig("prepare", "pics", "--board", board)
    make_card("sd.img", files_of_folder())
    rig = f"--board {board} {CARD}"
    save("slideshow card:/pics", rig)
    press = 550 if board == "ulx3s" else 400
    (_, first), (at, second) = watch(
        press + 290, f"{rig} --card-speed typical --press next@{press}"
    )
    assert np.array_equal(first, noise[0]) and np.array_equal(second, noise[1])
    assert at - press < 300


@pytest.mark.long
def test_a_press_just_as_a_frame_begins_does_not_tear_it():
    """The press counts at 370 ms, in the blanking before a last frame of the old picture."""
    prepared_card(2)
    rig = f"--board ulx3s {CARD}"
    save("slideshow card:/pics", rig)
    assert [number_of(frame) for _, frame in watch(410, f"{rig} --press next@352")] == [1, 2]


def test_one_command_prepares_a_scattered_card_in_the_rig():
    holes = {f"/{number}": bytes(3000) for number in range(40)}
    card = make_card("sd.img", holes | make_folder(2) | {"/pics/bad.jpg": b"words"}, kind="fat12")
    card.mtools("mdel", *(f"::{name}" for name in list(holes)[::2]))
    assert (
        "skipped card:/pics/bad.jpg"
        in save("slideshow card:/pics --delay 0 --mode mono", CARD).stderr
    )
    card.check()
    assert card.mtools("mshowfat", f"::{REEL}").stdout.count("<") > 5
    assert [number_of(frame) for _, frame in watch(280, CARD)][:3] == [1, 2, 1]


def test_an_exfat_card_is_prepared_as_a_folder():
    make_folder(1)
    scanrig("prepare", "pics", "--mode", "palette")
    make_card("sd.img", files_of_folder(), kind="exfat")
    save("slideshow card:/pics", CARD)
    assert (switch_on(150, CARD) > 128).all(axis=(0, 2)).sum() == 10
    assert "exFAT" in save("slideshow card:/pics --fit fill", CARD, status=1).stderr


def test_a_reel_of_version_1_still_plays():
    """It is made here as the manual describes it, beside a picture that is only a name."""
    data = numbered(1).tobytes()
    index = struct.pack("<I", crc32(data))
    fields = (1, 1, 640, 480, 1, crc32(b"1.png" + bytes(8)), 0, crc32(index))
    head = struct.pack("<16s8I16x", b"scanrig reel\n", *fields) + index
    make_card("sd.img", {"/pics/1.png": b"", REEL: head.ljust(8192, b"\0") + data})
    save("slideshow card:/pics", CARD)
    assert number_of(switch_on(120, CARD)) == 1


def test_a_reel_is_made_again_only_when_it_is_out_of_date():
    """The new picture has the old one's name and size."""
    numbered(1).save("1.bmp")
    card = make_card("sd.img", {"/pics/1.bmp": Path("1.bmp").read_bytes()})
    scanrig("prepare", "--image", card, "/pics", "--mode", "mono")
    assert blocks_written("slideshow card:/pics --mode mono") == 0
    numbered(7).save("7.bmp")
    os.utime("7.bmp", (2**31, 2**31))
    card.mtools("mcopy", "-o", "-m", "7.bmp", "::pics/1.bmp")
    assert blocks_written("slideshow card:/pics --mode mono") > 0
    assert blocks_written("slideshow card:/pics") == 0
    assert number_of(switch_on(120, CARD)) == 7


def test_a_missing_foreign_or_changed_card_gives_a_notice_and_never_noise():
    card = prepared_card(2)
    save("slideshow card:/pics --delay 0", CARD)
    assert [notice(frame) for _, frame in watch(170)] == [2]
    first, pulled = watch(280, f"{CARD} --card-pull 110")
    assert (number_of(first[1]), notice(pulled[1])) == (1, 2)

    shutil.copy(card, "whole.img")
    card.mtools("mdel", f"::{REEL}")
    assert [notice(frame) for _, frame in watch(130, CARD)] == [3]
    Path("foreign.img").write_bytes(np.random.default_rng(1).bytes(2 << 20))
    assert [notice(frame) for _, frame in watch(130, "--card foreign.img")] == [3]

    image = bytearray(Path("whole.img").read_bytes())
    image[image.index(b"scanrig reel") + 8192 + 38400 + 5000] ^= 4
    Path("sd.img").write_bytes(image)
    first, damaged = watch(250, CARD)
    assert (number_of(first[1]), notice(damaged[1])) == (1, 3)


def test_a_host_can_use_the_card_and_the_show_then_starts_again():
    prepared_card(1)
    save("slideshow card:/pics", CARD)
    said = on_rig(
        f"--flash f.img {CARD} --vga screen.png --run-ms 120", "scanrig card ls /pics"
    ).stdout
    assert "slideshow.reel" in said and number_of(pixels("screen.png")) == 1


def test_the_show_starts_again_after_a_signal_too():
    card = prepared_card(2)
    Path("large").write_bytes(bytes(1 << 20))
    card.mtools("mcopy", "large", "::large")
    script = """
        scanrig boot save slideshow card:/pics --delay 0
        "$program" card get /large copy &
        until test -e .scanrig-*; do kill -0 $!; sleep 0.01; done
        sleep 0.1; kill -INT $!; wait $! || test $? = 130
    """
    on_rig(CARD, script + until_the_store_changes(1))


def test_prepare_reports_and_leaves_the_old_reel_when_it_fails():
    make_folder(2)
    said = json.loads(scanrig("--json", "prepare", "pics").stdout)
    before = files_of_folder()
    assert (said["pictures"], said["bytes"]) == (2, len(before[REEL]))
    for name in ("1.png", "2.png"):
        Path("pics", name).write_text("words")
    assert "none of its files" in scanrig("prepare", "pics", status=1).stderr
    assert files_of_folder().keys() == before.keys() and files_of_folder()[REEL] == before[REEL]
    Path("pics/slideshow.reel").unlink()
    card = make_card("sd.img", make_folder(2), kind="fat12", size=1 << 18)
    assert "card is full" in scanrig("prepare", "--image", card, "pics", status=1).stderr
    card.check()
