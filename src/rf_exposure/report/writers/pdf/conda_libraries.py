"""Leads WeasyPrint to the Pango of a conda environment on Windows.

By itself it looks on the PATH and in MSYS2's folders. An environment is on the PATH only while it is activated, and a
library that another program has put there is taken first, although it does not fit the others.
"""

import ctypes.util
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def finding_condas_pango() -> Iterator[None]:
    """While this lasts, libraries are looked for in conda's folder alone. Without a Pango there, it does nothing."""
    folder = Path(sys.base_prefix, "Library", "bin")
    if sys.platform != "win32" or not (folder / "pango-1.0-0.dll").is_file():
        yield
    else:

        def find_in_the_folder(name: str) -> str | None:
            library = folder / f"{name}.dll"
            return str(library) if library.is_file() else None

        os.add_dll_directory(str(folder))  # for the libraries that these need in turn
        search = ctypes.util.find_library
        ctypes.util.find_library = find_in_the_folder
        try:
            yield
        finally:
            ctypes.util.find_library = search
