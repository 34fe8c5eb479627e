"""A table as the templates and the terminal take it: heads, lines of finished texts, and notes."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Generic, NamedTuple, TypeVar

from rf_exposure import numerals
from rf_exposure.model import Mode, Verdict
from rf_exposure.wording.catalogue import Catalogue

Item = TypeVar("Item")
MARK = "◆"
TEXT = "t"  # the style of a cell or column that is set left, and may wrap
_DENSE_FROM_COLUMNS = 12
_SHORT_UP_TO_LINES = 7
_LONG_FROM_LINES = 12


class Cell(NamedTuple):
    """One cell of a table, which spans `across` columns."""

    text: str
    style: str = ""  # CSS classes. t: text; ok and bad: verdicts; lone: a transmitter that is its own mode
    across: int = 1


class Line(NamedTuple):
    """One line of a table."""

    cells: Sequence[Cell]
    style: str = ""  # group, marked, total, or joined to the next line


class Head(NamedTuple):
    """A column's heading, with its unit as printed and the style of its cells."""

    heading: str
    unit: str = ""
    style: str = ""


@dataclass(frozen=True)
class Column(Generic[Item]):
    """How to make a column from some items.

    `cell_of` gives an item's text, or its whole cell where that has a style of its own.
    """

    heading: str
    unit: str
    cell_of: Callable[[Item], str | Cell]
    style: str = ""

    @property
    def head(self) -> Head:
        """The column's heading, with its unit as printed."""
        return Head(self.heading, numerals.unit(self.unit), self.style)

    def cell(self, item: Item) -> Cell:
        """An item's cell in this column."""
        found = self.cell_of(item)
        return found if isinstance(found, Cell) else Cell(found, self.style)


@dataclass(frozen=True)
class Grid:
    """A finished table. One with no caption is not numbered."""

    caption: str
    heads: Sequence[Head]
    lines: Sequence[Line]
    notes: Sequence[str] = ()

    @property
    def dense(self) -> bool:
        """Whether it is set in the smaller type."""
        return len(self.heads) >= _DENSE_FROM_COLUMNS

    @property
    def short(self) -> bool:
        """Whether to keep it on one page."""
        return len(self.lines) <= _SHORT_UP_TO_LINES

    @property
    def long(self) -> bool:
        """Whether the compact form sets its lines closer."""
        return len(self.lines) >= _LONG_FROM_LINES


def verdict_cell(verdict: Verdict, say: Catalogue) -> Cell:
    """A verdict's word, styled as good if it is a pass and otherwise as bad."""
    word = say(f"verdicts.{verdict}")
    if verdict == Verdict.PASS:
        return Cell(word, "t ok")
    return Cell(word, "t bad")


def verdict_column(verdict_of: Callable[[Item], Verdict], say: Catalogue) -> Column[Item]:
    """The column of each item's verdict."""
    return Column(say("heads.verdict"), "", lambda item: verdict_cell(verdict_of(item), say), TEXT)


def group_line(text: str, across: int) -> Line:
    """A heading over the lines that follow it."""
    return Line([Cell(text, TEXT, across)], "group")


def with_mark(text: str) -> str:
    """Puts the mark after a text, with a space that does not break."""
    return f"{text}\u00a0{MARK}"


def grid(
    caption: str,
    columns: Sequence[Column[Item]],
    items: Iterable[Item],
    notes: Sequence[str] = (),
    marked: Callable[[Item], bool] = lambda _: False,
) -> Grid:
    """Makes a table with a line for each item. A marked line bears the mark in its first cell."""
    lines = []
    for item in items:
        cells = [column.cell(item) for column in columns]
        if marked(item):
            cells[0] = cells[0]._replace(text=with_mark(cells[0].text))
            lines.append(Line(cells, "marked"))
        else:
            lines.append(Line(cells))
    return Grid(caption, [column.head for column in columns], lines, notes)


def _by_mode(table: Grid, modes: Sequence[Mode], say: Catalogue) -> Grid:
    """Adds a first column of modes, with a line above each transmitter's unless every transmitter has just one mode."""
    counts = Counter(mode.transmitter for mode in modes)
    grouped = len(counts) < len(modes)
    heads = [Head(say("heads.mode"), "", TEXT), *table.heads]
    lines = []
    above = None
    for mode, line in zip(modes, table.lines, strict=True):
        name = mode.name if grouped else mode.label
        style = TEXT
        if grouped and mode.name == mode.transmitter and counts[mode.transmitter] == 1:
            style = "t lone"
        elif grouped and mode.transmitter != above:
            lines.append(group_line(mode.transmitter, len(heads)))
        above = mode.transmitter
        lines.append(Line([Cell(with_mark(name) if line.style else name, style), *line.cells], line.style))
    return Grid(table.caption, heads, lines, table.notes)


def mode_grid(
    caption: str,
    columns: Sequence[Column[Item]],
    items: Sequence[Item],
    mode_of: Callable[[Item], Mode],
    say: Catalogue,
    notes: Sequence[str] = (),
    marked: Callable[[Item], bool] = lambda _: False,
) -> Grid:
    """Makes a table as `grid` does, with the mode of each item in the first column."""
    lines = [Line([column.cell(item) for column in columns], "marked" if marked(item) else "") for item in items]
    table = Grid(caption, [column.head for column in columns], lines, notes)
    return _by_mode(table, [mode_of(item) for item in items], say)


def text_grid(caption: str, headings: Sequence[str], rows: Iterable[Sequence[str]], notes: Sequence[str] = ()) -> Grid:
    """Makes a table in which every cell is text."""
    lines = [Line([Cell(text, TEXT) for text in row]) for row in rows]
    return Grid(caption, [Head(heading, "", TEXT) for heading in headings], lines, notes)
