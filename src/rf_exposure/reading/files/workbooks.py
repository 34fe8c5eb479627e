"""What all workbooks share: numbers as they are shown, and merged cells."""

import re
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache

from rf_exposure.case.document.problems import MAX_CELLS
from rf_exposure.findings import InputError
from rf_exposure.reading.files.limits import Run, kept, shown_and_struck, tidy, too_wide
from rf_exposure.reading.ledger import HIDDEN, STRUCK, Part, Texts
from rf_exposure.reading.scanner import A_LETTER, kind_of

_NOT_SHOWN = re.compile(r"\[[^\]]*\]|[_*].")  # colours, conditions and padding in a number format
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')


@dataclass(frozen=True)
class Merge:
    """A block of merged cells. Rows count from 1 and columns from 0, and the last of each is included."""

    top: int
    bottom: int
    left: int
    right: int


@lru_cache(maxsize=256)
def _format_words(number_format: str) -> str:
    """The words that a number format shows beside the figure."""
    section = _NOT_SHOWN.sub("", number_format).split(";")[0]
    words = "".join(quoted or escaped for quoted, escaped in _LITERAL.findall(section))
    return words.strip(" ()+±-")


def number_text(value: float, number_format: str) -> str:
    """All the digits that are stored, with the unit that the cell shows, if it shows one."""
    if "%" in _LITERAL.sub("", number_format):
        return f"{value * 100:.15g} %"
    if kind_of(_format_words(number_format)):
        return f"{value:.15g} {_format_words(number_format)}"
    return f"{value:.15g}"


def cell_text(runs: Iterable[Run], part: Part, number: int, column: int, number_format: str = "") -> str:
    """Gives the text that stands in a cell. What is struck through, or only its format says, becomes an aside."""
    shown, struck = shown_and_struck(runs)
    part.add_aside(STRUCK, struck, number, column)
    words = _format_words(number_format)
    if shown and A_LETTER.search(words) and not kind_of(words):
        part.add_aside("number format", f"{shown} {words}", number, column)
    return tidy(shown)


def _spread(rows: dict[int, list[str]], merges: list[Merge], part: Part) -> None:
    """Puts each merged cell's text in all that it covers. It adds no row or column that is otherwise empty."""
    last_row = max(rows, default=0)
    covered = 0
    for merge in merges:
        first = rows.get(merge.top, [])
        if merge.left >= len(first):
            continue
        text, columns = first[merge.left], range(merge.left, min(merge.right + 1, len(first)))
        numbers = range(merge.top, min(merge.bottom, last_row) + 1)
        covered += len(numbers) * len(columns)
        if covered > MAX_CELLS:
            raise too_wide(part.file)
        for number in [number for number in numbers if number in rows]:
            for column in columns:
                if rows[number][column] != text:
                    part.add_aside(HIDDEN, rows[number][column], number, column)
                rows[number][column] = text


@contextmanager
def one_sheet(part: Part) -> Iterator[Part]:
    """Guards the reading of one sheet: an InputError is kept as its `fault`, and not raised.

    That a sheet is too large matters only if its modes are wanted.
    """
    try:
        yield part
    except InputError as error:
        part.fault = error


def _width(texts: list[str]) -> int:
    """How many cells a row has, up to its last that is filled."""
    return max(column + 1 for column, text in enumerate(texts) if text)


def fill(part: Part, lines: Iterable[Texts], merges: list[Merge], formulas: Collection[tuple[int, int]] = ()) -> None:
    """Gives a sheet its rows, all of one width. `formulas` are the row and column of each cell that is calculated."""
    filled = kept(lines, part.file)
    width = max((_width(texts) for _, texts in filled), default=0)
    if width * len(filled) > MAX_CELLS:
        raise too_wide(part.file)
    rows = {number: (texts + [""] * width)[:width] for number, texts in filled}
    _spread(rows, merges, part)
    for line in part.add_lines(kept(sorted(rows.items()), part.file)).lines:
        for column, item in enumerate(line.items):
            item.is_formula = (line.number, column) in formulas
