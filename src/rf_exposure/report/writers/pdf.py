"""HTML to PDF/A-3 through WeasyPrint, which may load only what it is handed."""

import ctypes.util
import datetime
import gc
import hashlib
import io
import logging
import os
import re
import shutil
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, nullcontext, redirect_stdout, suppress
from functools import cache, lru_cache
from importlib import import_module
from typing import Any

from rf_exposure.findings import MachineError, Place, refusal
from rf_exposure.report.writers.fonts import font_files, missing_characters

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
_MEDIA_TYPES = {"svg": "image/svg+xml", "ttf": "font/ttf"}
_HARMLESS = re.compile(r"fontTools|HarfBuzz", re.IGNORECASE)  # which library subsets the fonts
Content = tuple[str, Mapping[str, bytes], Mapping[str, bytes]]  # HTML, images by URL, and attachments by name
_LOG = logging.getLogger("rf_exposure")


@contextmanager
def _no_library_search() -> Iterator[None]:
    """WeasyPrint tries each library's Windows and macOS names first. On Linux every miss makes ctypes run ldconfig,
    gcc and ld: some fifty processes, before the plain name that the loader finds by itself."""
    search = ctypes.util.find_library
    ctypes.util.find_library = lambda name: None
    try:
        yield
    finally:
        ctypes.util.find_library = search


@cache
def weasyprint() -> Any:
    for quick in (sys.platform == "linux", False):
        # When it fails, it prints a page of advice of its own.
        with suppress(OSError), redirect_stdout(io.StringIO()), _no_library_search() if quick else nullcontext():
            return import_module("weasyprint")
    managers = [name for name in _PANGO if shutil.which(name)] or (
        ["brew"] if sys.platform == "darwin" else list(_PANGO)
    )
    command = _PANGO_ON_WINDOWS if sys.platform == "win32" else " or ".join(_PANGO[name] for name in managers)
    raise MachineError(f"PDF output needs the Pango library, which pip cannot install. To get it: {command}")


def _fetcher(resources: Mapping[str, bytes]) -> Any:
    """Serves `resources` and data URLs. Any other file or address is refused."""
    urls = weasyprint().urls

    class Fetcher(urls.URLFetcher):  # type: ignore[misc, name-defined]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url in resources:
                return urls.URLFetcherResponse(
                    url, resources[url], {"Content-Type": _MEDIA_TYPES[url.rpartition(".")[2]]}
                )
            if not url.startswith("data:"):
                raise ValueError("a report loads no file and nothing from the network")
            return super().fetch(url, headers)

    return Fetcher(allowed_protocols={"data"})


@lru_cache(maxsize=2)
def _styles(css: str, lab_fonts: tuple[bytes, ...]) -> tuple[Any, Any]:
    """Fonts and the stylesheet are parsed once for all the reports of a process."""
    from weasyprint.text.fonts import FontConfiguration

    fonts = {f"font:{name}.ttf": path.read_bytes() for name, path in font_files().items()}
    fonts |= {
        f"font:lab-{index}-{hashlib.sha256(font).hexdigest()[:12]}.ttf": font for index, font in enumerate(lab_fonts)
    }
    faces = [
        f'@font-face {{ font-family: "Lab Font {url.split("-")[1]}"; src: url({url}) }}'
        for url in fonts
        if "lab-" in url
    ]
    configuration = FontConfiguration()
    sheet = weasyprint().CSS(string="\n".join([*faces, css]), font_config=configuration, url_fetcher=_fetcher(fonts))
    return sheet, configuration


class _Complaints(logging.Handler):
    """WeasyPrint only logs a missing image or glyph, and carries on."""

    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.records: list[logging.LogRecord] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.records.append(record)

    def raise_or_pass_on(self) -> None:
        messages = {record.getMessage(): record.levelno for record in self.records}
        if lacking := {
            chr(int(code, 16)) for text in messages for code in re.findall(r"^\.notdef.*\(U\+(\w+)\)", text, re.DOTALL)
        }:
            raise missing_characters(lacking)
        for text, level in messages.items():
            text = re.sub(r"data:[^\s'\"]+", "a logo or signature", text)
            if level >= logging.ERROR:
                _styles.cache_clear()
                cure = (
                    "Use a whole PNG, JPEG or self-contained SVG, named in the lab profile or written as a data: URL."
                )
                raise refusal("render", f"The PDF would be incomplete: {text}", Place(), cure)
            if not _HARMLESS.search(text):
                _LOG.warning("While laying out the PDF: %s", text)


@contextmanager
def _steady(moment: datetime.datetime) -> Iterator[_Complaints]:
    """No clock in the fonts' timestamps, no collector in the way of layout, and every complaint kept."""
    logger, complaints = logging.getLogger("weasyprint"), _Complaints()
    epoch, collecting, propagating = os.environ.get("SOURCE_DATE_EPOCH"), gc.isenabled(), logger.propagate
    os.environ["SOURCE_DATE_EPOCH"] = str(int(moment.timestamp()))
    logger.addHandler(complaints)
    logger.propagate = False
    gc.disable()
    try:
        yield complaints
    finally:
        if collecting:
            gc.enable()
        logger.removeHandler(complaints)
        logger.propagate = propagating
        os.environ.pop("SOURCE_DATE_EPOCH")
        os.environ.update({} if epoch is None else {"SOURCE_DATE_EPOCH": epoch})


def write_pdf(
    content: Callable[[], Content], css: str, date: datetime.date | None, lab_fonts: Sequence[bytes] = ()
) -> bytes:
    """`content` is asked for as late as can be, since another process may still be making it."""
    engine = weasyprint()
    moment = datetime.datetime.combine(date or datetime.date(1980, 1, 1), datetime.time(), datetime.UTC)
    with _steady(moment) as complaints:
        sheet, fonts = _styles(css, tuple(lab_fonts))
        html, images, attachments = content()
        fetcher, stamps = _fetcher(images), {"created": moment, "modified": moment, "relationship": "Data"}
        attached = [
            engine.Attachment(file_obj=io.BytesIO(file), url_fetcher=fetcher, name=name, **stamps)
            for name, file in attachments.items()
        ]
        page = engine.HTML(string=html, url_fetcher=fetcher)
        pdf = page.write_pdf(stylesheets=[sheet], font_config=fonts, attachments=attached, pdf_variant="pdf/a-3b")
    complaints.raise_or_pass_on()
    return bytes(pdf)
