"""Turns WeasyPrint's log into errors. It only logs a missing image, font or glyph, and carries on."""

import logging
import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from rf_exposure.findings import Place, refusal
from rf_exposure.report.writers.fonts import missing_characters, unloadable_font

_HARMLESS = re.compile(r"fontTools|HarfBuzz", re.IGNORECASE)  # which library subsets the fonts
_MISSING_GLYPH = re.compile(r"\.notdef.*\(U\+(\w+)\)", re.DOTALL)
_UNLOADED_FONT = re.compile(r"Font-face '?(.*?)'? cannot be loaded")
_LOG = logging.getLogger("rf_exposure")

Complaints = dict[str, int]  # each message, with its level
_of_this_thread: ContextVar[Complaints | None] = ContextVar("complaints", default=None)


def _keep_if_ours(record: logging.LogRecord) -> bool:
    """Takes a record about one of our PDFs out of the log. Those of any other user of WeasyPrint pass untouched."""
    complaints = _of_this_thread.get()
    if complaints is None:
        return True
    if record.levelno >= logging.WARNING:
        complaints[record.getMessage()] = record.levelno
    return False


logging.getLogger("weasyprint").addFilter(_keep_if_ours)


@contextmanager
def kept() -> Iterator[Complaints]:
    """Collects what WeasyPrint logs in this thread."""
    complaints: Complaints = {}
    token = _of_this_thread.set(complaints)
    try:
        yield complaints
    finally:
        _of_this_thread.reset(token)


def raise_for_fonts(complaints: Complaints) -> None:
    """Raises an error if a font could not be loaded."""
    for text in complaints:
        found = _UNLOADED_FONT.match(text)
        if found:
            raise unloadable_font(found[1])


def raise_or_pass_on(complaints: Complaints) -> None:
    """Raises an error if the PDF lacks anything, and logs the other complaints as warnings of ours."""
    raise_for_fonts(complaints)
    lacking = set()
    for text in complaints:
        found = _MISSING_GLYPH.match(text)
        if found:
            lacking.add(chr(int(found[1], 16)))
    if lacking:
        raise missing_characters(lacking)
    for text, level in complaints.items():
        text = re.sub(r"data:[^\s'\"]+", "a logo, signature or figure", text)
        if level >= logging.ERROR:
            cure = "Use a whole PNG, JPEG or self-contained SVG, named in the lab profile or written as a data: URL."
            raise refusal("render", f"The PDF would be incomplete: {text}", Place(), cure)
        if not _HARMLESS.search(text):
            _LOG.warning("While laying out the PDF: %s", text)
