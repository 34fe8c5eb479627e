"""Opening a PDF, and choosing the pages to read. PDFium is quick at text; pdfplumber gives the geometry."""

import io
import logging
import math
from collections import Counter
from contextlib import closing
from itertools import groupby, islice
from typing import Any

from rf_exposure import process
from rf_exposure.case.document.problems import MAX_PAGE_OBJECTS, MAX_PAGES, MAX_PAGES_READ, Problems
from rf_exposure.findings import Place, refusal
from rf_exposure.reading.files.limits import picture_text, tidy
from rf_exposure.reading.files.pdf.chapter import chapter_pages, power_pages
from rf_exposure.reading.files.pdf.page import read_page
from rf_exposure.reading.ledger import Ledger

_READ_WHOLE = 12  # pages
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
    """Names the pages at these indexes, as in "page 3" or "pages 3 to 5, 9"."""
    runs = []
    for _, group in groupby(enumerate(indexes), key=lambda pair: pair[1] - pair[0]):
        run = [index + 1 for _, index in group]
        runs.append(f"{run[0]} to {run[-1]}" if len(run) > 1 else f"{run[0]}")
    return f"{'pages' if len(indexes) > 1 else 'page'} {', '.join(runs)}"


def _choose(texts: list[str], file: str, problems: Problems) -> tuple[list[int], list[int]]:
    """The pages that are about exposure, and those of a longer report that may hold its powers and gains."""
    everything = list(range(len(texts)))
    if len(texts) <= _READ_WHOLE:
        return everything, []
    chapter = chapter_pages(texts, MAX_PAGES_READ)
    if len(chapter) > MAX_PAGES_READ:
        problem = f"More than {MAX_PAGES_READ} pages of this PDF speak of RF exposure."
        raise refusal("too-large", problem, Place(file), _EXTRACT)
    # A document that is about exposure throughout has its powers on pages that do not say so.
    if len(texts) <= MAX_PAGES_READ and (not chapter or len(chapter) > len(texts) / 3):
        return everything, []
    others = [index for index in power_pages(texts) if index not in chapter][:MAX_PAGES_READ]
    if chapter:
        problem = f"Of this PDF's {len(texts)} pages, the part on RF exposure is {_named(chapter)}."
        problems.note("pages-read", problem, Place(file), f"If that leaves some out: {_EXTRACT}")
    return chapter, others


def _turn_upright(page: Any) -> None:
    """Turns a page so that most of its text is upright. A wide table is often set sideways."""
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


def _letterhead(pages: list[Any]) -> set[str]:
    """The pictures that stand on most pages, and on more than one."""
    counts: Counter[str] = Counter()
    for page in pages:
        counts.update({picture_text(image["stream"].get_rawdata() or b"") for image in page.images})
    return {picture for picture, count in counts.items() if count > max(len(pages) / 2, 1)}


def read_pdf(content: bytes, file: str, problems: Problems) -> Ledger:
    """Reads a PDF, even one that is locked against copying. One that needs a password to open is refused.

    Of a long report, the pages that are not searched for tables enter the ledger as plain text.
    """
    import pdfplumber

    with process.LIBRARY_LOCK, closing(_open(content, file)) as document:
        if len(document) > MAX_PAGES:
            raise refusal("too-large", f"This PDF has more than {MAX_PAGES:,} pages.", Place(file), _EXTRACT)
        texts = [_text(document, index) for index in range(len(document))]
        if not any(text.strip() for text in texts):
            raise refusal("table", "This PDF has no text: it is a scan or a picture.", Place(file), _GIVE_SOURCE)
        chapter, others = _choose(texts, file, problems)
        chosen = sorted([*chapter, *others])
        extract = _extract(document, chosen, file)

    # pdfminer logs each oddity of a font or a colour, and with no handler that would reach the terminal.
    logger = logging.getLogger("pdfminer")
    if process.is_ours() and not logger.handlers:
        logger.addHandler(logging.NullHandler())
    ledger = Ledger(file, [], is_document=True)
    with pdfplumber.open(extract) as opened:
        pages = dict(zip(chosen, opened.pages, strict=True))
        letterhead = _letterhead(opened.pages)
        for index, text in enumerate(texts):
            first_part = len(ledger.parts)
            if index in pages:
                read_page(pages[index], index + 1, ledger, letterhead)
                pages[index].close()
            else:
                for number, line in enumerate(text.splitlines(), 1):
                    ledger.add_prose(f"page {index + 1}", number, tidy(line))
            for part in ledger.parts[first_part:]:
                part.of_other_tests = index not in chapter
    return ledger
