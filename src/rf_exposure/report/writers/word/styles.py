"""The report's styles. Those that a lab's reference file defines stay as the lab made them."""

import io
import zipfile
from dataclasses import dataclass
from typing import Any

from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from rf_exposure.report.writers.word.elements import element, put, remove


@dataclass(frozen=True)
class _Look:
    """What is None comes from the style that this one is based on."""

    based_on: str
    size_pt: float | None = None
    before_pt: float | None = None
    after_pt: float | None = None
    keep_with_next: bool | None = None
    heading: bool = False


# Each comes after the one that it is based on.
_LOOKS = {
    "Normal": _Look("", 9),
    "Body Text": _Look("Normal", before_pt=5, after_pt=3),
    "First Paragraph": _Look("Body Text"),
    "Lead": _Look("Body Text", keep_with_next=True),
    "Verdict": _Look("Body Text", before_pt=10, after_pt=8),
    "Block Text": _Look("Body Text"),
    "List Item": _Look("Body Text", before_pt=1, after_pt=2),
    "Report Note": _Look("Body Text", 8),
    "Table Note": _Look("Body Text", 7, before_pt=3, after_pt=5),
    "Compact": _Look("Body Text", 7.5, before_pt=1.8, after_pt=1.8),
    "Equation": _Look("Compact", 9.5),
    "Cover Subject": _Look("Body Text", 14, before_pt=4, after_pt=24),
    "Draft Mark": _Look("Body Text", 14),
    "Heading 1": _Look("Normal", 17, before_pt=14, after_pt=6, keep_with_next=True, heading=True),
    "Heading 2": _Look("Normal", 12, before_pt=12, after_pt=4, keep_with_next=True, heading=True),
    "Heading 3": _Look("Normal", 10, before_pt=8, after_pt=4, keep_with_next=True, heading=True),
    "Table Caption": _Look("Normal", 8.5, before_pt=7, after_pt=3, keep_with_next=True),
    "Captioned Figure": _Look("Normal", before_pt=7, after_pt=3, keep_with_next=True),
    "Image Caption": _Look("Normal", 8.5, before_pt=0, after_pt=6),
    "toc 1": _Look("Normal", before_pt=3, after_pt=3),
}
_TYPE_OF_REFERENCE = {
    "w:pStyle": WD_STYLE_TYPE.PARAGRAPH,
    "w:rStyle": WD_STYLE_TYPE.CHARACTER,
    "w:tblStyle": WD_STYLE_TYPE.TABLE,
}
_WORDS_OWN = ("Normal", "Body Text", "Block Text", "Heading 1", "Heading 2", "Heading 3", "toc 1")
_NARROW_TEXT = Mm(165)  # between a lab's wider margins, the heads of tables would break within words
_NARROW_TABLE_PT = 6.5
_BEFORE_BORDERS = ("w:keepNext", "w:keepLines")


def names_in(reference: bytes | None) -> set[str]:
    """The styles of a lab's reference file, in lower case, as Word compares them."""
    if not reference:
        return set()
    with zipfile.ZipFile(io.BytesIO(reference)) as parts:
        styles = parse_xml(parts.read("word/styles.xml"))
    return {name.get(qn("w:val"), "").lower() for name in styles.iter(qn("w:name"))}


def named(document: Any, name: str) -> Any:
    """The paragraph style of that name, in whatever case it is written. It is made if there is none."""
    for style in document.styles:
        if style.name and style.name.lower() == name.lower():
            return style
    return document.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=name in _WORDS_OWN)


def _six_digits(accent: str) -> str:
    digits = accent.removeprefix("#").upper()
    if len(digits) == 3:
        return "".join(digit + digit for digit in digits)
    return digits


def _give_look(document: Any, name: str, look: _Look, accent: str) -> None:
    style = named(document, name)
    # A theme's typeface or colour, which pandoc's styles name, would win over any that is set here.
    remove(style.element.xpath("./w:rPr | ./w:pPr/w:spacing"))
    if look.based_on:
        style.base_style = named(document, look.based_on)
    if look.size_pt is not None:
        style.font.size = Pt(look.size_pt)
    if look.before_pt is not None:
        style.paragraph_format.space_before = Pt(look.before_pt)
    if look.after_pt is not None:
        style.paragraph_format.space_after = Pt(look.after_pt)
    style.paragraph_format.keep_with_next = look.keep_with_next
    if look.heading:
        style.font.bold = True
        style.font.color.rgb = RGBColor.from_string(accent)
        level = element("w:outlineLvl", attributes=f'w:val="{int(name[-1]) - 1}"')
        put(style.element.pPr, level, after=(*_BEFORE_BORDERS, "w:spacing"))


def _box_the_verdict(style: Any, accent: str) -> None:
    """The same for a pass and a failure: the words say which."""
    style.paragraph_format.keep_together = True
    style.paragraph_format.left_indent = Pt(8)
    bar = f'<w:left w:val="single" w:sz="24" w:space="5" w:color="{accent}"/>'
    put(style.element.pPr, element("w:pBdr", bar), after=_BEFORE_BORDERS)
    tint = element("w:shd", attributes='w:val="clear" w:color="auto" w:fill="F0F3F6"')
    put(style.element.pPr, tint, after=(*_BEFORE_BORDERS, "w:pBdr"))


def _define_normal_table(document: Any) -> None:
    """Word bases every table style on this one, and pandoc names it without defining it."""
    styles = document.styles.element
    if styles.xpath('./w:style[@w:styleId="TableNormal" or w:name/@w:val="Normal Table"]'):
        return
    for other in styles.xpath('./w:style[@w:type="table"][@w:default]'):
        del other.attrib[qn("w:default")]
    margins = '<w:left w:w="108" w:type="dxa"/><w:right w:w="108" w:type="dxa"/>'
    content = f'<w:name w:val="Normal Table"/><w:semiHidden/><w:tblPr><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>'
    styles.append(element("w:style", content, 'w:type="table" w:default="1" w:styleId="TableNormal"'))


def _define_the_rest(document: Any) -> None:
    """Pandoc uses its styles whether or not the reference file has them."""
    defined = {style.style_id for style in document.styles}
    for tag, style_type in _TYPE_OF_REFERENCE.items():
        for style_id in sorted(set(document.element.xpath(f".//{tag}/@w:val")) - defined):
            name = f"{style_id} (report)" if style_id in document.styles else str(style_id)
            style = document.styles.add_style(name, style_type)
            style.style_id = style_id
            style.base_style = document.styles.default(style_type)
            defined.add(style_id)
    for link in document.styles.element.xpath("./w:style/*[self::w:basedOn or self::w:next or self::w:link]"):
        if link.get(qn("w:val")) not in defined:
            remove([link])


def _set_lists_as_text(document: Any) -> None:
    """Pandoc gives the points of a list the small type of a table's cells."""
    for point in document.element.xpath('./w:body/w:p[w:pPr/w:numPr][w:pPr/w:pStyle/@w:val="Compact"]'):
        point.style = named(document, "List Item").style_id


def define(document: Any, labs_own: set[str], accent: str, text_width: int) -> None:
    """Afterwards every style that the document uses exists. `labs_own` is what `names_in` gives."""
    colour = _six_digits(accent)
    for name, look in _LOOKS.items():
        if name.lower() not in labs_own:
            _give_look(document, name, look, colour)
    if "normal" not in labs_own:
        named(document, "Normal").font.name = "Arial"
    if "compact" not in labs_own and text_width < _NARROW_TEXT:
        named(document, "Compact").font.size = Pt(_NARROW_TABLE_PT)
    if "equation" not in labs_own:
        named(document, "Equation").font.name = "Cambria"  # for units and names, beside Word's Cambria Math
    if "verdict" not in labs_own:
        _box_the_verdict(named(document, "Verdict"), colour)
    _set_lists_as_text(document)
    _define_normal_table(document)
    _define_the_rest(document)
