"""Stops the build at two faults of the iCE40 tools that RTL simulation cannot show.

Usage: check_netlist.py NETLIST.json
"""

import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

LOST_PRODUCT = (
    "a multiplier has an undefined input. Yosys 0.23 loses one of two registered products that"
    " are added: mark their registers (* keep *)"
)
DOUBLED_BIT = (
    "an adder has one signal on both inputs, on which nextpnr's router can loop for ever."
    " Adding a signed value to its own shift does that: make it unsigned first"
)


def faults(cells: dict[str, Any]) -> Iterator[str]:
    for name, cell in cells.items():
        ports = cell["connections"]
        if cell["type"] == "SB_MAC16" and any("x" in ports.get(port, []) for port in "ABCD"):
            yield f"{name}: {LOST_PRODUCT}"
        if cell["type"] == "SB_CARRY" and ports["I0"] == ports["I1"] not in (["0"], ["1"]):
            yield f"{name}: {DOUBLED_BIT}"


def main() -> None:
    modules = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))["modules"]
    found = [fault for module in modules.values() for fault in faults(module["cells"])]
    if found:
        sys.exit("\n".join(found))


if __name__ == "__main__":
    main()
