"""The fonts that WeasyPrint has loaded. It copies each into a folder, where Pango opens it when it is first needed."""

import os
import weakref
from pathlib import Path

from weasyprint.text.fonts import FontConfiguration

from rf_exposure.report.writers import scratch


def _remove_if_ours(folder: Path, maker: int) -> None:
    """A forked process inherits the fonts, but its parent still needs them."""
    if os.getpid() == maker:
        scratch.remove(folder)


class LoadedFonts(FontConfiguration):  # type: ignore[misc]
    """WeasyPrint leaves the folder to `__del__`, which Python need not call at exit. A finaliser is called then."""

    def __init__(self) -> None:
        super().__init__()
        self._folder = scratch.new_folder()  # WeasyPrint has no public way to choose it
        self._copies: list[Path] = []
        weakref.finalize(self, _remove_if_ours, self._folder, os.getpid())

    def __del__(self) -> None:
        """The finaliser has the work."""

    def note_copies(self) -> None:
        self._copies = list(self._folder.iterdir())

    def are_still_there(self) -> bool:
        """The temporary directory may be cleaned while `--watch` waits. Pango would then take any other font."""
        scratch.keep(self._folder)
        return all(copy.exists() for copy in self._copies)
