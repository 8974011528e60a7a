"""Reads the C++ that Verilator made of a design, as variables and lists of statements."""

import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

EDGES = "__VactTriggered"  # a bit for each clock edge, set while it is acted on
NEXT = "__Vdly__"  # before a register's name: its value after the edge
NAME = re.compile(r"\b[A-Za-z_]\w*")
DECLARATION = re.compile(r"((?:[CSIQ]Data|Vl[A-Z]\w+)\b[^(=\n]*) (\w+);")
PORT = re.compile(r"VL_(IN|OUT|INOUT)(8|16|64|)\((\w+),(\d+),(\d+)\);")
FUNCTION = re.compile(r"^\w[^\n]*?___024root___(\w+)\([^\n]*\) \{\n(.*?)^\}", re.M | re.S)
CALL = re.compile(r"\w+___024root___(\w+)\(vlSelf\);")
NOT_LOGIC = re.compile(r"^#ifdef VL_DEBUG.*?^#endif[^\n]*|(?:VL_DEBUG_IF|//)[^\n]*", re.M | re.S)
# Declarations aside, what is not the design's: clearing a local, and the scheduler's housekeeping.
SCHEDULING = re.compile(r"__Vstl|__VnbaExecute|__Vm_trace")
HOUSEKEEPING = re.compile(r"\w+ = 0;|VL_ZERO_W.*|return\b.*|\w+___024root___.*")
PORT_TYPES = {"8": "CData", "16": "SData", "": "IData", "64": "QData"}


class Guard(NamedTuple):
    """One branch of an `if`."""

    place: int
    condition: str
    holds: bool = True

    def otherwise(self) -> "Guard":
        return self._replace(holds=False)


class Statement(NamedTuple):
    text: str
    target: str  # the variable that it writes
    guards: tuple[Guard, ...]  # outermost first


class Design:
    def __init__(self, folder: Path, name: str) -> None:
        self.root = f"{name}___024root"
        header = read_all(folder, f"{self.root}.h")
        code = read_all(folder, f"{self.root}*.cpp")
        code = re.sub(r"vlSelf->|vlSelfRef\.", "", NOT_LOGIC.sub("", code))
        # Each function numbers its temporaries afresh.
        self.functions = {
            function: body.replace("__VnbaTriggered", EDGES).replace(
                "__Vtemp", f"{function}__Vtemp"
            )
            for function, body in FUNCTION.findall(code)
        }

        self.types = declared_in(header)
        self.outputs = []
        for direction, size, port, high, low in PORT.findall(header):
            self.types[port] = f"{PORT_TYPES[size]}/*{high}:{low}*/"
            self.outputs += [port] * (direction != "IN")
        # A vendor cell may have a pin that is no port of the top.
        symbols = read_all(folder, f"{name}__Syms*.cpp")
        self.outputs += re.findall(r"(?:TOP\.|___024root, )(\w+)\).*VLVF_PUB_RD", symbols)
        self.members = set(self.types)
        self.types |= declared_in("".join(self.functions.values()))

    def names_in(self, text: str) -> list[str]:
        return [name for name in NAME.findall(text) if name in self.types]

    def names_read_by(self, statement: Statement) -> set[str]:
        texts = [statement.text, *(guard.condition for guard in statement.guards)]
        return {name for text in texts for name in self.names_in(text)}

    def lines(self, function: str) -> Iterator[str]:
        """One statement or brace at a time, with the functions that it calls written out."""
        for piece in re.findall(r"(?:\s*\} else[^{]*|[^;{}]*)[;{}]", self.functions[function]):
            line = " ".join(piece.split())
            if call := CALL.fullmatch(line):
                yield from self.lines(call[1])
            else:
                yield line

    def statements(self, function: str) -> list[Statement]:
        found = []
        blocks: list[list[Guard]] = []
        for place, line in enumerate(self.lines(function)):
            if line.startswith("while"):
                raise ValueError("a loop that Verilator did not unroll")
            if line.endswith("{"):
                earlier = blocks.pop() if line.startswith("}") else []
                own = [Guard(place, condition) for condition in re.findall(r"if (.*) \{", line)]
                blocks.append([guard.otherwise() for guard in earlier] + own)
            elif line == "}":
                blocks.pop()
            elif self.names_in(line) and is_logic(line):
                guards = tuple(guard for block in blocks for guard in block)
                guards = tuple(each for each in guards if not SCHEDULING.search(each.condition))
                found.append(Statement(line, self.names_in(line)[0], guards))
        return found


def read_all(folder: Path, pattern: str) -> str:
    return "".join(file.read_text(encoding="utf-8") for file in sorted(folder.glob(pattern)))


def declared_in(text: str) -> dict[str, str]:
    declarations = (DECLARATION.fullmatch(line.strip()) for line in text.split("\n"))
    return {each[2]: each[1] for each in declarations if each}


def is_logic(line: str) -> bool:
    is_housekeeping = HOUSEKEEPING.fullmatch(line) or SCHEDULING.search(line)
    return not is_housekeeping and not DECLARATION.fullmatch(line)


def nested(statements: list[Statement], translate: Callable[[str], str]) -> Iterator[str]:
    """C++ for the statements, each under its guards. Neighbours share the guards that they can."""
    every_guard = {guard for statement in statements for guard in statement.guards}
    opened: tuple[Guard, ...] = ()
    for text, _, guards in statements:
        while opened != guards[: len(opened)]:
            turned = (*opened[:-1], opened[-1].otherwise())
            has_else = turned == guards[: len(opened)]
            opened = turned if has_else else opened[:-1]
            yield "} else {" if has_else else "}"
        for guard in guards[len(opened) :]:
            # An enable is off on most clocks. Saying so moves idle logic out of the way.
            is_enable = guard.otherwise() not in every_guard and EDGES not in guard.condition
            prefix = "VL_UNLIKELY" if is_enable else "" if guard.holds else "!"
            yield f"if ({prefix}{translate(guard.condition)}) {{"
        opened = guards
        yield translate(text)
    yield "}" * len(opened)
