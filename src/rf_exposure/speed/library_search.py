"""Importing WeasyPrint without a search for libraries that Linux does not have.

It tries each library's Windows and macOS names first. Every miss makes ctypes run ldconfig, gcc and ld: some fifty
processes, before the plain name that the loader finds by itself.
"""

import ctypes.util
import sys
from contextlib import suppress
from importlib import import_module
from types import ModuleType


def import_without_search(module: str) -> ModuleType:
    """Imports a module with the search turned off, or else in the ordinary way. It is for a process of our own."""
    if sys.platform == "linux":
        search = ctypes.util.find_library
        ctypes.util.find_library = lambda name: None
        try:
            with suppress(OSError):
                return import_module(module)
        finally:
            ctypes.util.find_library = search
    return import_module(module)
