"""Opening a PDF, and choosing the pages to read. PDFium is quick at text; pdfplumber gives the geometry."""

import io
import logging
import math
from collections import Counter
from contextlib import closing
from itertools import groupby, islice
from typing import Any

from rf_exposure.case.document.problems import MAX_PAGE_OBJECTS, MAX_PAGES, MAX_PAGES_READ, Problems
from rf_exposure.case.tables.readers.pdf.chapter import chapter_pages
from rf_exposure.case.tables.readers.pdf.page import read_page
from rf_exposure.case.tables.sheets import Block
from rf_exposure.findings import Place, refusal

_READ_WHOLE = 12  # pages
_FEW_CHARACTERS = 200  # a running head, and little else
_EXTRACT = "Print the pages on RF exposure to a PDF of their own."
_GIVE_SOURCE = "Give the Word file or workbook that it was made from, or type its figures into a case."


def _open(content: bytes, file: str) -> Any:
    import pypdfium2

    try:
        return pypdfium2.PdfDocument(content)
    except pypdfium2.PdfiumError as error:
        if error.err_code != pypdfium2.raw.FPDF_ERR_PASSWORD:
            raise
        cure = "Open it with the password, and save or print it to a PDF with none."
        raise refusal("table", "This PDF needs a password.", Place(file), cure) from None


def _text(document: Any, index: int) -> str:
    with closing(document[index]) as page:
        return str(page.get_textpage().get_text_range()).replace("\r\n", "\n")


def _named(indexes: list[int]) -> str:
    """Such as "page 3", or "pages 3 to 5, 9"."""
    runs = []
    for _, group in groupby(enumerate(indexes), key=lambda pair: pair[1] - pair[0]):
        run = [index + 1 for _, index in group]
        runs.append(f"{run[0]} to {run[-1]}" if len(run) > 1 else f"{run[0]}")
    return f"{'pages' if len(indexes) > 1 else 'page'} {', '.join(runs)}"


def _choose(texts: list[str], file: str, problems: Problems) -> list[int]:
    everything = list(range(len(texts)))
    if len(texts) <= _READ_WHOLE:
        return everything
    chosen = chapter_pages(texts, MAX_PAGES_READ)
    if not chosen and len(texts) > MAX_PAGES_READ:
        raise refusal("table", f"None of this PDF's {len(texts)} pages speaks of RF exposure.", Place(file), _EXTRACT)
    if len(chosen) > MAX_PAGES_READ:
        problem = f"More than {MAX_PAGES_READ} pages of this PDF speak of RF exposure."
        raise refusal("too-large", problem, Place(file), _EXTRACT)
    # A document that is about exposure throughout has its powers on pages that do not say so.
    is_exhibit = len(chosen) > len(texts) / 3 and len(texts) <= MAX_PAGES_READ
    if not chosen or is_exhibit:
        return everything
    problem = f"Of this PDF's {len(texts)} pages, only the part on RF exposure was read: {_named(chosen)}."
    problems.note("pages-read", problem, Place(file), f"If that leaves some out: {_EXTRACT}")
    return chosen


def _is_picture(page: Any, text: str) -> bool:
    """Whether the page has next to no text, and a picture over much of it that is not called a photograph."""
    import pypdfium2

    if len(text.strip()) > _FEW_CHARACTERS or "photo" in text.lower():
        return False
    width, height = page.get_size()
    bounds = [image.get_bounds() for image in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE])]
    return bool(sum((right - left) * (top - bottom) for left, bottom, right, top in bounds) > width * height / 3)


def _turn_upright(page: Any) -> None:
    """A wide table is often set sideways on its page."""
    import pypdfium2

    text = page.get_textpage()
    angles = (pypdfium2.raw.FPDFText_GetCharAngle(text, index) for index in range(0, text.count_chars(), 5))
    usual = Counter(round(math.degrees(angle)) % 360 for angle in angles).most_common(1)
    if usual and usual[0][0] % 90 == 0:
        page.set_rotation(-usual[0][0] % 360)


def _extract(document: Any, chosen: list[int], file: str) -> io.BytesIO:
    """The chosen pages as a PDF of their own, upright and with no lock."""
    import pypdfium2

    content = io.BytesIO()
    with closing(pypdfium2.PdfDocument.new()) as extract:
        extract.import_pages(document, chosen)
        for index, page in zip(chosen, extract, strict=True):
            marks = sum(1 for _ in islice(page.get_objects(), MAX_PAGE_OBJECTS + 1))
            if max(marks, page.get_textpage().count_chars()) > MAX_PAGE_OBJECTS:
                problem = f"Page {index + 1} has more than {MAX_PAGE_OBJECTS:,} characters or drawn lines."
                raise refusal("too-large", problem, Place(file), "Print the other pages to a PDF of their own.")
            _turn_upright(page)
        extract.save(content)
    return content


def read_pdf(content: bytes, file: str, problems: Problems) -> list[Block]:
    """A PDF that is locked against copying or changing is read. One that needs a password to open is refused."""
    import pdfplumber

    with closing(_open(content, file)) as document:
        if len(document) > MAX_PAGES:
            raise refusal("too-large", f"This PDF has more than {MAX_PAGES:,} pages.", Place(file), _EXTRACT)
        texts = [_text(document, index) for index in range(len(document))]
        if not any(text.strip() for text in texts):
            raise refusal("table", "This PDF has no text: it is a scan or a picture.", Place(file), _GIVE_SOURCE)
        chosen = _choose(texts, file, problems)
        pictures = [index for index in chosen if _is_picture(document[index], texts[index])]
        extract = _extract(document, chosen, file)
    if pictures:
        problem = f"What is shown as a scan or a picture on {_named(pictures)} could not be read."
        problems.note("pages-read", problem, Place(file), f"If it holds figures: {_GIVE_SOURCE}", "warning")

    # pdfminer logs each oddity of a font or a colour, and with no handler that would reach the terminal.
    logger = logging.getLogger("pdfminer")
    if not logger.handlers:
        logger.addHandler(logging.NullHandler())
    blocks = []
    with pdfplumber.open(extract) as pages:
        for index, page in zip(chosen, pages.pages, strict=True):
            blocks += read_page(page, index + 1, file)
            page.close()
    return blocks
