"""What scanrig writes, fsck.fat and mtools accept; and the commands behave as users expect."""

import json
import os
import random
from pathlib import Path

import pytest

from support.cards import MIB, card, make_card
from support.programs import SCANRIG, run

STEMS = ["a", "IMG_0", "img_1", "MixedCase", "A long holiday name ", "รูปภาพ", "Ünï ", ".x", "v1.2+"]
SIZES = [0, 1, 511, 512, 513, 2048, 5000, 40_000]


def random_name(rng):
    padding = "x" * rng.choice([0, 0, 0, 0, 13, 200])
    return rng.choice(STEMS) + padding + str(rng.randrange(30)) + rng.choice(["", ".jpg", ".JPEG"])


def random_change(rng, image, tree):
    """Makes one change on the card and in `tree`. Some puts are left to mtools."""

    def ours(*arguments):
        run(SCANRIG, "card", "--image", image, *arguments)

    folders = [""] + [path for path in tree if tree[path] is None and len(path) < 100]
    files = [path for path in tree if tree[path] is not None]
    leaves = [path for path in tree if not any(other.startswith(path + "/") for other in tree)]
    path, action = f"{rng.choice(folders)}/{random_name(rng)}", rng.randrange(10)
    Path("content").write_bytes(content := rng.randbytes(rng.choice(SIZES)))
    if action < 2 and leaves:
        del tree[path := rng.choice(leaves)]
        ours("rm", path.upper())
    elif action < 4 and files:
        tree[path := rng.choice(files)] = content
        ours("put", "content", path.swapcase())
    elif path not in tree and action == 4:
        tree[path] = None
        ours("mkdir", path)
    elif path not in tree:
        tree[path] = content
        if action == 5 and len(path) < 150:  # mtools grows a folder by only one cluster
            image.mtools("mcopy", "content", f"::{path}")
        else:
            ours("put", "content", path)


@pytest.mark.parametrize(
    "kind, table, size, options",
    [
        ("fat12", None, 4 * MIB, "-s 2"),
        ("fat16", "dos", None, "-s 1"),
        ("fat16", None, 32 * MIB, "-S 4096 -s 1 -f 1"),
        ("fat32", "gpt", None, "-n LABEL"),
    ],
)
def test_random_changes_satisfy_fsck_and_mtools(kind, table, size, options):
    image = make_card("sd.img", kind=kind, table=table, size=size, options=options.split())
    rng, tree = random.Random(kind + options), {}
    for _ in range(3):
        for _ in range(100):
            random_change(rng, image, tree)
        image.check()
        assert image.tree() == tree
    assert sorted(card(image, "ls", "-R").stdout.splitlines()) == sorted(tree)


@pytest.fixture
def image():
    return make_card("sd.img", {"Photos/Cat.jpg": b"cat"}, kind="fat12")


def test_copies_into_a_folder_keep_the_name(image):
    Path("out").mkdir()
    card(image, "get", "photos/cat.jpg", "out")
    result = card(image, "--json", "put", "out/Cat.jpg", "card:/")
    assert json.loads(result.stdout) == {"from": "out/Cat.jpg", "to": "/Cat.jpg", "size": 3}
    assert image.tree() == {"/Photos": None, "/Photos/Cat.jpg": b"cat", "/Cat.jpg": b"cat"}


def test_a_pipe_from_the_card_to_itself(image):
    image.add({"big": (content := random.Random(2).randbytes(500_000))})
    run(
        "sh",
        "-c",
        '"$0" card --image sd.img get big - | "$0" card --image sd.img put - copy',
        SCANRIG,
    )
    assert image.tree()["/copy"] == content


def test_emoji_are_stored_as_surrogate_pairs(image):
    card(image, "put", "-", "😀🐈.png", input="x")
    assert "😀🐈.".encode("utf-16-le") in image.path.read_bytes()
    assert card(image, "get", "😀🐈.PNG", "-").stdout == "x"
    image.check()


def test_aliases_are_unique_and_reused(image):
    for name in ["LongNa~2.txt"] + [f"long name {i}.txt" for i in range(10)]:
        card(image, "put", "-", name, input=name)
    card(image, "rm", "long name 1.txt")
    card(image, "put", "-", "long name again.txt", input="again")
    assert image.mtools("mtype", "::LONGNA~3.TXT").stdout == "again"
    assert image.mtools("mtype", "::LONGN~11.TXT").stdout == "long name 9.txt"
    image.check()


@pytest.mark.parametrize(
    "time, shown",
    [(1709214359, "2024-02-29 20:45:58"), (0, "1980-01-01"), (5_000_000_000, "2107-12-31")],
)
def test_put_keeps_the_files_local_time(image, time, shown):
    Path("a").write_text("x")
    os.utime("a", (time, time))
    card(image, "put", "a", "a", env={"TZ": "ICT-7"})
    assert shown in card(image, "ls", "-l", "a").stdout
    assert shown[:10] in image.mtools("mdir", "::a").stdout
