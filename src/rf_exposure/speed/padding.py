"""Several numbers as one text that looks like several columns.

WeasyPrint's time and memory go with the number of cells. The built-in typeface has digits of one width and a point
of half that, so numbers can be lined up with spaces of those widths. Widths here are counted in half digits.
"""

import re

HALF_DIGIT_EM = 0.2485
DIGIT_SPACE = "\u2007"
_HALF_DIGIT_SPACE = "\u202f\u202f"
_LEAST_GAP = 2
_NUMBER = re.compile(r"[0-9.−–]+")


def _width(number: str) -> int:
    return 2 * len(number) - number.count(".")


def can_pad(text: str, column_width: int) -> bool:
    """Tells whether a text is a number that leaves a gap to the column before."""
    return _NUMBER.fullmatch(text) is not None and _width(text) + _LEAST_GAP <= column_width


def padded(number: str, column_width: int) -> str:
    """Puts spaces before a number, to fill its column."""
    digits, halves = divmod(column_width - _width(number), 2)
    return DIGIT_SPACE * digits + _HALF_DIGIT_SPACE * halves + number
