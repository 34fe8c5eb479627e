"""The lines that identify the report on every page, fitted in with a template's own header and footer."""

import re
from typing import Any

from docx.enum.text import WD_COLOR_INDEX, WD_TAB_ALIGNMENT
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.shared import Emu, Mm, Pt
from docx.text.paragraph import Paragraph

from rf_exposure.model import Case
from rf_exposure.report.sections.front import Front
from rf_exposure.report.writers.word import pages, styles
from rf_exposure.report.writers.word.elements import (
    element,
    field_instructions,
    has_a_picture,
    is_blank,
    make_field,
    related_parts,
    remove,
    text_of,
)

_SIZE = Pt(8)
_SIZE_UNDER_A_TEMPLATES = Pt(7)
_DRAFT_SIZE_ON_A_COVER = Pt(11)
_ABOVE_THE_COVERS_EDGE = Mm(10)
_FIELDS = {"page": "PAGE", "pages": "NUMPAGES"}
_PROVENANCE = re.compile(r"rf-exposure \S+ · .* [0-9a-f]{16}")
# A header's line as `add` writes it: no style, a tab, and every run in _SIZE, which the file holds in half points.
_OWN_HEADER_LINE = './w:p[last()][not(w:pPr/w:pStyle)][w:r/w:tab][not(w:r[not(w:rPr/w:sz/@w:val="16")])]'


def remove_earlier(document: Any) -> None:
    """Removes the lines of another report, where an earlier report serves as the template."""
    earlier = []
    for footer in related_parts(document, RELATIONSHIP_TYPE.FOOTER):
        for line in footer.element.p_lst:
            if _PROVENANCE.search(text_of(line)):
                earlier.append(line)
    if earlier:
        on_the_cover = document.element.xpath("./w:body/w:p[w:pPr/w:framePr]")
        for line in on_the_cover:
            if _PROVENANCE.search(text_of(line)):
                earlier.append(line)
        for header in related_parts(document, RELATIONSHIP_TYPE.HEADER):
            earlier += header.element.xpath(_OWN_HEADER_LINE)
    for line in earlier:
        if len(line.getparent()) == 1:
            line.addprevious(element("w:p"))  # a header or footer must have a paragraph
        remove([line])


def _kinds_of_page(document: Any) -> list[tuple[Any, Any]]:
    """Lists the header and footer of each kind of page in the report: a template may set first or even pages apart."""
    section = document.sections[-1]
    kinds = [(section.header, section.footer)]
    if section.different_first_page_header_footer:
        kinds.append((section.first_page_header, section.first_page_footer))
    if document.settings.odd_and_even_pages_header_footer:
        kinds.append((section.even_page_header, section.even_page_footer))
    return kinds


def _templates_headers(document: Any) -> list[Any]:
    """Lists the elements of the headers that show something on the report's pages."""
    shown = []
    for header, _ in _kinds_of_page(document):
        if not header.is_linked_to_previous and not is_blank(header.part.element):
            shown.append(header.part.element)
    return shown


def header_has_a_picture(document: Any) -> bool:
    """Tells whether any of the template's headers shows a picture."""
    return any(map(has_a_picture, _templates_headers(document)))


def _shows_the_page_number(part: Any) -> bool:
    if part.is_linked_to_previous:
        return False
    return bool(re.search(r"^\s*PAGE\b", field_instructions(part.part.element), re.MULTILINE | re.IGNORECASE))


def _set_plainly(line: Any) -> None:
    """Undoes whatever spacing, indent or alignment a template's Normal style has."""
    styles.set_flush_left(line.paragraph_format)
    line.paragraph_format.space_before = line.paragraph_format.space_after = Pt(0)


def _new_line(part: Any, width: int) -> Any:
    """Adds a line at the end of a header or footer, with a tab stop at the right margin."""
    part.is_linked_to_previous = False
    content = part.part.element
    if is_blank(content) and not content.xpath(".//w:pBdr | .//w:shd"):
        remove(list(content))
    line = part.add_paragraph()
    _set_plainly(line)
    line.paragraph_format.tab_stops.add_tab_stop(width, WD_TAB_ALIGNMENT.RIGHT)
    return line


def _write(line: Any, text: str, size: int) -> Any:
    run = line.add_run(text)
    run.font.size = size
    return run


def _write_the_page_number(line: Any, front: Front, size: int) -> None:
    _write(line, "\t", size)
    for text, counter in front.page_in_word:
        _write(line, text, size)
        if counter:
            make_field(_write(line, "", size).element, _FIELDS[counter])


def _write_the_identity(line: Any, case: Case, front: Front, draft_size: int) -> None:
    """Writes the draft mark, the report's number and its provenance, for a page that has a template's header."""
    if front.draft_mark:
        _write(line, front.draft_mark, draft_size).bold = True
        _write(line, " · ", _SIZE_UNDER_A_TEMPLATES)
    _write(line, " · ".join(filter(None, (case.report.number, front.footer))), _SIZE_UNDER_A_TEMPLATES)


def add(document: Any, case: Case, front: Front) -> None:
    """Adds the lines. A template's header stays as it is, and then one line under its footer says all."""
    width = pages.text_width(document)
    has_a_header = bool(_templates_headers(document))
    title = " · ".join(filter(None, (front.draft_mark, case.report.number, front.label, front.title)))
    for header, footer in _kinds_of_page(document):
        has_a_page_number = _shows_the_page_number(header) or _shows_the_page_number(footer)
        foot = _new_line(footer, width)
        if has_a_header:
            size = _SIZE_UNDER_A_TEMPLATES
            _write_the_identity(foot, case, front, draft_size=_SIZE)
        else:
            size = _SIZE
            head = _new_line(header, width)
            head.paragraph_format.space_after = _SIZE
            _write(head, f"{title}\t{case.device.name}", size)
            _write(foot, front.footer, size)
        if not has_a_page_number:
            _write_the_page_number(foot, front, size)


def add_to_the_cover(document: Any, case: Case, front: Front) -> None:
    """Adds the line at the foot of a template's cover, in a frame, where it moves nothing that is on the cover."""
    cover, text = document.sections[0], document.sections[-1]
    footer = cover.footer
    if cover.different_first_page_header_footer:
        footer = cover.first_page_footer
    if not footer.is_linked_to_previous and _PROVENANCE.search(text_of(footer.part.element)):
        return  # the cover shares its footer with the report

    width = Emu(pages.text_width(document)).twips
    left, top = text.left_margin.twips, Emu(cover.page_height - _ABOVE_THE_COVERS_EDGE).twips
    place = f'w:w="{width}" w:wrap="around" w:hAnchor="page" w:vAnchor="page" w:x="{left}" w:y="{top}"'
    framed = element("w:p", f"<w:pPr><w:framePr {place}/></w:pPr>")
    line = Paragraph(framed, document)
    _set_plainly(line)
    _write_the_identity(line, case, front, _DRAFT_SIZE_ON_A_COVER)
    for run in line.runs:
        run.font.highlight_color = WD_COLOR_INDEX.WHITE  # to be read on a dark picture too
    end_of_the_cover = document.element.xpath("./w:body/w:p[w:pPr/w:sectPr]")[-1]
    end_of_the_cover.addprevious(framed)
