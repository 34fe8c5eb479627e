"""The tables that a case names, each read with the options that the case gives for it."""

from pathlib import PurePath
from typing import Any

from rf_exposure.case.document.files import Files, beside
from rf_exposure.case.document.nodes import Node, Pairs, Scalar, as_typed
from rf_exposure.case.document.problems import MAX_MODES, Problems, quoted, suggestion, too_many_modes
from rf_exposure.case.document.shapes import Fields, located
from rf_exposure.case.fields import TABLE_OPTIONS, TABLE_SOURCE
from rf_exposure.case.tables.headings import FIELDS, IGNORE, spelling, split_heading
from rf_exposure.case.tables.rows import Layout, read_modes
from rf_exposure.case.tables.sheets import HEADER_SEARCH_ROWS, Sheet, read_sheet
from rf_exposure.findings import InputError, Place, refusal

_TARGETS = {spelling(field): field for field in (*FIELDS, IGNORE)} | {"mode": "name"}


def _texts(node: Node | None, name: str) -> list[tuple[Scalar, Scalar]]:
    if node is None:
        return []
    if isinstance(node, Pairs):
        texts = [(key, value) for key, value in node.pairs.values() if isinstance(value, Scalar)]
        if texts and len(texts) == len(node.pairs):
            return texts
    raise refusal("wrong-shape", f"{name} maps a heading to one word.", located(node, name), 'Write {"Pout": power}.')


def _mapping(node: Node | None) -> list[tuple[Scalar, str]]:
    """Headings with their fields, whichever way round the case writes them."""
    found = []
    for key, value in _texts(node, "columns"):
        if spelling(value.text) in _TARGETS:
            found.append((key, _TARGETS[spelling(value.text)]))
        elif spelling(key.text) in _TARGETS:
            found.append((value, _TARGETS[spelling(key.text)]))
        else:
            problem = f"{quoted(value.text)} is not a field that a column can hold."
            raise refusal("unknown-name", problem, located(value, "columns"), suggestion(value.text, _TARGETS.values()))
    return found


def _require_headings(sheet: Sheet, mapping: list[tuple[Scalar, str]]) -> None:
    cells = [cell for _, line in sheet.lines[:HEADER_SEARCH_ROWS] for cell in line if cell]
    known = {spelling(text) for cell in cells for text in (cell, split_heading(cell)[0])}
    for heading, _ in mapping:
        if not {spelling(heading.text), spelling(split_heading(heading.text)[0])} & known:
            problem = f"The table has no column {quoted(heading.text)}."
            raise refusal("unknown-name", problem, located(heading, "columns"), suggestion(heading.text, cells[:30]))


class NamedTables:
    """Reads the tables of one case. `as_typed` keeps the rows of each, by its file's name, for a report to embed."""

    option_keys = tuple(TABLE_OPTIONS)

    def __init__(self, files: Files, problems: Problems) -> None:
        self.files = files
        self.problems = problems
        self.row_count = 0
        self.as_typed: list[tuple[str, tuple[dict[str, Any], ...]]] = []

    def _options(self, owner: Pairs, key: str) -> Fields | None:
        """They may stand inside the source, or beside it."""
        _, source = owner.pairs[key]
        given = Pairs(source.place, {name: pair for name, pair in owner.pairs.items() if name in TABLE_OPTIONS})
        if isinstance(source, Pairs):
            given.pairs.update(source.pairs)
        else:
            given.put("file", source)
        options: Fields = TABLE_SOURCE.read(given, key, self.problems)
        if not options.sound:
            return None
        return options

    def _read(self, options: Fields, named_at: Place) -> list[Pairs]:
        path = beside(named_at.file, options["file"])
        mapping = _mapping(options.get("columns"))
        units = {spelling(name.text): unit.text for name, unit in _texts(options.get("units"), "units")}
        layout = Layout({spelling(heading.text): field for heading, field in mapping}, units)
        content = self.files.read(path, named_at)
        sheet = read_sheet(content, str(path), options.get("sheet"), named_at, layout.score, self.problems)
        _require_headings(sheet, mapping)
        self.row_count += max(len(sheet.lines) - HEADER_SEARCH_ROWS, 0)
        if self.row_count > MAX_MODES:
            raise too_many_modes(named_at)
        rows = read_modes(sheet, layout, self.problems)
        self.as_typed.append((PurePath(path).name, tuple(as_typed(row, without=("claimed",)) for row in rows)))
        return rows

    def rows(self, owner: Pairs, key: str) -> list[Pairs]:
        """The modes of the table that `owner` names under `key`. There are none only if an error is recorded."""
        options = self._options(owner, key)
        if options is None:
            return []
        _, source = owner.pairs[key]
        try:
            return self._read(options, located(source, key))
        except InputError as error:
            self.problems.adopt(error)
            return []
