"""The report's styles. Those that a lab's template defines stay as the lab made them."""

from dataclasses import dataclass
from typing import Any

from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from rf_exposure.report.writers.word.elements import element, put, remove, setting


@dataclass(frozen=True)
class _Look:
    """The look of one style. What is None comes from the style that this one is based on."""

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
    "Compact": _Look("Body Text", before_pt=1.8, after_pt=1.8),
    "Equation": _Look("Compact", 9.5),
    "Cover Subject": _Look("Body Text", 14, before_pt=4, after_pt=24),
    "Draft Mark": _Look("Body Text", 14),
    "Report Letterhead": _Look("Body Text"),
    "Report Logo": _Look("Body Text"),
    "Title": _Look("Normal", 17, before_pt=14, after_pt=6, keep_with_next=True, heading=True),
    "Heading 1": _Look("Normal", 17, before_pt=14, after_pt=6, keep_with_next=True, heading=True),
    "Heading 2": _Look("Normal", 12, before_pt=12, after_pt=4, keep_with_next=True, heading=True),
    "Heading 3": _Look("Normal", 10, before_pt=8, after_pt=4, keep_with_next=True, heading=True),
    "Table Caption": _Look("Normal", 8.5, before_pt=7, after_pt=3, keep_with_next=True),
    "Captioned Figure": _Look("Normal", before_pt=7, after_pt=3, keep_with_next=True),
    "Image Caption": _Look("Normal", 8.5, before_pt=0, after_pt=6),
    "toc 1": _Look("Normal", before_pt=3, after_pt=3),
}
TYPE_OF_REFERENCE = {
    "w:pStyle": WD_STYLE_TYPE.PARAGRAPH,
    "w:rStyle": WD_STYLE_TYPE.CHARACTER,
    "w:tblStyle": WD_STYLE_TYPE.TABLE,
}
_WORDS_OWN = ("Normal", "Body Text", "Block Text", "Title", "Heading 1", "Heading 2", "Heading 3", "toc 1")
_CAPTIONS = ("Table Caption", "Image Caption")
_NOT_RUNNING_TEXT = ("Compact", "Table Note", "Report Letterhead", "Report Logo", "Cover Subject", "Draft Mark")
_NARROW_TEXT = Mm(165)  # between a lab's wider margins, the heads of tables would break within words
_TABLE_PT = 7.5
_NARROW_TABLE_PT = 6.5
_BEFORE_BORDERS = ("w:keepNext", "w:keepLines")


def names_in(document: Any) -> set[str]:
    """Lists a template's paragraph styles, and Table if it is one for tables, in lower case, as Word compares them."""
    names = set()
    for style in document.styles:
        name = (style.name or "").lower()
        wanted_type = WD_STYLE_TYPE.TABLE if name == "table" else WD_STYLE_TYPE.PARAGRAPH
        if style.type == wanted_type:
            names.add(name)
    return names


def find(document: Any, name: str) -> Any:
    """Finds the style of that name, in whatever case it is written, or gives None."""
    for style in document.styles:
        if style.name and style.name.lower() == name.lower():
            return style
    return None


def named(document: Any, name: str, style_type: WD_STYLE_TYPE = WD_STYLE_TYPE.PARAGRAPH) -> Any:
    """Gives the style of that name and type. It is made if there is none."""
    style = find(document, name)
    if style is None:
        taken = set(document.styles.element.xpath("./w:style/@w:styleId"))
        style = document.styles.add_style(name, style_type, builtin=name in _WORDS_OWN)
        if name != "Normal":
            style.base_style = document.styles.default(style_type)
        while style.style_id in taken:
            style.style_id += "0"
    if style.type != style_type:
        return named(document, f"{name} (report)", style_type)
    return style


def paragraphs_in(document: Any, name: str) -> list[Any]:
    """Lists the elements of the paragraphs, outside tables, that have the style of that name."""
    style_id = named(document, name).style_id
    paragraphs = []
    for paragraph in document.element.body.p_lst:
        if paragraph.style == style_id:
            paragraphs.append(paragraph)
    return paragraphs


def lineage(document: Any, style_id: str | None) -> list[Any]:
    """Lists the elements of a style and of those that it is based on, the nearest first."""
    by_id = {}
    for style in document.styles.element.style_lst:
        by_id[style.styleId] = style
    found = []
    while style_id and style_id in by_id:
        found.append(by_id.pop(style_id))
        style_id = setting(found[-1], "w:basedOn")
    return found


def inherited(document: Any, holder: Any, *path: str) -> str | None:
    """Gives a paragraph property of a paragraph's or a style's element: its own, or else that of its styles."""
    parent_id = setting(holder, "w:pPr", "w:pStyle") or setting(holder, "w:basedOn")
    for source in (holder, *lineage(document, parent_id)):
        value = setting(source, "w:pPr", *path)
        if value is not None:
            return value
    return None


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
    if name.startswith("Heading"):
        level = element("w:outlineLvl", attributes=f'w:val="{int(name[-1]) - 1}"')
        put(style.element.pPr, level, after=(*_BEFORE_BORDERS, "w:spacing"))


def _follow_the_labs_captions(document: Any, name: str) -> None:
    """Takes the type of Word's own Caption style, which is the one that a lab's template usually has."""
    style = named(document, name)
    style.base_style = named(document, "Caption")
    style.font.size = None


def set_flush_left(layout: Any) -> None:
    """Undoes the indents, line spacing and justification of a lab's running text, in a paragraph format."""
    layout.left_indent = layout.right_indent = layout.first_line_indent = Pt(0)
    layout.alignment = WD_ALIGN_PARAGRAPH.LEFT
    layout.line_spacing = 1.0


def _box_the_verdict(style: Any, accent: str) -> None:
    """Gives the verdict a tint and a bar. They are the same for a pass and a failure: the words say which."""
    style.paragraph_format.keep_together = True
    style.paragraph_format.left_indent = Pt(8)
    bar = f'<w:left w:val="single" w:sz="24" w:space="5" w:color="{accent}"/>'
    put(style.element.pPr, element("w:pBdr", bar), after=_BEFORE_BORDERS)
    tint = element("w:shd", attributes='w:val="clear" w:color="auto" w:fill="F0F3F6"')
    put(style.element.pPr, tint, after=(*_BEFORE_BORDERS, "w:pBdr"))


def _define_normal_table(document: Any) -> None:
    """Defines the style on which Word bases every table style. Pandoc names it without defining it."""
    styles = document.styles.element
    if styles.xpath('./w:style[@w:styleId="TableNormal" or w:name/@w:val="Normal Table"]'):
        return
    for other in styles.xpath('./w:style[@w:type="table"][@w:default]'):
        del other.attrib[qn("w:default")]
    margins = '<w:left w:w="108" w:type="dxa"/><w:right w:w="108" w:type="dxa"/>'
    content = f'<w:name w:val="Normal Table"/><w:semiHidden/><w:tblPr><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>'
    styles.append(element("w:style", content, 'w:type="table" w:default="1" w:styleId="TableNormal"'))


def _define_the_rest(document: Any) -> None:
    """Defines each style that is used but missing, and drops the links to others that are missing."""
    defined = set()
    for style in document.styles:
        defined.add(style.style_id)
    for tag, style_type in TYPE_OF_REFERENCE.items():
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
    """Gives the points of lists their own style. Pandoc gives them the small type of a table's cells."""
    for point in paragraphs_in(document, "Compact"):
        if point.xpath("./w:pPr/w:numPr"):
            point.style = named(document, "List Item").style_id


def define(document: Any, labs_own: set[str], accent: str, text_width: int) -> None:
    """Defines every style that the document uses. `labs_own` is what `names_in` gives."""
    colour = _six_digits(accent)
    for name, look in _LOOKS.items():
        if name.lower() not in labs_own:
            _give_look(document, name, look, colour)
    for name in _CAPTIONS:
        if "caption" in labs_own and name.lower() not in labs_own:
            _follow_the_labs_captions(document, name)
    for name in _NOT_RUNNING_TEXT:
        if name.lower() not in labs_own:
            set_flush_left(named(document, name).paragraph_format)
    if "normal" not in labs_own:
        named(document, "Normal").font.name = "Arial"
    cells = named(document, "Compact").font
    if "compact" not in labs_own or cells.size is None:  # pandoc's has no size, and figures would break in its 12 pt
        cells.size = Pt(_TABLE_PT)
        if text_width < _NARROW_TEXT:
            cells.size = Pt(_NARROW_TABLE_PT)
    if "equation" not in labs_own:
        named(document, "Equation").font.name = "Cambria"  # for units and names, beside Word's Cambria Math
    if "verdict" not in labs_own:
        _box_the_verdict(named(document, "Verdict"), colour)
    _set_lists_as_text(document)
    _define_normal_table(document)
    _define_the_rest(document)
