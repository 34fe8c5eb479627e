"""One page as tables and prose, from top to bottom."""

import re
from collections.abc import Collection
from typing import Any

from rf_exposure.reading.files.limits import is_logo, kept, picture_text
from rf_exposure.reading.files.pdf.aligned import aligned_tables
from rf_exposure.reading.files.pdf.ruled import FIGURE, Table, ruled_tables
from rf_exposure.reading.files.pdf.rules import rules_of
from rf_exposure.reading.files.pdf.text import Glyph, Mark, TextLine, glyphs_of, lines_of
from rf_exposure.reading.ledger import COMMENT, PICTURE, STRUCK, Ledger, Part

_RUNNING_HEAD = re.compile(r"\bpage\b|\breport (?:no|number)|报告编号|\bseite\b", re.IGNORECASE)
_MARGIN = 0.18  # the share of the page, at its top and at its bottom, in which a running head can lie
_POINTS_PER_CM = 72 / 2.54


def _is_running_head(table: Table, page: Any) -> bool:
    """Whether a table is only a box in the margin with the report's number or the page's.

    Taken for a table, it would split one that runs over two pages.
    """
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


def _struck_by(mark: Mark, glyphs: list[Glyph]) -> list[Glyph]:
    """The characters that a level stroke runs through, if it starts and ends with them."""
    if mark["height"] > 1.5 or mark["width"] < 2:
        return []
    y = (mark["top"] + mark["bottom"]) / 2
    crossed = [one for one in glyphs if abs(one.y - y) < 0.15 * one.size and mark["x0"] < one.x < mark["x1"]]
    if crossed and mark["width"] < sum(one.right - one.left for one in crossed) * 1.3 + 2:
        return crossed
    return []


def _comments(page: Any) -> list[str]:
    """The texts of a page's annotations. pdfplumber's own `annots` follows a link to its page for ever."""
    from pdfminer.pdftypes import resolve1 as resolve
    from pdfminer.utils import decode_text

    annotations = [resolve(reference) for reference in resolve(page.page_obj.annots) or ()]
    texts = [resolve(annotation.get("Contents")) for annotation in annotations if isinstance(annotation, dict)]
    return [decode_text(text) for text in texts if isinstance(text, bytes)]


def _add_asides(page: Any, name: str, ledger: Ledger, struck: list[Glyph], on_every_page: Collection[str]) -> None:
    for line in lines_of(struck):
        ledger.add_aside(name, STRUCK, line.text)
    left_out = "".join(char["text"] for char in page.chars if abs(char["matrix"][1]) > 0.02 * abs(char["matrix"][0]))
    ledger.add_aside(name, "slanted text", left_out)
    for comment in _comments(page):
        ledger.add_aside(name, COMMENT, comment)
    for image in page.images:
        text = picture_text(image["stream"].get_rawdata() or b"")
        if not is_logo(image["width"] / _POINTS_PER_CM, image["height"] / _POINTS_PER_CM) and text not in on_every_page:
            ledger.add_aside(name, PICTURE, text)


def read_page(page: Any, number: int, ledger: Ledger, letterhead: Collection[str]) -> None:
    """Adds a page of pdfplumber's to the ledger. Every level character but a watermark's ends up in an item.

    The pictures of the `letterhead` are passed over.
    """
    name = f"page {number}"
    glyphs = glyphs_of(page.chars)
    strokes = [(mark, _struck_by(mark, glyphs)) for mark in (*page.rects, *page.lines, *page.curves)]
    struck = {glyph for _, crossed in strokes for glyph in crossed}
    glyphs = [glyph for glyph in glyphs if glyph not in struck]
    rules = rules_of([mark for mark, crossed in strokes if not crossed])
    tables = [table for table in ruled_tables(rules, glyphs) if not _is_running_head(table, page)]
    lines = lines_of(_outside(glyphs, tables))
    aligned = [table for table in aligned_tables(lines, rules) if not _is_running_head(table, page)]
    lines = [line for line in lines if not any(table.top <= line.y <= table.bottom for table in aligned)]

    table_count = line_count = 0
    parts: list[Table | TextLine] = [*tables, *aligned, *lines]
    for part in sorted(parts, key=_depth):
        if isinstance(part, Table):
            table_count += 1
            rows = kept(enumerate(part.rows, 1), ledger.file)
            ledger.parts.append(Part(ledger.file, f"{name}, table {table_count}").add_lines(rows))
        elif part.text:
            line_count += 1
            ledger.add_prose(name, line_count, part.text)
    _add_asides(page, name, ledger, list(struck), letterhead)
