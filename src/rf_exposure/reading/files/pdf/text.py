"""The characters of a page, gathered into lines, phrases and the texts of cells. Lengths are in points."""

import re
import unicodedata
from collections import defaultdict
from dataclasses import dataclass, replace
from itertools import pairwise
from statistics import median
from typing import Any

from rf_exposure.reading.files.limits import superscript, tidy
from rf_exposure.reading.files.symbols import with_signs

Mark = dict[str, Any]  # a character, line, rectangle or curve, as pdfplumber gives it
_HUGE = 36
_SMALLER = 0.97  # a superscript is less than this share of its text
_CELL_MARGINS = 11.5  # Word leaves 5.4 on each side
_LIGATURES = {code: unicodedata.normalize("NFKC", chr(code)) for code in range(0xFB00, 0xFB07)}
_SHORT_WORDS = "an and as at by cm d dbi dbm f for g in is km low m max min mm ms mw of on or out per sum to up use"


@dataclass(frozen=True)
class Glyph:
    """One character, with its place on the page and its size."""

    text: str
    left: float
    right: float
    baseline: float  # from the top of the page
    size: float
    turn: int = 0  # 1 if it reads upwards, -1 if downwards

    @property
    def x(self) -> float:
        """Its middle, from the left of the page."""
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        """Its middle, from the top of the page."""
        return self.baseline - 0.3 * self.size


@dataclass
class TextLine:
    """A line of text, or a phrase of one."""

    baseline: float
    size: float
    glyphs: list[Glyph]  # from left to right, spaces included

    @property
    def inked(self) -> list[Glyph]:
        """Its characters without the spaces."""
        return [glyph for glyph in self.glyphs if glyph.text.strip()]

    @property
    def left(self) -> float:
        """Where its first visible character starts."""
        return self.inked[0].left

    @property
    def right(self) -> float:
        """Where its last visible character ends."""
        return self.inked[-1].right

    @property
    def y(self) -> float:
        """Its middle, from the top of the page."""
        return self.baseline - 0.3 * self.size

    @property
    def text(self) -> str:
        """Its text, with a space for each gap between words, and a caret before an exponent."""
        text = ""
        previous = None
        for glyph in self.glyphs:
            if previous is None:
                text = glyph.text
            elif glyph.left - previous.right > 0.18 * self.size:
                text += f" {glyph.text}"
            elif previous.baseline - glyph.baseline > 0.2 * previous.size and glyph.size < _SMALLER * previous.size:
                text += superscript(text, glyph.text)
            else:
                text += glyph.text
            previous = glyph
        return tidy(text)

    def phrases(self) -> list["TextLine"]:
        """The line, cut at the gaps that are wider than any space between words."""
        inked = self.inked
        starts = [after.left for before, after in pairwise(inked) if after.left - before.right > 0.8 * self.size]
        parts: list[list[Glyph]] = [[] for _ in range(len(starts) + 1)]
        for glyph in self.glyphs:
            parts[sum(glyph.left >= start for start in starts)].append(glyph)
        return [TextLine(self.baseline, self.size, part) for part in parts]


def lightness(colour: Any) -> float:
    """From 0 for black to 1 for white. A colour that is not grey, RGB or CMYK counts as black."""
    parts = colour if isinstance(colour, tuple | list) else [colour]
    if not parts or not all(isinstance(part, int | float) for part in parts):
        return 0
    if len(parts) == 4:
        return float((1 - sum(parts[:3]) / 3) * (1 - parts[3]))
    return float(sum(parts) / len(parts))


def _glyph(char: Mark) -> Glyph | None:
    """Makes a glyph of pdfplumber's character. None for one that is set at a slant, as watermarks and stamps are."""
    text = "\ufffd" if char["text"].startswith("(cid:") else with_signs(char["text"]).translate(_LIGATURES)
    along, up, _, _, _, origin = char["matrix"]
    if abs(up) <= 0.02 * abs(along):
        return Glyph(text, char["x0"], char["x1"], char["bottom"] + char["y0"] - origin, char["height"])
    if abs(along) <= 0.02 * abs(up):
        # Its box is kept as it lies: `size` is then its length along the text.
        baseline = char["top"] + 0.8 * char["height"]
        return Glyph(text, char["x0"], char["x1"], baseline, char["height"], 1 if up > 0 else -1)
    return None


def glyphs_of(chars: list[Mark]) -> list[Glyph]:
    """The characters without watermarks, and without the second printing that makes some text bold."""
    if not chars:
        return []
    usual_size = median(char["size"] for char in chars)
    printed: dict[tuple[str, int], list[Glyph]] = defaultdict(list)
    glyphs = []
    for char in chars:
        glyph = _glyph(char)
        if glyph is None:
            continue
        size = char["width"] if glyph.turn else glyph.size
        is_pale = 0.6 < lightness(char["non_stroking_color"]) < 0.98
        if size > max(_HUGE, 2 * usual_size) or (is_pale and size > 1.4 * usual_size):
            continue
        row = round(glyph.baseline)
        near = [other for step in (-1, 0, 1) for other in printed[glyph.text, row + step]]
        if any(abs(other.left - glyph.left) < 0.35 * (glyph.right - glyph.left) for other in near):
            continue
        printed[glyph.text, row].append(glyph)
        glyphs.append(glyph)
    return glyphs


def _without_hidden_spaces(glyphs: list[Glyph]) -> list[Glyph]:
    """Drops each space that lies under a character, as that of an empty paragraph can, since it parts no words."""
    inked = [glyph for glyph in glyphs if glyph.text.strip()]
    return [
        glyph
        for glyph in glyphs
        if glyph.text.strip() or not any(other.left < glyph.x < other.right for other in inked)
    ]


def _line_for(glyph: Glyph, lines: list[TextLine]) -> TextLine | None:
    """The nearest line that a character can belong to, if any.

    Small text may stand further off, and goes by preference with the text that it follows.
    """
    fitting = []
    for line in lines:
        offset = abs(line.baseline - glyph.baseline)
        if offset > 0.75 * line.size:
            continue
        is_small = glyph.size < _SMALLER * line.size
        follows = is_small and any(abs(glyph.left - other.right) < 0.1 * line.size for other in line.glyphs)
        is_under = is_small and any(other.left < glyph.x < other.right for other in line.inked)
        is_script = follows and not is_under
        if is_script or offset <= (0.55 if is_small else 0.4) * line.size:
            fitting.append((not is_script and offset > 0.5, offset, line))
    if not fitting:
        return None
    return min(fitting, key=lambda fit: fit[:2])[2]


def lines_of(glyphs: list[Glyph]) -> list[TextLine]:
    """The level text, from top to bottom. Superscripts and subscripts stay in their line."""
    lines: list[TextLine] = []
    level = [glyph for glyph in glyphs if not glyph.turn]
    for glyph in sorted(level, key=lambda glyph: (not glyph.text.strip(), -round(glyph.size, 1), glyph.left)):
        line = _line_for(glyph, lines)
        if line is not None:
            line.glyphs.append(glyph)
        elif glyph.text.strip():
            lines.append(TextLine(glyph.baseline, glyph.size, [glyph]))
    for line in lines:
        line.glyphs = _without_hidden_spaces(sorted(line.glyphs, key=lambda glyph: glyph.x))
    return sorted(lines, key=lambda line: line.baseline)


def _levelled(glyph: Glyph) -> Glyph:
    """A turned character, as it lies when the page is turned to read it."""
    middle = -glyph.turn * glyph.y
    half = glyph.size / 2
    size = glyph.right - glyph.left
    return replace(glyph, left=middle - half, right=middle + half, baseline=glyph.turn * glyph.x, size=size, turn=0)


def _is_wide(character: str) -> bool:
    """Chinese and Japanese wrap anywhere, and have no spaces."""
    return "\u3040" <= character <= "\u9fff"


def _is_broken(above: TextLine, below: TextLine, width: float) -> bool:
    """Whether a number or word was cut in two because it is longer than the cell is wide."""
    start, end = above.text, below.text.partition(" ")[0]
    if _is_wide(start[-1:]) and _is_wide(end[:1]):
        return True
    if re.fullmatch(r"[-−]?\d+\.", start) and end.isdigit():
        return True
    following = below.inked[0]
    if " " in start or above.right - above.left + following.right - following.left < width - _CELL_MARGINS:
        return False
    if start in ("-", "−"):
        return end[:1].isdigit()
    # Two whole figures, one above the other, must stay two: the rest is shorter than what filled a line.
    if re.search(r"\d[.,]\d+$", start):
        return re.fullmatch(r"\d+%?|[Ee][-+]?\d+", end) is not None and len(end) < len(start)
    if re.search(r"\d[Ee][-+]?\d?$", start):
        return re.fullmatch(r"[-+]?\d{1,2}", end) is not None
    if start[-1:].isdigit():
        return re.fullmatch(r"[.,]\d+", end) is not None or (end.isdigit() and len(end) <= min(2, len(start) - 2))
    is_ending = re.fullmatch(r"[a-z]{1,3}", end) is not None and end not in _SHORT_WORDS.split()
    is_ending = is_ending or (end == "m" and start.endswith("mu"))
    return (is_ending and start[-1:].isalpha()) or re.fullmatch(r"[a-z2]{0,2}\)", end) is not None


def cell_text(glyphs: list[Glyph], width: float) -> str:
    """A cell's lines as one text. Turned text counts only where it is all that the cell holds."""
    lines = lines_of(glyphs)
    if not lines:
        return tidy(" ".join(line.text for line in lines_of([_levelled(glyph) for glyph in glyphs if glyph.turn])))
    text = lines[0].text
    for above, below in pairwise(lines):
        text += below.text if _is_broken(above, below, width) else f" {below.text}"
    return tidy(text)
