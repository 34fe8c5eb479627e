"""The list of contents: fields for the number and the page of each heading."""

from typing import Any

from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml.ns import qn

from rf_exposure.report.writers.word import lists, settings, styles
from rf_exposure.report.writers.word.elements import make_field, remove
from rf_exposure.report.writers.word.pandoc import NUMBER_STYLE


def _move_into_its_heading(start: Any, end: Any) -> None:
    """Moves a bookmark into the heading that follows it.

    Pandoc's bookmark encloses a whole section, and LibreOffice loses one that starts right after a table.
    """
    if start.getparent().tag != qn("w:body"):
        return
    heading = next(start.itersiblings(qn("w:p")), None)
    if heading is not None:
        heading.get_or_add_pPr().addnext(start)
        heading.append(end)


def _follow_the_headings_number(document: Any, link: Any, start: Any) -> None:
    """Makes the entry's number a reference to that of its heading, if Word numbers the heading."""
    number_style_id = styles.named(document, NUMBER_STYLE, WD_STYLE_TYPE.CHARACTER).style_id
    numbers = []
    for run in link.runs:
        if run.element.style == number_style_id:
            numbers.append(run.element)
    if len(numbers) == 1 and lists.level_of(document, start.getparent()) is not None:
        make_field(numbers[0], f"REF {link.fragment} \\r \\h")


def add_fields(document: Any, text_width: int) -> None:
    """Completes each entry, which is a paragraph that is nothing but a link to a place in the report."""
    starts = {}
    for start in document.element.xpath(".//w:bookmarkStart"):
        starts[start.get(qn("w:name"))] = start
    ends = {}
    for end in document.element.xpath(".//w:bookmarkEnd"):
        ends[end.get(qn("w:id"))] = end
    for paragraph in document.paragraphs:
        links = paragraph.hyperlinks
        if paragraph.runs or len(links) != 1 or links[0].address or links[0].fragment not in starts:
            continue
        bookmark = links[0].fragment
        _move_into_its_heading(starts[bookmark], ends[starts[bookmark].get(qn("w:id"))])
        paragraph.style = styles.named(document, "toc 1")
        runs = links[0].runs
        _follow_the_headings_number(document, links[0], starts[bookmark])
        for run in runs:
            remove(run.element.xpath("./w:rPr/w:rStyle"))
        paragraph.paragraph_format.tab_stops.add_tab_stop(text_width, WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
        paragraph.add_run().add_tab()
        make_field(paragraph.add_run().element, f"PAGEREF {bookmark} \\h")
        settings.update_fields_on_opening(document)
