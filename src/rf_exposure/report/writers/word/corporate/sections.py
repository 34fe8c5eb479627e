"""The sections of a template, each of which has its own paper, margins, header and footer."""

import copy
from typing import Any

from docx.enum.section import WD_SECTION_START
from docx.oxml.ns import qn

from rf_exposure.report.writers.word import headings
from rf_exposure.report.writers.word.elements import is_blank, setting

_SECTIONS = "w:sectPr[not(ancestor::w:sectPrChange)]"  # those within a tracked change are earlier states
_BLOCKS = "*[self::w:p or self::w:tbl][not(ancestor::w:p or ancestor::w:tbl)]"


def blocks_of(document: Any) -> list[Any]:
    """Lists the paragraphs and tables of the text, also those within content controls."""
    return list(document.element.body.xpath(f".//{_BLOCKS}"))


def blocks_after(place: Any) -> list[Any]:
    """Lists the blocks of the document that come after an element."""
    return list(place.xpath(f"following::{_BLOCKS}"))


def holding(block: Any) -> Any:
    """Finds the properties of the section that a block is in. Word keeps them at the section's end."""
    return block.xpath(f"(.//{_SECTIONS} | following::{_SECTIONS})[1]")[0]


def following(section: Any) -> Any:
    """Gives the section that comes after this one."""
    return section.xpath(f"following::{_SECTIONS}[1]")[0]


def name_inherited_headers(document: Any) -> None:
    """Has each section name the headers and footers that it takes from earlier ones, which may then be removed."""
    latest: dict[tuple[str, str], Any] = {}
    for section in document.element.xpath(f".//{_SECTIONS}"):
        own = {}
        for reference in section.xpath("./w:headerReference | ./w:footerReference"):
            own[reference.tag, reference.get(qn("w:type"))] = reference
        for kind, reference in latest.items():
            if kind not in own:
                section.insert(0, copy.deepcopy(reference))
        latest |= own


def of_the_text(document: Any, candidates: list[Any]) -> Any:
    """Finds the section for the report: that of the first heading among these blocks, or else of the first text."""
    heading_ids = headings.style_ids(document)
    for block in candidates:
        if setting(block, "w:pPr", "w:pStyle") in heading_ids:
            return holding(block)
    for block in candidates:
        if not is_blank(block):
            return holding(block)
    return document.element.body.sectPr


def follow_a_cover(section: Any, was_the_covers: bool) -> None:
    """Starts the section on a new page. If the cover was its first page, what it said of that page goes."""
    if was_the_covers or section.start_type in (WD_SECTION_START.CONTINUOUS, WD_SECTION_START.NEW_COLUMN):
        section.start_type = WD_SECTION_START.NEW_PAGE
    if not was_the_covers:
        return
    section.titlePg_val = False
    for numbering in section.findall(qn("w:pgNumType")):
        numbering.attrib.pop(qn("w:start"), None)
    for borders in section.findall(qn("w:pgBorders")):
        if borders.attrib.pop(qn("w:display"), None) == "firstPage":
            section.remove(borders)
