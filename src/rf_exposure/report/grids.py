"""Tables as the templates take them: finished texts, and column widths worked out here.

WeasyPrint lays out a table of fixed widths several times as fast as one that it must measure.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Generic, NamedTuple, TypeVar

from rf_exposure import figures
from rf_exposure.model import Mode
from rf_exposure.report.typeset import plain_text
from rf_exposure.rules.rows import EVALUATE, FAIL, PASS

Item = TypeVar("Item")
MARK = "◆"
VERDICT_WORDS = {PASS: "Pass", FAIL: "Fail", EVALUATE: "Evaluation required"}
# In widths of a digit at the tables' type size.
_PAGE_WIDTH = 123.0
_PADDING = 2.0


class Cell(NamedTuple):
    text: str
    style: str = ""  # t: text, set left; ok and bad: verdicts
    across: int = 1
    down: int = 1


class Line(NamedTuple):
    cells: Sequence[Cell]
    style: str = ""  # group, marked or total


@dataclass(frozen=True)
class Column(Generic[Item]):
    heading: str
    unit: str
    text_of: Callable[[Item], str]
    style: str = ""


@dataclass(frozen=True)
class Grid:
    caption: str
    heads: Sequence[tuple[str, str, str]]  # heading, unit and style
    lines: Sequence[Line]
    notes: Sequence[str] = ()

    @property
    def widths(self) -> list[float]:
        """In per cent. Numbers never wrap; text columns share what is left, by how much they have to say."""
        least = [
            max(len(word) for word in plain_text(f"{heading} ({unit})").split()) * 1.02
            for heading, unit, _ in self.heads
        ]
        wanted = [float(len(plain_text(heading))) * (style == "t") for heading, _, style in self.heads]
        spanned: dict[int, int] = {}
        for line in self.lines:
            taken, spanned, index = set(spanned), {at: left - 1 for at, left in spanned.items() if left > 1}, 0
            for cell in line.cells:
                while index in taken:
                    index += 1
                if cell.across == 1:
                    text = plain_text(cell.text)
                    longest = min(max(map(len, text.split()), default=0), 12) if cell.style else len(text)
                    least[index], wanted[index] = (
                        max(least[index], longest),
                        max(wanted[index], min(len(text), 70) * 0.95),
                    )
                if cell.down > 1:
                    spanned[index] = cell.down - 1
                index += cell.across
        spare = max(_PAGE_WIDTH - sum(least) - _PADDING * len(least), 0)
        more = [max(want - low, 0) for want, low in zip(wanted, least, strict=True)]
        given = min(1.0, spare / sum(more)) if any(more) else 0.0
        even = (spare - given * sum(more)) / len(least)
        widths = [low + given * extra + even + _PADDING for low, extra in zip(least, more, strict=True)]
        return [round(100 * width / sum(widths), 2) for width in widths]

    @property
    def dense(self) -> bool:
        return len(self.heads) > 11


def verdict_cell(verdict: str, down: int = 1) -> Cell:
    return Cell(VERDICT_WORDS[verdict], "t ok" if verdict == PASS else "t bad", down=down)


def _cell(column: Column[Item], item: Item) -> Cell:
    text = column.text_of(item)
    return verdict_cell(text) if column.style == "verdict" and text in VERDICT_WORDS else Cell(text, column.style)


def heads_of(columns: Iterable[Column[Item]]) -> list[tuple[str, str, str]]:
    return [(column.heading, figures.unit(column.unit), "t" if column.style else "") for column in columns]


def grid(
    caption: str,
    columns: Sequence[Column[Item] | None],
    items: Iterable[Item],
    notes: Sequence[str] = (),
    marked: Callable[[Item], bool] = lambda _: False,
) -> Grid:
    """Columns that are None are left out. A marked line bears the mark in its first cell."""
    kept = [column for column in columns if column]
    lines = []
    for item in items:
        cells = [_cell(column, item) for column in kept]
        if mark := marked(item):
            cells[0] = cells[0]._replace(text=cells[0].text + f"\u00a0{MARK}")
        lines.append(Line(cells, "marked" if mark else ""))
    return Grid(caption, heads_of(kept), lines, [note for note in notes if note])


def mode_grid(
    caption: str,
    columns: Sequence[Column[Item] | None],
    items: Sequence[Item],
    mode_of: Callable[[Item], Mode],
    notes: Sequence[str] = (),
    marked: Callable[[Item], bool] = lambda _: False,
) -> Grid:
    """A line for each mode, under a line for its transmitter unless each transmitter has just one."""
    modes = [mode_of(item) for item in items]
    grouped = len({mode.transmitter for mode in modes}) < len(modes)
    name: Column[Item] = Column("Mode", "", lambda item: mode_of(item).name if grouped else mode_of(item).label, "t")
    flat = grid(caption, [name, *columns], items, notes, marked)
    lines: list[Line] = []
    for index, (mode, line) in enumerate(zip(modes, flat.lines, strict=True)):
        if grouped and (index == 0 or modes[index - 1].transmitter != mode.transmitter):
            lines.append(Line([Cell(mode.transmitter, "t", across=len(flat.heads))], "group"))
        lines.append(line)
    return Grid(caption, flat.heads, lines, flat.notes)


def text_grid(caption: str, headings: Sequence[str], rows: Iterable[Sequence[str]], notes: Sequence[str] = ()) -> Grid:
    lines = [Line([Cell(text, "t") for text in row]) for row in rows]
    return Grid(caption, [(heading, "", "t") for heading in headings], lines, notes)
