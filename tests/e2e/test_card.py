"""The card in the virtual rig: its kinds, its speed, and everything that can go wrong with it."""

import json
import random
import re
import zipfile
from pathlib import Path

import pytest

from support.cards import MIB, blank, make_card
from support.pictures import blurred_psnr, noise, pixels
from support.programs import BUILD, SIM, run, scanrig, shared
from support.rig import on_rig

DATA = random.Random(1).randbytes(20_000)
KEPT = {"/kept.bin": DATA[::-1][:1000]}


@pytest.fixture
def card():
    Path("data.bin").write_bytes(DATA)
    return make_card("sd.img", KEPT | {"/data.bin": DATA}, kind="fat16")


def test_the_model_answers_as_a_real_card_did():
    with zipfile.ZipFile(shared("data/captures/xmore_512mb_read_3blocks_A.sr")) as recording:
        samples = recording.extract("logic-1")
    said = run(BUILD / "release/tests/unit/card/model", env={"CARD_RECORDING": samples}).stdout
    assert "OK ] it_answers_as_a_real_card_did" in said


@pytest.mark.parametrize("board", ["icebreaker", "ulx3s"])
def test_files_are_read_and_written(card, board):
    on_rig(
        f"--board {board} --card sd.img --card-kind mmc --card-quirks mid-write,junk,shifted",
        "scanrig card get data.bin got; scanrig card mkdir new; scanrig card put got new/é.bin\n"
        "scanrig card rm data.bin",
    )
    assert card.tree() == KEPT | {"/new": None, "/new/é.bin": DATA}
    card.check()


def test_info_describes_a_card_of_64_gigabytes():
    make_card("sd.img", {"/a.txt": b"far"}, kind="exfat", table="gpt", size=61_000 * MIB)
    said = on_rig("--card sd.img", "scanrig card --json info; scanrig card get a.txt -").stdout
    line, text = said.splitlines()
    wanted = {"kind": "SDXC", "capacity": 61_002 * MIB, "product": "SIMSD", "format": "exFAT"}
    assert json.loads(line).items() >= wanted.items()
    assert text == "far"


def test_an_unformatted_card_is_still_described():
    blank("sd.img", 4096 * MIB)
    result = on_rig("--card sd.img", "scanrig card info", status=1)
    assert "SDHC" in result.stdout
    assert "4.3 GB" in result.stdout
    assert "unformatted" in result.stderr


def test_an_empty_slot_is_named():
    assert "no card in the rig" in on_rig("", "scanrig show card:/a.jpg", status=1).stderr


@pytest.mark.parametrize(
    ("fault", "command", "words"),
    [
        ("--card-pull 30", "get data.bin out", "was removed"),
        ("--card-pull 30", "put data.bin kept.bin", "was removed"),
        ("--card-swap 1", "rm kept.bin", "removed or changed"),
        ("--card-crc-errors 1", "get data.bin out", "CRC error each of the 4 times"),
        ("--card-bad-block 120", "get data.bin out", "failed to read block 120"),
        ("--card-bad-block 150", "put data.bin kept.bin", "failed to write block 150"),
        ("--card-locked", "rm kept.bin", "read-only"),
    ],
)
def test_a_fault_is_named_and_harms_nothing(card, fault, command, words):
    assert words in on_rig(f"--card sd.img {fault}", f"scanrig card {command}", status=1).stderr
    assert not Path("out").exists()
    assert card.tree() == KEPT | {"/data.bin": DATA}


@pytest.mark.parametrize("fault", ["--card-crc-errors 5", "--link-faults 0.001"])
def test_passing_faults_cost_only_time(card, fault):
    on_rig(f"--card sd.img {fault}", "scanrig card get data.bin got; scanrig card put got copy")
    assert card.tree() == KEPT | {"/data.bin": DATA, "/copy": DATA}
    card.check()


@pytest.mark.parametrize(
    ("command", "is_under_way"),
    [("put big kept.bin", "! cmp -s sd.img before.img"), ("get big - >out", "test -s out")],
)
def test_a_host_that_is_killed_leaves_the_card_usable(command, is_under_way):
    files = KEPT | {"/big": random.Random(2).randbytes(900_000)}
    Path("big").write_bytes(files["/big"][::-1])
    card = make_card("sd.img", files, kind="fat12")
    on_rig(
        "--card sd.img --card-quirks no-cmd59",
        f'cp sd.img before.img; "$program" card {command} &\n'
        f"until {is_under_way}; do kill -0 $!; sleep 0.05; done\n"
        "kill -KILL $!; wait $! || scanrig card get kept.bin got",
    )
    assert Path("got").read_bytes() == KEPT["/kept.bin"]
    assert card.tree() == files


def test_a_large_read_adds_little_to_the_link():
    make_card("sd.img", {"/big": DATA * 15}, kind="fat12")
    said = on_rig("--stats --card sd.img", "scanrig card get big got").stderr
    assert Path("got").read_bytes() == DATA * 15
    assert len(DATA * 15) / int(re.search(r"(\d+) from it", said)[1]) > 0.9


def test_a_card_of_ordinary_speed_is_waited_for(card):
    on_rig("--card sd.img --card-speed typical", "scanrig card put data.bin kept.bin")
    assert card.tree() == {"/kept.bin": DATA, "/data.bin": DATA}


def test_a_picture_on_the_card_is_shown_as_a_local_one_is():
    noise(64, 48).save("noise.png")
    video = b"\0\0\0\x18ftypmp42" + bytes(MIB)
    make_card("sd.img", {"/A/b.png": Path("noise.png").read_bytes(), "/c": video}, table="dos")
    result = on_rig(
        "--stats --card sd.img --vga screen.png",
        "scanrig show card:/a/B.PNG --mode mono; ! scanrig show card:/c; ! scanrig show card:/a",
    )
    scanrig("convert", "noise.png", "due.png", "--screen", "mono")
    assert (pixels("screen.png") == pixels("due.png")).all()
    assert "card:/c: MP4" in result.stderr
    assert "card:/a: is a folder" in result.stderr
    assert int(re.search(r"card: (\d+) blocks read", result.stderr)[1]) < 200


@pytest.mark.parametrize(("board", "decibels"), [("icebreaker", 41), ("ulx3s", 43)])
def test_a_photo_on_the_card_looks_good(board, decibels):
    run("convert", shared("data/photos/coffee.png"), "-resize", "640x480!", "-quality", 75, "a.jpg")
    make_card("sd.img", {"/photo.jpg": Path("a.jpg").read_bytes()})
    options = ["--board", board, "--card", "sd.img", "--vga", "screen.png"]
    run(SIM, *options, "--", "scanrig", "show", "card:/photo.jpg")
    assert blurred_psnr("a.jpg", "screen.png") >= decibels
