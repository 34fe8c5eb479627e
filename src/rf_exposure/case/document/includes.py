"""Puts the rows of a table into the case, where it names the table with `modes_from` or `transmitters_from`."""

from dataclasses import dataclass, field
from typing import Protocol

from rf_exposure.case.document.nodes import Items, Node, Pairs, Scalar, items_of
from rf_exposure.case.document.problems import Problems
from rf_exposure.case.document.shapes import located
from rf_exposure.findings import Place


class TableReader(Protocol):
    """The interface of whatever turns a table into nodes."""

    @property
    def option_keys(self) -> tuple[str, ...]:
        """The keys that may stand beside a table's name, and say how to read it."""

    def rows(self, owner: Pairs, key: str) -> list[Pairs]:
        """The modes of the table that `owner` names under `key`. There are none only if an error is recorded.

        Those under `transmitters_from` each name their transmitter.
        """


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
    """Adds a table's rows to a transmitter's modes.

    With no rows, the table was refused. The empty list then keeps the transmitter from being judged as its own mode.
    """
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
    return _with_modes(transmitter.without("modes_from", *tables.option_keys), rows, place)


def _by_transmitter(rows: list[Pairs]) -> dict[str, _TransmitterRows]:
    """Groups rows by their transmitter's name, in small letters."""
    named: dict[str, _TransmitterRows] = {}
    for row in rows:
        name = row.get("transmitter")
        if isinstance(name, Scalar):
            named.setdefault(name.text.casefold(), _TransmitterRows(name)).rows.append(row)
    return named


def _inline_transmitters(root: Pairs, listed: list[Node], tables: TableReader) -> list[Node]:
    """Gives each row to the listed transmitter of its name, which can supply what the table lacks, or to a new one."""
    place = located(root.key_node("transmitters_from"), "transmitters_from")
    rows = tables.rows(root, "transmitters_from")
    named = _by_transmitter(rows)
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
    """Rewrites a case as if every row had been typed in it as a mode, so that both are checked alike."""
    transmitters = [_inline_modes(node, tables, problems) for node in items_of(root.get("transmitters"))]
    if "transmitters_from" in root.pairs:
        transmitters = _inline_transmitters(root, transmitters, tables)
    else:
        _refuse_options(root, "transmitters_from", tables, problems)
    whole = root.without("transmitters_from", *tables.option_keys)
    if not transmitters:
        return whole
    given_by = next(key for key in ("transmitters", "transmitters_from") if key in root.pairs)
    key_node = root.key_node(given_by)
    whole.pairs["transmitters"] = key_node, Items(transmitters, key_node.place)
    return whole
