"""Adds files to a fresh mkfs.exfat image, without mounting it. fsck.exfat judges the result."""

import mmap
import struct
from pathlib import PurePosixPath

END = 0xFFFFFFFF
TIME = (2024 - 1980) << 25 | 2 << 21 | 29 << 16 | 13 << 11 | 45 << 5 | 29  # 2024-02-29 13:45:58
FOLDER_CLUSTERS = 3


def checksum(data, bits):
    total = 0
    for byte in data:
        total = ((total >> 1 | (total & 1) << bits - 1) + byte) % (1 << bits)
    return total


def seal_set(slots):
    """A file's set of slots, with its checksum made right."""
    return slots[:2] + struct.pack("<H", checksum(slots[:2] + slots[4:], 16)) + slots[4:]


def name_hash(name):
    capitals = "".join(c.upper() if len(c.upper()) == 1 and c < "\u2000" else c for c in name)
    return checksum(capitals.encode("utf-16-le"), 16)


class ExfatWriter:
    def __init__(self, path):
        with open(path, "r+b") as file:
            self.image = mmap.mmap(file.fileno(), 0)
        table, _, heap, _, root = struct.unpack_from("<5I", self.image, 80)
        self.table, self.heap = table << self.image[108], heap << self.image[108]
        self.cluster_size = 1 << self.image[108] + self.image[109]
        self.next_free = root + 1
        slots = self.slots([root])
        bitmap = next(at for at in slots if self.image[at] == 0x81)
        self.bitmap = self.address(struct.unpack_from("<I", self.image, bitmap + 20)[0])
        self.free_slots = {PurePosixPath("/"): [at for at in slots if not self.image[at]]}

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.image.close()

    def address(self, cluster):
        return self.heap + (cluster - 2) * self.cluster_size

    def slots(self, clusters):
        return [self.address(c) + at for c in clusters for at in range(0, self.cluster_size, 32)]

    def store(self, content, chained):
        """A chained file runs backwards, so that no two clusters follow each other."""
        size = self.cluster_size
        clusters = list(range(self.next_free, self.next_free + -(-len(content) // size)))
        self.next_free += len(clusters)
        if chained:
            clusters.reverse()
            for cluster, following in zip(clusters, clusters[1:] + [END], strict=False):
                struct.pack_into("<I", self.image, self.table + 4 * cluster, following)
        for i, cluster in enumerate(clusters):
            piece = content[i * size : (i + 1) * size]
            self.image[self.address(cluster) : self.address(cluster) + len(piece)] = piece
            self.image[self.bitmap + (cluster - 2) // 8] |= 1 << (cluster - 2) % 8
        return clusters

    def add(self, path, content, *, chained=False, valid_size=None, attributes=0x20):
        """Adds a file, or a folder if `content` is None. Gives its first slot's address."""
        path = PurePosixPath("/", path)
        if path.parent not in self.free_slots:
            self.add(path.parent, None)
        data = bytes(FOLDER_CLUSTERS * self.cluster_size) if content is None else content
        clusters = self.store(data, chained)
        if content is None:
            self.free_slots[path] = self.slots(clusters)
            attributes = 0x10

        name = path.name.encode("utf-16-le")
        parts = [name[at : at + 30].ljust(30, b"\0") for at in range(0, len(name), 30)]
        slots = struct.pack("<BBxxHxx3IxB10x", 0x85, 1 + len(parts), attributes, *[TIME] * 3, 100)
        flags = 1 if chained or not data else 3
        slots += struct.pack("<BBxBHxx", 0xC0, flags, len(name) // 2, name_hash(path.name))
        valid = len(data) if valid_size is None else valid_size
        slots += struct.pack("<Q4xIQ", valid, clusters[0] if clusters else 0, len(data))
        slots = seal_set(slots + b"".join(b"\xc1\0" + part for part in parts))

        free = self.free_slots[path.parent]
        first = free[0]
        for at in range(0, len(slots), 32):
            address = free.pop(0)
            self.image[address : address + 32] = slots[at : at + 32]
        return first
