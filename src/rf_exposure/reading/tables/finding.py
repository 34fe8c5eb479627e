"""From cells to tables: where each starts and ends."""

from collections.abc import Sequence
from typing import NamedTuple

from rf_exposure.reading.ledger import Ledger, Line, Part
from rf_exposure.reading.options import Options
from rf_exposure.reading.scanner import unit_in
from rf_exposure.reading.tables.body import read_body
from rf_exposure.reading.tables.cells import distinct, is_bare_number
from rf_exposure.reading.tables.heads.heading_rows import (
    Window,
    are_all_words,
    columns_under,
    continues_headings,
    fields_named,
    is_header,
    windows_of,
)
from rf_exposure.reading.tables.lists import lists_down, lists_in
from rf_exposure.reading.tables.table import HEADING, TITLE, Table

_MOST_HEADING_ROWS = 4
_ROWS_LOOKED_AHEAD = 4
_LONGEST_TITLE_IN_PROSE = 40


class _Start(NamedTuple):
    """A table with only its headings, and the indexes of the line that names its fields and of the line after them."""

    table: Table
    window: Window
    header_at: int
    body_at: int


class _Finder:
    """Goes down one sheet. A table keeps its columns until further headings start in them."""

    def __init__(self, part: Part, options: Options) -> None:
        self.part, self.options = part, options
        self.lines = part.lines
        self.columns = range(max(len(line.items) for line in part.lines))
        if options.area is not None:
            self.lines = [line for line in part.lines if options.area.top <= line.number <= options.area.bottom]
            self.columns = self.columns[options.area.left : options.area.right + 1]
        self.taken: set[tuple[int, int]] = set()  # the row and column of each heading

    def _starts(self) -> list[_Start]:
        found = []
        for index, line in enumerate(self.lines):
            words = [text for text in line.texts(self.columns) if not is_bare_number(text)]
            if line.number in self.options.skipped or not fields_named(words, self.options):
                continue
            following = self.lines[index + 1 : index + 1 + _ROWS_LOOKED_AHEAD]
            for window in windows_of(line, following, self.columns, self.options):
                is_free = self.taken.isdisjoint((line.number, column) for column in window)
                if is_free and is_header(line.texts(window), self.options):
                    found.append(self._start(index, window))
        return found

    def _is_a_top_row(self, above: Line, header: Line, window: Window) -> bool:
        """Whether the row above that which names the fields is a heading too."""
        if above.number != header.number - 1 or not are_all_words(distinct(above.texts(window))):
            return False
        own = header.texts(window)
        return any(unit_in(text) for text in own) or continues_headings(above.texts(window), own, self.options)

    def _start(self, index: int, window: Window) -> _Start:
        """Reads the rows of headings around the one that names the fields, and any title above them."""
        header = self.lines[index]
        rows = [header]
        for line in self.lines[index + 1 : index + _MOST_HEADING_ROWS]:
            if not continues_headings(header.texts(window), line.texts(window), self.options):
                break
            rows.append(line)
        body_at = index + len(rows)
        title, title_cells = "", []
        if index > 0:
            above = self.lines[index - 1]
            texts = distinct(above.texts(window))
            if self._is_a_top_row(above, header, window):
                rows.insert(0, above)
            elif len(texts) == 1 and not is_bare_number(texts[0]):
                title, title_cells = texts[0], above.cells(window)
        columns = columns_under([line.texts(window) for line in rows], title, self.options)
        table = Table(self.part, rows[0].cells(window), columns, title)
        for line in rows:
            table.headings += line.cells(window)
            self.taken.update((line.number, column) for column in window)
        table.headings += title_cells
        return _Start(table, window, index, body_at)

    def _goes_on_with(self, before: Table) -> bool:
        """Whether the sheet's first rows are more of an earlier table: they are as wide, and have no headings."""
        if len(before.columns) != len(self.columns) or are_all_words(distinct(self.lines[0].texts(self.columns))):
            return False
        return not lists_down(self.part, self.options)

    def _end_of(self, window: Window, later: Sequence[_Start]) -> int:
        """The index of the line at which the next table starts in some columns."""
        for start in later:
            if set(start.window) & set(window):
                return start.header_at
        return len(self.lines)

    def tables(self, before: Table | None) -> list[Table]:
        """The sheet's tables. In a document, rows with no headings may go on with the table `before` them."""
        starts = self._starts()
        if before is not None and self._goes_on_with(before):
            read_body(before, self.lines[: self._end_of(self.columns, starts)], self.columns, self.options)
        found: list[Table] = []
        for position, (table, window, _, body_at) in enumerate(starts):
            lines = self.lines[body_at : self._end_of(window, starts[position + 1 :])]
            body = [line for line in lines if (line.number, window.start) not in self.taken]
            if found and _repeats_headings(table, found[-1]):
                found[-1].headings += table.headings
            else:
                found.append(table)
            read_body(found[-1], body, window, self.options)
        return found


def _repeats_headings(table: Table, above: Table) -> bool:
    """Whether a table is only the one above it, going on under its headings printed again."""
    return not table.title and table.columns == above.columns and table.header[0].column == above.header[0].column


def _title_above(before: Part) -> str:
    """A short last line of the prose before a document's table."""
    if not before.is_prose or not before.lines:
        return ""
    text = before.lines[-1].items[0].text
    if len(text) > _LONGEST_TITLE_IN_PROSE or text.endswith(".") or "=" in text:
        return ""
    return text.strip(":： ")


def find_tables(ledger: Ledger, options: Options) -> list[Table]:
    """Finds every table that has rows, whatever they hold, in the order of the file."""
    found: list[Table] = []
    last_across = None
    for index, part in enumerate(ledger.parts):
        if part.is_prose:
            found += lists_in(part, options)
            continue
        if not part.lines:
            continue
        across = _Finder(part, options).tables(last_across)
        if across and ledger.is_document:
            last_across = across[-1]
            if index > 0 and not across[0].title:
                across[0].title = _title_above(ledger.parts[index - 1])
        if not any(table.has_a_source and table.entries for table in across):
            found += lists_down(part, options)
        found += across
    return [table for table in found if table.entries]


def mark_headings(table: Table) -> None:
    """Enters a table's headings and title in the ledger as used."""
    for item in table.headings:
        item.use = item.use or (TITLE if item.text == table.title else HEADING)
