"""Draws each profile's wiring from its constraint files, so that the manual cannot drift from them.

Usage: wiring.py [--check] ROOT

It writes docs/images/wiring-TOP.svg, and fills what lies between `<!-- wiring TOP -->` and
`<!-- end -->` in any page of docs/. With --check it names what is out of date instead.
"""

import re
import sys
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from html import escape
from pathlib import Path
from typing import Any

WIDTH, MIDDLE, ROW, PIN = 760, 380, 28, 44
SUPPLIES = {"GND": "#202020", "3.3 V": "#c81e1e"}
ON_THE_BOARD = "No wire:"  # the part, in wiring.toml, that the user does not connect
SECTION = re.compile(r"(<!-- wiring (\S+) -->\n).*?(<!-- end -->)", re.S)


@dataclass
class Pin:
    label: str  # on the socket
    site: str  # on the FPGA, or a supply
    signal: str = ""
    part: str = ""
    far_end: str = ""
    colour: str = "#a8a8a8"


Sockets = dict[str, list[list[Pin]]]


def read_sites(*paths: Path) -> list[tuple[str, str]]:
    """Each signal that these .pcf or .lpf files place, and where."""
    text = re.sub("#.*", "", "\n".join(path.read_text("utf-8") for path in paths))
    pcf = re.findall(r"set_io (?:-pullup \w+ )?(\S+) +(\w+)", text)
    return pcf + re.findall(r'LOCATE COMP "(\S+)" +SITE "(\w+)"', text)


def connect(pin: Pin, signal: str, parts: dict[str, Any]) -> None:
    name, _, bit = signal.rstrip("]").partition("[")
    pin.signal = signal
    pin.part = next((part for part, signals in parts.items() if name in signals), "")
    if not pin.part:
        sys.exit(f"constraints/wiring.toml does not say what {name} is wired to")
    pin.colour, far_end = parts[pin.part]["colour"], parts[pin.part][name]
    pin.far_end = far_end.format(bit) if isinstance(far_end, str) else far_end[int(bit)]


def sockets_of(constraints: Path) -> Sockets:
    """Only those that the profile uses."""
    wiring = tomllib.loads(constraints.with_name("wiring.toml").read_text("utf-8"))
    signals = {site: signal for signal, site in read_sites(constraints)}
    sockets: Sockets = {}
    for name, layout in wiring[constraints.stem.partition("-")[0]].items():
        rows = [[Pin(*text.split("=")) for text in row] for row in layout]
        for pin in (pin for row in rows for pin in row if pin.site in signals):
            connect(pin, signals[pin.site], wiring["parts"])
            sockets[name] = rows
    return sockets


def pins_in_use(sockets: Sockets) -> list[tuple[str, Pin]]:
    return [(name, pin) for name, rows in sockets.items() for pin in sum(rows, []) if pin.signal]


def as_table(sockets: Sockets) -> str:
    lines = ["| Goes to | Signal | Socket and pin | FPGA pin |", "|---|---|---|---|"]
    for socket, pin in sorted(pins_in_use(sockets), key=lambda at: (at[1].part, at[1].signal)):
        place = f"{socket} {pin.label}"
        lines.append(f"| {pin.part} {pin.far_end} | `{pin.signal}` | {place} | {pin.site} |")
    return "\n".join(lines)


def text(x: int, y: int, words: str, colour: str, anchor: str = "middle") -> str:
    return (
        f'<text x="{x}" y="{y + 4}" fill="{colour}" text-anchor="{anchor}">{escape(words)}</text>'
    )


def draw_pin(pin: Pin, side: int, y: int) -> Iterator[str]:
    """`side` is -1 for the left row, and 1 for the right."""
    colour = SUPPLIES.get(pin.site, pin.colour)
    x, anchor = MIDDLE + side * (PIN // 2 + 2), "start" if side > 0 else "end"
    box = f'x="{x - PIN // 2}" y="{y - 10}" width="{PIN}" height="20"'
    yield f'<rect {box} rx="3" fill="{colour}"/>'
    yield text(x, y, pin.label, "white")
    if pin.site in SUPPLIES:
        yield text(MIDDLE + side * 64, y, pin.site, colour, anchor)
    if pin.signal:
        start, end = MIDDLE + side * (PIN + 2), MIDDLE + side * 204
        style = 'stroke-dasharray="2 4"' if pin.part == ON_THE_BOARD else 'stroke-width="2"'
        yield f'<path d="M{start} {y}H{end}" stroke="{colour}" {style}/>'
        yield text(MIDDLE + side * 64, y - 10, pin.signal, "#505050", anchor)
        yield text(MIDDLE + side * 212, y, f"{pin.part} {pin.far_end}", colour, anchor)


def as_picture(top: str, sockets: Sockets) -> str:
    shapes, y = [text(12, 18, top, "#202020", "start")], 18
    for name, rows in sockets.items():
        shapes.append(text(MIDDLE, y, name, "#202020"))
        box = f'x="{MIDDLE - PIN - 8}" y="{y + 10}" width="{2 * PIN + 16}"'
        shapes.append(f'<rect {box} height="{ROW * len(rows[0]) + 8}" rx="5" fill="#e4e4e4"/>')
        for side, row in zip((-1, 1), rows, strict=True):
            for place, pin in enumerate(row):
                shapes += draw_pin(pin, side, y + 14 + ROW // 2 + ROW * place)
        y += ROW * len(rows[0]) + 42
    size = f'width="{WIDTH}" height="{y - 12}"'
    head = (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="13">'
    )
    return "\n".join([head, f'<rect {size} fill="white"/>', *shapes, "</svg>", ""])


def wanted_files(root: Path) -> dict[Path, str]:
    paths = sorted(root.glob("constraints/*-*.[pl][cp]f"))
    tops = {path.stem: sockets_of(path) for path in paths}
    files = {root / f"docs/images/wiring-{top}.svg": as_picture(top, tops[top]) for top in tops}

    def fill(section: re.Match[str]) -> str:
        top = section[2]
        picture = f"![The sockets of {top}, and where each pin goes](images/wiring-{top}.svg)"
        table = f"<details><summary>As a table</summary>\n\n{as_table(tops[top])}\n\n</details>"
        return f"{section[1]}{picture}\n\n{table}\n{section[3]}"

    pages = {page: page.read_text("utf-8") for page in sorted(root.glob("docs/*.md"))}
    placed = {section[2] for page in pages.values() for section in SECTION.finditer(page)}
    for top in sorted(placed ^ set(tops)):
        sys.exit(f"{top} needs both a constraint file and a <!-- wiring {top} --> section in docs/")
    return files | {path: SECTION.sub(fill, page) for path, page in pages.items()}


def main() -> None:
    files = wanted_files(Path(sys.argv[-1]))
    stale = [path for path in files if not path.exists() or path.read_text("utf-8") != files[path]]
    if stale and "--check" in sys.argv:
        sys.exit(f"out of date, so run 'make docs': {', '.join(path.name for path in stale)}")
    for path in stale:
        path.write_text(files[path], "utf-8")


if __name__ == "__main__":
    main()
