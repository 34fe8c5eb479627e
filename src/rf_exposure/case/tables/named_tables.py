"""The tables that a case names. Their rows become modes of the case, and their questions its own."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from rf_exposure.case.document.files import Files
from rf_exposure.case.document.nodes import Items, Node, Pairs, as_typed, items_of
from rf_exposure.case.document.problems import Problems
from rf_exposure.case.document.shapes import Fields, located
from rf_exposure.case.fields import TABLE_OPTIONS, TABLE_SOURCE
from rf_exposure.findings import Place

if TYPE_CHECKING:
    from rf_exposure.case.tables.table_reading import TableRead


@dataclass(eq=False)
class NamedTable:
    """A table as the case names it, under `key` of `owner`. `position` counts the case's transmitters, from 0."""

    owner: Pairs
    key: str
    position: int | None
    given: Fields
    named_at: Place


def _named_in(root: Pairs, problems: Problems) -> list[NamedTable]:
    """Finds the tables whose options are sound. Some options may stand beside the table's name."""
    owners: list[tuple[Node, str, int | None]] = [(root, "transmitters_from", None)]
    owners += [(node, "modes_from", position) for position, node in enumerate(items_of(root.get("transmitters")))]
    found = []
    for owner, key, position in owners:
        if not isinstance(owner, Pairs) or (source := owner.get(key)) is None:
            continue
        given = Pairs(source.place, {name: pair for name, pair in owner.pairs.items() if name in TABLE_OPTIONS})
        if isinstance(source, Pairs):
            given.pairs.update(source.pairs)
        else:
            given.put("file", source)
        options: Fields = TABLE_SOURCE.read(given, key, problems)
        if options.sound:
            found.append(NamedTable(owner, key, position, options, located(source, key)))
    return found


class NamedTables:
    """Reads all the tables of one case at once, since what one entry reads of a file counts as used for the others."""

    option_keys = tuple(TABLE_OPTIONS)

    def __init__(self, root: Pairs, lab: Node | None, files: Files, problems: Problems) -> None:
        self.read: list[TableRead] = []
        named = _named_in(root, problems)
        if named:
            # Most cases name no table, and start sooner without this.
            from rf_exposure.case.tables.table_reading import read_tables

            self.read = read_tables(named, root, lab, files, problems)

    def rows(self, owner: Pairs, key: str) -> list[Pairs]:
        """The modes of the table that `owner` names under `key`. There are none only if an error is recorded."""
        return next((one.modes for one in self.read if one.named.owner is owner and one.named.key == key), [])

    @property
    def as_typed(self) -> list[tuple[str, tuple[dict[str, Any], ...]]]:
        """The rows of each table by its file's name, for a report to embed."""
        return [(one.file_name, tuple(as_typed(mode, without=("claimed",)) for mode in one.modes)) for one in self.read]

    def with_questions(self, root: Pairs) -> Pairs:
        """A copy of the case with the tables' questions added after any that it lists itself."""
        questions = [question for one in self.read for question in one.questions]
        if not questions:
            return root
        whole = root.without("questions")
        whole.put("questions", Items([*items_of(root.get("questions")), *questions], root.place))
        return whole
