"""Folders in the temporary directory that do not pile up, however a process ends."""

import os
import shutil
import tempfile
import time
from contextlib import suppress
from pathlib import Path

_PREFIX = "rf-exposure-scratch-"
_ABANDONED_AFTER_S = 3600


def new_folder() -> Path:
    """Makes a folder, and removes those that were abandoned long ago.

    A process may have been killed, or Windows may not have let it delete an open font.
    """
    for folder in Path(tempfile.gettempdir()).glob(f"{_PREFIX}*"):
        with suppress(OSError):
            if time.time() - folder.stat().st_mtime > _ABANDONED_AFTER_S:
                remove(folder)
    return Path(tempfile.mkdtemp(prefix=_PREFIX))


def keep(folder: Path) -> None:
    """Marks a folder as in use. One that was left idle for long may have lost its files."""
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    os.utime(folder)


def remove(folder: Path) -> None:
    """Removes a folder, as far as the system allows."""
    shutil.rmtree(folder, ignore_errors=True)
