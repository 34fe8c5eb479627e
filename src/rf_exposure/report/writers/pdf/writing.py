"""HTML to PDF/A-3 through WeasyPrint, which may load only what it is handed."""

import datetime
import hashlib
import io
import logging
import os
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

from rf_exposure.findings import MachineError, Place, refusal
from rf_exposure.report.writers.fonts import built_in_fonts, missing_characters, unloadable_font
from rf_exposure.report.writers.pdf.engine import weasyprint
from rf_exposure.speed import collector

_MEDIA_TYPES = {"svg": "image/svg+xml", "ttf": "font/ttf"}
_HARMLESS = re.compile(r"fontTools|HarfBuzz", re.IGNORECASE)  # which library subsets the fonts
_MISSING_GLYPH = re.compile(r"\.notdef.*\(U\+(\w+)\)", re.DOTALL)
_UNLOADED_FONT = re.compile(r"Font-face '?(.*?)'? cannot be loaded")
_UNDATED = datetime.date(1980, 1, 1)
Content = tuple[str, Mapping[str, bytes], Mapping[str, bytes]]  # HTML, images by URL, and attachments by name
_LOG = logging.getLogger("rf_exposure")


def _fetcher(resources: Mapping[str, bytes]) -> Any:
    """Serves `resources` and data URLs. Any other file or address is refused."""
    from rf_exposure.report.writers.images import RASTER_SIGNATURES, plain_image

    urls = weasyprint().urls

    class Fetcher(urls.URLFetcher):  # type: ignore[misc, name-defined]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url in resources:
                media_type = _MEDIA_TYPES[url.rpartition(".")[2]]
                return urls.URLFetcherResponse(url, resources[url], {"Content-Type": media_type})
            if not url.startswith("data:"):
                raise ValueError("a report loads no file and nothing from the network")
            response = super().fetch(url, headers)
            content = response.read()
            response.close()
            if content.startswith(RASTER_SIGNATURES):
                content = plain_image(content)
            return urls.URLFetcherResponse(url, content, response.headers)

    return Fetcher(allowed_protocols={"data"})


@lru_cache(maxsize=2)
def _styles(css: str, lab_fonts: tuple[bytes, ...]) -> tuple[Any, Any]:
    """Fonts and the stylesheet are parsed once for all the reports of a process."""
    from rf_exposure.report.writers.pdf.loaded_fonts import LoadedFonts

    fonts = {f"font:{name}.ttf": content for name, content in built_in_fonts().items()}
    faces = []
    for index, font in enumerate(lab_fonts):
        url = f"font:lab-{index}-{hashlib.sha256(font).hexdigest()[:12]}.ttf"
        fonts[url] = font
        faces.append(f'@font-face {{ font-family: "Lab Font {index}"; src: url({url}) }}')
    configuration = LoadedFonts()
    sheet = weasyprint().CSS(string="\n".join([*faces, css]), font_config=configuration, url_fetcher=_fetcher(fonts))
    configuration.note_copies()
    return sheet, configuration


def _usable_styles(css: str, lab_fonts: tuple[bytes, ...]) -> tuple[Any, Any]:
    sheet, fonts = _styles(css, lab_fonts)
    if fonts.are_still_there():
        return sheet, fonts
    _styles.cache_clear()
    return _styles(css, lab_fonts)


class _Complaints(logging.Handler):
    """WeasyPrint only logs a missing image, font or glyph, and carries on."""

    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.records: list[logging.LogRecord] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.records.append(record)

    def raise_for_fonts(self) -> None:
        for record in self.records:
            if found := _UNLOADED_FONT.match(record.getMessage()):
                _styles.cache_clear()  # or the next report would get the same fonts, with no complaint
                raise unloadable_font(found[1])

    def raise_or_pass_on(self) -> None:
        self.raise_for_fonts()
        messages = {record.getMessage(): record.levelno for record in self.records}
        lacking = {chr(int(found[1], 16)) for found in map(_MISSING_GLYPH.match, messages) if found}
        if lacking:
            raise missing_characters(lacking)
        for text, level in messages.items():
            text = re.sub(r"data:[^\s'\"]+", "a logo, signature or figure", text)
            if level >= logging.ERROR:
                _styles.cache_clear()
                cure = (
                    "Use a whole PNG, JPEG or self-contained SVG, named in the lab profile or written as a data: URL."
                )
                raise refusal("render", f"The PDF would be incomplete: {text}", Place(), cure)
            if not _HARMLESS.search(text):
                _LOG.warning("While laying out the PDF: %s", text)


@contextmanager
def _complaints_kept() -> Iterator[_Complaints]:
    logger = logging.getLogger("weasyprint")
    complaints = _Complaints()
    was_propagating = logger.propagate
    logger.addHandler(complaints)
    logger.propagate = False
    try:
        yield complaints
    finally:
        logger.removeHandler(complaints)
        logger.propagate = was_propagating


@contextmanager
def _fonts_stamped(moment: datetime.datetime) -> Iterator[None]:
    """fontTools would put the clock's time in each embedded font."""
    before = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = str(int(moment.timestamp()))
    try:
        yield
    finally:
        if before is None:
            del os.environ["SOURCE_DATE_EPOCH"]
        else:
            os.environ["SOURCE_DATE_EPOCH"] = before


def write_pdf(
    content: Callable[[], Content], css: str, date: datetime.date | None, lab_fonts: Sequence[bytes] = ()
) -> bytes:
    """`content` is not asked for on a machine that cannot make a PDF."""
    engine = weasyprint()
    from rf_exposure.report.writers.pdf.archival import finish

    moment = datetime.datetime.combine(date or _UNDATED, datetime.time(), datetime.UTC)
    with collector.paused(), _fonts_stamped(moment), _complaints_kept() as complaints:
        sheet, fonts = _usable_styles(css, tuple(lab_fonts))
        complaints.raise_for_fonts()
        html, images, attachments = content()
        fetcher = _fetcher(images)
        stamps = {"created": moment, "modified": moment, "relationship": "Data"}
        attached = [
            engine.Attachment(file_obj=io.BytesIO(file), url_fetcher=fetcher, name=name, **stamps)
            for name, file in attachments.items()
        ]
        page = engine.HTML(string=html, url_fetcher=fetcher)
        pdf = page.write_pdf(
            stylesheets=[sheet], font_config=fonts, attachments=attached, pdf_variant="pdf/a-3b", finisher=finish
        )
    if not fonts.are_still_there():
        raise MachineError("The fonts were removed from the temporary directory while the PDF was made. Try again.")
    complaints.raise_or_pass_on()
    return bytes(pdf)
