"""Loading WeasyPrint, and saying what to install if it will not load."""

import io
import shutil
import sys
from contextlib import redirect_stdout
from functools import cache
from importlib import import_module
from typing import Any

from rf_exposure import process
from rf_exposure.findings import MachineError
from rf_exposure.report.writers.pdf.conda_libraries import finding_condas_pango
from rf_exposure.speed.library_search import import_without_search

# On Linux, by the system's package manager.
_PANGO = {
    "apt-get": "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "dnf": "sudo dnf install pango",
    "pacman": "sudo pacman -S pango",
    "zypper": "sudo zypper install libpango-1_0-0",
    "apk": "sudo apk add pango",
}
_PANGO_FROM_MSYS2 = (
    "install MSYS2 from msys2.org, and in its UCRT64 shell run: pacman -S mingw-w64-ucrt-x86_64-pango\n"
    "If MSYS2 is not in C:\\msys64, set WEASYPRINT_DLL_DIRECTORIES to its ucrt64\\bin folder."
)
_PANGO_ON_MACOS = (
    "brew install pango\n"
    'If it is installed and still not found: export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"'
)
_PANGO_FROM_CONDA = (
    "install Miniforge, which needs no administrator's rights, and run in the folder of rf-exposure:\n"
    "  conda env create -f environment.yml\n"
    "  conda activate rf-exposure"
)


def _from_the_package_manager() -> str:
    commands = [command for manager, command in _PANGO.items() if shutil.which(manager)]
    return " or ".join(commands or _PANGO.values())


def how_to_get_pango(platform: str) -> str:
    """Gives two ways to install Pango, the easier one first. `platform` is as in sys.platform."""
    if platform == "win32":
        return f"{_PANGO_FROM_CONDA}\nOr {_PANGO_FROM_MSYS2}"
    if platform == "darwin":
        return f"{_PANGO_ON_MACOS}\nOr {_PANGO_FROM_CONDA}"
    return f"{_from_the_package_manager()}\nOr {_PANGO_FROM_CONDA}"


@cache
def weasyprint() -> Any:
    """Imports WeasyPrint. Raises MachineError if it cannot load Pango."""
    try:
        with process.LIBRARY_LOCK, finding_condas_pango():
            if not process.is_ours():
                return import_module("weasyprint")
            with redirect_stdout(io.StringIO()):  # when it fails, it prints a page of advice of its own
                return import_without_search("weasyprint")
    except OSError:
        problem = "PDF output needs the Pango library, which pip cannot install."
        meanwhile = "Word and HTML need no Pango: build with --format docx,html."
        raise MachineError(f"{problem} To get it: {how_to_get_pango(sys.platform)}\n{meanwhile}") from None
