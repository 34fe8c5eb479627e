"""The paper, its margins, the first page's number, and where a new page starts."""

from typing import Any

from docx.enum.section import WD_ORIENTATION
from docx.oxml.ns import qn
from docx.shared import Emu, Mm

from rf_exposure.model import Case
from rf_exposure.report.sections.front import Front
from rf_exposure.report.writers.word.elements import element, put
from rf_exposure.report.writers.word.pandoc import NEW_PAGE_BOOKMARK

_PAPER_MM = {"A4": (210, 297), "Letter": (215.9, 279.4)}
_MARGINS_MM = {
    "left_margin": 18,
    "right_margin": 18,
    "top_margin": 22,
    "bottom_margin": 20,
    "header_distance": 10,
    "footer_distance": 10,
    "gutter": 0,
}
_BEFORE_PAGE_NUMBERS = (
    *("w:headerReference", "w:footerReference", "w:footnotePr", "w:endnotePr", "w:type"),
    *("w:pgSz", "w:pgMar", "w:paperSrc", "w:pgBorders", "w:lnNumType"),
)


def set_up(section: Any, case: Case, front: Front) -> None:
    """Gives a section its paper and margins. What a lab's template says stays, unless the case names the paper."""
    if not case.lab.reference_docx or not section.page_width or not section.page_height or case.report.paper:
        short_mm, long_mm = _PAPER_MM[front.paper]
        section.page_width, section.page_height = Mm(short_mm), Mm(long_mm)
        if section.orientation == WD_ORIENTATION.LANDSCAPE:
            section.page_width, section.page_height = Mm(long_mm), Mm(short_mm)
    for margin, size_mm in _MARGINS_MM.items():
        if getattr(section, margin) is None:
            setattr(section, margin, Mm(size_mm))
    # LibreOffice gives a missing header or footer the distance 0, at which the report's own would not print.
    if section.header.is_linked_to_previous and section.header_distance == 0:
        section.header_distance = Emu(min(Mm(_MARGINS_MM["header_distance"]), abs(section.top_margin) // 2))
    if section.footer.is_linked_to_previous and section.footer_distance == 0:
        section.footer_distance = Emu(min(Mm(_MARGINS_MM["footer_distance"]), abs(section.bottom_margin) // 2))


def number_from(document: Any, first_page: int) -> None:
    """Numbers the pages from `first_page`, straight through, even where a template starts again after its cover."""
    for numbering in document.element.xpath(".//w:sectPr/w:pgNumType"):
        numbering.attrib.pop(qn("w:start"), None)
    numbering = element("w:pgNumType", attributes=f'w:start="{first_page}"')
    put(document.element.xpath(".//w:sectPr")[0], numbering, after=_BEFORE_PAGE_NUMBERS)


def text_width(document: Any) -> int:
    """Gives the width between the margins."""
    section = document.sections[-1]
    width = int(section.page_width - section.left_margin - section.right_margin - section.gutter)
    if width <= 0:
        raise ValueError("its margins leave no room for text")
    return width


def text_height(document: Any) -> int:
    """Gives the height between the margins. A margin is negative where the header may overlap the text."""
    section = document.sections[-1]
    return int(section.page_height - abs(section.top_margin) - abs(section.bottom_margin))


def start_new_pages(document: Any) -> None:
    """Starts a page with each section that the HTML marks for it."""
    marks = f'.//w:bookmarkStart[starts-with(@w:name, "{NEW_PAGE_BOOKMARK}")]'
    for paragraph in document.element.xpath(f"{marks}/following::w:p[1]"):
        paragraph.get_or_add_pPr().pageBreakBefore_val = True


def set_the_cover_apart(document: Any) -> None:
    """Makes a page of the report's own cover: its title stands lower, and the next heading starts a new page."""
    for paragraph in document.paragraphs:
        style = (paragraph.style.name or "").lower()
        if style == "heading 1":
            paragraph.paragraph_format.space_before = Mm(35)
        if style == "heading 2":
            paragraph.paragraph_format.page_break_before = True
            return
