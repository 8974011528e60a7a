"""Brings together the branches that test the same thing, so that it is tested once.

Verilator splits an `always` block by register, and each piece asks about reset or an enable again.
"""

from dataclasses import dataclass
from itertools import groupby

from .design import Design, Statement


@dataclass
class Piece:
    """One `if` with its `else`, or one statement, which has no condition."""

    condition: str | None
    statements: list[Statement]
    names: set[str]  # those that it reads or writes, of the variables that change within the clock


def gathered(design: Design, statements: list[Statement], depth: int = 0) -> list[Statement]:
    """The same statements under the same conditions, in an order that gives the same result."""
    changing = {each.target for each in statements}

    def place_of(each: Statement) -> object:
        return each.guards[depth].place if len(each.guards) > depth else id(each)

    pieces: list[Piece] = []
    for _, group in groupby(statements, place_of):
        own = list(group)
        guards = own[0].guards[depth:]
        condition = guards[0].condition if guards else None
        if condition and changing.intersection(design.names_in(condition)):
            condition = None
        names = {name for each in own for name in design.names_read_by(each)} & changing
        add(pieces, Piece(condition, own, names))
    return [each for piece in pieces for each in under_one_guard(design, piece, depth)]


def add(pieces: list[Piece], new: Piece) -> None:
    """Joins it to the last piece with its condition, if either can pass those between them."""
    twins = [at for at, old in enumerate(pieces) if old.condition == new.condition]
    if new.condition and twins:
        at, old = twins[-1], pieces[twins[-1]]
        between = {name for piece in pieces[at + 1 :] for name in piece.names}
        both = Piece(new.condition, old.statements + new.statements, old.names | new.names)
        if not between & new.names:
            pieces[at] = both
            return
        if not between & old.names:
            del pieces[at]
            new = both
    pieces.append(new)


def under_one_guard(design: Design, piece: Piece, depth: int) -> list[Statement]:
    if piece.condition is None:
        return piece.statements
    first, result = piece.statements[0].guards[depth], []
    for holds in True, False:
        guard = first._replace(holds=holds)
        branch = [
            each._replace(guards=(*each.guards[:depth], guard, *each.guards[depth + 1 :]))
            for each in piece.statements
            if each.guards[depth].holds == holds
        ]
        result += gathered(design, branch, depth + 1)
    return result
