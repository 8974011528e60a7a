"""Chooses the logic that is skipped while it is idle.

Logic whose registers did not change in one clock will do the same in the next, until something
that it looked at changes.
"""

import re
from collections import Counter, defaultdict

from .circuit import Circuit
from .design import NEXT

# The instances that are idle on most clocks, less two that always count. This affects only speed.
IDLE = re.compile(r"(?:__DOT__|__Vcellout__)(?:control(?!.*(?:health|rx_pad))|card|coder)__")


class Sleeper:
    def __init__(self, circuit: Circuit) -> None:
        design = circuit.design
        edges_of = idle_variables(circuit)
        self.edges = next((edges for edges, _ in Counter(edges_of.values()).most_common()), "false")
        self.writes = {name for name, edges in edges_of.items() if edges == self.edges}
        own = [each for each in circuit.clocked if each.target in self.writes]
        self.statements = [each._replace(guards=each.guards[1:]) for each in own]
        self.registers = {name for name in circuit.edges_of if NEXT + name in self.writes}

        read = {name for each in self.statements for name in design.names_read_by(each)}
        outside = circuit.sources_of(read) - self.writes - self.registers
        self.memories = {name for name in outside if circuit.is_memory(name)}
        self.watched = outside - self.memories


def idle_variables(circuit: Circuit) -> dict[str, str]:
    """The variables that only idle instances write, each with the edges on which they do.

    Statements that pass a value to each other within a clock must sleep together.
    """
    together = {each.target: {each.target} for each in circuit.clocked}
    edges = defaultdict(set)
    for each in circuit.clocked:
        edges[each.target].add(each.guards[0].condition)
        for name in together.keys() & circuit.design.names_read_by(each):
            both = together[each.target] | together[name]
            together |= dict.fromkeys(both, both)

    def may_sleep(group: set[str]) -> bool:
        named = [name for name in group if "__Vtemp" not in name]
        is_idle = bool(named) and all(IDLE.search(name) for name in named)
        on_one_edge = len({edge for name in group for edge in edges[name]}) == 1
        # What is neither a next value nor one of Verilator's temporaries could hide a change.
        return is_idle and on_one_edge and all("__V" in name for name in group)

    return {name: min(edges[name]) for name, group in together.items() if may_sleep(group)}
