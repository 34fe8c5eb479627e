"""Moves the report that pandoc made into a lab's emptied template, with its styles, lists, pictures and links."""

import copy
import itertools
from typing import Any

from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml.ns import qn

from rf_exposure.report.writers.word import lists, styles
from rf_exposure.report.writers.word.elements import headers_and_footers, references, related_parts

_LANGUAGE = "./w:docDefaults/w:rPrDefault/w:rPr/w:lang"


def _use_the_templates_styles(report: Any, document: Any) -> None:
    """Matches the styles by name. Their ids differ between files: a German Word calls Heading 1 berschrift1."""
    names = {}
    for style in report.styles:
        names[style.style_id] = style.name
    for tag, style_type in styles.TYPE_OF_REFERENCE.items():
        new_ids: dict[str, str] = {}
        for use in report.element.body.iter(qn(tag)):
            if use.val not in new_ids:
                new_ids[use.val] = styles.named(document, names.get(use.val, use.val), style_type).style_id
            use.val = new_ids[use.val]


def _supply_missing_parts(report: Any, document: Any) -> None:
    """Gives the template pandoc's lists, theme or table of fonts, where it has none."""
    for kind in (RELATIONSHIP_TYPE.NUMBERING, RELATIONSHIP_TYPE.THEME, RELATIONSHIP_TYPE.FONT_TABLE):
        if not related_parts(document, kind):
            document.part.relate_to(report.part.part_related_by(kind), kind)


def _bring_the_lists(report: Any, document: Any) -> None:
    if document.part.numbering_part is report.part.numbering_part:
        return
    numbering = report.part.numbering_part.element
    new_ids: dict[int, int] = {}
    for use in report.element.xpath(".//w:numPr/w:numId"):
        if use.val not in new_ids:
            added = lists.add(document, copy.deepcopy(lists.definition_of(numbering, str(use.val))))
            added.extend(numbering.num_having_numId(use.val).lvlOverride_lst)
            new_ids[use.val] = added.numId
        use.val = new_ids[use.val]


def _bring_the_pictures_and_links(report: Any, document: Any) -> None:
    new_ids: dict[str, str] = {}
    for holder, attribute in references(report.element.body):
        old_id = holder.get(attribute)
        if old_id not in new_ids:
            related = report.part.rels[old_id]
            if related.is_external:
                new_ids[old_id] = document.part.relate_to(related.target_ref, related.reltype, is_external=True)
            else:
                picture = related.target_part
                picture.partname = document.part.package.next_partname(f"/word/media/report%d.{picture.partname.ext}")
                new_ids[old_id] = document.part.relate_to(picture, related.reltype)
        holder.set(attribute, new_ids[old_id])


def _avoid_the_templates_ids(report: Any, kept: list[Any]) -> None:
    """Renumbers the report's bookmarks, and all pictures, so that none shares its id with a `kept` element."""
    taken = set()
    for block in kept:
        for one in block.iter("*"):
            taken |= {one.get(qn("w:id")), one.get("id")}
    free_ids = (str(number) for number in itertools.count(1) if str(number) not in taken)
    new_ids = {}
    for old_id in report.element.xpath(".//w:bookmarkStart/@w:id"):
        new_ids[old_id] = next(free_ids)
    for mark in report.element.xpath(".//w:bookmarkStart | .//w:bookmarkEnd"):
        mark.set(qn("w:id"), new_ids[mark.get(qn("w:id"))])
    for block in (report.element, *kept):
        for picture in block.iter(qn("wp:docPr")):
            picture.set("id", next(free_ids))


def _take_the_reports_language(report: Any, document: Any) -> None:
    """Sets the language that Word checks the spelling in. A template's British English stays for an English report."""
    for language in report.styles.element.xpath(f"{_LANGUAGE}/@w:val"):
        for labs in document.styles.element.xpath(_LANGUAGE):
            if not labs.get(qn("w:val"), "").startswith(language):
                labs.set(qn("w:val"), language)


def move(report: Any, document: Any, cover_blocks: list[Any]) -> None:
    """Fills `document`, the emptied template, with the text of `report`."""
    _use_the_templates_styles(report, document)
    _supply_missing_parts(report, document)
    lists.mend(document)
    _bring_the_lists(report, document)
    _bring_the_pictures_and_links(report, document)
    running = []
    for part in headers_and_footers(document):
        running.append(part.element)
    _avoid_the_templates_ids(report, cover_blocks + running)
    _take_the_reports_language(report, document)
    document.element.body[:0] = report.element.body.xpath("./*[not(self::w:sectPr)]")
