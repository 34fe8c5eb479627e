"""Tables as the templates take them: finished texts, and column widths worked out here.

WeasyPrint lays out a table of fixed widths several times as fast as one that it must measure.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Generic, NamedTuple, TypeVar

from rf_exposure import figures
from rf_exposure.model import Mode, Verdict
from rf_exposure.report.layout.typeset import plain_text

Item = TypeVar("Item")
MARK = "◆"
VERDICT_WORDS: dict[str, str] = {Verdict.PASS: "Pass", Verdict.FAIL: "Fail", Verdict.EVALUATE: "Evaluation required"}
# In widths of a digit at the tables' type size.
_PAGE_WIDTH, _PADDING, _TEXT_PADDING, _LONGEST_WORD, _LONGEST_LINE = 119.0, 1.7, 2.8, 13.0, 70.0
_DENSE = 8.2 / 7.5  # the two type sizes of report.css
_LETTERS = (
    dict.fromkeys("mMW%◆", 1.7) | dict.fromkeys("ABCDGHKNOPQRUVXw", 1.3) | dict.fromkeys("fijlrt.,:;()/ -²", 0.65)
)
_MEASURED = 60
_WIDEST_FONT = 1.2


def _width(text: str) -> float:
    return sum(_LETTERS.get(letter) or (2.05 if ord(letter) > 0x2E80 else 1.06) for letter in text)


class Cell(NamedTuple):
    text: str
    style: str = ""  # t: text, set left; ok and bad: verdicts; lone: a transmitter that is its own mode
    across: int = 1


class Line(NamedTuple):
    cells: Sequence[Cell]
    style: str = ""  # group, marked, total, or joined to the next line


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

    def _texts(self) -> list[set[str]]:
        """What each column holds, leaving out the cells that span several."""
        columns: list[set[str]] = [set() for _ in self.heads]
        for line in self.lines:
            index = 0
            for cell in line.cells:
                if cell.across == 1:
                    columns[index].add(cell.text)
                index += cell.across
        return columns

    def widths(self, any_font: bool = False) -> list[float]:
        """In per cent. Numbers never wrap; text columns share what is left, by how much they have to say.

        With `any_font`, there is room for the wider typefaces that Word may fall back on.
        """
        least, wanted = [], []
        for (heading, unit, style), cells in zip(self.heads, self._texts(), strict=True):
            texts = sorted(map(plain_text, cells), key=lambda text: (len(text), text))[-_MEASURED:]
            words = [word for text in texts for word in text.split(" ")] if style else texts
            longest = max(map(_width, words), default=0)
            heads = max(map(_width, f"{heading} ({unit})".split(" ")))
            padding = _TEXT_PADDING if style else _PADDING
            least.append(max(heads, min(longest, _LONGEST_WORD) if style else longest) + padding)
            wanted.append(min(max(map(_width, [*texts, heading * bool(style)])), _LONGEST_LINE) + padding)
        spare = max(_PAGE_WIDTH * (_DENSE if self.dense else 1) / (_WIDEST_FONT if any_font else 1) - sum(least), 0)
        more = [max(want - low, 0) for want, low in zip(wanted, least, strict=True)]
        # Short wants are met in full, before the long texts that must wrap anyway.
        given = [0.0] * len(more)
        for rank, index in enumerate(sorted(range(len(more)), key=more.__getitem__)):
            given[index] = min(more[index], (spare - sum(given)) / (len(more) - rank))
        even = (spare - sum(given)) / len(least)
        widths = [low + extra + even for low, extra in zip(least, given, strict=True)]
        return [round(100 * width / sum(widths), 2) for width in widths]

    @property
    def dense(self) -> bool:
        return len(self.heads) > 11

    @property
    def short(self) -> bool:
        """Whether to keep it on one page. A table of several sums may part between them."""
        return len(self.lines) < 13 and sum(line.style == "total" for line in self.lines) < 2


def verdict_cell(verdict: str) -> Cell:
    return Cell(VERDICT_WORDS[verdict], "t ok" if verdict == Verdict.PASS else "t bad")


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
    counts = Counter(mode.transmitter for mode in modes)
    grouped = len(counts) < len(modes)
    name: Column[Item] = Column("Mode", "", lambda item: mode_of(item).name if grouped else mode_of(item).label, "t")
    flat = grid(caption, [name, *columns], items, notes, marked)
    lines: list[Line] = []
    for index, (mode, line) in enumerate(zip(modes, flat.lines, strict=True)):
        if grouped and mode.name == mode.transmitter and counts[mode.transmitter] == 1:
            line = line._replace(cells=[line.cells[0]._replace(style="t lone"), *line.cells[1:]])
        elif grouped and (index == 0 or modes[index - 1].transmitter != mode.transmitter):
            lines.append(Line([Cell(mode.transmitter, "t", across=len(flat.heads))], "group"))
        lines.append(line)
    return Grid(caption, flat.heads, lines, flat.notes)


def text_grid(caption: str, headings: Sequence[str], rows: Iterable[Sequence[str]], notes: Sequence[str] = ()) -> Grid:
    lines = [Line([Cell(text, "t") for text in row]) for row in rows]
    return Grid(caption, [(heading, "", "t") for heading in headings], lines, notes)
