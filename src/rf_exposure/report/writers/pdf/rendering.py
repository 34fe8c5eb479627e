"""Lays out HTML as PDF/A-3 with WeasyPrint. Start at `writing.py`, which loads it and takes the lock."""

import datetime
import io
from collections.abc import Mapping
from typing import Any

from fontTools.misc.timeTools import timestampNow
from weasyprint import HTML, Attachment

from rf_exposure.findings import InputError, MachineError
from rf_exposure.report.writers import manifest
from rf_exposure.report.writers.pdf import archival, complaints, loaded_fonts
from rf_exposure.report.writers.pdf.fetching import Fetcher
from rf_exposure.report.writers.pdf.font_dates import restamp_fonts
from rf_exposure.report.writers.pdf.page_record import record_pages
from rf_exposure.speed.compression import compress_streams

_ATTEMPTS = 3


def _laid_out(
    html: str,
    images: Mapping[str, bytes],
    attachments: Mapping[str, bytes],
    styles: loaded_fonts.Styles,
    moment: datetime.datetime,
) -> bytes:
    started = timestampNow()

    def finish(document: Any, pdf: Any) -> None:
        """Completes the PDF's objects. WeasyPrint calls it just before it writes them."""
        archival.finish(pdf)
        restamp_fonts(pdf, started, moment)
        if manifest.NAME in attachments:
            record_pages(pdf, attachments[manifest.NAME])
        compress_streams(pdf)

    fetcher = Fetcher(images)
    stamps = {"created": moment, "modified": moment, "relationship": "Data"}
    attached = []
    for name, content in attachments.items():
        attached.append(Attachment(file_obj=io.BytesIO(content), url_fetcher=fetcher, name=name, **stamps))
    pdf: bytes = HTML(string=html, url_fetcher=fetcher).write_pdf(
        stylesheets=[styles.sheet],
        font_config=styles.fonts,
        attachments=attached,
        pdf_variant="pdf/a-3b",
        finisher=finish,
    )
    return pdf


def render_pdf(
    html: str,
    images: Mapping[str, bytes],
    attachments: Mapping[str, bytes],
    css: str,
    lab_fonts: tuple[bytes, ...],
    moment: datetime.datetime,
) -> bytes:
    """Makes the PDF, and makes it again if its fonts were removed from the temporary directory meanwhile."""
    for _ in range(_ATTEMPTS):
        try:
            with complaints.kept() as logged:
                styles = loaded_fonts.styles(css, lab_fonts)
                complaints.raise_for_fonts(logged)
                pdf = _laid_out(html, images, attachments, styles, moment)
            if styles.are_still_there():
                complaints.raise_or_pass_on(logged)
                return pdf
        except (InputError, MachineError):
            loaded_fonts.forget()  # or the next report would get the same styles, with no complaint
            raise
    raise MachineError("The fonts were removed from the temporary directory while the PDF was made. Try again.")
