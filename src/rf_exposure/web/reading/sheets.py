"""A file as its sheets, tables and prose, cut to a size that a page can show."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from rf_exposure import numerals
from rf_exposure.reading.basics import shortened, unique
from rf_exposure.reading.ledger import Item, Ledger, Line, Part, column_letter
from rf_exposure.reading.questions.asking import Asked
from rf_exposure.web.reading.uses import HEADS, USED, Use, Uses

_MOST_PARTS = 40
_MOST_LINES = 150  # of one part
_MOST_COLUMNS = 40
_MOST_ASIDES = 30
_MOST_CELLS = 5000  # of the file, after which a part shows only its first lines
_FEWEST_LINES = 5
_MOST_QUESTIONS = 100
_LONGEST_TEXT = 500
_SHORTEST_MERGED = 16  # shorter texts, such as units, are as likely to be repeated
_BLANK = Use("blank", "")


@dataclass(frozen=True)
class ShownCell:
    """A cell, a line of prose or an aside. Its use `is_new` unless the cell above has the same."""

    text: str
    use: Use
    is_new: bool
    questions: list[int]
    across: int = 1


@dataclass(frozen=True)
class ShownLine:
    """A row or a line under its number, or an aside under its kind."""

    label: str
    cells: list[ShownCell]
    questions: list[int] = field(default_factory=list)


@dataclass(frozen=True)
class ShownPart:
    """A sheet, a table or a run of prose. One that `matters` gave something, or has a question about it."""

    name: str
    is_prose: bool
    matters: bool
    letters: list[str]
    lines: list[ShownLine]
    asides: list[ShownLine]
    questions: list[int]
    not_shown: list[str]


@dataclass(frozen=True)
class ShownFile:
    """The parts that are shown, in the file's order, and how many are not."""

    parts: list[ShownPart]
    parts_not_shown: int

    @cached_property
    def marked(self) -> set[int]:
        """The numbers of the questions whose places are shown."""
        found: set[int] = set()
        for part in self.parts:
            found.update(part.questions)
            for line in (*part.lines, *part.asides):
                found.update(line.questions, *(cell.questions for cell in line.cells))
        return found


def _number_in(place: str) -> int:
    """The number of the row or line that a place ends with, or 0."""
    found = re.search(r"\d{1,9}$", place)
    return int(found[0]) if found else 0


class _Marks:
    """The numbers of the questions, by the place that each is about."""

    def __init__(self, questions: Sequence[Asked]) -> None:
        self.by_place: dict[str, dict[int, None]] = {}
        self.own_places = {question.place.cell for question in questions[:_MOST_QUESTIONS]}
        self.line_numbers = {_number_in(place) for place in self.own_places}
        for number, question in enumerate(questions, 1):
            places = [question.place]
            if question.code == "chains" and question.place in {row.place for row in question.rows}:
                places += [row.place for row in question.rows]
            for place in places:
                self.by_place.setdefault(place.cell, {})[number] = None

    def at(self, place: str) -> list[int]:
        return list(self.by_place.get(place, ()))

    def is_in(self, line: Line) -> bool:
        """Whether a question starts at this line, which must then be shown wherever it stands."""
        if line.number not in self.line_numbers:
            return False
        places = {line.place(column).cell for column in (None, *range(len(line.items) + _MOST_COLUMNS))}
        return not places.isdisjoint(self.own_places)


def _matters(part: Part, uses: Uses, marks: _Marks) -> bool:
    if marks.at(part.name) or any(marks.is_in(line) for line in part.lines):
        return True
    if any(marks.at(aside.place.cell) for aside in part.asides):
        return True
    return any(uses.of(item).state == USED for line in part.lines[:_MOST_LINES] for item in line.items if item.text)


def _cell(item: Item, above: Use | None, uses: Uses, marks: _Marks) -> ShownCell:
    use = uses.of(item) if item.text else _BLANK
    questions = marks.at(item.place.cell) if item.line.number else []
    return ShownCell(shortened(item.text, _LONGEST_TEXT), use, use != above and use.state != HEADS, questions)


def _runs_into(first: ShownCell, second: ShownCell) -> bool:
    """Whether a title or a note covers the next cell: an empty one, or one that it is merged with and so repeats it."""
    if first.use.state == USED or len(first.text) < _SHORTEST_MERGED:
        return False
    if not second.text:
        return not second.questions
    return (first.text, first.use) == (second.text, second.use)


def _joined(cells: Sequence[ShownCell]) -> list[ShownCell]:
    """Lets long texts run across columns, as a spreadsheet does."""
    joined: list[ShownCell] = []
    for cell in cells:
        if joined and _runs_into(joined[-1], cell):
            first = joined.pop()
            cell = replace(first, across=first.across + 1, questions=unique([*first.questions, *cell.questions]))
        joined.append(cell)
    return joined


def _shown_lines(lines: Sequence[Line], columns: Sequence[int], uses: Uses, marks: _Marks) -> list[ShownLine]:
    shown = []
    above: dict[int, Use] = {}
    for line in lines:
        cells = []
        for column in columns:
            cells.append(_cell(line.at(column), above.get(column), uses, marks))
            if cells[-1].text:
                above[column] = cells[-1].use
        about_the_row = [] if line.part.is_prose else marks.at(line.place().cell)
        shown.append(ShownLine(str(line.number), _joined(cells), about_the_row))
    return shown


def _shown_aside(aside: Item, uses: Uses, marks: _Marks) -> ShownLine:
    label = aside.kind.capitalize()
    if aside.line.number:
        label += f" at {aside.place.cell.split('!')[-1].split(', ')[-1]}"
    return ShownLine(label, [_cell(aside, None, uses, marks)])


def _not_shown(count: int, noun: str) -> list[str]:
    if count <= 0:
        return []
    return [f"Not shown here: {numerals.counted(count, f'more {noun}')}."]


def _shown_part(part: Part, matters: bool, room: int, uses: Uses, marks: _Marks) -> ShownPart:
    """Shows as many of a part's first lines as there is `room` for in cells, and any that a question is about."""
    filled = [line for line in part.lines if any(item.text for item in line.items)]
    all_columns = sorted({index for line in filled for index, item in enumerate(line.items) if item.text})
    columns = all_columns[:_MOST_COLUMNS]
    count = min(_MOST_LINES, max(_FEWEST_LINES, room // max(1, len(columns))))
    lines = [*filled[:count], *filter(marks.is_in, filled[count:])]
    not_shown = [
        *_not_shown(len(filled) - len(lines), "line" if part.is_prose else "row"),
        *_not_shown(len(all_columns) - len(columns), "column"),
        *_not_shown(len(part.asides) - _MOST_ASIDES, "note"),
    ]
    if part.fault is not None:
        not_shown += [f"This sheet was not read. {error.problem}" for error in part.fault.errors]
    return ShownPart(
        name=part.name,
        is_prose=part.is_prose,
        matters=matters,
        letters=[column_letter(column) for column in columns],
        lines=_shown_lines(lines, columns, uses, marks),
        asides=[_shown_aside(aside, uses, marks) for aside in part.asides[:_MOST_ASIDES]],
        questions=marks.at(part.name),
        not_shown=not_shown,
    )


def shown_file(ledger: Ledger, uses: Uses, questions: Sequence[Asked]) -> ShownFile:
    """Lays a file out, with its questions numbered from 1. The parts that matter get the room first."""
    marks = _Marks(questions)
    parts = [part for part in ledger.parts if any(part.items()) or part.fault]
    matters = {part: _matters(part, uses, marks) for part in parts}
    shown, room = {}, _MOST_CELLS
    for part in sorted(parts, key=lambda one: not matters[one])[:_MOST_PARTS]:
        shown[part] = _shown_part(part, matters[part], room, uses, marks)
        room -= len(shown[part].lines) * len(shown[part].letters)
    return ShownFile([shown[part] for part in parts if part in shown], len(parts) - len(shown))
