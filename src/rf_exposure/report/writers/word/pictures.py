"""The size of plots, logos, signatures and photographs."""

from typing import Any

from docx.oxml.ns import qn
from docx.shape import InlineShape
from docx.shared import Emu, Mm, Pt, Twips

from rf_exposure.report.writers.word import styles
from rf_exposure.report.writers.word.elements import remove
from rf_exposure.report.writers.word.pandoc import LOGO_STYLE

_PANDOC_TEXT_WIDTH = Pt(420)  # to which it shrinks a wider picture
_CELL_MARGINS = Twips(2 * 108)
_ROOM_FOR_HEADING_AND_CAPTION = Mm(35)


def _room_across(inline: Any, text_width: int) -> int:
    cell = next(inline.iterancestors(qn("w:tc")), None)
    if cell is None or cell.width is None:
        return text_width
    return int(max(cell.width - _CELL_MARGINS, cell.width // 2))


def fit(document: Any, text_width: int, text_height: int) -> None:
    """Scales each picture to stay within its page or its cell, and keeps its shape."""
    tallest = max(text_height - _ROOM_FOR_HEADING_AND_CAPTION, text_height // 2)
    for inline in document.element.xpath(".//wp:inline"):
        picture = InlineShape(inline)
        if not picture.width or not picture.height:
            continue
        wanted: int = picture.width
        if wanted == _PANDOC_TEXT_WIDTH:
            wanted = text_width
        width = min(wanted, _room_across(inline, text_width), tallest * picture.width // picture.height)
        picture.width, picture.height = Emu(width), Emu(picture.height * width // picture.width)


def forget_sources(document: Any) -> None:
    """Removes the descriptions that pandoc gave the pictures.

    Pandoc describes a picture by its address, which here is the whole picture once more.
    """
    for properties in document.element.xpath('.//pic:cNvPr[starts-with(@descr, "data:")]'):
        del properties.attrib["descr"]


def leave_out_the_logo(document: Any) -> None:
    """Removes the logo of the report's letterhead, for a template that shows its own."""
    remove(styles.paragraphs_in(document, LOGO_STYLE))
