"""The room that a text takes in a plot, and ways to make it fit."""

import io
from bisect import bisect
from functools import cache

from fontTools.ttLib import TTFont

from rf_exposure.report.plots.drawing.canvas import TEXT_PT
from rf_exposure.report.plots.labels import shortened
from rf_exposure.report.writers.fonts import built_in_font

_MOST_LINES = 3
_FEWEST_CHARACTERS = 4


@cache
def _advances_em(bold: bool) -> dict[str, float]:
    """Reads the width of each character of the built-in typeface."""
    name = "text"
    if bold:
        name = "text-bold"
    font = TTFont(io.BytesIO(built_in_font(name)))
    metrics, units_per_em = font["hmtx"], font["head"].unitsPerEm
    advances = {}
    for code, glyph in font.getBestCmap().items():
        advances[chr(code)] = metrics[glyph][0] / units_per_em
    return advances


def width_pt(text: str, bold: bool = False) -> float:
    """Measures a text. A character from another font is given a whole em, which is what Chinese and Japanese take."""
    advances = _advances_em(bold)
    width_em = 0.0
    for character in text:
        width_em += advances.get(character, 1.0)
    return TEXT_PT * width_em


def fitted(text: str, room_pt: float, bold: bool = False) -> str:
    """Puts a text on one line that fits, leaving out as much of its middle as must go."""
    text = " ".join(text.split())
    if width_pt(text, bold) <= room_pt + 0.01:
        return text
    lengths = range(_FEWEST_CHARACTERS, len(text))
    that_fit = bisect(lengths, room_pt, key=lambda length: width_pt(shortened(text, length), bold))
    return shortened(text, _FEWEST_CHARACTERS + max(that_fit - 1, 0))


def wrapped(text: str, room_pt: float) -> list[str]:
    """Breaks a text between words into lines that fit. Only what would need more than three lines is shortened."""
    lines = [""]
    for word in text.split(" "):
        longer = f"{lines[-1]} {word}".strip()
        if not lines[-1] or width_pt(longer) <= room_pt or len(lines) == _MOST_LINES:
            lines[-1] = longer
        else:
            lines.append(word)
    return [fitted(line, room_pt) for line in lines]
