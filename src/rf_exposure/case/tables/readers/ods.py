"""OpenDocument workbooks. The XML is walked here because calamine drops their merges and per-cent formats."""

from collections.abc import Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from rf_exposure.case.document.problems import MAX_CELLS, MAX_COLUMNS, too_many_modes
from rf_exposure.case.tables.readers.cells import MAX_ROWS, tidy, too_wide, unpacked
from rf_exposure.case.tables.readers.workbooks import Merge, number_text, spread
from rf_exposure.case.tables.sheets import A_DATE, NO_STORED_VALUE, Line
from rf_exposure.findings import Place

_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"


def _pieces(element: Element) -> Iterator[str]:
    if element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
        yield " "
    yield element.text or ""
    for child in element:
        yield from _pieces(child)
        yield child.tail or ""


def _cell_text(cell: Element) -> str:
    kind, value = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_OFFICE}value")
    paragraphs = cell.findall(f"{_TEXT}p")
    shown = tidy(" ".join("".join(_pieces(paragraph)) for paragraph in paragraphs))
    if kind in ("date", "time"):
        return A_DATE
    is_error = shown.startswith(("#", "Err:"))
    if kind in ("float", "currency", "percentage") and value is not None and not is_error:
        return number_text(float(value), "%" if kind == "percentage" else "")
    if f"{_TABLE}formula" in cell.attrib and not paragraphs and kind != "string":
        return NO_STORED_VALUE
    return shown or tidy(cell.get(f"{_OFFICE}string-value", ""))


def _count(element: Element, what: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{what}", "1")), 1)


class OdsWorkbook:
    def __init__(self, content: bytes, file: str) -> None:
        self.file = file
        root = ElementTree.fromstring(unpacked(content, file, "workbook")["content.xml"])
        tables = root.iterfind(f"{_OFFICE}body/{_OFFICE}spreadsheet/{_TABLE}table")
        self.tables = {table.get(f"{_TABLE}name", ""): table for table in tables}
        self.names = list(self.tables)
        if not self.names:
            raise ValueError("it has no sheet")

    def _row(self, row: Element, number: int, merges: list[Merge], refuse_large: bool) -> list[str]:
        """The cells up to the last that is filled. Adds the row's merges to `merges`."""
        cells: list[str] = []
        column = 0
        for cell in row:
            text, end = _cell_text(cell), column + _count(cell, "columns-repeated")
            if text and end > MAX_COLUMNS:
                if refuse_large:
                    raise too_wide(self.file)
                break
            if text:
                cells += [""] * (column - len(cells)) + [text] * (end - column)
                down, across = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
                if down > 1 or across > 1:
                    merges.append(Merge(number, number + down - 1, column, column + across - 1))
            column = end
        return cells

    def lines(self, name: str, last_row: int | None = None) -> list[Line]:
        rows: list[Line] = []
        merges: list[Merge] = []
        number = 1
        for row in self.tables[name].iter(f"{_TABLE}table-row"):
            end = number + _count(row, "rows-repeated")
            if last_row is not None:
                end = min(end, last_row + 1)
            cells = self._row(row, number, merges, refuse_large=last_row is None)
            if cells and len(rows) + end - number > MAX_ROWS:
                raise too_many_modes(Place(self.file))
            if cells:
                rows += [(repeat, cells) for repeat in range(number, end)]
            number = end
        width = max((len(cells) for _, cells in rows), default=0)
        if width * len(rows) > MAX_CELLS:
            raise too_wide(self.file)
        return spread([(number, cells + [""] * (width - len(cells))) for number, cells in rows], merges, self.file)
