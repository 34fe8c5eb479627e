"""The tables that a case names, each read with the options that the case gives for it."""

from pathlib import PurePath
from typing import Any

from rf_exposure.case.document.files import Files, beside
from rf_exposure.case.document.nodes import Pairs, Scalar, as_typed, items_of
from rf_exposure.case.document.problems import MAX_MODES, Problems
from rf_exposure.case.document.shapes import Fields, located
from rf_exposure.case.fields import TABLE_OPTIONS, TABLE_SOURCE
from rf_exposure.findings import InputError, Place


class NamedTables:
    """Reads the tables of one case. `as_typed` keeps the rows of each, by its file's name, for a report to embed."""

    option_keys = tuple(TABLE_OPTIONS)

    def __init__(self, root: Pairs, files: Files, problems: Problems) -> None:
        self.root = root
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

    def _inherited(self, owner: Pairs) -> dict[str, str]:
        """What the rows could take from above. A listed transmitter's gain is not that of every row."""
        found = {}
        if owner is self.root:
            listed = [node for node in items_of(owner.get("transmitters")) if isinstance(node, Pairs)]
            found = {key: "" for node in listed for key in node.pairs}
        for level in (self.root, owner):
            for key, (_, value) in level.pairs.items():
                found[key] = value.text if isinstance(value, Scalar) and found.get(key) != "" else ""
        return {key: text for key, text in found.items() if text or key != "gain"}

    def _read(self, owner: Pairs, given: Fields, named_at: Place) -> list[Pairs]:
        from rf_exposure.case.tables.named import read_named  # most cases name no table, and start sooner without it

        room = MAX_MODES - self.row_count
        rows = read_named(given, self._inherited(owner), self.files, self.problems, named_at, room)
        self.row_count += len(rows)
        path = beside(named_at.file, given["file"])
        self.as_typed.append((PurePath(path).name, tuple(as_typed(row, without=("claimed",)) for row in rows)))
        return rows

    def rows(self, owner: Pairs, key: str) -> list[Pairs]:
        """The modes of the table that `owner` names under `key`. There are none only if an error is recorded."""
        options = self._options(owner, key)
        if options is None:
            return []
        _, source = owner.pairs[key]
        try:
            return self._read(owner, options, located(source, key))
        except InputError as error:
            self.problems.adopt(error)
            return []
