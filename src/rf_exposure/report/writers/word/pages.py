"""The paper, its margins, the header and footer, and the cover."""

from typing import Any

from docx.enum.section import WD_ORIENTATION
from docx.enum.text import WD_TAB_ALIGNMENT
from docx.shared import Mm, Pt

from rf_exposure.model import Case
from rf_exposure.report.sections.front import Front
from rf_exposure.report.writers.word.elements import element, make_field, put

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
_RUNNING_PT = 8
_FIELDS = {"page": "PAGE", "pages": "NUMPAGES"}
_BEFORE_PAGE_NUMBERS = (
    *("w:headerReference", "w:footerReference", "w:footnotePr", "w:endnotePr", "w:type"),
    *("w:pgSz", "w:pgMar", "w:paperSrc", "w:pgBorders", "w:lnNumType"),
)


def set_up(document: Any, case: Case, front: Front) -> None:
    """What a lab's reference file says of the page stays, unless the case names the paper."""
    section = document.sections[0]
    if not case.lab.reference_docx or not section.page_width or not section.page_height or case.report.paper:
        short_mm, long_mm = _PAPER_MM[front.paper]
        section.page_width, section.page_height = Mm(short_mm), Mm(long_mm)
        if section.orientation == WD_ORIENTATION.LANDSCAPE:
            section.page_width, section.page_height = Mm(long_mm), Mm(short_mm)
    for margin, size_mm in _MARGINS_MM.items():
        if getattr(section, margin) is None:
            setattr(section, margin, Mm(size_mm))
    if case.report.first_page > 1:
        numbering = element("w:pgNumType", attributes=f'w:start="{case.report.first_page}"')
        put(document.element.xpath(".//w:sectPr")[0], numbering, after=_BEFORE_PAGE_NUMBERS)


def text_width(document: Any) -> int:
    section = document.sections[0]
    return int(section.page_width - section.left_margin - section.right_margin - section.gutter)


def text_height(document: Any) -> int:
    """A margin is negative where the header may overlap the text."""
    section = document.sections[0]
    return int(section.page_height - abs(section.top_margin) - abs(section.bottom_margin))


def _running_line(part: Any, text: str, width: int) -> Any:
    """A lab's own header or footer stays, and gets this line under it."""
    was_missing = part.is_linked_to_previous
    line = part.paragraphs[0] if was_missing else part.add_paragraph()
    line.style = None
    line.paragraph_format.space_after = Pt(0)
    line.paragraph_format.tab_stops.add_tab_stop(width, WD_TAB_ALIGNMENT.RIGHT)
    line.add_run(text).font.size = Pt(_RUNNING_PT)
    return line


def add_running_lines(document: Any, case: Case, front: Front) -> None:
    """On every page, also where a lab's reference file treats the first or the even pages apart."""
    section = document.sections[0]
    parts = [(section.header, section.footer)]
    if section.different_first_page_header_footer:
        parts.append((section.first_page_header, section.first_page_footer))
    if document.settings.odd_and_even_pages_header_footer:
        parts.append((section.even_page_header, section.even_page_footer))
    width = text_width(document)
    title = " · ".join(filter(None, (front.draft_mark, case.report.number, front.label, front.title)))
    for header, footer in parts:
        line = _running_line(header, f"{title}\t{case.device.name}", width)
        line.paragraph_format.space_after = Pt(_RUNNING_PT)
        line = _running_line(footer, f"{front.footer}\t", width)
        for text, counter in front.page_in_word:
            line.add_run(text).font.size = Pt(_RUNNING_PT)
            if counter:
                number = line.add_run()
                number.font.size = Pt(_RUNNING_PT)
                make_field(number, _FIELDS[counter])


def set_the_cover_apart(document: Any) -> None:
    """Its title stands lower on the page, and the first heading after it starts a new one."""
    for paragraph in document.paragraphs:
        style = (paragraph.style.name or "").lower()
        if style == "heading 1":
            paragraph.paragraph_format.space_before = Mm(35)
        if style == "heading 2":
            paragraph.paragraph_format.page_break_before = True
            return
