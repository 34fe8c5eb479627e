"""Removes what belonged to a template's placeholder text, so that none of it travels unseen in the report."""

from typing import Any

from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.part import XmlPart
from docx.oxml.ns import qn

from rf_exposure.report.writers.word.elements import relationships_used, remove

# The parts that serve the whole document, by the ends of their relationships' types. The text does not name them.
_OF_THE_WHOLE_DOCUMENT = (
    *("/styles", "/numbering", "/settings", "/webSettings", "/fontTable", "/theme"),
    *("/footnotes", "/endnotes", "/customXml", "/glossaryDocument", "/diagramDrawing"),
)
_NOTES = {RELATIONSHIP_TYPE.FOOTNOTES: "w:footnote", RELATIONSHIP_TYPE.ENDNOTES: "w:endnote"}
_COMMENT_MARKS = ".//w:commentRangeStart | .//w:commentRangeEnd | .//w:commentReference"


def _with_only_cited_notes(document: Any, part: Any, tag: str) -> Any:
    """Copies the part of footnotes or endnotes, with only the separators and the notes that the text still cites."""
    notes = XmlPart.load(part.partname, part.content_type, part.blob, part.package)
    cited = document.element.xpath(f".//{tag}Reference/@w:id")
    for note in notes.element.findall(qn(tag)):
        if note.get(qn("w:type"), "normal") == "normal" and note.get(qn("w:id")) not in cited:
            remove([note])
    for used_id in sorted(relationships_used(notes.element)):
        notes.rels[used_id] = part.rels[used_id]
    return notes


def drop(document: Any) -> None:
    """Removes the comments, macros and thumbnail, and the pictures, headers and notes that nothing shows any more."""
    remove(document.element.xpath(_COMMENT_MARKS))
    relationships = document.part.rels
    used_ids = relationships_used(document.element)
    for related_id, related in list(relationships.items()):
        if related.reltype in _NOTES:
            notes = _with_only_cited_notes(document, related.target_part, _NOTES[related.reltype])
            relationships.add_relationship(related.reltype, notes, related_id)
        elif related_id not in used_ids and not related.reltype.endswith(_OF_THE_WHOLE_DOCUMENT):
            del relationships[related_id]
    of_the_file = document.part.package.rels
    for related_id, related in list(of_the_file.items()):
        if related.reltype == RELATIONSHIP_TYPE.THUMBNAIL or "digital-signature" in related.reltype:
            del of_the_file[related_id]
