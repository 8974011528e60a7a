#!/bin/sh
# Writes a small card of each format into the folder $1, in the sparse form that fat.c reads.
set -eu
PYTHONPATH=$(dirname "$0")/.. exec "${PYTHON:-/usr/bin/python3}" -B - "$1" <<'END'
import sys
from pathlib import Path

from support.cards import MIB, make_card

FILES = {"a.bin": b"a" * 1100, "dir/A long name.txt": b"b", "dir/ไทย": b"", "dir/sub": None}
for kind, table, size, options in [
    ("fat12", None, MIB // 4, "-s 1"),
    ("fat12", "gpt", MIB // 4, "-s 1 -n LABEL"),
    ("fat16", None, 3 * MIB, "-s 1"),
    ("fat32", "dos", MIB // 2, "-s 1"),
    ("exfat", None, 3 * MIB, "-L LABEL"),
]:
    seed = Path(sys.argv[1], f"{kind}-{table}")
    # mtools takes so small a FAT32 for a FAT16, so that one starts empty.
    files = {} if kind == "fat32" else FILES
    make_card(seed, files, kind=kind, table=table, size=size, options=options.split())
    image = seed.read_bytes()
    blocks = enumerate(image[at : at + 512] for at in range(0, len(image), 512))
    seed.write_bytes(b"".join(n.to_bytes(2, "little") + data for n, data in blocks if any(data)))
END
