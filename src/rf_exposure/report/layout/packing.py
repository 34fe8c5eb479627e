"""Prepares a table's widths and lines for setting.

In a long table of a PDF, a run of numbers is packed into one cell: see speed/padding.py.
"""

from collections.abc import Sequence

from rf_exposure.report.layout.grids import Cell, Grid, Line
from rf_exposure.report.layout.widths import widths_percent
from rf_exposure.speed.padding import HALF_DIGIT_EM, can_pad, padded

_FROM_LINES = 20
_PACKED = "packed"
_PAGE_WIDTH_PT = 493.2  # of the narrower of the two papers
_TYPE_PT, _DENSE_TYPE_PT = 8.2, 7.5  # as in report.css


def _packed_line(line: Line, column_widths: Sequence[int]) -> Line:
    """Joins each run of numbers in a line into one cell.

    A bold line keeps its cells, since its digits have another width. So does one with a cell that spans columns.
    """
    if line.style or len(line.cells) < len(column_widths):
        return line
    cells: list[Cell] = []
    for cell, width in zip(line.cells, column_widths, strict=True):
        if cell.style or not can_pad(cell.text, width):
            cells.append(cell)
        elif cells and cells[-1].style == _PACKED:
            run = cells.pop()
            cells.append(Cell(run.text + padded(cell.text, width), _PACKED, run.across + 1))
        else:
            cells.append(Cell(cell.text, _PACKED))
    return Line(cells)


def laid_out(grid: Grid, target: str, built_in_styles: bool) -> tuple[list[str], Sequence[Line]]:
    """The CSS width of each column, and the lines to set."""
    shares = widths_percent(grid, any_font=target == "docx")
    if target != "pdf" or not built_in_styles or len(grid.lines) < _FROM_LINES:
        return [f"{share}%" for share in shares], grid.lines
    page_em = _PAGE_WIDTH_PT / (_DENSE_TYPE_PT if grid.dense else _TYPE_PT)
    half_digits = [round(share / 100 * page_em / HALF_DIGIT_EM) for share in shares]
    css_widths = [f"{count * HALF_DIGIT_EM:.4f}em" for count in half_digits]
    css_widths[0] = "auto"  # it takes up what the rounding, or a wider paper, leaves
    return css_widths, [_packed_line(line, half_digits) for line in grid.lines]
