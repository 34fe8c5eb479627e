"""Word's numbered lists, which also number headings: reads what a paragraph shows, and adds a list."""

from typing import Any

from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml.ns import qn

from rf_exposure.report.writers.word import styles
from rf_exposure.report.writers.word.elements import element, put, related_parts, remove, setting

_BLANK_NAME = "ReportUnnumbered"
_BLANK_LIST = (
    f'<w:name w:val="{_BLANK_NAME}"/>'
    '<w:lvl w:ilvl="0"><w:numFmt w:val="none"/><w:suff w:val="nothing"/><w:lvlText w:val=""/></w:lvl>'
)


def _child(parent: Any, tag: str, attribute: str, value: str | None) -> Any:
    for child in parent.findall(qn(tag)):
        if child.get(qn(attribute)) == value:
            return child
    return None


def definition_of(numbering: Any, list_id: str | None) -> Any:
    """Finds the element that defines the levels of a list, or gives None. `numbering` is the root of all lists."""
    instance = _child(numbering, "w:num", "w:numId", list_id)
    if instance is None:
        return None
    definition = _child(numbering, "w:abstractNum", "w:abstractNumId", setting(instance, "w:abstractNumId"))
    if definition is None:
        return None
    list_style = setting(definition, "w:numStyleLink")
    for other in numbering.findall(qn("w:abstractNum")):
        if list_style and setting(other, "w:styleLink") == list_style:
            return other
    return definition


def level_of(document: Any, holder: Any) -> Any:
    """Finds the level of a list that numbers a paragraph's or a style's element. Gives None if no number shows."""
    if not related_parts(document, RELATIONSHIP_TYPE.NUMBERING):
        return None
    list_id = styles.inherited(document, holder, "w:numPr", "w:numId")
    definition = definition_of(document.part.numbering_part.element, list_id)
    if definition is None:
        return None
    level = _child(definition, "w:lvl", "w:ilvl", styles.inherited(document, holder, "w:numPr", "w:ilvl") or "0")
    # LibreOffice puts even unnumbered headings in a list, whose format is "none".
    if level is None or setting(level, "w:numFmt") == "none" or not setting(level, "w:lvlText"):
        return None
    return level


def mend(document: Any) -> None:
    """Puts each level's style where the schema wants it. LibreOffice writes it too early."""
    for style in document.part.numbering_part.element.xpath(".//w:lvl/w:pStyle"):
        put(style.getparent(), style, after=("w:start", "w:numFmt", "w:lvlRestart"))


def add(document: Any, definition: Any) -> Any:
    """Adds a list with this definition of its levels, and gives the list's element, which has its `numId`."""
    numbering = document.part.numbering_part.element
    taken = list(map(int, numbering.xpath("./w:abstractNum/@w:abstractNumId")))
    definition_id = max(taken, default=0) + 1
    definition.set(qn("w:abstractNumId"), str(definition_id))
    remove(definition.findall(qn("w:nsid")))  # Word takes two lists with the same one for one list
    numbering.insert_element_before(definition, "w:num", "w:numIdMacAtCleanup")
    return numbering.add_num(definition_id)


def enter(holder: Any, list_id: int, level: int) -> None:
    """Puts a paragraph's or a style's element in a list."""
    numbering = holder.get_or_add_pPr().get_or_add_numPr()
    numbering[:] = [element("w:ilvl", attributes=f'w:val="{level}"'), element("w:numId", "", f'w:val="{list_id}"')]


def take_the_number_off(document: Any, holder: Any) -> None:
    """Keeps a paragraph's or a style's element from showing the number that it inherits, if it inherits one.

    It goes into a list that shows nothing. Word's list 0 would do the same, but the tests' validator refuses that.
    """
    if level_of(document, holder) is None:
        return
    numbering = document.part.numbering_part.element
    blank = f'../w:abstractNum[w:name/@w:val="{_BLANK_NAME}"]/@w:abstractNumId'
    instances = numbering.xpath(f"./w:num[w:abstractNumId/@w:val = {blank}]")
    if not instances:
        instances = [add(document, element("w:abstractNum", _BLANK_LIST))]
    enter(holder, instances[0].numId, 0)
