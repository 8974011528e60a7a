"""Bad cards and bad requests get a message that names the cause, and nothing changes."""

import fcntl
import os
import random
import struct
import subprocess
from pathlib import Path

import pytest

from support.cards import MIB, Card, blank, card, make_card, partition
from support.exfat import ExfatWriter, seal_set
from support.programs import ENVIRONMENT, SCANRIG_SANITIZED, run


def refused(image, *arguments, words):
    before, files = Path(image).read_bytes(), set(os.listdir())
    result = card(image, *arguments, status=1, errors="replace")
    assert words in result.stderr
    assert Path(image).read_bytes() == before and set(os.listdir()) == files
    return result


@pytest.fixture
def image():
    Path("file").write_text("content")
    return make_card("sd.img", {"dir/a": b"a" * 5000, "kept": b"k"}, kind="fat12")


@pytest.mark.parametrize(
    "address, data, words",
    [
        (0, b"", "unformatted"),
        (0, b"\xff" * 4096, "unformatted"),
        (0, b"\xeb\x52\x90NTFS    \0\2\x08" + bytes(7) + b"\xf8", "formatted as NTFS"),
        (1024, b"H+\0\4", "formatted as HFS+"),
        (32, b"NXSB", "formatted as APFS"),
    ],
    ids=["zeros", "ones", "ntfs", "hfs", "apfs"],
)
@pytest.mark.parametrize("table", [None, "dos"])
def test_other_formats_are_named(table, address, data, words):
    blank("sd.img", 2 * MIB)
    if table:
        partition("sd.img", 2 * MIB, "2048,,7")
    Card(Path("sd.img"), MIB if table else 0).patch(address, data)
    refused("sd.img", "mkdir", "a", words=words)


def test_ext4_is_named():
    run("mkfs.ext4", "-q", blank("sd.img", 2 * MIB))
    refused("sd.img", "ls", words="ext4")


@pytest.mark.parametrize("kind, table", [("fat12", None), ("fat12", "gpt"), ("exfat", "dos")])
def test_a_truncated_image(kind, table):
    image = make_card("sd.img", kind=kind, table=table)
    for size in [image.offset + MIB, image.offset + 600, 1024, 100, 0]:
        os.truncate(image, size)
        refused(image, "ls", words="truncated")


def test_a_volume_that_overhangs_its_partition_is_only_read():
    image = make_card("sd.img", {"a": b"1"}, kind="fat12", table="dos")
    Card(image.path).patch(446 + 12, struct.pack("<I", 2048))
    assert card(image, "ls").stdout == "a\n"
    refused(image, "rm", "a", words="larger than its partition")


@pytest.mark.parametrize(
    "address, data, words",
    [
        (11, b"\0\3", "wrong sector size"),
        (13, b"\0", "wrong cluster size"),
        (16, b"\0", "number of FATs"),
        (22, b"\1\0", "wrong FAT size"),
        (14, b"\2\0", "does not start as a FAT"),
    ],
)
def test_a_damaged_boot_sector(image, address, data, words):
    image.patch(address, data)
    refused(image, "put", "file", "new", words=words)


@pytest.mark.parametrize(
    "arguments, words",
    [
        (["put", "file", "what?.txt"], "does not allow '?'"),
        (["put", "file", "a\x1b[2J"], "a\\x1b[2J: illegal name"),
        (["put", "file", os.fsdecode(b"caf\xe9")], "not UTF-8"),
        (["put", "file", "n" * 256], "over 255"),
        (["put", "file", "n/" * 3000], "over the limit"),
        (["mkdir", "kept."], "ends in a dot"),
        (["mkdir", "DIR"], "already exists"),
        (["put", "file", "none/a"], "no such file or folder"),
        (["put", "file", "none/"], "no such file or folder"),
        (["put", "file", "kept/"], "kept is a file, not a folder"),
        (["put", "none", "a"], "none: No such file"),
        (["put", ".", "a"], "Is a directory"),
        (["put", "-", "dir"], "standard input has no name"),
        (["put", "sd.img", "a"], "the card is full"),
        (["rm", "dir"], "not empty"),
        (["rm", "dir/.."], "is the root folder"),
        (["rm", "none"], "no such file"),
        (["ls", "none"], "no such file"),
        (["get", "dir", "."], "is a folder"),
        (["get", "dir/a", "/dev/full"], "No space left"),
        (["get", "kept", "./sd.img"], "the card's image itself"),
    ],
    ids=lambda value: value if isinstance(value, str) else value[0],
)
def test_bad_requests(image, arguments, words):
    refused(image, *arguments, words=words)


def test_a_file_of_4_gib_and_a_protected_file(image):
    refused(image, "put", blank("huge", 1 << 32), "a", words="under 4 GiB")
    image.mtools("mattrib", "+r", "::kept")
    refused(image, "rm", "kept", words="read-only")
    refused(image, "put", "file", "kept", words="read-only")


def test_what_is_no_image_does_not_hang():
    os.mkfifo("pipe")
    for path, words in [("pipe", "not an image"), (".", "not an image"), ("none", "No such file")]:
        assert words in card(path, "ls", status=1).stderr


def test_a_reader_admits_readers_but_no_writer(image):
    with open(image, "rb") as reader:
        fcntl.flock(reader, fcntl.LOCK_SH)
        card(image, "ls")
        refused(image, "rm", "kept", words="in use by another program")


@pytest.fixture
def exfat():
    """An image, and the address of the three slots of its file "a"."""
    image = make_card("sd.img", kind="exfat", size=3 * MIB)
    with ExfatWriter(image) as writer:
        address = writer.add("a", b"a" * 9000)
        writer.add("dir/b", b"b" * 9000, chained=True)
    return image, address


def test_exfat_is_not_written(exfat):
    for arguments in [["put", "-", "new"], ["mkdir", "new"], ["rm", "a"]]:
        refused(exfat[0], *arguments, words="exFAT, which scanrig reads but does not write")


def test_exfat_checksums(exfat):
    image, address = exfat
    image.patch(address + 66, b"z")
    assert refused(image, "ls", "-R", words="wrong checksum").stdout == "/dir\n/dir/b\n"
    image.patch(address - 32 + 4, b"sum!")
    refused(image, "ls", words="up-case table has a wrong checksum")
    image.patch(100, b"id")
    refused(image, "ls", words="boot sector has a wrong checksum")


@pytest.mark.parametrize("size", [3 * MIB, 1 << 44, (1 << 64) - 1])
def test_an_exfat_file_that_leaves_the_volume(exfat, size):
    image, address = exfat
    slots = image.read(address, 96)
    image.patch(address, seal_set(slots[:56] + struct.pack("<Q", size) + slots[64:]))
    refused(image, "get", "a", "out", words="leaves the volume")


def test_random_exfat_damage_behind_good_checksums(exfat):
    image, address = exfat
    good, rng, statuses = image.read(address, 192), random.Random(3), set()
    for _ in range(40):
        slots = bytearray(good)
        for _ in range(6):
            slots[rng.randrange(192)] = rng.choice([0, 1, 3, 5, 16, 0x85, 0xFF])
        image.patch(address, seal_set(slots[:96]) + seal_set(slots[96:]))
        for arguments in [["ls", "-lR"], ["get", "a", "out"]]:
            command = [SCANRIG_SANITIZED, "card", "--image", image, *arguments]
            result = subprocess.run(command, capture_output=True, env=ENVIRONMENT, timeout=60)
            statuses.add(result.returncode)
    assert statuses == {0, 1}
