"""What all workbooks share: the choice of sheet, numbers as texts, and merged cells."""

import re
from dataclasses import dataclass
from typing import Protocol

from rf_exposure.case.document.problems import MAX_CELLS, Problems, quoted, suggestion
from rf_exposure.case.tables.cells import is_numeric
from rf_exposure.case.tables.readers.cells import too_wide
from rf_exposure.case.tables.sheets import HEADER_SEARCH_ROWS, Line, Score, Sheet
from rf_exposure.findings import Place, refusal


class Workbook(Protocol):
    names: list[str]

    def lines(self, name: str, last_row: int | None = None) -> list[Line]:
        """A sheet's rows. With `last_row` it is a look at the top, and a sheet that is too large is not refused."""


@dataclass(frozen=True)
class Merge:
    """Rows count from 1 and columns from 0. The last of each is included."""

    top: int
    bottom: int
    left: int
    right: int


def number_text(value: float, number_format: str) -> str:
    """All the digits that are stored, and per cent where the cell shows per cent."""
    if "%" in re.sub(r'"[^"]*"|\\.', "", number_format):
        return f"{value * 100:.15g} %"
    return f"{value:.15g}"


def spread(lines: list[Line], merges: list[Merge], file: str) -> list[Line]:
    """Puts each merged cell's text in all that it covers. It adds no row or column that is otherwise empty."""
    rows = dict(lines)
    last_row = max(rows, default=0)
    covered = 0
    for merge in merges:
        first = rows.get(merge.top, [])
        if merge.left >= len(first):
            continue
        texts = [first[merge.left]] * (min(merge.right + 1, len(first)) - merge.left)
        numbers = range(merge.top, min(merge.bottom, last_row) + 1)
        covered += len(numbers) * len(texts)
        if covered > MAX_CELLS:
            raise too_wide(file)
        for number in numbers:
            if number in rows:
                rows[number][merge.left : merge.left + len(texts)] = texts
    return [(number, cells) for number, cells in sorted(rows.items()) if any(cells)]


def _report_unread(sheet: Sheet, problems: Problems) -> None:
    """A sheet whose headings are not known may still hold a radio, an antenna or a distance."""
    if any(is_numeric(cell) for _, cells in sheet.lines for cell in cells):
        problem = f"The sheet {quoted(sheet.name)} holds figures and no headings that are known, and is not read."
        cure = "If it holds no input, name the sheet to read under sheet."
        problems.note("sheet-not-read", problem, sheet.place(sheet.lines[0]), cure, "warning")


def sheet_named(book: Workbook, wanted: str, named_at: Place) -> str:
    for name in book.names:
        if name.strip().casefold() == wanted.casefold():
            return name
    problem = f"The workbook has no sheet {quoted(wanted)}."
    raise refusal("unknown-name", problem, named_at, suggestion(wanted, book.names))


def choose(book: Workbook, file: str, named_at: Place, score: Score, whole: bool, problems: Problems) -> list[str]:
    """The sheets that hold a table, or else the first. Any other that holds figures is reported."""
    if len(book.names) == 1:
        return book.names
    tops = [Sheet(file, name, book.lines(name, HEADER_SEARCH_ROWS)) for name in book.names]
    tables = [top.name for top in tops if score(top.lines) > 1]
    if len(tables) > 1 and not whole:
        cure = f"Choose one, as in {{file: …, sheet: {tables[0]}}}."
        raise refusal("ambiguous", f"These sheets each hold a table: {', '.join(tables)}.", named_at, cure)
    chosen = tables or [book.names[0]]
    for top in tops:
        if top.name not in chosen:
            _report_unread(top, problems)
    return chosen


def read_sheet(book: Workbook, name: str, file: str) -> Sheet:
    return Sheet(file, name, book.lines(name))
