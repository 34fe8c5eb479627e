"""What is left over in a ledger, as passages. A bare figure gets the label beside it or the heading above it."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from rf_exposure.reading.basics import any_case, grouped, unique
from rf_exposure.reading.ledger import LONGEST_SHOWN, PARAGRAPHS, PICTURE, Item, Ledger, Line, Part
from rf_exposure.reading.scanner import has_a_digit, plain, quantities_in, unit_in
from rf_exposure.reading.tables.cells import is_bare_number, is_blank, is_numeric
from rf_exposure.reading.tables.heads.headings import Column, split_heading
from rf_exposure.reading.tables.heads.roles import SOURCES
from rf_exposure.reading.tables.table import HEADING, TITLE, WORDS, Table
from rf_exposure.reading.vocabulary import meanings_in, meanings_of

_SEARCHED = ("", HEADING, TITLE, WORDS)
_END_OF_SENTENCE = re.compile(
    r"(?<!\b[A-Za-z])(?<!\b[Mm]ax)(?<!\b[Mm]in)(?<!\b[Nn]o)(?<!\bAnt)\.\s+(?!\d+ ?[a-z])|[。\n]"
)
_STARTS_WITH_A_LABEL = re.compile(r"[^:]{1,40}:")
_WRAPPED_FROM = 55  # characters, in a line that a sentence runs on from
_MOST_LINES_OF_A_SENTENCE = 40
_MOST_HEADINGS = 3
_SHORTEST_REMARK = 40  # characters. A shorter aside may be the label or the unit of a cell.
_OF_ANTENNAS = any_case(r"antenn|gain|天线|天線|アンテナ|안테나")
_UNDER_FIFTY = re.compile(r"[-+]?[1-4]?\d(?:[.,]\d+)?")
_UNIT_OF_A_LEVEL = any_case(r"dB|mW")
_A_DATE = re.compile(r"\d{4}([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2\d{4}")
_ONLY_OF_NAMES = [frozenset({meaning}) for meaning in ("mode", "band", "transmitter")]
_A_WORD = re.compile(r"[^\W\d]{2}")
# For a figure whose label names an input and no unit: the unit that gives the most exposure among the usual ones.
_USUAL_UNITS = {"gain": "dBi", "distance": "mm", "tolerance": "dB", "power": "dBm", "eirp": "dBm", "erp": "dBm"}
_A_NEW_VALUE = any_case(
    r"(?:^|\b(?:was|is|to|now|be|max|use|actually)\b|[=:]) *[-+]?\d+(?:[.,]\d+)?(?![\w/-]| [a-z]{3})"
)
_NAMED_BEFORE = any_case(
    r"\b(gain|power|eirp|erp)\b(?: (?:is|of|up to)| ?[=:]) ?([-+]?\d+(?:[.,]\d+)?)(?= ?(?:[;)]|,(?!\d)|\.?$))"
)


@dataclass(eq=False)
class Passage:
    """A sentence, or a cell. `context` has the words around it that may name the modes which it is about.

    A passage that `is_bare` is a figure for which no unit was found. `lines` says where each of its items starts.
    """

    item: Item
    text: str
    context: str = ""
    is_bare: bool = False
    lines: list[tuple[int, Item]] = field(default_factory=list)

    def item_at(self, position: int) -> Item:
        """The line in which a character stands."""
        return next((item for start, item in reversed(self.lines) if start <= position), self.item)


def _with_usual_units(text: str) -> str:
    """Gives a unit to a figure that ends a clause such as `the gain is 14`."""
    return _NAMED_BEFORE.sub(lambda found: f"{found[0]} {_USUAL_UNITS[found[1].lower()]}", plain(text))


def _runs_on(previous: str, text: str, part: Part) -> bool:
    """Whether a line goes on with the sentence of the line before it."""
    if previous.endswith((":", "=", "+")):
        return True
    if previous.endswith(".") or _STARTS_WITH_A_LABEL.match(text) or part.name == PARAGRAPHS:
        return False
    first_word = text.split(" ")[0].rstrip(".,")
    return text[:1].islower() or len(previous) > _WRAPPED_FROM or unit_in(first_word) != ""


def _sentences(items: Sequence[Item]) -> Iterator[Passage]:
    """Joins the lines that a sentence runs over, and divides the whole into sentences."""
    whole = previous = ""
    starts = []
    for item in items:
        text = _with_usual_units(item.text)
        whole += " " if _runs_on(previous, text, item.part) else "\n"
        starts.append(len(whole))
        whole += text
        previous = text
    start = 0
    for end in [*(found.end() for found in _END_OF_SENTENCE.finditer(whole)), len(whole)]:
        first = max(bisect_right(starts, start) - 1, 0)  # the line in which the sentence starts
        last = min(bisect_left(starts, end), first + _MOST_LINES_OF_A_SENTENCE)
        lines = [(starts[index] - start, items[index]) for index in range(first, last)]
        if lines and whole[start:end].strip():
            yield Passage(items[first], whole[start:end].rstrip(), lines=lines)
        start = end


class _Label(NamedTuple):
    """What a figure is called, and its unit. Either may be empty."""

    name: str
    unit: str


def _label_of(texts: Sequence[str]) -> _Label:
    """Joins some headings into one name, with the last unit that they give."""
    names, unit = [], ""
    for text in texts:
        name, own_unit = split_heading(text)
        names.append(name)
        unit = own_unit or unit
    return _Label(" ".join(names).strip(), unit)


def _with_usual_unit(label: _Label) -> _Label:
    """Gives a unit to a label that names an input and has none."""
    meanings = meanings_in(label.name)
    usual = [unit for meaning, unit in _USUAL_UNITS.items() if meaning in meanings]
    if label.unit or not usual or meanings & {"condition", "harmless"}:
        return label
    if "numeric" in meanings:
        return _Label(label.name, "numeric")
    return _Label(label.name, usual[0])


def _label_beside(item: Item, neighbours: Sequence[Item]) -> _Label:
    """The words to the left of a figure, and a unit to its right."""
    column = item.column or 0
    words = [cell.text for cell in neighbours if (cell.column or 0) < column and not is_numeric(cell.text)]
    units = [cell.text for cell in neighbours if (cell.column or 0) > column and unit_in(cell.text)]
    return _label_of(unique(words[-2:]) + units[:1])


class _Sheet:
    """Goes down a sheet, and keeps the title and each column's headings."""

    def __init__(self, columns_read: dict[int | None, Column]) -> None:
        self.columns_read = columns_read
        self.title = ""
        self.headings: dict[int | None, list[str]] = {}
        self.was_a_heading = False

    def _note_headings(self, cells: Sequence[Item]) -> None:
        texts = {cell.text for cell in cells}
        if len(texts) == 1 and not is_numeric(cells[0].text):
            self.title = cells[0].text
        is_a_heading = len(texts) > 1 and not any(is_bare_number(text) for text in texts)
        if is_a_heading:
            if not self.was_a_heading:
                self.headings = {}
            for cell in cells:
                self.headings.setdefault(cell.column, []).append(cell.text)
        self.was_a_heading = is_a_heading

    def _headings_over(self, item: Item) -> list[str]:
        return self.headings.get(item.column, [])[:_MOST_HEADINGS]

    def _may_be_a_gain(self, item: Item, labels: Sequence[_Label]) -> bool:
        """Whether a bare figure is on a sheet or under a title about antennas, and no label says what else it is."""
        if not _OF_ANTENNAS.search(f"{item.part.name} {self.title}") or not item.column:
            return False
        if any(meanings_in(label.name) - {"antenna", "mode", "band"} for label in labels):
            return False
        return _UNDER_FIFTY.fullmatch(item.text) is not None

    def _labels(self, item: Item, neighbours: Sequence[Item]) -> list[_Label]:
        """What a bare figure may be, by the nearest words that give it a unit. If none do, its label has no unit."""
        beside = _label_beside(item, neighbours)
        if beside.unit:
            return [beside]
        above = _label_of(unique(self._headings_over(item)))
        with_units = [label for label in (_with_usual_unit(beside), _with_usual_unit(above)) if label.unit]
        if with_units:
            return with_units
        title = _Label(*split_heading(self.title))
        if title.unit and not meanings_in(above.name):
            return [title]
        if self._may_be_a_gain(item, [above, beside]):
            return [_Label("Gain", "dBi")]
        column = self.columns_read.get(item.column)
        if column and column.unit and meanings_in(beside.name) <= {"mode", "transmitter", "band"}:
            name, _ = split_heading(column.heading)  # it may belong to a row that was not read
            return [_Label(name, column.unit)]
        return [_Label(f"{above.name} {beside.name}".strip(), "")]

    def _context(self, item: Item, neighbours: Sequence[Item]) -> str:
        """The headings over a figure and the rest of its row, without other powers and gains."""
        texts = []
        if is_numeric(item.text):
            texts += self._headings_over(item)
        for cell in neighbours:
            unit = _label_of(self._headings_over(cell)).unit
            if cell is not item and not _UNIT_OF_A_LEVEL.search(cell.text + unit):
                texts.append(f"{cell.text} {unit}" if cell.text[-1].isdigit() else cell.text)
        return plain("; ".join(unique(texts)))

    def _as_sentences(
        self, item: Item, text: str, cells: Sequence[Item], neighbours: Sequence[Item]
    ) -> Iterator[Passage]:
        """The sentences of a cell that has words or units of its own, after its label if it has one."""
        label = ""
        if is_numeric(text):
            label = self._labels(item, neighbours)[0].name
        if meanings_of(label) in _ONLY_OF_NAMES:  # a note under a column of names is no such name
            label = ""
        is_the_second_of_two = len({cell.text for cell in cells}) == 2 and item.text != cells[0].text
        if not label and is_the_second_of_two and not item.kind:
            label = cells[0].text.rstrip(":： ")
        for sentence in _END_OF_SENTENCE.split(f"{plain(label)}: {text}".removeprefix(": ")):
            if sentence.strip():
                yield Passage(item, sentence, self._context(item, neighbours))

    def _as_labelled_figures(self, item: Item, text: str, neighbours: Sequence[Item]) -> Iterator[Passage]:
        """A figure with no unit, in a cell or in a comment on one, once for each label that it may have."""
        for name, unit in self._labels(item, neighbours):
            if is_numeric(text) and not _A_WORD.search(text):
                figure = f"{text} {unit}"
            else:
                figure = _A_NEW_VALUE.sub(rf"\g<0> {unit}", text)
            is_bare = not unit and is_bare_number(text)
            yield Passage(item, plain(f"{name}: {figure}").strip(), self._context(item, neighbours), is_bare)

    def passages(self, row: Sequence[Item]) -> Iterator[Passage]:
        """The passages of the next row's cells and asides."""
        cells = [item for item in row if not item.kind]
        asides = [item for item in row if item.kind]
        short_asides = [item for item in asides if len(item.text) < _SHORTEST_REMARK]
        neighbours = sorted(cells + short_asides, key=lambda item: item.column or 0)
        previous = ""
        for item in cells + asides:
            is_merged = item.text == previous and not is_bare_number(item.text)
            previous = item.text
            if item.use not in _SEARCHED or is_merged or is_blank(item.text):
                continue
            text = _with_usual_units(item.text)
            if item.use or not has_a_digit(text) or _A_DATE.fullmatch(text):
                yield Passage(item, text)
            elif (is_numeric(text) or item.kind) and not quantities_in(text):
                yield from self._as_labelled_figures(item, text, neighbours)
            else:
                yield from self._as_sentences(item, text, cells, neighbours)
        self._note_headings(cells)


def _of_a_sheet(part: Part, tables: Sequence[Table]) -> Iterator[Passage]:
    columns_read = {}
    for table in tables:
        if table.part is part and not table.is_a_list:
            for index in table.having(*SOURCES, "gain", "distance", "frequency"):
                columns_read[table.header[index].column] = table.columns[index]
    sheet = _Sheet(columns_read)
    rows = grouped((item for item in part.items() if item.kind != PICTURE), lambda item: item.line.number)
    for number in sorted(rows):
        yield from sheet.passages(rows[number])


def _of_prose(part: Part) -> Iterator[Passage]:
    yield from _sentences([line.items[0] for line in part.lines if line.items[0].use in _SEARCHED])
    for aside in part.asides:
        if aside.kind != PICTURE:
            yield from _sentences([aside])


def passages_of(ledger: Ledger, tables: Sequence[Table]) -> list[Passage]:
    """All that is left over, the names of the sheets, and the words of what was used as a heading, title or name."""
    found: list[Passage] = []
    for part in ledger.parts:
        if part.is_prose:
            found += _of_prose(part)
            continue
        if not ledger.is_document:
            name = Item(Line(Part(part.file, part.name), 0, part.name[:LONGEST_SHOWN]), 0, part.name)
            found.append(Passage(name, plain(part.name)))
        found += _of_a_sheet(part, tables)
    return found
