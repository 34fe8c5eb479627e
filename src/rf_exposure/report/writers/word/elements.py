"""What python-docx has no call for, written into the document's XML. Word needs the children in the schema's order."""

from collections.abc import Sequence
from typing import Any

from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn

_RELATIONSHIP_ATTRIBUTES = (qn("r:id").removesuffix("id"), "{urn:schemas-microsoft-com:office:office}relid")
_PICTURES = (qn("a:blip"), "{urn:schemas-microsoft-com:vml}imagedata")
_SHOWN_WITHOUT_TEXT = (qn("w:drawing"), qn("w:pict"), qn("w:object"), qn("w:tbl"), qn("w:fldSimple"), qn("w:fldChar"))


def element(tag: str, content: str = "", attributes: str = "") -> Any:
    """Makes an XML element. `content` and `attributes` are XML, and never a user's text."""
    return parse_xml(f"<{tag} {nsdecls('w', 'm')} {attributes}>{content}</{tag}>")


def remove(unwanted: Sequence[Any]) -> None:
    """Takes the elements out of the document."""
    for one in unwanted:
        one.getparent().remove(one)


def put(parent: Any, child: Any, after: Sequence[str]) -> None:
    """Puts a child in place of any that has its tag. `after` names every child that the schema puts before it."""
    remove(parent.findall(child.tag))
    earlier_tags = set(map(qn, after))
    position = 0
    for index, sibling in enumerate(parent):
        if sibling.tag in earlier_tags:
            position = index + 1
    parent.insert(position, child)


def setting(parent: Any, *path: str) -> str | None:
    """Gives the value of the element at this path of tags: None if there is none, and "" if it has no value."""
    found = parent.find("/".join(map(qn, path)))
    if found is None:
        return None
    return str(found.get(qn("w:val"), ""))


def text_of(parent: Any) -> str:
    """Joins all the text within, also that of fields, content controls and text boxes."""
    return "".join(text.text or "" for text in parent.iter(qn("w:t")))


def is_blank(parent: Any) -> bool:
    """Tells whether an element shows nothing on the page."""
    return not text_of(parent).strip() and not list(parent.iter(*_SHOWN_WITHOUT_TEXT))


def has_a_picture(parent: Any) -> bool:
    """Tells whether there is a picture anywhere inside an element."""
    return bool(list(parent.iter(*_PICTURES)))


def make_field(run: Any, instruction: str) -> None:
    """Turns a run's element into a field, such as PAGE. Its text, if any, shows until the field is updated."""
    field = element("w:fldSimple")
    field.set(qn("w:instr"), instruction)
    run.addprevious(field)
    field.append(run)


def field_instructions(parent: Any) -> str:
    """Joins the instructions of all the fields within. Word may spread one instruction over several runs."""
    instructions = ""
    for one in parent.iter(qn("w:fldSimple"), qn("w:fldChar"), qn("w:instrText")):
        if one.tag == qn("w:instrText"):
            instructions += one.text or ""
        else:
            instructions += f"\n{one.get(qn('w:instr'), '')}\n"
    return instructions


def references(parent: Any) -> list[tuple[Any, str]]:
    """Lists each element that points to a picture, a link or another part, with the attribute that does so."""
    found = []
    for one in parent.iter("*"):
        for attribute, value in one.attrib.items():
            if value and attribute.startswith(_RELATIONSHIP_ATTRIBUTES):
                found.append((one, attribute))
    return found


def relationships_used(parent: Any) -> set[str]:
    """Gives the ids of the relationships that an element refers to."""
    used = set()
    for one, attribute in references(parent):
        used.add(one.get(attribute))
    return used


def related_parts(document: Any, *kinds: str) -> list[Any]:
    """Lists the parts of the file that the document has these kinds of relationship to."""
    parts = []
    for related in document.part.rels.values():
        if related.reltype in kinds:
            parts.append(related.target_part)
    return parts


def headers_and_footers(document: Any) -> list[Any]:
    """Lists the parts of a document that are headers or footers."""
    return related_parts(document, RELATIONSHIP_TYPE.HEADER, RELATIONSHIP_TYPE.FOOTER)
