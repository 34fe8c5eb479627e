"""Tables whose cells are ruled. A cell is all the room that no rule divides, which gives its spans."""

import re
from bisect import bisect
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import groupby, pairwise
from statistics import median_low

from rf_exposure.reading.files.pdf.rules import NEAR, Rule, networks
from rf_exposure.reading.files.pdf.text import Glyph, cell_text, lines_of

FIGURE = re.compile(r"[-−–+±<>≤≥]? ?\d[\d.,]*(?:[Ee][-+]?\d+)?(?: ?[-–~±/] ?\d[\d.,]*)? ?[%*]?")
_FRAME_LINES = 4  # a cell across the whole width with more lines than this is a frame round prose
_MOST_SQUARES = 20_000  # more are a plot's grid


@dataclass(frozen=True)
class Table:
    """A table that was found on a page: where it starts and ends, its texts, and the characters that it used."""

    top: float
    bottom: float
    rows: list[list[str]]
    glyphs: list[Glyph]


@dataclass(eq=False)
class _Cell:
    squares: list[tuple[int, int]]  # row and column
    glyphs: list[Glyph] = field(default_factory=list)

    @property
    def rows(self) -> set[int]:
        """The rows that the cell covers."""
        return {row for row, _ in self.squares}

    @property
    def columns(self) -> set[int]:
        """The columns that the cell covers."""
        return {column for _, column in self.squares}


def _edges(across: list[Rule], along: list[Rule]) -> list[float]:
    """The positions of a grid's lines in one direction. The ends of the other rules stand for a missing border."""
    edges = sorted({rule.at for rule in across})
    start, end = min(rule.start for rule in along), max(rule.end for rule in along)
    if start < edges[0] - 2 * NEAR:
        edges.insert(0, start)
    if end > edges[-1] + 2 * NEAR:
        edges.append(end)
    return edges


class _Grid:
    def __init__(self, network: list[Rule]) -> None:
        level = [rule for rule in network if rule.level]
        upright = [rule for rule in network if not rule.level]
        self.xs, self.ys = _edges(upright, level), _edges(level, upright)
        self.width, self.height = len(self.xs) - 1, len(self.ys) - 1
        self.area = (self.xs[-1] - self.xs[0]) * (self.ys[-1] - self.ys[0])
        self.rules: dict[tuple[bool, float], list[Rule]] = defaultdict(list)
        for rule in network:
            self.rules[rule.level, rule.at].append(rule)
        self.cells: dict[tuple[int, int], _Cell] = {}

    def _is_open(self, one: tuple[int, int], other: tuple[int, int]) -> bool:
        row, column = max(one, other)
        if one[0] == other[0]:
            rules, middle = self.rules[False, self.xs[column]], (self.ys[row] + self.ys[row + 1]) / 2
        else:
            rules, middle = self.rules[True, self.ys[row]], (self.xs[column] + self.xs[column + 1]) / 2
        return not any(rule.covers(middle) for rule in rules)

    def _find_cells(self) -> None:
        unseen = {(row, column) for row in range(self.height) for column in range(self.width)}
        while unseen:
            cell = _Cell([unseen.pop()])
            for row, column in cell.squares:  # it grows as it is walked
                self.cells[row, column] = cell
                for beside in ((row - 1, column), (row + 1, column), (row, column - 1), (row, column + 1)):
                    if beside in unseen and self._is_open((row, column), beside):
                        unseen.remove(beside)
                        cell.squares.append(beside)

    def _cell_at(self, glyph: Glyph) -> _Cell | None:
        return self.cells.get((bisect(self.ys, glyph.y) - 1, bisect(self.xs, glyph.x) - 1))

    def _part_unruled_columns(self, cell: _Cell) -> None:
        """Splits a cell that spans several columns, if its texts stand apart, each within one column.

        Some tables rule their columns in some rows only.
        """
        columns = sorted(cell.columns)
        if len(columns) < 2 or len(cell.rows) > 1:
            return
        phrases = [phrase for line in lines_of(cell.glyphs) for phrase in line.phrases()]
        spans = [(bisect(self.xs, phrase.left + 1), bisect(self.xs, phrase.right - 1)) for phrase in phrases]
        has_figure = any(FIGURE.fullmatch(phrase.text) for phrase in phrases)
        are_apart = len(set(spans)) > 1 and all(first == last for first, last in spans)
        if are_apart and (has_figure or len(set(spans)) > len(columns) / 2):
            for square in cell.squares:
                inside = [glyph for glyph in cell.glyphs if bisect(self.xs, glyph.x) - 1 == square[1]]
                self.cells[square] = _Cell([square], inside)

    def _is_frame(self, cell: _Cell, inner: list[Table]) -> bool:
        """Whether a cell is only a frame round prose or other tables, and no cell of a table."""
        if any(self._cell_at(table.glyphs[0]) is cell for table in inner):
            return True
        if len(cell.columns) < self.width:
            return False
        is_round_others = len(cell.squares) < len(cell.rows) * self.width
        heights = [below - above for above, below in pairwise(self.ys)]
        is_outermost = 0 in cell.rows or self.height - 1 in cell.rows
        is_roomy = sum(heights[row] for row in cell.rows) > 1.6 * median_low(heights)
        return is_round_others or (is_outermost and is_roomy) or len(lines_of(cell.glyphs)) > _FRAME_LINES

    def _text(self, cell: _Cell, glyphs: list[Glyph]) -> str:
        return cell_text(glyphs, self.xs[max(cell.columns) + 1] - self.xs[min(cell.columns)])

    def _rows(self, cells: list[_Cell]) -> list[list[str]]:
        """The texts of one ruled row, split into several rows if figures are stacked side by side in several cells."""
        stacks = []
        for cell in dict.fromkeys(cells):
            lines = lines_of(cell.glyphs)
            is_stack = len(lines) > 1 and all(FIGURE.fullmatch(line.text) for line in lines)
            if is_stack and len(cell.rows) == 1 and self._text(cell, cell.glyphs).count(" ") >= len(lines) - 1:
                stacks.append(lines)
        if len(stacks) < 2:
            return [[self._text(cell, cell.glyphs) for cell in cells]]
        depths = [line.y for line in max(stacks, key=len)]
        cuts = [(above + below) / 2 for above, below in pairwise(depths)]
        columns = []
        for cell in cells:
            lines = lines_of(cell.glyphs)
            parts: list[list[Glyph]] = [[] for _ in depths]
            for line in lines:
                parts[bisect(cuts, line.y)] += line.glyphs
            is_label = not any(FIGURE.fullmatch(line.text) for line in lines) and not all(parts) and len(depths) < 4
            if len(lines) == 1 or len(cell.rows) > 1 or is_label:
                parts = [cell.glyphs for _ in depths]
            columns.append([self._text(cell, part) for part in parts])
        return [list(row) for row in zip(*columns, strict=True)]

    def _table(self, rows: list[int], frames: set[_Cell]) -> Table | None:
        """Makes a table of some rows, or None if it has fewer than two columns.

        It leaves out the strips that are empty, or that only repeat their neighbour because rules do not line up.
        """
        columns = [tuple(self.cells[row, column] for row in rows) for column in range(self.width)]
        inked = {cell for column in columns for cell in column if any(glyph.text.strip() for glyph in cell.glyphs)}
        inked -= frames
        wanted: list[tuple[_Cell, ...]] = []
        for index, column in enumerate(columns):
            own = inked.intersection(column)
            is_strip = self.xs[index + 1] - self.xs[index] < 4 * NEAR
            others = {cell for other in (*wanted[-1:], *columns[index + 1 : index + 2]) for cell in other}
            if own and column not in wanted and not (is_strip and own <= others):
                wanted.append(column)
        if len(wanted) < 2:
            return None
        texts = []
        for cells in dict.fromkeys(zip(*wanted, strict=True)):
            texts += self._rows([cell if cell in inked else _Cell(cell.squares) for cell in cells])
        glyphs = [glyph for cell in inked for glyph in cell.glyphs]
        return Table(self.ys[rows[0]], self.ys[rows[-1] + 1], texts, glyphs)

    def tables(self, glyphs: list[Glyph], inner: list[Table]) -> list[Table]:
        """The tables that this grid makes of these characters.

        `inner` are the smaller tables that were found before.
        """
        if self.width < 2 or self.width * self.height > _MOST_SQUARES:
            return []
        self._find_cells()
        for glyph in glyphs:
            cell = self._cell_at(glyph)
            if cell is not None:
                cell.glyphs.append(glyph)
        for cell in set(self.cells.values()):
            self._part_unruled_columns(cell)
        frames = {cell for cell in set(self.cells.values()) if self._is_frame(cell, inner)}

        def is_table_row(row: int) -> bool:
            return any(self.cells[row, column] not in frames for column in range(self.width))

        runs = [list(rows) for wanted, rows in groupby(range(self.height), key=is_table_row) if wanted]
        tables = [self._table(rows, frames) for rows in runs]
        return [table for table in tables if table is not None]


def ruled_tables(rules: list[Rule], glyphs: list[Glyph]) -> list[Table]:
    """Finds the ruled tables of a page.

    No character is in two tables: a table that lies inside another is taken first.
    """
    tables: list[Table] = []
    for grid in sorted(map(_Grid, networks(rules)), key=lambda grid: grid.area):
        found = grid.tables(glyphs, tables)
        if found:
            taken = {glyph for table in found for glyph in table.glyphs}
            glyphs = [glyph for glyph in glyphs if glyph not in taken]
            tables += found
    return tables
