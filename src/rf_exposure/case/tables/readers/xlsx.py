"""Excel workbooks, strict ones too."""

import datetime
import io
import posixpath
from dataclasses import dataclass, field
from typing import Any
from xml.etree import ElementTree

from rf_exposure.case.document.problems import MAX_CELLS, MAX_COLUMNS, MAX_MODES, too_many_modes
from rf_exposure.case.tables.readers.cells import MAX_ROWS, kept, packed, too_wide, transitional, unpacked
from rf_exposure.case.tables.readers.workbooks import Merge, number_text, spread
from rf_exposure.case.tables.sheets import A_DATE, NO_STORED_VALUE, Line
from rf_exposure.findings import Place

_MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
_LAST_ROW = 1_048_576


@dataclass
class _Outline:
    """What openpyxl's streaming reader leaves out of a sheet, or is slow to find."""

    width: int = 0
    last_row: int = 0
    merges: list[Merge] = field(default_factory=list)
    uncalculated: list[tuple[int, int]] = field(default_factory=list)  # row and column


def _cell_text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return A_DATE
    if isinstance(value, int | float) and not isinstance(value, bool):
        return number_text(value, cell.number_format or "")
    return " ".join(str(value).split())


def _workbook_part(parts: dict[str, bytes]) -> str:
    for entry in ElementTree.fromstring(parts["[Content_Types].xml"]):
        if entry.get("ContentType", "").endswith(".main+xml") and "PartName" in entry.attrib:
            return entry.attrib["PartName"].lstrip("/")
    return "xl/workbook.xml"


def _sheet_xml(parts: dict[str, bytes]) -> dict[str, bytes]:
    """Each sheet's XML, by the sheet's name. openpyxl has no public way to tell where it lies."""
    workbook = _workbook_part(parts)
    folder, file = posixpath.split(workbook)
    targets = {}
    for link in ElementTree.fromstring(parts[posixpath.join(folder, "_rels", f"{file}.rels")]):
        targets[link.get("Id")] = posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
    found = {}
    for sheet in ElementTree.fromstring(parts[workbook]).iterfind("{*}sheets/{*}sheet"):
        for key, value in sheet.attrib.items():
            if key.endswith("}id") and targets.get(value) in parts:
                found[sheet.attrib["name"]] = parts[targets[value]]
    return found


class XlsxWorkbook:
    def __init__(self, content: bytes, file: str) -> None:
        import openpyxl

        parts = transitional(unpacked(content, file, "workbook"))
        self.file = file
        self.book: Any = openpyxl.load_workbook(packed(parts), read_only=True, data_only=True, keep_links=False)
        self.names: list[str] = [sheet.title for sheet in self.book.worksheets]
        self.sheet_xml = _sheet_xml(parts)
        calculation = ElementTree.fromstring(parts[_workbook_part(parts)]).find("{*}calcPr")
        self.awaits_calculation = calculation is not None and calculation.get("fullCalcOnLoad") in ("1", "true")

    def _is_uncalculated(self, cell: ElementTree.Element) -> bool:
        """A program that cannot calculate stores nothing for a formula, or stores 0 and asks Excel to calculate."""
        if cell.find(f"{_MAIN}f") is None:
            return False
        stored = cell.findtext(f"{_MAIN}v", "").strip()
        if self.awaits_calculation and stored in ("0", "0.0"):
            return True
        return not stored and cell.get("t") not in ("s", "str", "inlineStr")

    def _outline(self, name: str, refuse_large: bool) -> _Outline:
        from openpyxl.utils.cell import column_index_from_string, range_boundaries

        outline = _Outline()
        number = filled_rows = rows_of_figures = 0
        for _, element in ElementTree.iterparse(io.BytesIO(self.sheet_xml[name])):
            if element.tag == f"{_MAIN}mergeCell":
                left, top, right, bottom = range_boundaries(element.attrib["ref"])
                if left and top and right and bottom:
                    outline.merges.append(Merge(top, bottom, left - 1, right - 1))
            if element.tag != f"{_MAIN}row":
                continue
            number = int(float(element.get("r", number + 1)))
            column = figures = 0
            for cell in element:
                letters = cell.get("r", "").rstrip("0123456789")
                column = column_index_from_string(letters) if letters else column + 1
                if len(cell) == 0:
                    continue
                outline.width = max(outline.width, column)
                if cell.get("t", "n") == "n":
                    figures += 1
                if self._is_uncalculated(cell):
                    outline.uncalculated.append((number, column - 1))
            if any(len(cell) for cell in element):
                filled_rows += 1
                outline.last_row = max(outline.last_row, number)
            if figures > 1:
                rows_of_figures += 1
            element.clear()
            too_long = filled_rows > MAX_ROWS or rows_of_figures > MAX_MODES
            if too_long and not refuse_large:
                break
            if too_long:
                raise too_many_modes(Place(self.file))
            if refuse_large and (outline.width > MAX_COLUMNS or outline.width * filled_rows > MAX_CELLS):
                raise too_wide(self.file)
        return outline

    def lines(self, name: str, last_row: int | None = None) -> list[Line]:
        outline = self._outline(name, refuse_large=last_row is None)
        if not outline.width:
            return []
        width = min(outline.width, MAX_COLUMNS)
        bottom = min(outline.last_row, last_row or _LAST_ROW)
        sheet = self.book[name]
        sheet.reset_dimensions()
        stored = enumerate(sheet.iter_rows(max_row=bottom, max_col=width), 1)
        rows = dict(kept(((number, [_cell_text(cell) for cell in row]) for number, row in stored), self.file))
        for number, column in outline.uncalculated:
            if number <= bottom and column < width:
                rows.setdefault(number, [""] * width)[column] = NO_STORED_VALUE
        return spread(list(rows.items()), outline.merges, self.file)
