"""Opening a PDF, and choosing the pages to read."""

import io
from typing import Any

from rf_exposure.case.document.problems import Problems
from rf_exposure.case.tables.readers.cells import tidy
from rf_exposure.case.tables.sheets import Block, Prose, Sheet


def read_pdf(content: bytes, file: str, problems: Problems) -> list[Block]:
    import pdfplumber

    def inked(mark: Any) -> bool:
        if mark["object_type"] == "rect":
            return bool(min(mark["width"], mark["height"]) <= 2.5 or mark["stroke"])
        return mark["object_type"] != "char" or (abs(mark["matrix"][1]) < 0.01 and mark["size"] < 30)

    blocks: list[Block] = []
    with pdfplumber.open(io.BytesIO(content)) as document:
        for page in document.pages:
            rest = page.filter(inked)
            sheets = []
            for number, table in enumerate(rest.find_tables(), 1):
                rows = [[tidy(cell or "") for cell in row] for row in table.extract()]
                sheets.append(Sheet(file, f"page {page.page_number}, table {number}", list(enumerate(rows, 1))))
                rest = rest.outside_bbox(table.bbox, strict=False)
            blocks += [
                Prose(file, f"page {page.page_number}", list(enumerate(rest.extract_text().splitlines(), 1))),
                *sheets,
            ]
    return blocks
