"""The stylesheet and the fonts, as WeasyPrint has loaded them. They are kept for all the reports of a process.

Call everything here under LIBRARY_LOCK.
"""

import atexit
import hashlib
import os
import tempfile
import weakref
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

from weasyprint import CSS
from weasyprint.text.fonts import FontConfiguration

from rf_exposure import process
from rf_exposure.report.writers import scratch
from rf_exposure.report.writers.fonts import built_in_fonts
from rf_exposure.report.writers.pdf.fetching import Fetcher

_unused_font_maps: list[Any] = []


class _Fonts(FontConfiguration):  # type: ignore[misc]
    """Fonts whose Pango objects are freed only under the lock."""

    def __del__(self) -> None:
        """Sets the font map aside, because the garbage collector calls this in any thread and at any moment."""
        _unused_font_maps.append(self.__dict__.pop("font_map", None))
        super().__del__()


def _remove_if_ours(folder: Path, maker: int) -> None:
    """Removes a folder of fonts, except in a forked process: its parent still needs them."""
    if os.getpid() == maker:
        scratch.remove(folder)


@contextmanager
def _folder_for_copies(fonts: _Fonts) -> Iterator[Path]:
    """Gives the temporary directory, in which WeasyPrint makes a folder for its copies of the fonts.

    In a process of our own that is a scratch folder, which is cleared away however the process ends.
    """
    if not process.is_ours():
        yield Path(tempfile.gettempdir())
        return
    folder, usual = scratch.new_folder(), tempfile.tempdir
    weakref.finalize(fonts, _remove_if_ours, folder, os.getpid())
    tempfile.tempdir = str(folder)
    try:
        yield folder
    finally:
        tempfile.tempdir = usual


class Styles:
    """A parsed stylesheet, `sheet`, and its `fonts`."""

    def __init__(self, css: str, lab_fonts: Sequence[bytes]) -> None:
        files = {}
        for name, content in built_in_fonts().items():
            files[f"font:{name}.ttf"] = content
        faces = []
        for index, content in enumerate(lab_fonts):
            url = f"font:lab-{index}-{hashlib.sha256(content).hexdigest()[:12]}.ttf"
            files[url] = content
            faces.append(f'@font-face {{ font-family: "Lab Font {index}"; src: url({url}) }}')
        self.fonts = _Fonts()
        with _folder_for_copies(self.fonts) as self._folder:
            earlier = set(self._folder.glob("weasyprint-*"))
            self.sheet = CSS(string="\n".join([*faces, css]), font_config=self.fonts, url_fetcher=Fetcher(files))
        # WeasyPrint does not tell which folder is its own. Watching another program's as well only costs a reload.
        self._copies: list[Path] = []
        for folder in set(self._folder.glob("weasyprint-*")) - earlier:
            with suppress(OSError):
                self._copies += folder.iterdir()

    def are_still_there(self) -> bool:
        """Tells whether the copies of the fonts exist. Pango opens each when it needs it, or else takes any other.

        The temporary directory may be cleaned while a program waits, as `--watch` does.
        """
        if process.is_ours():
            scratch.keep(self._folder)
        return all(map(Path.exists, self._copies))


_loaded = lru_cache(maxsize=2)(Styles)


def styles(css: str, lab_fonts: tuple[bytes, ...]) -> Styles:
    """Gives the styles, which are loaded anew only if they are new or their fonts have gone."""
    while _unused_font_maps:
        _unused_font_maps.pop()
    if not _loaded(css, lab_fonts).are_still_there():
        forget()
    return _loaded(css, lab_fonts)


@atexit.register
def forget() -> None:
    """Drops the styles that are kept. WeasyPrint removes its copies of the fonts once nothing refers to them."""
    _loaded.cache_clear()
