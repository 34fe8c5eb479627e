"""Workbooks of Excel 97 to 2003."""

import io
from typing import Any

from rf_exposure.case.document.problems import MAX_CELLS
from rf_exposure.case.tables.readers.cells import kept, tidy, too_wide
from rf_exposure.case.tables.readers.workbooks import Merge, number_text, spread
from rf_exposure.case.tables.sheets import A_DATE, NO_STORED_VALUE, Line


class XlsWorkbook:
    """Read by xlrd, which gives the formats that tell 50 % from 0.5."""

    def __init__(self, content: bytes, file: str) -> None:
        import xlrd

        self.file = file
        self.book = xlrd.open_workbook(
            file_contents=content, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
        )
        self.names: list[str] = self.book.sheet_names()

    def _text(self, cell: Any) -> str:
        import xlrd

        if cell.ctype == xlrd.XL_CELL_DATE:
            return A_DATE
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code.get(cell.value, "#N/A"))
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return str(bool(cell.value))
        if cell.ctype == xlrd.XL_CELL_NUMBER:
            number_format = self.book.format_map.get(self.book.xf_list[cell.xf_index].format_key)
            return number_text(cell.value, getattr(number_format, "format_str", None) or "")
        # Empty text is a formula's result. Unless Excel saved the file, it means that none was calculated.
        if cell.ctype == xlrd.XL_CELL_TEXT and not cell.value and self.book.user_name.strip() in ("", "None"):
            return NO_STORED_VALUE
        return tidy(cell.value)

    def lines(self, name: str, last_row: int | None = None) -> list[Line]:
        sheet = self.book.sheet_by_name(name)
        height = min(sheet.nrows, last_row or sheet.nrows)
        rows = kept(((row + 1, [self._text(cell) for cell in sheet.row(row)]) for row in range(height)), self.file)
        width = max((column + 1 for _, cells in rows for column, text in enumerate(cells) if text), default=0)
        if width * len(rows) > MAX_CELLS:
            raise too_wide(self.file)
        rows = [(number, (cells + [""] * width)[:width]) for number, cells in rows]
        merges = [Merge(top + 1, bottom, left, right - 1) for top, bottom, left, right in sheet.merged_cells]
        return spread(rows, merges, self.file)
