"""Loading WeasyPrint, and saying what to install if it will not load."""

import io
import shutil
import sys
from contextlib import redirect_stdout
from functools import cache
from typing import Any

from rf_exposure.findings import MachineError
from rf_exposure.speed.library_search import import_without_search

# By the system's package manager. Windows has none.
_PANGO = {
    "apt-get": "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "dnf": "sudo dnf install pango",
    "pacman": "sudo pacman -S pango",
    "zypper": "sudo zypper install libpango-1_0-0",
    "apk": "sudo apk add pango",
    "brew": "brew install pango",
}
_PANGO_ON_WINDOWS = (
    "install MSYS2, run pacman -S mingw-w64-x86_64-pango in it, and set "
    "WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\mingw64\\bin"
)


def _how_to_get_pango() -> str:
    if sys.platform == "win32":
        return _PANGO_ON_WINDOWS
    commands = [command for manager, command in _PANGO.items() if shutil.which(manager)]
    if commands:
        return " or ".join(commands)
    if sys.platform == "darwin":
        return _PANGO["brew"]
    return " or ".join(_PANGO.values())


@cache
def weasyprint() -> Any:
    """The module, imported only when a PDF is wanted."""
    try:
        with redirect_stdout(io.StringIO()):  # when it fails, it prints a page of advice of its own
            return import_without_search("weasyprint")
    except OSError:
        problem = "PDF output needs the Pango library, which pip cannot install."
        raise MachineError(f"{problem} To get it: {_how_to_get_pango()}") from None
