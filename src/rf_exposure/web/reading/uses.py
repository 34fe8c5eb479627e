"""What became of each cell and line of a file: it was used, passed over or left over."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from rf_exposure.case.document.nodes import Scalar
from rf_exposure.reading.exhibits.draft import Draft
from rf_exposure.reading.ledger import Item
from rf_exposure.reading.questions.meaning import UNKNOWN
from rf_exposure.reading.read import Reading
from rf_exposure.reading.tables.table import CLOSING_ROW, HEADING, TITLE, WORDS, Row
from rf_exposure.web.reading.words import in_words

USED, HEADS, PASSED_OVER, LEFT_OVER = "used", "heads", "passed-over", "left-over"


class Use(NamedTuple):
    """One of the four states, and the words for what an item was taken as."""

    state: str
    words: str


_OTHER_USES = {
    "": Use(LEFT_OVER, "Left over"),
    UNKNOWN: Use(LEFT_OVER, "Left over: unknown column"),
    "not read": Use(LEFT_OVER, "Left over: sheet not read"),
    HEADING: Use(HEADS, ""),
    TITLE: Use(HEADS, ""),
    "ignored": Use(PASSED_OVER, "Ignored, as asked"),
    "no input": Use(PASSED_OVER, "Not an input"),
    "a rule's limits": Use(PASSED_OVER, "Not an input: a rule's limits"),
    CLOSING_ROW: Use(PASSED_OVER, "Not a mode"),
}
_GAVE_NO_MODE = Use(PASSED_OVER, "Gives no mode")


def _values_of(row: Row) -> Iterable[tuple[str, Scalar]]:
    yield from row.fields.items()
    for chain in row.chains:
        yield from chain.items()
    for figure in row.claims:
        yield figure.role, figure.scalar


class Uses:
    """Tells the use of any item of a file. A draft may leave rows out, and takes more from the words around them."""

    def __init__(self, readings: Sequence[Reading], draft: Draft | None = None) -> None:
        self.fields: dict[Item, str] = {}  # of the cells that hold names
        self.taken: dict[str, dict[str, None]] = {}  # the values that modes have, by the place that gave them
        self.left_out: set[Item] = set()
        rows = [row for reading in readings for row in reading.rows]
        for reading in readings:
            self._note_names(reading)
        if draft is not None:
            self._note_draft(draft)
            rows = [mode.row for mode in draft.modes]
        for row in rows:
            for field, value in _values_of(row):
                self._note_taken(value, in_words(field))

    def _note_taken(self, value: Scalar, words: str) -> None:
        self.taken.setdefault(value.place.cell, {})[words] = None

    def _note_names(self, reading: Reading) -> None:
        for table in reading.tables:
            for entry in table.entries:
                for column, item in zip(table.columns, entry.cells, strict=False):
                    if item.use == WORDS and column.field:
                        self.fields[item] = column.field

    def _note_draft(self, draft: Draft) -> None:
        with_modes = {mode.row.table for mode in draft.modes}
        for table in draft.reading.tables:
            if table not in with_modes:
                for entry in table.entries:
                    self.left_out.update(entry.cells)
        for value in draft.device.values():
            self._note_taken(value, "About the device")
        for printed_sum in draft.sums:
            self._note_taken(printed_sum.total, "Printed sum")
        for mode in draft.modes:
            for printed in mode.printed:
                for key, value in printed.figures.items():
                    self._note_taken(value, in_words(f"claimed.{key}"))

    def of(self, item: Item) -> Use:
        """Gives the use of a cell, a line of prose or an aside."""
        if not item.use and not item.kind and item.place.cell in self.taken:
            return Use(USED, ", ".join(self.taken[item.place.cell]))
        if item.use in _OTHER_USES:
            return _OTHER_USES[item.use]
        if item in self.left_out:
            return _GAVE_NO_MODE
        return Use(USED, in_words(self.fields.get(item, item.use)))
