"""What python-docx has no call for, written into the document's XML. Word needs the children in the schema's order."""

from collections.abc import Sequence
from typing import Any

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn

_RULES = "".join(f'<w:{side} w:val="single" w:sz="4" w:color="BFC5CC"/>' for side in ("top", "bottom", "insideH"))
_CELL_MARGINS = '<w:left w:w="45" w:type="dxa"/><w:right w:w="45" w:type="dxa"/>'


def _element(tag: str, content: str = "", attributes: str = "") -> Any:
    return parse_xml(f"<{tag} {nsdecls('w')} {attributes}>{content}</{tag}>")


def _insert(parent: Any, child: Any, before: Sequence[str]) -> None:
    """Before the first child that has one of those tags, or else at the end."""
    later_tags = {qn(tag) for tag in before}
    for sibling in parent:
        if sibling.tag in later_tags:
            sibling.addprevious(child)
            return
    parent.append(child)


def forget_typefaces(style: Any) -> None:
    """A theme's typeface, which pandoc's styles name, would win over any that is set later."""
    for typefaces in style.element.xpath("./w:rPr/w:rFonts"):
        typefaces.getparent().remove(typefaces)


def rule_tables_with_heads(document: Any) -> None:
    for properties in document.element.xpath("./w:body/w:tbl[w:tr/w:trPr/w:tblHeader]/w:tblPr"):
        _insert(properties, _element("w:tblBorders", _RULES), before=("w:tblLayout", "w:tblCellMar", "w:tblLook"))
        _insert(properties, _element("w:tblCellMar", _CELL_MARGINS), before=("w:tblLook",))


def add_field_after(run: Any, field: str, size_pt: int) -> None:
    """`field` is Word's name for it, such as PAGE."""
    placeholder = f'<w:r><w:rPr><w:sz w:val="{2 * size_pt}"/></w:rPr><w:t>1</w:t></w:r>'
    run.element.addnext(_element("w:fldSimple", placeholder, f'w:instr="{field}"'))


def number_pages_from(document: Any, first_page: int) -> None:
    first_section = document.element.xpath(".//w:sectPr")[0]
    numbering = _element("w:pgNumType", attributes=f'w:start="{first_page}"')
    _insert(first_section, numbering, before=("w:cols", "w:titlePg", "w:docGrid"))
