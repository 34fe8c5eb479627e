"""Fonts for the text of plots, and the room that a text takes in them."""

import tempfile
from bisect import bisect
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path

from matplotlib import font_manager, ft2font

from rf_exposure.report.plots.labels import shortened
from rf_exposure.report.writers.fonts import font_files, missing_characters
from rf_exposure.speed.canvas import TEXT_PT

_REGULAR, _BOLD = 400, 600
_FEWEST_CHARACTERS = 4


def _register(path: Path | str, family: str, bold_path: Path | None = None) -> str:
    """Under a name of our own, so that no font of the machine can stand in for it."""
    for file, weight in ((path, _REGULAR), (bold_path or path, _BOLD)):
        entry = font_manager.FontEntry(fname=str(file), name=family, weight=weight, size="scalable")
        font_manager.fontManager.ttflist.append(entry)
    return family


@cache
def _built_in() -> dict[str, Path]:
    files = font_files()
    return {
        _register(files["text"], "rf-exposure text", files["text-bold"]): files["text"],
        _register(files["symbols"], "rf-exposure symbols"): files["symbols"],
    }


@cache
def _face(bold: bool) -> ft2font.FT2Font:
    return ft2font.FT2Font(str(font_files()["text-bold" if bold else "text"]))


@cache
def _advance_em(character: str, bold: bool) -> float:
    """A character from another font is given a whole em, which is what Chinese and Japanese take."""
    face = _face(bold)
    if not face.get_char_index(ord(character)):
        return 1.0
    face.set_size(1000, 72)
    return face.load_char(ord(character)).linearHoriAdvance / 65536 / 1000


def width_pt(text: str, bold: bool = False) -> float:
    return TEXT_PT * sum(_advance_em(character, bold) for character in text)


def fitted(text: str, room_pt: float, bold: bool = False) -> str:
    """On one line, and without as much of its middle as must go."""
    text = " ".join(text.split())
    if width_pt(text, bold) <= room_pt + 0.01:
        return text
    lengths = range(_FEWEST_CHARACTERS, len(text))
    that_fit = bisect(lengths, room_pt, key=lambda length: width_pt(shortened(text, length), bold))
    return shortened(text, _FEWEST_CHARACTERS + max(that_fit - 1, 0))


def _lacking(path: Path | str, characters: set[str]) -> set[str]:
    with suppress(OSError, RuntimeError):
        font = ft2font.FT2Font(str(path))
        return {character for character in characters if not font.get_char_index(ord(character))}
    return characters


@contextmanager
def families_for(text: str, lab_fonts: Sequence[bytes]) -> Iterator[list[str]]:
    """The built-in fonts and, as far as `text` needs them, the lab's and then the machine's."""
    families = list(_built_in())
    lacking = set(text)
    for path in _built_in().values():
        if lacking:
            lacking = _lacking(path, lacking)
    if not lacking:
        yield families
        return
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        own = [Path(folder, f"{index}.ttf") for index in range(len(lab_fonts))]
        for path, content in zip(own, lab_fonts, strict=True):
            path.write_bytes(content)
        for path in (*own, *map(Path, sorted(font_manager.findSystemFonts()))):
            still_lacking = _lacking(path, lacking)
            if still_lacking != lacking:
                families.append(_register(path, f"rf-exposure {len(font_manager.fontManager.ttflist)}"))
                lacking = still_lacking
            if not lacking:
                break
        if lacking:
            raise missing_characters(lacking)
        yield families
