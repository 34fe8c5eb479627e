"""Rows and ranges of a sheet, as a spreadsheet names them."""

import re
from typing import NamedTuple

from rf_exposure.case.document.problems import Unreadable, quoted

_LAST_ROW = 1_048_576


class Area(NamedTuple):
    """A range of cells. Rows count from 1 and columns from 0, and the last of each is included."""

    top: int
    bottom: int
    left: int
    right: int


def _column(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1


def cell_range(typed: str) -> Area:
    """Reads `B4:H30`, or `B4:H` for a table that may grow."""
    found = re.fullmatch(r"([A-Za-z]{1,3})(\d{0,7}):([A-Za-z]{1,3})(\d{0,7})", re.sub(r"[$ ]", "", typed), re.ASCII)
    if found is not None:
        area = Area(int(found[2] or 1), int(found[4] or _LAST_ROW), _column(found[1]), _column(found[3]))
        if area.top <= area.bottom and area.left <= area.right:
            return area
    raise Unreadable(f"{quoted(typed)} is not a range of cells.", "Write its first and last cell, such as B4:H30.")


def row_numbers(typed: str) -> range:
    """Reads `7` or `12-14`."""
    found = re.fullmatch(r"(\d{1,6})(?: ?[-–:] ?(\d{1,6}))?", typed, re.ASCII)
    if found is None or int(found[2] or found[1]) < int(found[1]):
        raise Unreadable(f"{quoted(typed)} names no rows.", "Write a row's number, or a run such as 12-14.")
    return range(int(found[1]), int(found[2] or found[1]) + 1)
