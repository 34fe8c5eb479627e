"""Workbooks of Excel 97 to 2003, read by xlrd, which gives the formats that tell 50 % from 0.5."""

import io
import struct
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from rf_exposure.reading.files.limits import Run, picture_text
from rf_exposure.reading.files.workbooks import Merge, cell_text, fill, number_text, one_sheet
from rf_exposure.reading.ledger import A_DATE, COMMENT, NO_STORED_VALUE, PICTURE, TEXT_BOX, Ledger, Part

_TEXT_OBJECT, _CONTINUE, _OBJECT = 0x1B6, 0x3C, 0x5D  # records of the file format
_A_PICTURE = b"\x08\x00"


def _value_text(cell: Any, number_format: str, book: Any) -> str:
    import xlrd

    if cell.ctype == xlrd.XL_CELL_DATE:
        return A_DATE
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return str(bool(cell.value))
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        return number_text(cell.value, number_format)
    # Empty text is a formula's result. Unless Excel saved the file, it means that none was calculated.
    if cell.ctype == xlrd.XL_CELL_TEXT and not cell.value and book.user_name.strip() in ("", "None"):
        return NO_STORED_VALUE
    return str(cell.value)


def _text(sheet: Any, row: int, column: int, part: Part) -> str:
    book, cell = sheet.book, sheet.cell(row, column)
    style = book.xf_list[cell.xf_index]
    number_format = getattr(book.format_map.get(style.format_key), "format_str", None) or ""
    text = _value_text(cell, number_format, book)
    starts = [(0, style.font_index), *sheet.rich_text_runlist_map.get((row, column), ()), (len(text), 0)]
    runs = []
    for (start, font_index), (end, _) in pairwise(starts):
        font = book.font_list[font_index]
        runs.append(Run(text[start:end], is_raised=font.escapement == 1, is_struck=bool(font.struck_out)))
    return cell_text(runs, part, row + 1, column, number_format)


def _drawn(stream: bytes, position: int) -> Iterator[tuple[str, str]]:
    """The kind and text of each text box and picture, which xlrd passes over. Comments are text boxes here too."""
    previous = 0
    while position + 4 <= len(stream):
        code, length = struct.unpack_from("<HH", stream, position)
        data = stream[position + 4 : position + 4 + length]
        if code == _CONTINUE and previous == _TEXT_OBJECT and data:
            has_wide_characters = data[0] & 1
            yield TEXT_BOX, data[1:].decode("utf-16-le" if has_wide_characters else "latin-1", "replace")
        elif code == _OBJECT and data[4:6] == _A_PICTURE:
            yield PICTURE, picture_text(data)
        previous = code
        position += 4 + length


def read_xls(content: bytes, file: str) -> Ledger:
    """Reads every sheet."""
    import xlrd

    options = {"formatting_info": True, "on_demand": True, "ragged_rows": True, "logfile": io.StringIO()}
    book = xlrd.open_workbook(file_contents=content, **options)
    ledger = Ledger(file, [])
    for sheet in map(book.sheet_by_index, range(book.nsheets)):
        part = Part(file, sheet.name)
        rows = (
            (row + 1, [_text(sheet, row, column, part) for column in range(sheet.row_len(row))])
            for row in range(sheet.nrows)
        )
        merges = [Merge(top + 1, bottom, left, right - 1) for top, bottom, left, right in sheet.merged_cells]
        ledger.parts.append(part)
        with one_sheet(part):
            fill(part, rows, merges)
        for (row, column), note in sheet.cell_note_map.items():
            part.add_aside(COMMENT, note.text, row + 1, column)
    comments = {item.text for item in ledger.items() if item.kind}
    for kind, text in _drawn(bytes(book.mem[: book.base + book.stream_len]), book.base):
        if text not in comments:
            ledger.add_aside("drawings", kind, text)
    return ledger
