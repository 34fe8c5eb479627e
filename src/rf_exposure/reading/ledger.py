"""All that a file holds, item by item. An item that is not used is left over, and is searched for questions."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from rf_exposure.findings import InputError, Place

HEADER_SEARCH_ROWS = 100
LONGEST_SHOWN = 200  # characters of a line that a message repeats
NO_STORED_VALUE, A_DATE = "#formula", "#date"  # stand in for cells that cannot be taken
# The kinds of item beside the cells and the prose.
COMMENT, TEXT_BOX, STRUCK, HIDDEN, PICTURE = "comment", "text box", "struck-through text", "hidden text", "picture"
PARAGRAPHS = "paragraphs"  # the name of a Word file's prose, in which each line is a whole paragraph
Texts = tuple[int, list[str]]  # a row's number and its cells
Score = Callable[[list[Texts]], int]  # how many known columns the best row of headings has


def column_letter(index: int) -> str:
    """The name of a column that is counted from 0."""
    letter = chr(ord("A") + index % 26)
    if index < 26:
        return letter
    return column_letter(index // 26 - 1) + letter


@dataclass(eq=False, slots=True)
class Item:
    """A cell, a line of prose, or an aside of some `kind`. `use` is what it was read as, or empty if left over."""

    line: "Line"
    column: int | None
    text: str
    kind: str = ""
    use: str = ""
    is_formula: bool = False

    @property
    def part(self) -> "Part":
        """The sheet, table or prose that it stands in."""
        return self.line.part

    @property
    def place(self) -> Place:
        """Where it stands in the file."""
        return self.line.place(self.column)


def mark_used(items: Iterable[Item], use: str) -> None:
    """Records what some items were read as."""
    for item in items:
        item.use = use


@dataclass(eq=False, slots=True)
class Line:
    """A row of a table, or a line of prose. Number 0 stands for the part as a whole."""

    part: "Part"
    number: int
    shown: str
    items: list[Item] = field(default_factory=list)

    def at(self, column: int) -> Item:
        """The cell in that column, which is empty if the row ends before it."""
        if column < len(self.items):
            return self.items[column]
        return Item(self, column, "")

    def cells(self, columns: Iterable[int]) -> list[Item]:
        """The cells in those columns."""
        return [self.at(column) for column in columns]

    def texts(self, columns: Iterable[int]) -> list[str]:
        """The texts of the cells in those columns."""
        return [self.at(column).text for column in columns]

    def place(self, column: int | None = None) -> Place:
        """Where the line, or its cell in that column, stands in the file."""
        part = self.part
        if not self.number:
            return Place(part.file, None, self.shown, cell=part.name)
        if part.is_prose:
            cell = f"line {self.number}"
        elif column is None:
            cell = f"row {self.number}"
        else:
            cell = f"{column_letter(column)}{self.number}"
        if part.file.lower().endswith((".pdf", ".docx")):  # where a row's number alone leads nowhere
            return Place(part.file, None, self.shown, cell=f"{part.name}, {cell}")
        return Place(part.file, self.number, self.shown, cell=f"{part.name}!{cell}".removeprefix("!"))


@dataclass(eq=False)
class Part:
    """A sheet, a document's table, or a run of prose. A merged cell's text stands in each cell that it covers.

    A part `of_other_tests` belongs to a report on something else than exposure, such as emissions. A sheet that
    is too large has no lines, and that `fault`.
    """

    file: str
    name: str
    is_prose: bool = False
    lines: list[Line] = field(default_factory=list)
    asides: list[Item] = field(default_factory=list)
    of_other_tests: bool = False
    fault: InputError | None = None

    def add_lines(self, rows: Iterable[Texts]) -> "Part":
        """Adds rows of cells, and gives the part itself."""
        for number, texts in rows:
            line = Line(self, number, " | ".join(texts)[:LONGEST_SHOWN])
            line.items = [Item(line, column, text) for column, text in enumerate(texts)]
            self.lines.append(line)
        return self

    def add_aside(self, kind: str, text: str, number: int = 0, column: int | None = None) -> None:
        """Adds what stands beside the cells or the prose, at a row and column if it has any."""
        if text.strip():
            self.asides.append(Item(Line(self, number, text[:LONGEST_SHOWN]), column, text, kind))

    def items(self) -> Iterator[Item]:
        """Its cells or lines that are not empty, and then its asides."""
        for line in self.lines:
            yield from (item for item in line.items if item.text)
        yield from self.asides


@dataclass(eq=False)
class Ledger:
    """A file's parts, in reading order. A document has prose between its tables, unlike a workbook or a CSV file."""

    file: str
    parts: list[Part]
    is_document: bool = False

    def items(self) -> Iterator[Item]:
        """All the items that are not empty, in reading order."""
        for part in self.parts:
            yield from part.items()

    def add_prose(self, name: str, number: int, text: str) -> None:
        """Adds a line to the prose of that name that the ledger ends with, or starts it."""
        if not self.parts or not self.parts[-1].is_prose or self.parts[-1].name != name:
            self.parts.append(Part(self.file, name, is_prose=True))
        self.parts[-1].add_lines([(number, [text])])

    def add_aside(self, name: str, kind: str, text: str) -> None:
        """Adds something that stands outside the body of a document."""
        self.parts.append(Part(self.file, name, is_prose=True))
        self.parts[-1].add_aside(kind, text)
