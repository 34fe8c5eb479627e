"""One page as tables and prose, from top to bottom."""

import re
from typing import Any

from rf_exposure.case.tables.readers.cells import kept
from rf_exposure.case.tables.readers.pdf.aligned import aligned_tables
from rf_exposure.case.tables.readers.pdf.ruled import FIGURE, Table, ruled_tables
from rf_exposure.case.tables.readers.pdf.rules import rules_of
from rf_exposure.case.tables.readers.pdf.text import Glyph, TextLine, glyphs_of, lines_of
from rf_exposure.case.tables.sheets import Block, Prose, Sheet

_RUNNING_HEAD = re.compile(r"\bpage\b|\breport (?:no|number)|报告编号|\bseite\b", re.IGNORECASE)
_MARGIN = 0.18  # the share of the page, at its top and at its bottom, in which a running head can lie


def _is_running_head(table: Table, page: Any) -> bool:
    """A box with the report's number or the page's is no table: it would part one that runs over two pages."""
    _, top, _, bottom = page.bbox
    in_margin = table.bottom < top + _MARGIN * page.height or table.top > bottom - _MARGIN * page.height
    texts = {text for row in table.rows for text in row}
    has_figures = sum(FIGURE.fullmatch(text) is not None for text in texts) > 2
    return in_margin and not has_figures and any(_RUNNING_HEAD.search(text) for text in texts)


def _outside(glyphs: list[Glyph], tables: list[Table]) -> list[Glyph]:
    taken = {glyph for table in tables for glyph in table.glyphs}
    return [glyph for glyph in glyphs if glyph not in taken]


def _depth(part: Table | TextLine) -> float:
    return part.top if isinstance(part, Table) else part.y


def read_page(page: Any, number: int, file: str) -> list[Block]:
    """`page` is pdfplumber's. Every level character but a watermark's ends up in a cell or in a line of prose."""
    glyphs = glyphs_of(page.chars)
    rules = rules_of([*page.rects, *page.lines, *page.curves])
    tables = [table for table in ruled_tables(rules, glyphs) if not _is_running_head(table, page)]
    lines = lines_of(_outside(glyphs, tables))
    aligned = [table for table in aligned_tables(lines, rules) if not _is_running_head(table, page)]
    lines = [line for line in lines if not any(table.top <= line.y <= table.bottom for table in aligned)]

    blocks: list[Block] = []
    table_count = line_count = 0
    parts: list[Table | TextLine] = [*tables, *aligned, *lines]
    for part in sorted(parts, key=_depth):
        if isinstance(part, Table):
            table_count += 1
            blocks.append(Sheet(file, f"page {number}, table {table_count}", kept(enumerate(part.rows, 1), file)))
        elif part.text:
            line_count += 1
            if blocks and isinstance(blocks[-1], Prose):
                blocks[-1].lines.append((line_count, part.text))
            else:
                blocks.append(Prose(file, f"page {number}", [(line_count, part.text)]))
    return blocks
