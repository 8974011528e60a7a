"""Sorts a design's statements into wires, registers and memories, and traces what each reads."""

import re
from collections import defaultdict

from .design import NEXT, Design, Statement


class Circuit:
    def __init__(self, design: Design) -> None:
        self.design = design
        self.settling = design.statements("eval_stl")  # every wire, in order
        self.wires = {statement.target for statement in self.settling}
        edges = "eval_triggers__act" if "eval_triggers__act" in design.functions else "eval_act"
        self.edges = design.statements(edges)
        self.sort_clocked(design.statements("eval_nba"))
        self.trace_wires()
        clocks = {name for each in self.edges for name in design.names_in(each.text)}
        if self.sources_of(clocks) & set(self.edges_of):
            raise ValueError("a clock that is made by logic")

    def is_memory(self, name: str) -> bool:
        is_array = "VlUnpacked" in self.design.types[name] and name in self.design.members
        return is_array and NEXT + name.removeprefix(NEXT) not in self.design.types

    def sort_clocked(self, statements: list[Statement]) -> None:
        """Into writes to memories, the rest, and for each register the edges that change it."""
        self.clocked: list[Statement] = []
        self.stores: list[Statement] = []
        self.edges_of: dict[str, str] = {}
        for each in statements:
            if NEXT + each.target in self.design.types:
                if self.design.names_in(each.text) != [each.target, NEXT + each.target]:
                    raise ValueError(f"{each.target} is written in two ways")
                self.edges_of[each.target] = each.guards[0].condition
            elif each.target not in self.wires and not is_holding(each.text):
                (self.stores if self.is_memory(each.target) else self.clocked).append(each)

    def trace_wires(self) -> None:
        """Finds what each wire reads. One that is read half-made is made along with its reader."""
        finished = {each.target: place for place, each in enumerate(self.settling)}
        self.reads: dict[str, set[str]] = defaultdict(set)
        self.made_with = {wire: {wire} for wire in self.wires}
        first_under: dict[int, int] = {}
        for place, each in enumerate(self.settling):
            texts = [(first_under.setdefault(at, place), text) for at, text, _ in each.guards]
            for when, text in [*texts, (place, each.text)]:
                for name in self.design.names_in(text):
                    self.reads[each.target].add(name)
                    if finished.get(name, -1) >= when:
                        both = self.made_with[each.target] | self.made_with[name]
                        self.made_with |= dict.fromkeys(both, both)

    def sources_of(self, names: set[str]) -> set[str]:
        """The registers, memories and inputs that they follow from."""
        seen: set[str] = set()
        while names:
            seen |= names
            names = {read for each in names for read in self.reads[each]} - seen
        return seen - self.wires


def is_holding(text: str) -> bool:
    """Whether it only starts a register's next value as its present one."""
    return re.fullmatch(rf"{NEXT}(\w+) ?((?:\[\w+\])*) = \1 ?\2;", text) is not None
