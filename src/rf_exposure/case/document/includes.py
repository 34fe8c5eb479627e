"""`modes_from` and `transmitters_from`: a table's rows put into the case where it names the table."""

from dataclasses import dataclass, field
from typing import Protocol

from rf_exposure.case.document.nodes import Items, Node, Pairs, Scalar, items_of
from rf_exposure.case.document.problems import Problems
from rf_exposure.case.document.shapes import located
from rf_exposure.findings import Place


class TableReader(Protocol):
    """What turns a table into nodes."""

    @property
    def option_keys(self) -> tuple[str, ...]:
        """The keys that may stand beside a table's name, and say how to read it."""

    def rows(self, owner: Pairs, key: str) -> list[Pairs]:
        """The modes of the table that `owner` names under `key`. There are none only if an error is recorded."""


@dataclass
class _TransmitterRows:
    name: Scalar
    rows: list[Pairs] = field(default_factory=list)


def _refuse_options(owner: Pairs, key: str, tables: TableReader, problems: Problems) -> None:
    for name in tables.option_keys:
        if name in owner.pairs:
            place = located(owner.key_node(name), name)
            problems.error("contradiction", f"{name} goes with {key}.", place, "Remove it.")


def _with_modes(transmitter: Pairs, rows: list[Pairs], place: Place) -> Pairs:
    """With no rows, the table was refused: the empty list keeps the transmitter from being judged as its own mode."""
    modes = list(items_of(transmitter.get("modes")))
    modes += [row.without("transmitter") for row in rows]
    joined = transmitter.without("modes")
    joined.put("modes", Items(modes, place, refused=not rows))
    return joined


def _inline_modes(transmitter: Node, tables: TableReader, problems: Problems) -> Node:
    if not isinstance(transmitter, Pairs):
        return transmitter
    if "modes_from" not in transmitter.pairs:
        _refuse_options(transmitter, "modes_from", tables, problems)
        return transmitter
    place = located(transmitter.key_node("modes_from"), "modes_from")
    rows = tables.rows(transmitter, "modes_from")
    cells = [row.get("transmitter") for row in rows]
    names = {cell.text for cell in cells if isinstance(cell, Scalar)}
    if len(names) > 1:
        cure = "Use transmitters_from, or ignore that column if they never transmit together."
        problems.error("contradiction", "The table names several transmitters.", place, cure)
    return _with_modes(transmitter.without("modes_from", *tables.option_keys), rows, place)


def _by_transmitter(rows: list[Pairs], problems: Problems) -> dict[str, _TransmitterRows]:
    """By the name in small letters. In a table that names no transmitter, each mode's name stands for one."""
    named: dict[str, _TransmitterRows] = {}
    for row in rows:
        name = row.get("transmitter")
        # A blank repeats the name above it, so the last row has a transmitter if any row has.
        if name is None and "transmitter" not in rows[-1].pairs:
            name = row.get("name")
        if isinstance(name, Scalar):
            named.setdefault(name.text.casefold(), _TransmitterRows(name)).rows.append(row)
        else:
            cure = "Fill in a Transmitter column, or use modes_from."
            problems.error("missing", "This row names no transmitter.", row.place, cure)
    return named


def _inline_transmitters(root: Pairs, listed: list[Node], tables: TableReader, problems: Problems) -> list[Node]:
    """Rows go to the listed transmitter of their name, which can hold what the table lacks, or to a new one."""
    place = located(root.key_node("transmitters_from"), "transmitters_from")
    rows = tables.rows(root, "transmitters_from")
    named = _by_transmitter(rows, problems)
    found = []
    for node in listed:
        if isinstance(node, Pairs):
            name = node.get("name")
            if isinstance(name, Scalar) and not rows:
                node = _with_modes(node, [], place)
            elif isinstance(name, Scalar) and name.text.casefold() in named:
                node = _with_modes(node, named.pop(name.text.casefold()).rows, place)
        found.append(node)
    for unlisted in named.values():
        transmitter = Pairs(unlisted.name.place)
        transmitter.put("name", unlisted.name)
        found.append(_with_modes(transmitter, unlisted.rows, place))
    return found


def inline_tables(root: Pairs, tables: TableReader, problems: Problems) -> Pairs:
    """The case as if every row had been typed in it as a mode, so that rows and typed modes are checked alike."""
    transmitters = [_inline_modes(node, tables, problems) for node in items_of(root.get("transmitters"))]
    if "transmitters_from" in root.pairs:
        transmitters = _inline_transmitters(root, transmitters, tables, problems)
    else:
        _refuse_options(root, "transmitters_from", tables, problems)
    whole = root.without("transmitters_from", *tables.option_keys)
    if not transmitters:
        return whole
    given_by = next(key for key in ("transmitters", "transmitters_from") if key in root.pairs)
    key_node = root.key_node(given_by)
    whole.pairs["transmitters"] = key_node, Items(transmitters, key_node.place)
    return whole
