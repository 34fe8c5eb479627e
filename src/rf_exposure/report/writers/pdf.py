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

from rf_exposure.findings import Place, refusal
from rf_exposure.report.writers.fonts import font_files, missing_characters
from rf_exposure.report.writers.pdf_engine import weasyprint
from rf_exposure.speed import collector

_MEDIA_TYPES = {"svg": "image/svg+xml", "ttf": "font/ttf"}
_HARMLESS = re.compile(r"fontTools|HarfBuzz", re.IGNORECASE)  # which library subsets the fonts
_MISSING_GLYPH = re.compile(r"\.notdef.*\(U\+(\w+)\)", re.DOTALL)
_UNDATED = datetime.date(1980, 1, 1)
Content = tuple[str, Mapping[str, bytes], Mapping[str, bytes]]  # HTML, images by URL, and attachments by name
_LOG = logging.getLogger("rf_exposure")


def _fetcher(resources: Mapping[str, bytes]) -> Any:
    """Serves `resources` and data URLs. Any other file or address is refused."""
    urls = weasyprint().urls

    class Fetcher(urls.URLFetcher):  # type: ignore[misc, name-defined]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url in resources:
                media_type = _MEDIA_TYPES[url.rpartition(".")[2]]
                return urls.URLFetcherResponse(url, resources[url], {"Content-Type": media_type})
            if not url.startswith("data:"):
                raise ValueError("a report loads no file and nothing from the network")
            return super().fetch(url, headers)

    return Fetcher(allowed_protocols={"data"})


@lru_cache(maxsize=2)
def _styles(css: str, lab_fonts: tuple[bytes, ...]) -> tuple[Any, Any]:
    """Fonts and the stylesheet are parsed once for all the reports of a process."""
    from weasyprint.text.fonts import FontConfiguration

    fonts = {f"font:{name}.ttf": path.read_bytes() for name, path in font_files().items()}
    faces = []
    for index, font in enumerate(lab_fonts):
        url = f"font:lab-{index}-{hashlib.sha256(font).hexdigest()[:12]}.ttf"
        fonts[url] = font
        faces.append(f'@font-face {{ font-family: "Lab Font {index}"; src: url({url}) }}')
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
        lacking = {chr(int(found[1], 16)) for found in map(_MISSING_GLYPH.match, messages) if found}
        if lacking:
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
    moment = datetime.datetime.combine(date or _UNDATED, datetime.time(), datetime.UTC)
    with collector.paused(), _fonts_stamped(moment), _complaints_kept() as complaints:
        sheet, fonts = _styles(css, tuple(lab_fonts))
        html, images, attachments = content()
        fetcher = _fetcher(images)
        stamps = {"created": moment, "modified": moment, "relationship": "Data"}
        attached = [
            engine.Attachment(file_obj=io.BytesIO(file), url_fetcher=fetcher, name=name, **stamps)
            for name, file in attachments.items()
        ]
        page = engine.HTML(string=html, url_fetcher=fetcher)
        pdf = page.write_pdf(stylesheets=[sheet], font_config=fonts, attachments=attached, pdf_variant="pdf/a-3b")
    complaints.raise_or_pass_on()
    return bytes(pdf)
