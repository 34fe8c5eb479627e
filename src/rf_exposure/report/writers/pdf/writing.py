"""HTML to PDF/A-3, from any thread."""

import datetime
from collections.abc import Mapping, Sequence
from importlib import import_module

from rf_exposure.process import LIBRARY_LOCK
from rf_exposure.report.writers.pdf.engine import weasyprint
from rf_exposure.speed import spare_core

_UNDATED = datetime.date(1980, 1, 1)
Content = tuple[str, Mapping[str, bytes], Mapping[str, bytes]]  # HTML, images by URL, and attachments by name


def load_libraries() -> None:
    """Imports all that a PDF needs. Raises MachineError on a machine that has no Pango."""
    with LIBRARY_LOCK:
        weasyprint()
        import_module("rf_exposure.report.writers.pdf.rendering")


def _rendered(content: Content, css: str, lab_fonts: tuple[bytes, ...], moment: datetime.datetime) -> bytes:
    load_libraries()
    from rf_exposure.report.writers.pdf.rendering import render_pdf

    with LIBRARY_LOCK:
        return render_pdf(*content, css, lab_fonts, moment)


def write_pdf(content: Content, css: str, date: datetime.date | None, lab_fonts: Sequence[bytes] = ()) -> bytes:
    """Makes a PDF. Raises InputError if an image, a font or a character would be missing from it."""
    moment = datetime.datetime.combine(date or _UNDATED, datetime.time(), datetime.UTC)
    return spare_core.run(_rendered, content, css, tuple(lab_fonts), moment)
