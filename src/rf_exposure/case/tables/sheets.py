"""CSV, TSV and xlsx files as rows of texts."""

import csv
import datetime
import io
import posixpath
import re
import warnings
import zipfile
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any
from xml.etree import ElementTree

from rf_exposure.case.document.files import decode
from rf_exposure.case.document.problems import (
    MAX_COLUMNS,
    MAX_MODES,
    MAX_TABLE_LINES,
    MAX_UNPACKED_BYTES,
    Problems,
    quoted,
    suggestion,
    too_many_modes,
)
from rf_exposure.findings import InputError, Place, refusal

HEADER_SEARCH_ROWS = 100
_MAX_ROWS = MAX_MODES + HEADER_SEARCH_ROWS
_MAX_CELLS = 1_000_000
NO_STORED_VALUE, A_DATE = "#formula", "#date"  # stand in for cells that cannot be taken
Line = tuple[int, list[str]]  # a row's number and its cells
Score = Callable[[list[Line]], int]  # how many known columns the best header among some rows has


@dataclass(frozen=True)
class Sheet:
    """Rows that are empty are left out. A merged cell's text stands in every cell that it covers."""

    file: str
    name: str
    lines: list[Line]

    def place(self, line: Line, column: int | None = None) -> Place:
        cell = f"row {line[0]}" if column is None else f"{column_letter(column)}{line[0]}"
        return Place(self.file, line[0], " | ".join(line[1])[:200], cell=f"{self.name}!{cell}" if self.name else cell)


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _column_index(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def _kept(lines: Iterator[Line], file: str) -> list[Line]:
    kept = list(islice((line for line in lines if any(line[1])), _MAX_ROWS + 1))
    if len(kept) > _MAX_ROWS:
        raise too_many_modes(Place(file))
    return kept


def _too_wide(file: str) -> InputError:
    problem = f"The table has more than {MAX_COLUMNS} columns or {_MAX_CELLS:,} cells."
    return refusal("too-large", problem, Place(file), "Copy the columns that matter into a table of their own.")


def _text_lines(text: str, delimiter: str, file: str) -> Iterator[Line]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != "\t")
    number = 1
    try:
        for cells in reader:
            if any(cells[MAX_COLUMNS:]):
                raise _too_wide(file)
            if reader.line_num - number > 10 or any("\n" in cell and cell.count(delimiter) > 1 for cell in cells):
                raise csv.Error("a quotation mark is not closed")
            yield number, [" ".join(cell.split()) for cell in cells[:MAX_COLUMNS]]
            number = reader.line_num + 1
    except csv.Error as error:
        raise refusal("table", f"This row cannot be read: {error}.", Place(file, number), "Check its quotes.") from None


def _read_text(content: bytes, file: str, score: Score, problems: Problems) -> Sheet:
    text = re.sub(r'^"?sep=.*', "", decode(content, file, problems), flags=re.IGNORECASE)
    text = text[: len(text.rstrip(",;\t \n")) + 1]
    if text.count("\n") > MAX_TABLE_LINES:
        raise refusal("too-large", f"The table has more than {MAX_TABLE_LINES:,} lines.", Place(file), "Split it.")

    def fit(delimiter: str) -> int:
        try:
            return score(list(islice(_text_lines(text, delimiter, file), HEADER_SEARCH_ROWS)))
        except InputError:
            return 0

    return Sheet(file, "", _kept(_text_lines(text, max(",;\t|", key=fit), file), file))


def _cell_text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return A_DATE
    if isinstance(value, int | float) and not isinstance(value, bool):
        percent = "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
        return f"{value * 100:.15g} %" if percent else f"{value:.15g}"
    return "" if value is None else " ".join(str(value).split())


def _workbook_part(archive: zipfile.ZipFile) -> str:
    for entry in ElementTree.fromstring(archive.read("[Content_Types].xml")):
        if entry.get("ContentType", "").endswith(".main+xml") and "PartName" in entry.attrib:
            return entry.attrib["PartName"].lstrip("/")
    return "xl/workbook.xml"


def _sheet_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    """Where in the archive each sheet's XML lies, by the sheet's name. openpyxl has no public way to tell."""
    workbook = _workbook_part(archive)
    folder, file = posixpath.split(workbook)
    parts = {}
    for link in ElementTree.fromstring(archive.read(posixpath.join(folder, "_rels", f"{file}.rels"))):
        parts[link.get("Id")] = posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
    found = {}
    for sheet in ElementTree.fromstring(archive.read(workbook)).iterfind("{*}sheets/{*}sheet"):
        for key, value in sheet.attrib.items():
            if key.endswith("}id") and value in parts:
                found[sheet.attrib["name"]] = parts[value]
    return found


class _Workbook:
    """openpyxl's streaming reader, with what it leaves out taken from the sheet's XML."""

    def __init__(self, content: bytes, file: str) -> None:
        self.content, self.file = content, file
        self.archive = zipfile.ZipFile(io.BytesIO(content))
        if sum(member.file_size for member in self.archive.infolist()) > MAX_UNPACKED_BYTES:
            problem = f"The workbook unpacks to more than {MAX_UNPACKED_BYTES // 10**6} MB."
            raise refusal("too-large", problem, Place(file), "Copy the sheet into a workbook of its own.")
        parts = (name for name in self.archive.namelist() if name.endswith((".xml", ".rels")))
        if any(b"<!DOCTYPE" in self.archive.read(name).replace(b"\0", b"") for name in parts):
            raise ValueError("it declares XML entities")
        self.values = self._open(data_only=True)
        self.sheet_parts = _sheet_parts(self.archive)

    def _open(self, data_only: bool) -> Any:
        import openpyxl

        return openpyxl.load_workbook(io.BytesIO(self.content), read_only=True, data_only=data_only, keep_links=False)

    def lines(self, name: str, last_row: int | None = None) -> list[Line]:
        xml = self.archive.read(self.sheet_parts[name]).decode("utf-8", "replace")
        filled = re.findall(r'<(?:\w+:)?c r="([A-Z]+)(\d+)"[^>]*(?<!/)><(?!/)', xml)
        width = max(map(_column_index, {letters for letters, _ in filled}), default=MAX_COLUMNS - 1) + 1
        height = len({number for _, number in filled})
        # Counted in the XML, since parsing that many rows takes longer than a refusal should.
        numbers = Counter(
            re.findall(r'<c r="[A-Z]+(\d+)"(?: s="\d+")?(?: t="n")?><v>', xml) if height > MAX_MODES else ()
        )
        if last_row is None and (height > _MAX_ROWS or sum(count > 1 for count in numbers.values()) > MAX_MODES):
            raise too_many_modes(Place(self.file))
        if last_row is None and (width > MAX_COLUMNS or width * height > _MAX_CELLS):
            raise _too_wide(self.file)

        def rows(book: Any) -> Iterator[tuple[int, Any]]:
            book[name].reset_dimensions()
            bottom = last_row or max((int(number) for _, number in filled), default=None)
            return enumerate(book[name].iter_rows(max_row=bottom, max_col=min(width, MAX_COLUMNS)), 1)

        found = dict(_kept(((n, [_cell_text(cell) for cell in row]) for n, row in rows(self.values)), self.file))
        if last_row is None and re.search(r"<(\w+:)?f[ >/]", xml):
            for (number, stored), (_, typed) in zip(rows(self.values), rows(self._open(data_only=False)), strict=True):
                for index, (value, formula) in enumerate(zip(stored, typed, strict=True)):
                    if formula.data_type == "f" and value.value is None and value.data_type not in ("s", "str"):
                        found.setdefault(number, [""] * width)[index] = NO_STORED_VALUE
        _spread_merged(found, re.findall(r'mergeCell ref="([A-Z]+)(\d+):([A-Z]+)(\d+)"', xml)[:_MAX_ROWS])
        return sorted(found.items())


def _spread_merged(rows: dict[int, list[str]], ranges: list[tuple[str, ...]]) -> None:
    """Downwards always. Sideways only over a row of units: a merged title or note stays one cell."""
    for left, top, right, bottom in ranges:
        first, cells = _column_index(left), rows.get(int(top), [])
        if first >= len(cells):
            continue
        last = min(_column_index(right), len(cells) - 1) if sum(map(bool, cells)) > 1 else first
        for number in range(int(top), min(int(bottom), int(top) + _MAX_ROWS) + 1):
            if number in rows:
                rows[number][first : last + 1] = [cells[first]] * (last + 1 - first)


def _choose(book: _Workbook, wanted: str | None, named_at: Place, score: Score) -> str:
    names = [sheet.title for sheet in book.values.worksheets]
    if wanted is not None:
        if name := next((name for name in names if name.strip().casefold() == wanted.casefold()), None):
            return str(name)
        raise refusal(
            "unknown-name", f"The workbook has no sheet {quoted(wanted)}.", named_at, suggestion(wanted, names)
        )
    tables = names if len(names) == 1 else [name for name in names if score(book.lines(name, HEADER_SEARCH_ROWS)) > 1]
    if len(tables) > 1:
        cure = f"Choose one, as in {{file: …, sheet: {tables[0]}}}."
        raise refusal("ambiguous", f"These sheets each hold a table: {', '.join(tables)}.", named_at, cure)
    return str((tables or names)[0])


def read_sheet(
    content: bytes, file: str, wanted: str | None, named_at: Place, score: Score, problems: Problems
) -> Sheet:
    resave = "Open it in Excel, and save it as .xlsx with no password."
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise refusal("table", "This is an old .xls workbook, or one with a password.", Place(file), resave)
    if not content.startswith(b"PK\x03\x04"):
        if wanted is not None:
            raise refusal("contradiction", "A text table has no sheets.", named_at, "Remove sheet.")
        return _read_text(content, file, score, problems)
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which play no part
            book = _Workbook(content, file)
            name = _choose(book, wanted, named_at, score)
            return Sheet(file, name, book.lines(name))
    except InputError:
        raise
    except Exception as error:  # a damaged workbook can raise nearly anything inside zipfile and openpyxl
        raise refusal("table", f"The workbook cannot be read ({error}).", Place(file), resave) from None
