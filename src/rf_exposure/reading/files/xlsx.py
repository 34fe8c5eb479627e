"""Excel workbooks, strict ones too. openpyxl gives the values, and the XML what its streaming reader leaves out."""

import datetime
import io
import posixpath
import re
from dataclasses import dataclass, field
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from rf_exposure.case.document.problems import MAX_CELLS, MAX_COLUMNS, MAX_MODES, too_many_modes
from rf_exposure.findings import Place
from rf_exposure.reading.files import limits
from rf_exposure.reading.files.limits import Run
from rf_exposure.reading.files.workbooks import Merge, cell_text, fill, number_text, one_sheet
from rf_exposure.reading.ledger import A_DATE, COMMENT, NO_STORED_VALUE, PICTURE, TEXT_BOX, Ledger, Part

_MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
_USUAL_CELL_CM = 1.9, 0.53  # the width of a column, and the height of a row
_HEADER_CODES = re.compile(r'&"[^"]*"|&\d+|&\w')  # for a font, its size, or a field such as the page number


@dataclass
class _Outline:
    """A sheet's extent and merges, and by row and column its formulas and the texts that openpyxl would misread."""

    width: int = 0
    last_row: int = 0
    filled_rows: int = 0
    rows_of_figures: int = 0
    merges: list[Merge] = field(default_factory=list)
    formulas: set[tuple[int, int]] = field(default_factory=set)
    runs: dict[tuple[int, int], list[Run]] = field(default_factory=dict)


def _runs_of(string: Element) -> list[Run]:
    """The runs of a string, or none if nothing in it is raised or struck through."""
    runs = [Run(string.findtext(f"{_MAIN}t", ""))]
    for run in string.findall(f"{_MAIN}r"):
        strike = run.find(f"{_MAIN}rPr/{_MAIN}strike")
        is_struck = strike is not None and strike.get("val", "1") in ("1", "true")
        is_raised = run.find(f"{_MAIN}rPr/{_MAIN}vertAlign[@val='superscript']") is not None
        runs.append(Run(run.findtext(f"{_MAIN}t", ""), is_raised, is_struck))
    if any(run.is_raised or run.is_struck for run in runs):
        return runs
    return []


def _is_logo(anchor: Element) -> bool:
    """Whether a picture is a logo, by its own size or else by the cells that it covers."""
    extent = anchor.find(".//{*}ext[@cx]")
    if extent is not None:
        return limits.is_logo_in_emu(extent.attrib["cx"], extent.attrib["cy"])
    size_cm = []
    for side, cell_cm in zip(("col", "row"), _USUAL_CELL_CM, strict=True):
        cells = int(anchor.findtext(f"{{*}}to/{{*}}{side}", "99")) - int(anchor.findtext(f"{{*}}from/{{*}}{side}", "0"))
        size_cm.append((cells + 1) * cell_cm)
    return limits.is_logo(*size_cm)


def _text_in(element: Element, tag: str) -> str:
    return "".join(piece.text or "" for piece in element.iterfind(f".//{tag}"))


class _Workbook:
    """One workbook, both as openpyxl opens it and as its parts of XML."""

    def __init__(self, content: bytes, file: str) -> None:
        import openpyxl

        self.file = file
        self.parts = limits.transitional(limits.unpacked(content, file, "workbook"))
        archive = limits.packed(self.parts)
        self.book: Any = openpyxl.load_workbook(archive, read_only=True, data_only=True, keep_links=False)
        main_parts = (name for name, kind in self._links("").values() if kind == "officeDocument")
        self.main = next(main_parts, "xl/workbook.xml")
        self.root = ElementTree.fromstring(self.parts[self.main])
        calculation = self.root.find("{*}calcPr")
        self.awaits_calculation = calculation is not None and calculation.get("fullCalcOnLoad") in ("1", "true")
        self.shared_runs: list[list[Run]] = []
        for name, kind in self._links(self.main).values():
            if kind == "sharedStrings":
                self.shared_runs = [_runs_of(string) for string in ElementTree.fromstring(self.parts[name])]

    def _links(self, part_name: str) -> dict[str, tuple[str, str]]:
        """The name and kind of each part that one part refers to, by id. openpyxl has no public way to tell."""
        folder, file = posixpath.split(part_name)
        found = {}
        for link in ElementTree.fromstring(self.parts.get(posixpath.join(folder, "_rels", f"{file}.rels"), b"<a/>")):
            name = posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
            if name in self.parts:
                found[link.attrib["Id"]] = name, link.attrib["Type"].rpartition("/")[2]
        return found

    def _special_runs(self, cell: Element) -> list[Run]:
        """The text of a cell that openpyxl would misread: raised or struck through, or a formula with no value."""
        stored, kind = cell.findtext(f"{_MAIN}v", "").strip(), cell.get("t")
        if kind == "s" and stored and self.shared_runs:
            return self.shared_runs[int(stored)]
        if (string := cell.find(f"{_MAIN}is")) is not None:
            return _runs_of(string)
        # A program that cannot calculate stores nothing for a formula, or stores 0 and asks Excel to calculate.
        is_empty = not stored and kind not in ("s", "str", "inlineStr")
        if cell.find(f"{_MAIN}f") is not None and (is_empty or (self.awaits_calculation and stored in ("0", "0.0"))):
            return [Run(NO_STORED_VALUE)]
        return []

    def _outline_row(self, row: Element, number: int, outline: _Outline) -> None:
        """Adds a row to the outline. Raises InputError as soon as the sheet is too large."""
        from openpyxl.utils.cell import column_index_from_string

        column = 0
        kinds = []  # of the cells that are not empty
        for cell in row:
            letters = cell.get("r", "").rstrip("0123456789")
            column = column_index_from_string(letters) if letters else column + 1
            if len(cell) == 0:
                continue
            kinds.append(cell.get("t", "n"))
            outline.width = max(outline.width, column)
            if cell.find(f"{_MAIN}f") is not None:
                outline.formulas.add((number, column - 1))
            if runs := self._special_runs(cell):
                outline.runs[number, column - 1] = runs
        if kinds:
            outline.filled_rows += 1
            outline.last_row = max(outline.last_row, number)
        if kinds.count("n") > 1:
            outline.rows_of_figures += 1
        if outline.filled_rows > limits.MAX_ROWS or outline.rows_of_figures > MAX_MODES:
            raise too_many_modes(Place(self.file))
        if outline.width > MAX_COLUMNS or outline.width * outline.filled_rows > MAX_CELLS:
            raise limits.too_wide(self.file)

    def _outline(self, xml: bytes, part: Part) -> _Outline:
        """Goes through a sheet's XML. Its headers, footers and prompts become asides of the part."""
        from openpyxl.utils.cell import range_boundaries

        outline = _Outline()
        number = 0
        for _, element in ElementTree.iterparse(io.BytesIO(xml)):
            if element.tag == f"{_MAIN}row":
                number = int(float(element.get("r", number + 1)))
                self._outline_row(element, number, outline)
                element.clear()
            elif element.tag == f"{_MAIN}mergeCell":
                left, top, right, bottom = range_boundaries(element.attrib["ref"])
                if left and top and right and bottom:
                    outline.merges.append(Merge(top, bottom, left - 1, right - 1))
            elif element.tag == f"{_MAIN}headerFooter":
                part.add_aside("header", _HEADER_CODES.sub(" ", " ".join(element.itertext())))
            elif element.tag == f"{_MAIN}dataValidation":
                part.add_aside(COMMENT, element.get("prompt", ""))
        return outline

    def _add_drawn(self, sheet_part: str, part: Part) -> None:
        """Adds the sheet's comments, text boxes and pictures."""
        from openpyxl.utils.cell import coordinate_to_tuple

        for name, kind in self._links(sheet_part).values():
            if kind == "comments":
                for comment in ElementTree.fromstring(self.parts[name]).iter(f"{_MAIN}comment"):
                    number, column = coordinate_to_tuple(comment.attrib["ref"].partition(":")[0])
                    part.add_aside(COMMENT, _text_in(comment, f"{_MAIN}t"), number, column - 1)
            elif kind in ("oleObject", "package"):
                part.add_aside(PICTURE, limits.picture_text(self.parts[name]))
            elif kind == "drawing":
                pictures = [self.parts[target] for target, _ in self._links(name).values()]
                for anchor in ElementTree.fromstring(self.parts[name]):
                    lines = [_text_in(paragraph, "{*}t") for paragraph in anchor.iterfind(".//{*}p")]
                    part.add_aside(TEXT_BOX, "\n".join(lines))
                    if anchor.find(".//{*}blip") is not None and not _is_logo(anchor):
                        part.add_aside(PICTURE, limits.picture_text(b"".join(pictures)))

    def _text(self, cell: Any, number: int, column: int, outline: _Outline, part: Part) -> str:
        value = cell.value
        if (number, column) in outline.runs:
            return cell_text(outline.runs[number, column], part, number, column)
        if value is None:
            return ""
        if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
            return A_DATE
        text, number_format = str(value), cell.number_format or ""
        if isinstance(value, int | float) and not isinstance(value, bool):
            text = number_text(value, number_format)
        run = Run(text, is_struck=bool(cell.font and cell.font.strike))
        return cell_text([run], part, number, column, number_format)

    def read_sheet(self, listed: Element, part: Part) -> None:
        """Fills a part with the cells and asides of the sheet that the workbook lists."""
        link = next(value for key, value in listed.attrib.items() if key.endswith("}id"))
        sheet_part, kind = self._links(self.main)[link]
        self._add_drawn(sheet_part, part)
        outline = self._outline(self.parts[sheet_part], part)
        if not outline.width or kind != "worksheet":
            return
        sheet = self.book[part.name]
        sheet.reset_dimensions()
        rows = (
            (number, [self._text(cell, number, column, outline, part) for column, cell in enumerate(cells)])
            for number, cells in enumerate(sheet.iter_rows(max_row=outline.last_row, max_col=outline.width), 1)
        )
        fill(part, rows, outline.merges, outline.formulas)


def read_xlsx(content: bytes, file: str) -> Ledger:
    """Reads every sheet, hidden ones too."""
    book = _Workbook(content, file)
    ledger = Ledger(file, [])
    for listed in book.root.iterfind("{*}sheets/{*}sheet"):
        with one_sheet(Part(file, listed.attrib["name"])) as part:
            ledger.parts.append(part)
            book.read_sheet(listed, part)
    return ledger
