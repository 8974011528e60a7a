"""Rearranges a Verilated design so that a wire is worked out only when a register needs it.

Usage: python3 -m tools.lazy_model FOLDER CLASS >lazy_model.inc

Verilator works out every wire on every clock, and most are not looked at. Here its statements are
kept, but each wire becomes a function of the registers, and the registers change together at the
end of the clock. `scanrig-sim --cross-check` runs both forms and compares every register.
The design must have been Verilated with -fno-life -fno-life-post, which keep each register's next
value in a variable of its own. The result uses the helpers in sim/lazy_model.h.
"""

import re
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from .circuit import Circuit
from .design import NAME, NEXT, Design, Statement, nested
from .gather import gathered
from .logic import Logic
from .sleep import Sleeper

SLEEPING = "sleeper"  # the bank of its registers; each other bank goes by its edges


class Model:
    def __init__(self, design: Design) -> None:
        self.design = design
        self.logic = Logic({name for name, kind in design.types.items() if is_one_bit(kind)})
        self.circuit = circuit = Circuit(design)
        self.sleeper = Sleeper(circuit)

        # A bank is the registers that change together.
        homes = circuit.edges_of | dict.fromkeys(self.sleeper.registers, SLEEPING)
        self.banks = [SLEEPING, *sorted(set(homes.values()) - {SLEEPING})]
        self.bank_of = {name: self.banks.index(home) for name, home in homes.items()}

        written = {each.target for each in circuit.edges + circuit.clocked + circuit.stores}
        written = {name for name in written if not name.startswith(NEXT)}
        # What the sleeper asks a memory to store must outlast its function.
        asked = {name for each in circuit.stores for name in design.names_read_by(each)}
        self.kept = written & (design.members | asked & self.sleeper.writes)
        self.locals = written - self.kept

    def place_of(self, name: str) -> str:
        if name in self.circuit.wires:
            return f"wire_{name}<watching>()"
        if (register := name.removeprefix(NEXT)) in self.bank_of:
            return f"{'now' if register == name else 'next'}{self.bank_of[register]}.{register}"
        return f"root->{name}" if name in self.design.members and name not in self.kept else name

    def translate(self, text: str, local: Iterable[str] = ()) -> str:
        def use_of(name: str) -> str:
            if name in self.sleeper.watched:
                return f"watches.{name}.look<watching>({self.place_of(name)})"
            return name if name in local else self.place_of(name)

        return NAME.sub(lambda name: use_of(name[0]), self.logic.shorten(text))

    def declare(self, names: Iterable[str]) -> Iterator[str]:
        return (f"{self.design.types[name]} {name}{{}};" for name in sorted(names))

    def variables(self) -> Iterator[str]:
        types = self.design.types
        for bank in range(len(self.banks)):
            registers = [name for name in self.bank_of if self.bank_of[name] == bank]
            registers.sort(key=lambda name: ("CSIVQ".index(types[name][0]), name))  # no gaps
            yield f"struct {'alignas(64) ' * (len(registers) > 16)}{{"
            yield from (f"{types[name]} {name};" for name in registers)
            yield f"}} now{bank}, next{bank};"
        yield "struct {"
        yield from (f"Watch<{types[name]}> {name};" for name in sorted(self.sleeper.watched))
        yield "} watches;"
        yield "bool asleep = false;"
        yield "static constexpr bool watching = false;"
        yield from self.declare(self.kept)

    def start(self) -> Iterator[str]:
        yield "void start() {"
        for name in [*self.bank_of, *sorted(self.kept & self.design.members)]:
            yield f"{self.place_of(name)} = root->{name};"
        yield from (f"take(next{bank}, now{bank});" for bank in range(len(self.banks)))
        yield "}"

    def wire(self, name: str) -> Iterator[str]:
        design, group = self.design, self.circuit.made_with[name]
        yield f"template <bool watching> VL_ATTR_ALWINLINE {design.types[name]} wire_{name}() {{"
        for each in sorted(group):  # bits that are constant were set once, at the start
            start = f"root->{each}" if each in design.members else "{}"
            yield f"{design.types[each]} {each} = {start};"
        making = [each for each in self.circuit.settling if each.target in group]
        yield from nested(making, lambda text: self.translate(text, group))
        yield f"return {name}; }}"

    def clock_sleeper(self) -> Iterator[str]:
        yield "VL_ATTR_ALWINLINE bool is_stirred() { return false"
        for name in sorted(self.sleeper.watched):
            yield f"|| watches.{name}.has_changed({self.place_of(name)})"
        yield "; }"
        yield "__attribute__((noinline)) void clock_sleeper() {"
        yield "constexpr bool watching = true;"
        yield "watches = {};"
        yield from self.declare(self.locals & self.sleeper.writes)
        yield from nested(gathered(self.design, self.sleeper.statements), self.translate)
        yield "asleep = !differ(now0, next0); }"

    def stores(self) -> Iterator[Statement]:
        for each in self.circuit.stores:
            yield each
            if each.target in self.sleeper.memories:
                yield each._replace(text="asleep = false;")

    def clock(self) -> Iterator[str]:
        awake = [each for each in self.circuit.clocked if each.target not in self.sleeper.writes]
        yield "void clock() {"
        yield from self.declare(self.locals - self.sleeper.writes)
        yield from nested(self.circuit.edges + gathered(self.design, awake), self.translate)
        yield f"if ({self.sleeper.edges} && (!asleep || is_stirred())) clock_sleeper();"
        yield from nested(list(self.stores()), self.translate)
        for bank, edges in enumerate(self.banks):
            when = f"{self.sleeper.edges} && !asleep" if edges == SLEEPING else edges
            yield f"if ({when}) take(now{bank}, next{bank});"
        yield "}"

    def drive_pins(self) -> Iterator[str]:
        """An output that follows from registers alone is worked out only after their edges."""
        circuit = self.circuit
        pins: dict[str, list[str]] = {}
        for pin in self.design.outputs:
            edges = {circuit.edges_of.get(name, "true") for name in circuit.sources_of({pin})}
            if edges and (pin in circuit.wires or pin in circuit.edges_of):
                when = "true" if "true" in edges else " || ".join(sorted(edges))
                pins.setdefault(when, []).append(pin)
        yield "void drive_pins() {"
        for when, names in pins.items():
            yield f"if ({when}) {{"
            yield from (f"const auto {name} = {self.place_of(name)};" for name in names)
            yield from (f"root->{name} = {name};" for name in names)
            yield "}"
        yield "}"

    def first_difference(self) -> Iterator[str]:
        yield "VL_ATTR_COLD const char *first_difference() {"
        for name in dict.fromkeys([*self.bank_of, *self.design.outputs]):
            yield f"if (differ({self.place_of(name)}, root->{name}))"
            yield f'return "{name.replace("__DOT__", ".")}";'
        yield "return nullptr; }"

    def source(self) -> Iterator[str]:
        yield "struct LazyModel {"
        yield f"{self.design.root} *root;"
        yield from self.variables()
        for name in sorted(self.circuit.wires):
            yield from self.wire(name)
        yield from self.start()
        yield from self.clock_sleeper()
        yield from self.clock()
        yield from self.drive_pins()
        yield from self.first_difference()
        yield "};"


def is_one_bit(kind: str) -> bool:
    return re.fullmatch(r"CData/\*(\d+):\1\*/", kind) is not None


if __name__ == "__main__":
    try:
        print("\n".join(Model(Design(Path(sys.argv[1]), sys.argv[2])).source()))
    except ValueError as reason:
        sys.exit(f"{sys.argv[2]} has {reason}, which needs 'make LAZY_MODEL=no'")
