"""The width of tables, their rules, and where a page may end in one."""

from typing import Any

from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml.ns import qn
from docx.shared import Mm, Pt
from docx.table import Table
from docx.text.paragraph import Paragraph

from rf_exposure.report.writers.word import styles
from rf_exposure.report.writers.word.elements import element, put
from rf_exposure.report.writers.word.pandoc import SIGNATURES_BOOKMARK

_RULES = "".join(f'<w:{side} w:val="single" w:sz="4" w:color="BFC5CC"/>' for side in ("top", "bottom", "insideH"))
_CELL_MARGINS = '<w:left w:w="45" w:type="dxa"/><w:right w:w="45" w:type="dxa"/>'
_BEFORE_BORDERS = ("w:tblStyle", "w:tblW", "w:jc", "w:tblInd")
_UNBROKEN_ROWS = 9  # a table of no more stays on one page
_ROWS_AT_A_BREAK = 3  # the fewest that a longer one leaves on either side


def _cells(row: Any) -> list[Any]:
    """Lists a row's cells. One that spans columns is listed only once."""
    cells = row.cells
    firsts = []
    column = 0
    while column < len(cells):
        firsts.append(cells[column])
        column += cells[column].grid_span
    return firsts


def _fill_the_width(table: Any, rows: list[list[Any]], text_width: int) -> None:
    """Spreads the columns over the width of the text.

    Pandoc rounds their shares down, and lays them out on a page of its own.
    """
    shares = []
    for column in table.columns:
        shares.append(column.width or 0)
    if not all(shares):
        return
    widths = []
    for share in shares:
        widths.append(text_width * share // sum(shares))
    for column, width in zip(table.columns, widths, strict=True):
        column.width = width
    for cells in rows:
        column = 0
        for cell in cells:
            cell.width = sum(widths[column : column + cell.grid_span])
            column += cell.grid_span


def _keep_with_next(cells: list[Any]) -> None:
    for cell in cells:
        for paragraph in cell.paragraphs:
            paragraph.paragraph_format.keep_with_next = True


def _break_well(properties: Any, rows: list[list[Any]], note_style_id: str) -> None:
    """Keeps a page from ending within a row, after the title of a group, or between a table and its notes."""
    for row in properties.xpath("../w:tr"):
        put(row.get_or_add_trPr(), element("w:cantSplit"), after=())
    for index, cells in enumerate(rows[:-1]):
        near_an_end = index < _ROWS_AT_A_BREAK or index >= len(rows) - _ROWS_AT_A_BREAK
        if len(rows) <= _UNBROKEN_ROWS or near_an_end or len(cells) == 1:
            _keep_with_next(cells)
    if note_style_id in properties.xpath("../following-sibling::*[1]/w:pPr/w:pStyle/@w:val"):
        _keep_with_next(rows[-1])


def _house_look(properties: Any, rows: list[list[Any]]) -> None:
    has_a_head = bool(properties.xpath("../w:tr/w:trPr/w:tblHeader"))
    if has_a_head:
        put(properties, element("w:tblBorders", _RULES), after=_BEFORE_BORDERS)
    put(properties, element("w:tblCellMar", _CELL_MARGINS), after=(*_BEFORE_BORDERS, "w:tblBorders", "w:tblLayout"))
    centred = has_a_head or bool(properties.xpath("..//m:oMath"))
    for cells in rows:
        after_a_figure = False
        for cell in cells:
            if centred:
                cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER
            paragraph = cell.paragraphs[0]
            if after_a_figure and paragraph.alignment == WD_ALIGN_PARAGRAPH.LEFT:
                paragraph.paragraph_format.left_indent = Pt(3)
            after_a_figure = paragraph.alignment == WD_ALIGN_PARAGRAPH.RIGHT


def _room_to_sign(table: Any) -> None:
    """Gives the table of signatures a bold head and rows high enough to sign in, and keeps it on one page."""
    for cell in table.rows[0].cells:
        for run in cell.paragraphs[0].runs:
            run.bold = True
    for row in table.rows[1:]:
        row.height = Mm(12)
    for row in table.rows[:-1]:
        _keep_with_next(_cells(row))


def _keep_with_the_text_before(table_xml: Any, document: Any) -> None:
    """Keeps a table on the page of the text before it. Signatures on a page of their own could belong to any report."""
    for paragraph in table_xml.xpath("preceding-sibling::w:p[position() <= 2]"):
        Paragraph(paragraph, document).paragraph_format.keep_with_next = True


def lay_out(document: Any, text_width: int, in_house_style: bool) -> None:
    """Lays out every table. `in_house_style` is false where the lab's template has a style for the tables."""
    note_style_id = styles.named(document, "Table Note").style_id
    for table_xml in document.element.xpath("./w:body/w:tbl[w:tr]"):
        table = Table(table_xml, document)
        properties = table_xml.find(qn("w:tblPr"))
        rows = list(map(_cells, table.rows))
        if not table.autofit:
            put(properties, element("w:tblW", attributes='w:type="pct" w:w="5000"'), after=("w:tblStyle",))
        _fill_the_width(table, rows, text_width)
        _break_well(properties, rows, note_style_id)
        if in_house_style:
            _house_look(properties, rows)
        if table_xml.xpath(f'preceding-sibling::*[1][@w:name="{SIGNATURES_BOOKMARK}"]'):
            _room_to_sign(table)
            _keep_with_the_text_before(table_xml, document)
