"""`modes_from` and `transmitters_from`: a table's rows put into the case where it names the table."""

from pathlib import PurePath
from typing import Any

from rf_exposure.case.document.files import Files, beside
from rf_exposure.case.document.nodes import Items, Node, Pairs, Scalar, as_typed, items_of
from rf_exposure.case.document.problems import MAX_MODES, Problems, quoted, suggestion, too_many_modes
from rf_exposure.case.document.shapes import located
from rf_exposure.case.fields import TABLE_OPTIONS, TABLE_SOURCE
from rf_exposure.case.tables.headings import FIELDS, IGNORE, spelling, split_heading
from rf_exposure.case.tables.rows import Layout, read_modes
from rf_exposure.case.tables.sheets import HEADER_SEARCH_ROWS, Sheet, read_sheet
from rf_exposure.findings import InputError, Place, refusal

Tables = tuple[tuple[str, tuple[dict[str, Any], ...]], ...]
_TARGETS = {spelling(field): field for field in (*FIELDS, IGNORE)} | {"mode": "name"}


def _texts(node: Node | None, name: str) -> list[tuple[Scalar, Scalar]]:
    pairs = list(node.pairs.values()) if isinstance(node, Pairs) else []
    if node is not None and not (pairs and all(isinstance(value, Scalar) for _, value in pairs)):
        raise refusal(
            "wrong-shape", f"{name} maps a heading to one word.", located(node, name), 'Write {"Pout": power}.'
        )
    return [(key, value) for key, value in pairs if isinstance(value, Scalar)]


def _mapping(node: Node | None) -> list[tuple[Scalar, str]]:
    """Headings with their fields, whichever way round the case writes them."""
    found = []
    for key, value in _texts(node, "columns"):
        heading, target = (key, value) if spelling(value.text) in _TARGETS else (value, key)
        if spelling(target.text) not in _TARGETS:
            problem = f"{quoted(value.text)} is not a field that a column can hold."
            raise refusal("unknown-name", problem, located(value, "columns"), suggestion(value.text, _TARGETS.values()))
        found.append((heading, _TARGETS[spelling(target.text)]))
    return found


def _require_headings(sheet: Sheet, mapping: list[tuple[Scalar, str]]) -> None:
    cells = [cell for _, line in sheet.lines[:HEADER_SEARCH_ROWS] for cell in line if cell]
    known = {spelling(text) for cell in cells for text in (cell, split_heading(cell)[0])}
    for heading, _ in mapping:
        if not {spelling(heading.text), spelling(split_heading(heading.text)[0])} & known:
            problem = f"The table has no column {quoted(heading.text)}."
            raise refusal("unknown-name", problem, located(heading, "columns"), suggestion(heading.text, cells[:30]))


class _Includer:
    def __init__(self, files: Files, problems: Problems) -> None:
        self.files, self.problems, self.count = files, problems, 0
        self.tables: list[tuple[str, tuple[dict[str, Any], ...]]] = []

    def rows(self, owner: Pairs, key: str) -> list[Pairs] | None:
        """The options may stand inside the source, or beside it."""
        source, errors = owner.pairs[key][1], len(self.problems.errors)
        inner = (
            source
            if isinstance(source, Pairs)
            else Pairs(source.place, {"file": (Scalar("file", source.place), source)})
        )
        beside_it = {name: pair for name, pair in owner.pairs.items() if name in TABLE_OPTIONS}
        options = TABLE_SOURCE.read(Pairs(source.place, beside_it | inner.pairs), key, self.problems)
        if errors < len(self.problems.errors) or not options.sound:
            return None
        named_at, path = located(source, key), beside(source.place.file, options["file"])
        try:
            mapping = _mapping(options.get("columns"))
            units = {spelling(name.text): unit.text for name, unit in _texts(options.get("units"), "units")}
            layout = Layout({spelling(heading.text): field for heading, field in mapping}, units)
            content = self.files.read(path, named_at)
            sheet = read_sheet(content, str(path), options.get("sheet"), named_at, layout.score, self.problems)
            _require_headings(sheet, mapping)
            self.count += max(len(sheet.lines) - HEADER_SEARCH_ROWS, 0)
            if self.count > MAX_MODES:
                raise too_many_modes(named_at)
            rows = read_modes(sheet, layout, self.problems)
        except InputError as error:
            self.problems.adopt(error)
            return None
        self.tables.append((PurePath(path).name, tuple(as_typed(row, without=("claimed",)) for row in rows)))
        return rows

    def stray_options(self, owner: Pairs, key: str) -> None:
        for name in TABLE_OPTIONS:
            if name in owner.pairs:
                self.problems.error(
                    "contradiction", f"{name} goes with {key}.", located(owner.pairs[name][0], name), "Remove it."
                )

    def transmitter(self, node: Node) -> Node:
        if not isinstance(node, Pairs):
            return node
        if "modes_from" not in node.pairs:
            self.stray_options(node, "modes_from")
            return node
        place, rows = located(node.pairs["modes_from"][0], "modes_from"), self.rows(node, "modes_from") or []
        if len({name.text for row in rows if isinstance(name := row.get("transmitter"), Scalar)}) > 1:
            cure = "Use transmitters_from, or ignore that column if they never transmit together."
            self.problems.error("contradiction", "The table names several transmitters.", place, cure)
        return _with_modes(node.without("modes_from", *TABLE_OPTIONS), rows, place)

    def transmitters(self, root: Pairs, listed: list[Node]) -> list[Node]:
        """Rows go to the listed transmitter of their name, which can hold what the table lacks, or to a new one."""
        place, rows = (
            located(root.pairs["transmitters_from"][0], "transmitters_from"),
            self.rows(root, "transmitters_from"),
        )
        named: dict[str, tuple[Scalar, list[Pairs]]] = {}
        for row in rows or ():
            name = row.get("transmitter") or (
                None if any("transmitter" in r.pairs for r in (rows or ())[-1:]) else row.get("name")
            )
            if isinstance(name, Scalar):
                named.setdefault(name.text.casefold(), (name, []))[1].append(row)
            else:
                self.problems.error(
                    "missing",
                    "This row names no transmitter.",
                    row.place,
                    "Fill in a Transmitter column, or use modes_from.",
                )
        found = []
        for node in listed:
            name = node.get("name") if isinstance(node, Pairs) else None
            if isinstance(node, Pairs) and isinstance(name, Scalar) and (rows is None or name.text.casefold() in named):
                node = _with_modes(node, named.pop(name.text.casefold(), (name, []))[1], place)
            found.append(node)
        for name, own in named.values():
            found.append(_with_modes(Pairs(name.place, {"name": (Scalar("name", name.place), name)}), own, place))
        return found


def _with_modes(transmitter: Pairs, rows: list[Pairs], place: Place) -> Pairs:
    """With no rows, the table was refused: the empty list keeps the transmitter from being judged as its own mode."""
    typed = items_of(transmitter.get("modes"))
    joined = transmitter.without("modes")
    joined.put("modes", Items([*typed, *(row.without("transmitter") for row in rows)], place, refused=not rows))
    return joined


def inline_tables(root: Pairs, files: Files, problems: Problems) -> tuple[Pairs, Tables]:
    includer = _Includer(files, problems)
    transmitters = [includer.transmitter(node) for node in items_of(root.get("transmitters"))]
    if "transmitters_from" in root.pairs:
        transmitters = includer.transmitters(root, transmitters)
    else:
        includer.stray_options(root, "transmitters_from")
    whole = root.without("transmitters_from", *TABLE_OPTIONS)
    if transmitters:
        key = root.pairs.get("transmitters", root.pairs.get("transmitters_from", (Scalar("", root.place),)))[0]
        whole.pairs["transmitters"] = key, Items(transmitters, key.place)
    return whole, tuple(includer.tables)
