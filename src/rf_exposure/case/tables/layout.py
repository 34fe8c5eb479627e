"""From cells to tables: where each starts, what its headings are, and which rows are modes."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from rf_exposure.case.document.problems import Problems, quoted
from rf_exposure.case.tables.cells import is_bare_number, is_blank, is_broken, is_numeric
from rf_exposure.case.tables.headings import NAMES, Column, Options, column_of, unit_in
from rf_exposure.case.tables.roles import MAXIMUM, TARGET
from rf_exposure.case.tables.sheets import HEADER_SEARCH_ROWS, Line, Sheet
from rf_exposure.findings import Place, Severity
from rf_exposure.rules.bands import find_band

SOURCES = ("power", TARGET, MAXIMUM, "measured_power", "eirp", "erp", "field_strength")
_NOTE = re.compile(r"(notes?|remarks?|comments?|source)\b|[*†#※注]|\(?\d\) ", re.IGNORECASE)
_FORMULA_OF_F = re.compile(r"/ ?[fƒ]|[fƒ] ?/|\d ?[fƒ] ?\^?[\d.]", re.IGNORECASE)
_MOST_HEADING_ROWS = 3


@dataclass(frozen=True, slots=True)
class Entry:
    """A row that is a mode. `group` is the text of the row that spans the table above it."""

    sheet: Sheet
    line: Line
    group: str = ""
    places: tuple[Place, ...] = ()  # of each cell, where they do not stand in one row

    def cell(self, index: int) -> str:
        _, cells = self.line
        return cells[index] if index < len(cells) else ""

    def place(self, index: int | None = None) -> Place:
        if self.places:
            return self.places[0 if index is None else index]
        return self.sheet.place(self.line, index)


@dataclass(eq=False)
class Table:
    """`header` is the first row of its headings, and `title` the text above them."""

    header: Entry
    columns: list[Column]
    title: str = ""
    entries: list[Entry] = field(default_factory=list)
    notes: list[Entry] = field(default_factory=list)

    @property
    def has_a_source(self) -> bool:
        """Whether a column gives a power or a measured exposure."""
        return any(column.field in SOURCES or str(column.field).startswith("measured.") for column in self.columns)

    @property
    def is_of_limits(self) -> bool:
        """A rule's table that the document reprints."""
        has_a_power = any(column.field in SOURCES and column.kind == "power" for column in self.columns)
        if not has_a_power and any("averaging_time" in column.meanings for column in self.columns):
            return True
        cells = [cell for entry in self.entries[:HEADER_SEARCH_ROWS] for cell in entry.line[1]]
        return not self.has_a_source and any(_FORMULA_OF_F.search(cell) for cell in cells)


def _fields(cells: Sequence[str], options: Options) -> set[str]:
    columns = [column_of([cell], options) for cell in dict.fromkeys(cells) if cell and not is_numeric(cell)]
    return {str(column.field) for column in columns if column.is_used}


def fit(line: Line, options: Options) -> int:
    """How many fields a row would name as headings. Names alone do not make a table."""
    fields = _fields(line[1], options)
    return len(fields) if fields - set(NAMES) else 0


def score(lines: list[Line], options: Options) -> int:
    return max((fit(line, options) for line in lines[:HEADER_SEARCH_ROWS]), default=0)


def _texts(line: Line) -> list[str]:
    """Its distinct texts, so a merged cell counts once."""
    return list(dict.fromkeys(cell for cell in line[1] if not is_blank(cell)))


def _is_header(line: Line, least_fit: int, options: Options) -> bool:
    return not any(is_bare_number(cell) for cell in line[1]) and fit(line, options) >= least_fit


def _continues_headings(above: Sequence[Line], line: Line, options: Options) -> bool:
    """A row of units, or of the parts of a heading that spans several columns."""
    top = above[0][1]
    cells = line[1]
    own = [
        (index, cell) for index, cell in enumerate(cells) if not is_blank(cell) and cell not in top[index : index + 1]
    ]
    if not own or any(is_broken(cell) for _, cell in own) or (len(_texts(line)) == 1 and not unit_in(own[0][1])):
        return False

    def is_under_a_span(index: int) -> bool:
        neighbours = [*top[max(index - 1, 0) : index], *top[index + 1 : index + 2]]
        return index >= len(top) or not top[index] or top[index] in neighbours or "" in top[index + 1 : index + 2]

    spanned = all(is_under_a_span(index) or unit_in(cell) for index, cell in own)
    if any(is_numeric(cell) for _, cell in own):
        # Channels or frequencies can head columns, but then no mode is named beside them.
        return spanned and bool(top[0]) and (cells[0] == top[0] or not any(is_bare_number(cell) for _, cell in own))
    return spanned or any(unit_in(cell) for _, cell in own) or fit(line, options) > 1


def _columns(rows: Sequence[Line], options: Options) -> list[Column]:
    """In a text table, a heading that spans columns stands over the first of them only."""
    width = max(len(cells) for _, cells in rows)
    padded = [[*cells, *[""] * (width - len(cells))] for _, cells in rows]
    top = padded[0]
    for index in range(1, width):
        below = [cells[index] for cells in padded[1:] if cells[index]]
        left_is_split = any(cells[index - 1] for cells in padded[1:])
        if not top[index] and below and left_is_split and not column_of(below, options).is_used:
            top[index] = top[index - 1]
    columns = []
    for index in range(width):
        parts = list(dict.fromkeys(cells[index] for cells in padded if not is_blank(cells[index])))
        column = column_of(parts, options)
        if column.field is None and len(parts) > 1 and not column.weighty:
            column = column_of(parts[1:], options)
        columns.append(column)
    return columns


class _Finder:
    """Goes down the sheets of one file. A sheet with no headings continues the table before it, if it is as wide."""

    def __init__(self, options: Options, problems: Problems) -> None:
        self.options = options
        self.problems = problems
        self.tables: list[Table] = []
        self.group = ""

    def _skipped(self, entry: Entry, problem: str, severity: Severity = "note") -> None:
        self.problems.note("row-skipped", problem, entry.place(), severity=severity)

    def _start(self, sheet: Sheet, index: int, title: str) -> int:
        """Reads the headings, and gives the index of the line after them."""
        rows = [sheet.lines[index]]
        for line in sheet.lines[index + 1 : index + _MOST_HEADING_ROWS]:
            if not _continues_headings(rows, line, self.options):
                break
            rows.append(line)
        after = index + len(rows)
        if index and any(unit_in(cell) for cell in rows[0][1]) and len(_texts(sheet.lines[index - 1])) > 1:
            rows.insert(0, sheet.lines[index - 1])
        columns = _columns(rows, self.options)
        header = Entry(sheet, rows[0])
        last = self.tables[-1] if self.tables else None
        if last is not None and last.header.sheet is sheet and last.columns == columns and not title:
            self._skipped(header, "This row repeats the headings.")
        else:
            self.tables.append(Table(header, columns, title))
            self.group = ""
        return after

    def _values(self, line: Line) -> list[str]:
        pairs = zip(line[1], self.tables[-1].columns, strict=False)
        return [cell for cell, column in pairs if cell and column.is_used and column.field not in NAMES]

    def _has_figures(self, line: Line) -> bool:
        if len(_texts(line)) == 1 and sum(bool(cell) for cell in line[1]) > 1 and not is_bare_number(_texts(line)[0]):
            return False
        return any(is_numeric(cell) or is_broken(cell) for cell in self._values(line))

    def _has_a_power(self, line: Line) -> bool:
        pairs = zip(line[1], self.tables[-1].columns, strict=False)
        return any(is_numeric(cell) and column.field in SOURCES for cell, column in pairs)

    def _is_group(self, line: Line, following: Sequence[Line]) -> bool:
        """A lone text over modes. In a text table it could be a mode with its figures missing, unless it is a band."""
        texts = _texts(line)
        if len(texts) != 1 or _NOTE.match(texts[0]) or not following or not self._has_figures(following[0]):
            return False
        merged = sum(bool(cell) for cell in line[1]) > 1
        if merged or self.options.exhibit:
            return True
        gives_a_band = any(column.field == "band" for column in self.tables[-1].columns)
        return (
            find_band(texts[0]) is not None
            and self.tables[-1].has_a_source
            and not (gives_a_band and self._inherits_power())
        )

    def _inherits_power(self) -> bool:
        return any(key in self.options.inherited for key in (*SOURCES, "chains", "measured"))

    def _is_note(self, line: Line, is_last: bool) -> bool:
        """A row with a power is never one. Nor is a short text among the modes: a mode is never lost so."""
        texts = _texts(line)
        marked = _NOTE.match(texts[0]) is not None and not is_broken(texts[0])
        if self._has_figures(line):
            figures = sum(is_numeric(cell) for cell in self._values(line))
            return marked and is_last and figures < 2 and not self._has_a_power(line)
        cells = zip(line[1][1:], self.tables[-1].columns[1:], strict=False)
        is_starred = texts[0][0] in "*†※" and not self.options.exhibit
        if is_starred and any(column.field in SOURCES and re.search(r"\d", cell) for cell, column in cells):
            return len(texts) == 1
        entries = self.tables[-1].entries
        apart = is_last and bool(entries) and line[0] > entries[-1].line[0] + 1
        wordy = len(texts[0].split()) > 3 or texts[0].endswith(":")
        alone = len(texts) == 1 or not self._values(line)
        merged = len(texts) == 1 and sum(bool(cell) for cell in line[1]) > 1
        return marked or merged or self.options.exhibit or ((apart or wordy) and alone)

    def _read_body(self, sheet: Sheet, lines: Sequence[Line]) -> None:
        with_figures = [index for index, line in enumerate(lines) if self._has_figures(line)]
        last = max(with_figures, default=-1)
        for index, line in enumerate(lines):
            texts = _texts(line)
            if not texts:
                continue
            if not self._has_figures(line) and self._is_group(line, lines[index + 1 : index + 2]):
                self.group = texts[0]
            elif self._is_note(line, is_last=index >= last):
                problem = f"This row is taken as a note, not a mode: {quoted(' '.join(texts))}."
                self._skipped(Entry(sheet, line), problem, "note" if index >= last else "warning")
                self.tables[-1].notes.append(Entry(sheet, line))
            else:
                self.tables[-1].entries.append(Entry(sheet, line, self.group))

    def _read_above(self, sheet: Sheet, lines: Sequence[Line]) -> None:
        """The rows above a sheet's first headings, which are a title unless they hold figures."""
        for line in lines:
            self.tables[-1].notes.append(Entry(sheet, line))
            if sum(is_numeric(cell) for cell in dict.fromkeys(self._values(line))) > 1:
                problem = "This row holds figures, but stands above the headings."
                self.problems.error("table", problem, sheet.place(line), "Move it under them, or remove it.")
            elif self._states_an_input(line) and not self.options.exhibit:
                problem = f"This row above the headings is not used: {quoted(' '.join(_texts(line)))}."
                cure = "If it is an input, give it in the case."
                self.problems.note("row-skipped", problem, sheet.place(line), cure, "warning")

    def _states_an_input(self, line: Line) -> bool:
        label, *rest = re.split(r"[:：=|]", "|".join(_texts(line)))
        return any(is_numeric(text.strip()) for text in rest) and column_of([label], self.options).weighty

    def read(self, sheet: Sheet) -> None:
        lines = sheet.lines
        best = score(lines, self.options)
        least_fit = 2 if self.options.exhibit else min(max(best, 1), 2)
        starts = [index for index, line in enumerate(lines) if _is_header(line, least_fit, self.options)]
        if not self.options.exhibit and least_fit == 1:
            starts = [index for index in starts if lines[index][1] == lines[starts[0]][1]]
        first = starts[0] if starts else len(lines)
        continued = bool(self.tables) and bool(lines) and len(lines[0][1]) == len(self.tables[-1].columns)
        if continued and not _is_headed_down_its_side(lines[:first], self.options):
            continued = any(self._has_figures(line) for line in lines[:first])
        else:
            continued = False
        if continued:
            self._read_body(sheet, lines[:first])
        elif not starts and any(is_numeric(cell) for _, cells in lines for cell in cells):
            problem = "This table has figures and no headings that are known, and is not used."
            self._skipped(Entry(sheet, lines[0]), problem, "note" if self.options.exhibit else "warning")

        index = first
        while index < len(lines):
            has_title = (
                index > 0 and len(_texts(lines[index - 1])) == 1 and not _is_taken(self.tables, lines[index - 1])
            )
            body_start = self._start(sheet, index, _texts(lines[index - 1])[0] if has_title else "")
            if index == first and not continued:
                self._read_above(sheet, lines[:first])
            index = next((start for start in starts if start >= body_start), len(lines))
            body = lines[body_start:index]
            if body and index < len(lines) and self._is_title(body[-1]):
                body = body[:-1]
            self._read_body(sheet, body)

    def _is_title(self, line: Line) -> bool:
        """For the row above further headings."""
        texts = _texts(line)
        return len(texts) == 1 and not is_bare_number(texts[0]) and not is_broken(texts[0])


def _is_headed_down_its_side(lines: Sequence[Line], options: Options) -> bool:
    """Whether a row starts with a heading such as `Target (dBm)`, so that it cannot be a mode."""
    columns = [column_of(cells[:1], options) for _, cells in lines if cells and cells[0]]
    return any(column.is_used and column.unit for column in columns)


def _is_taken(tables: Sequence[Table], line: Line) -> bool:
    return bool(tables) and bool(tables[-1].entries) and tables[-1].entries[-1].line is line


def find_tables(sheets: Sequence[Sheet], options: Options, problems: Problems) -> list[Table]:
    finder = _Finder(options, problems)
    for sheet in sheets:
        finder.read(sheet)
    return finder.tables
