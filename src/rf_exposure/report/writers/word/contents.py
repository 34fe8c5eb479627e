"""Page numbers for the list of contents."""

from typing import Any

from docx.enum.text import WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml.ns import qn

from rf_exposure.report.writers.word import settings, styles
from rf_exposure.report.writers.word.elements import make_field, remove


def _move_into_its_heading(start: Any, end: Any) -> None:
    """Pandoc's bookmark encloses a whole section, and LibreOffice loses one that starts right after a table."""
    if start.getparent().tag != qn("w:body"):
        return
    heading = next(start.itersiblings(qn("w:p")), None)
    if heading is not None:
        heading.get_or_add_pPr().addnext(start)
        heading.append(end)


def add_page_numbers(document: Any, text_width: int) -> None:
    """An entry is a paragraph that is nothing but a link to a place in the report."""
    starts = {start.get(qn("w:name")): start for start in document.element.xpath(".//w:bookmarkStart")}
    ends = {end.get(qn("w:id")): end for end in document.element.xpath(".//w:bookmarkEnd")}
    for paragraph in document.paragraphs:
        links = paragraph.hyperlinks
        if paragraph.runs or len(links) != 1 or links[0].address or links[0].fragment not in starts:
            continue
        bookmark = links[0].fragment
        _move_into_its_heading(starts[bookmark], ends[starts[bookmark].get(qn("w:id"))])
        paragraph.style = styles.named(document, "toc 1")
        for run in links[0].runs:
            remove(run.element.xpath("./w:rPr/w:rStyle"))
        paragraph.paragraph_format.tab_stops.add_tab_stop(text_width, WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
        paragraph.add_run().add_tab()
        make_field(paragraph.add_run(), f"PAGEREF {bookmark} \\h")
        settings.update_fields_on_opening(document)
