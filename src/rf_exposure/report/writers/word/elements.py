"""What python-docx has no call for, written into the document's XML. Word needs the children in the schema's order."""

from collections.abc import Sequence
from typing import Any

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn


def element(tag: str, content: str = "", attributes: str = "") -> Any:
    """`content` and `attributes` are XML, and never a user's text."""
    return parse_xml(f"<{tag} {nsdecls('w', 'm')} {attributes}>{content}</{tag}>")


def remove(unwanted: Sequence[Any]) -> None:
    for one in unwanted:
        one.getparent().remove(one)


def put(parent: Any, child: Any, after: Sequence[str]) -> None:
    """In place of any child of its tag. `after` names every child that the schema puts before it."""
    remove(parent.findall(child.tag))
    earlier_tags = {qn(tag) for tag in after}
    position = 0
    for index, sibling in enumerate(parent):
        if sibling.tag in earlier_tags:
            position = index + 1
    parent.insert(position, child)


def make_field(run: Any, instruction: str) -> None:
    """Turns an empty run into a field, such as PAGE. It stores no value: only the word processor knows the pages."""
    field = element("w:fldSimple")
    field.set(qn("w:instr"), instruction)
    run.element.addprevious(field)
    field.append(run.element)
