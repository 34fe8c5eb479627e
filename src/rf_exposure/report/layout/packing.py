"""Long tables with fewer cells.

WeasyPrint's time and memory go with the number of cells. The built-in typeface has digits of one width and a point
of half that, so a run of numbers can be set as one cell, padded with spaces of those widths, and look the same.
"""

import re
from collections.abc import Sequence
from itertools import groupby

from rf_exposure.report.layout.grids import Cell, Grid, Line
from rf_exposure.report.layout.widths import widths_percent

_FROM_LINES = 20
_HALF_DIGIT_EM = 0.2485
_DIGIT_SPACE, _HALF_DIGIT_SPACE = "\u2007", "\u202f\u202f"
_NUMBER = re.compile(r"[0-9.−–]+")
# The narrower of the two papers, in ems of the two type sizes of report.css.
_PAGE_EM = {False: 493.2 / 8.2, True: 493.2 / 7.5}


def _halves(text: str) -> int:
    return 2 * len(text) - text.count(".")


def _packed_line(line: Line, halves: Sequence[int]) -> Line:
    def fits(pair: tuple[Cell, int]) -> bool:
        cell, width = pair
        return not cell.style and bool(_NUMBER.fullmatch(cell.text)) and _halves(cell.text) + 2 <= width

    cells: list[Cell] = []
    for packable, run in groupby(zip(line.cells, halves, strict=True), fits):
        (first, _), *rest = run
        if not packable:
            cells += [first, *(cell for cell, _ in rest)]
            continue
        gaps = [divmod(width - _halves(cell.text), 2) for cell, width in rest]
        padded = (
            _DIGIT_SPACE * whole + _HALF_DIGIT_SPACE * half + cell.text
            for (cell, _), (whole, half) in zip(rest, gaps, strict=True)
        )
        cells.append(Cell(first.text + "".join(padded), "packed", 1 + len(rest)))
    return Line(cells)


def laid_out(grid: Grid, target: str, built_in_styles: bool) -> tuple[list[str], Sequence[Line]]:
    """The CSS width of each column, and the lines to set. Bold lines have other widths, and keep their cells."""
    shares = widths_percent(grid, any_font=target == "docx")
    if target != "pdf" or not built_in_styles or len(grid.lines) < _FROM_LINES:
        return [f"{share}%" for share in shares], grid.lines
    halves = [round(share / 100 * _PAGE_EM[grid.dense] / _HALF_DIGIT_EM) for share in shares]
    widths = ["auto", *(f"{count * _HALF_DIGIT_EM:.4f}em" for count in halves[1:])]
    return widths, [
        line if line.style or len(line.cells) < len(halves) else _packed_line(line, halves) for line in grid.lines
    ]
