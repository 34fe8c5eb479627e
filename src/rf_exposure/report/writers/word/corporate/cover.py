"""A template's cover: takes it off, with the placeholder text after it, and puts it back before the report."""

import copy
from dataclasses import dataclass
from typing import Any

from docx.enum.section import WD_SECTION_START
from docx.oxml.ns import qn

from rf_exposure.report.writers.word import headings, lists, styles
from rf_exposure.report.writers.word.corporate import sections
from rf_exposure.report.writers.word.elements import element, is_blank, remove, setting

_ON = ("", "1", "true", "on")
_PAGE_BREAKS = './/w:br[@w:type="page"][not(ancestor::w:txbxContent or ancestor::w:del)]'
# As low as a paragraph can be, so that a cover that fills its page does not run over.
_LAST_PARAGRAPH = '<w:pPr><w:spacing w:before="0" w:after="0" w:line="20" w:lineRule="exact"/></w:pPr>'


@dataclass(frozen=True)
class _End:
    """Says where a cover ends: `first_cut` is the first element that is no part of it."""

    first_cut: Any
    section: Any  # the properties of the section that the cover ends in
    later_blocks: list[Any]


def _starts_a_page(document: Any, block: Any) -> bool:
    """Tells whether a block asks for a new page. That of a cover's own first line, unless a heading, ends nothing."""
    paragraph = next(block.iter(qn("w:p")), None)  # the block itself, or the first in a table
    if paragraph is None or styles.inherited(document, paragraph, "w:pageBreakBefore") not in _ON:
        return False
    return block is not sections.blocks_of(document)[0] or paragraph.style in headings.style_ids(document)


def _end_after(paragraph: Any) -> _End:
    """Ends the cover with a paragraph that ends a section."""
    mark = element("w:p")
    paragraph.addnext(mark)
    return _End(mark, paragraph.pPr.sectPr, sections.blocks_after(mark))


def _find_the_end(document: Any) -> _End | None:
    """Finds the first break that starts a page. Failing that, a continuous section break will do."""
    continuous = []
    for block in sections.blocks_of(document):
        if _starts_a_page(document, block):
            return _End(block, sections.holding(block), [block, *sections.blocks_after(block)])
        if block.tag != qn("w:p"):
            continue
        page_breaks = block.xpath(_PAGE_BREAKS)
        if page_breaks:
            return _End(page_breaks[0], sections.holding(block), sections.blocks_after(block))
        for section in block.xpath("./w:pPr/w:sectPr"):
            if sections.following(section).start_type != WD_SECTION_START.CONTINUOUS:
                return _end_after(block)
            continuous.append(block)
    if continuous:
        return _end_after(continuous[0])
    return None


def _is_running_text(document: Any, blocks: list[Any]) -> bool:
    """Tells whether these blocks have a numbered heading, or the verdict of an earlier report. No cover has."""
    heading_ids = headings.style_ids(document)
    verdict = styles.find(document, "Verdict")
    for block in blocks:
        style_id = setting(block, "w:pPr", "w:pStyle")
        if is_blank(block):
            continue
        if style_id in heading_ids and lists.level_of(document, block) is not None:
            return True
        if verdict is not None and style_id == verdict.style_id:
            return True
    return False


def _cut_from(first_cut: Any, body: Any) -> None:
    """Removes an element and all that follows it, however deep in runs and content controls it lies."""
    place = first_cut
    while place is not body:
        remove(list(place.itersiblings()))
        place = place.getparent()
    paragraph = next(first_cut.iterancestors(qn("w:p")), None)
    remove([first_cut])
    if paragraph is not None and is_blank(paragraph):
        remove([paragraph])


def _remove_loose_bookmarks(holder: Any) -> None:
    """Removes each bookmark whose other end was cut off."""
    starts, ends = list(holder.iter(qn("w:bookmarkStart"))), list(holder.iter(qn("w:bookmarkEnd")))
    ended = set()
    for end in ends:
        ended.add(end.get(qn("w:id")))
    started = set()
    for start in starts:
        started.add(start.get(qn("w:id")))
    whole = started & ended
    halves = []
    for mark in starts + ends:
        if mark.get(qn("w:id")) not in whole:
            halves.append(mark)
    remove(halves)


def _blocks_before(document: Any, end: _End) -> list[Any]:
    """Cuts the template's text at the end of its cover, and lists what is left. Gives nothing if that is no cover."""
    body = document.element.body
    _cut_from(end.first_cut, body)
    if end.section.getparent() is not None:
        remove([end.section])
    if not sections.blocks_of(document) or _is_running_text(document, sections.blocks_of(document)):
        return []
    _remove_loose_bookmarks(body)
    last = element("w:p", _LAST_PARAGRAPH)
    last.set_sectPr(end.section)
    return [*body, last]


def take_off(document: Any) -> list[Any]:
    """Empties the template, and gives the blocks of its cover, which make a section of their own, if it has one."""
    sections.name_inherited_headers(document)
    end = _find_the_end(document)
    text_section = sections.of_the_text(document, sections.blocks_of(document))
    blocks = []
    if end is not None:
        after_the_cover = sections.of_the_text(document, end.later_blocks)
        blocks = _blocks_before(document, end)
        if blocks:
            text_section = copy.deepcopy(after_the_cover)
            sections.follow_a_cover(text_section, was_the_covers=after_the_cover is end.section)
    document.element.body[:] = [text_section]
    return blocks


def put_back(document: Any, blocks: list[Any]) -> None:
    """Puts the cover before the report. Where both have a bookmark of one name, the report's stays."""
    body = document.element.body
    taken = set(body.xpath(".//w:bookmarkStart/@w:name"))
    for block in blocks:
        for start in block.iter(qn("w:bookmarkStart")):
            if start.get(qn("w:name")) in taken:
                start.set(qn("w:name"), f"cover_{start.get(qn('w:id'))}")
    body[:0] = blocks
