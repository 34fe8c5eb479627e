"""The texts of plots as the outlines of their letters, for HTML and Word, which do not carry the report's fonts.

Only the parts of matplotlib that take everything as arguments are used. Its figures read `rcParams` and its list of
fonts, which belong to the calling program.
"""

import io
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from matplotlib.font_manager import findSystemFonts
from matplotlib.ft2font import FT2Font, LoadFlags
from matplotlib.path import Path
from matplotlib.textpath import TextToPath

from rf_exposure.report.plots.drawing.canvas import TEXT_PT, Canvas, Text
from rf_exposure.report.plots.drawing.svg import number, svg_with
from rf_exposure.report.writers.fonts import font_files, missing_characters

PT_PER_UNIT = TEXT_PT / TextToPath.FONT_SCALE
_SUBPIXELS = 64  # FreeType measures in these parts of a unit
_SHARE_BEFORE_X = {"left": 0.0, "center": 0.5, "right": 1.0}
_SVG_COMMANDS = {Path.MOVETO: "M", Path.LINETO: "L", Path.CURVE3: "Q", Path.CURVE4: "C"}


class Letter(NamedTuple):
    """One glyph at its place on the canvas. Its outline is in units of PT_PER_UNIT, with y upwards."""

    name: str
    outline: Path
    x: float
    baseline: float


def _opened(source: str | io.BytesIO) -> FT2Font:
    font = FT2Font(source)
    font.set_size(TextToPath.FONT_SCALE, TextToPath.DPI)
    return font


def _has(font: FT2Font, character: str) -> bool:
    return font.get_char_index(ord(character)) != 0


def _advance_pt(font: FT2Font, words: str) -> float:
    """Measures how far a run of text moves the pen."""
    font.set_text(words, 0.0, flags=LoadFlags.NO_HINTING)
    width, _ = font.get_width_height()
    return width / _SUBPIXELS * PT_PER_UNIT


def _further_fonts(lab_fonts: Sequence[bytes]) -> Iterator[FT2Font]:
    """Opens the built-in symbols, then the lab's fonts, and then the machine's, each only when it is asked for."""
    yield _opened(str(font_files()["symbols"]))
    for content in lab_fonts:
        with suppress(OSError, RuntimeError):
            yield _opened(io.BytesIO(content))
    for path in sorted(findSystemFonts()):
        with suppress(OSError, RuntimeError):
            yield _opened(path)


class Lettering:
    """Sets the texts of one canvas. Raises InputError if no font has one of their characters."""

    def __init__(self, canvas: Canvas, lab_fonts: Sequence[bytes]) -> None:
        self._regular = _opened(str(font_files()["text"]))
        self._bold = _opened(str(font_files()["text-bold"]))
        self._fallbacks: dict[str, FT2Font] = {}
        lacking = set()
        for text in canvas.texts:
            for character in text.words:
                if not _has(self._own_font(text), character):
                    lacking.add(character)
        further = _further_fonts(lab_fonts)
        while lacking:
            font = next(further, None)
            if font is None:
                raise missing_characters(lacking)
            for character in sorted(lacking):
                if _has(font, character):
                    self._fallbacks[character] = font
                    lacking.remove(character)

    def _own_font(self, text: Text) -> FT2Font:
        if text.bold:
            return self._bold
        return self._regular

    def _runs(self, text: Text) -> list[tuple[FT2Font, str]]:
        """Splits a text where its font changes.

        A space between two words of another font stays in their run, which keeps right-to-left words in order.
        """
        runs: list[tuple[FT2Font, str]] = []
        for index, character in enumerate(text.words):
            font = self._fallbacks.get(character, self._own_font(text))
            following = self._fallbacks.get(text.words[index + 1 : index + 2])
            if runs and character == " " and following is runs[-1][0] and _has(runs[-1][0], " "):
                font = runs[-1][0]
            if runs and runs[-1][0] is font:
                runs[-1] = (font, runs[-1][1] + character)
            else:
                runs.append((font, character))
        return runs

    def letters(self, text: Text) -> list[Letter]:
        """Gives the glyphs of a text that have any ink."""
        from_zero = []
        width_pt = 0.0
        for font, words in self._runs(text):
            glyphs, outlines, _ = TextToPath().get_glyphs_with_font(font, words)
            for name, x, y, _ in glyphs:
                vertices, codes = outlines[name]
                if len(vertices):
                    at = (width_pt + x * PT_PER_UNIT, text.baseline - y * PT_PER_UNIT)
                    from_zero.append(Letter(name, Path(vertices, codes), *at))
            width_pt += _advance_pt(font, words)
        left = text.x - _SHARE_BEFORE_X[text.align] * width_pt
        placed = []
        for letter in from_zero:
            placed.append(letter._replace(x=left + letter.x))
        return placed


def _definition(identity: str, outline: Path) -> str:
    steps = []
    for coordinates, code in outline.iter_segments(simplify=False):
        if code == Path.CLOSEPOLY:
            steps.append("z")
            continue
        steps.append(_SVG_COMMANDS[code])
        for x, y in coordinates.reshape(-1, 2):
            steps.append(f"{x * PT_PER_UNIT:.3f} {-y * PT_PER_UNIT:.3f}")
    return f'<path id="{identity}" d="{" ".join(steps)}"/>'


def svg_with_outlines(canvas: Canvas, lab_fonts: Sequence[bytes]) -> bytes:
    """Writes a plot as an SVG that needs no font. Each glyph is defined once."""
    lettering = Lettering(canvas, lab_fonts)
    identities: dict[str, str] = {}
    definitions, uses = [], []
    for text in canvas.texts:
        uses.append(f'<g fill="{text.colour}">')
        for letter in lettering.letters(text):
            if letter.name not in identities:
                identities[letter.name] = f"g{len(identities)}"
                definitions.append(_definition(identities[letter.name], letter.outline))
            uses.append(
                f'<use href="#{identities[letter.name]}" x="{number(letter.x)}" y="{number(letter.baseline)}"/>'
            )
        uses.append("</g>")
    return svg_with(canvas, ["<defs>", *definitions, "</defs>", *uses])
