"""Prints files as the rows of host/server/routes/assets.c's table: embed.py FILE..."""

import gzip
import hashlib
import sys
from pathlib import Path

TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}


def literal(data: bytes) -> str:
    return '"' + "".join(f"\\{byte:o}" for byte in data) + '"'


def row(path: Path) -> str:
    data = path.read_bytes()
    zipped = gzip.compress(data, mtime=0)
    tag = f'W/"{hashlib.sha256(data).hexdigest()[:16]}"'
    texts = [path.name, f"{TYPES[path.suffix]}; charset=utf-8", tag]
    literals = [literal(each) for each in [*map(str.encode, texts), data, zipped]]
    return f"{{{', '.join(literals)}, {len(data)}, {len(zipped)}}},"


if __name__ == "__main__":
    for name in sys.argv[1:]:
        print(row(Path(name)))
