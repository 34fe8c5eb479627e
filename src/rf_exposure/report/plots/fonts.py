"""Fonts for the text of plots."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path

from matplotlib import font_manager, ft2font

from rf_exposure.report.writers.fonts import font_files, missing_characters


def _register(path: Path | str, family: str) -> str:
    """Under a name of our own, so that no font of the machine can stand in for it."""
    font_manager.fontManager.ttflist.append(
        font_manager.FontEntry(fname=str(path), name=family, weight=400, size="scalable")
    )
    return family


@cache
def _built_in() -> dict[str, Path]:
    files = font_files()
    return {_register(files[name], f"rf-exposure {name}"): files[name] for name in ("text", "symbols")}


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
