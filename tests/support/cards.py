"""Card images, made and judged by sfdisk, mkfs.fat, mkfs.exfat, mtools and the two fscks."""

import os
import tempfile
from dataclasses import dataclass
from pathlib import Path

from support.exfat import ExfatWriter
from support.programs import run, scanrig

MIB = 1 << 20
SIZES = {"fat12": 2 * MIB, "fat16": 16 * MIB, "fat32": 40 * MIB, "exfat": 8 * MIB}


@dataclass
class Card:
    """Stands for its path on a command line."""

    path: Path
    offset: int = 0  # of the volume, in bytes

    def __str__(self):
        return str(self.path)

    def __fspath__(self):
        return str(self.path)

    def mtools(self, tool, *arguments, **options):
        return run(tool, "-i", f"{self.path}@@{self.offset}", *arguments, **options)

    def add(self, files):
        """`files` maps each path to its bytes, or to None for a folder."""
        with tempfile.TemporaryDirectory() as folder:
            for name, content in files.items():
                path = Path(folder, name.lstrip("/"))
                (path if content is None else path.parent).mkdir(parents=True, exist_ok=True)
                if content is not None:
                    path.write_bytes(content)
            if files:
                self.mtools("mcopy", "-s", "-Q", *sorted(Path(folder).iterdir()), "::")

    def tree(self):
        """Everything on a FAT card as mtools reads it: {"/a": None, "/a/b": b"..."}."""
        with tempfile.TemporaryDirectory() as folder:
            self.mtools("mcopy", "-s", "-n", "::", folder)
            return {
                f"/{path.relative_to(folder)}": None if path.is_dir() else path.read_bytes()
                for path in Path(folder).rglob("*")
            }

    def check(self):
        """fsck.fat must have nothing to say."""
        with tempfile.NamedTemporaryFile() as volume:
            if self.offset:
                copy_sparse(self.path, volume.name, -self.offset)
            said = run("fsck.fat", "-n", volume.name if self.offset else self.path).stdout
        assert len(said.splitlines()) == 2, said

    def read(self, address, size):
        with open(self.path, "rb") as image:
            return os.pread(image.fileno(), size, self.offset + address)

    def patch(self, address, data):
        with open(self.path, "r+b") as image:
            os.pwrite(image.fileno(), data, self.offset + address)


def card(image, *arguments, **options):
    """Runs `scanrig card` on an image."""
    return scanrig("card", "--image", image, *arguments, **options)


def blank(path, size):
    with open(path, "wb") as image:
        image.truncate(size)
    return Path(path)


def copy_sparse(source, target, shift):
    """Moves the data of `source` by `shift` bytes into `target`, and skips the holes."""
    with open(source, "rb") as old, open(target, "r+b") as new:
        size = os.path.getsize(source)
        new.truncate(max(size + shift, os.path.getsize(target)))
        at = max(0, -shift)
        while at < size:
            try:
                at = os.lseek(old.fileno(), at, os.SEEK_DATA)
            except OSError:  # only a hole is left
                break
            end = min(os.lseek(old.fileno(), at, os.SEEK_HOLE), at + 16 * MIB)
            os.pwrite(new.fileno(), os.pread(old.fileno(), end - at, at), at + shift)
            at = end


def make_card(path, files=None, *, kind="fat32", table=None, size=None, options=()):
    """Makes a sparse image, such as make_card("sd.img", {"photos/cat.jpg": data}, table="dos").

    `kind` is a key of SIZES, `table` is None, "dos" or "gpt", `size` is the volume's in bytes,
    and `options` go to mkfs.
    """
    card = Card(blank(path, size or SIZES[kind]))
    if kind == "exfat":
        run("mkfs.exfat", *options, path)
        with ExfatWriter(path) as writer:
            for name, content in (files or {}).items():
                writer.add(name, content)
        run("fsck.exfat", "-n", path)
    else:
        run("mkfs.fat", "-F", kind[3:], *options, path)
        card.add(files or {})
    if not table:
        return card
    volume = card.path.rename(f"{path}.volume")
    kinds = {"dos": "7" if kind == "exfat" else "c", "gpt": "EBD0A0A2-B9E5-4433-87C0-68B6B72699C7"}
    size = volume.stat().st_size
    partition(path, size + 2 * MIB, f"label: {table}\n2048,{size // 512},{kinds[table]}")
    copy_sparse(volume, path, MIB)
    volume.unlink()
    return Card(Path(path), MIB)


def partition(path, size, script):
    """Makes a blank image with the table that an sfdisk script describes."""
    run("sfdisk", "--no-reread", "--no-tell-kernel", blank(path, size), input=script + "\n")
