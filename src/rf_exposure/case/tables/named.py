"""One table that a case names, read with the options that the case gives for it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from rf_exposure.case.document.files import Files, beside
from rf_exposure.case.document.nodes import Node, Pairs, Scalar
from rf_exposure.case.document.problems import Problems, quoted, suggestion, too_many_modes
from rf_exposure.case.document.shapes import Fields, located
from rf_exposure.case.tables.asides import refuse_chains_in_rows, report_inputs_in_texts
from rf_exposure.case.tables.finding import tables_of_modes
from rf_exposure.case.tables.headings import FIELDS, IGNORE, Options, split_heading
from rf_exposure.case.tables.layout import Table, score
from rf_exposure.case.tables.readers import read_blocks, size_limit
from rf_exposure.case.tables.rows import Row, read_rows
from rf_exposure.case.tables.sheets import HEADER_SEARCH_ROWS, Block, Sheet
from rf_exposure.case.tables.vocabulary import spelling
from rf_exposure.findings import Place, refusal

_TARGETS = {spelling(field): field for field in (*FIELDS, IGNORE)} | {"mode": "name"}


def _texts(node: Node | None, name: str) -> list[tuple[Scalar, Scalar]]:
    if node is None:
        return []
    if isinstance(node, Pairs):
        texts = [(key, value) for key, value in node.pairs.values() if isinstance(value, Scalar)]
        if texts and len(texts) == len(node.pairs):
            return texts
    raise refusal("wrong-shape", f"{name} maps a heading to one word.", located(node, name), 'Write {"Pout": power}.')


def column_mapping(node: Node | None) -> list[tuple[Scalar, str]]:
    """Headings with their fields, whichever way round the case writes them."""
    found = []
    for key, value in _texts(node, "columns"):
        if spelling(value.text) in _TARGETS:
            found.append((key, _TARGETS[spelling(value.text)]))
        elif spelling(key.text) in _TARGETS:
            found.append((value, _TARGETS[spelling(key.text)]))
        else:
            problem = f"{quoted(value.text)} is not a field that a column can hold."
            raise refusal("unknown-name", problem, located(value, "columns"), suggestion(value.text, _TARGETS.values()))
    return found


def require_headings(blocks: Sequence[Block], tables: Sequence[Table], mapping: list[tuple[Scalar, str]]) -> None:
    """A heading that is mapped but not there is a slip, which would leave its column unread."""
    cells = [column.heading for table in tables for column in table.columns]
    for sheet in (block for block in blocks if isinstance(block, Sheet)):
        cells += [cell for _, line in sheet.lines[:HEADER_SEARCH_ROWS] for cell in line if cell]
    known = {spelling(text) for cell in cells for text in (cell, split_heading(cell)[0])}
    for heading, _ in mapping:
        if not {spelling(heading.text), spelling(split_heading(heading.text)[0])} & known:
            problem = f"The table has no column {quoted(heading.text)}."
            raise refusal("unknown-name", problem, located(heading, "columns"), suggestion(heading.text, cells[:30]))


def _with_heading(row: Row, heading: str) -> Row:
    """A title or a band that stands over some rows becomes part of their names."""
    name = row.fields.get("name")
    if not heading or name is None or heading in name.text:
        return row
    return replace(row, fields={**row.fields, "name": replace(name, text=f"{heading}, {name.text}")})


def read_named(
    given: Fields, inherited: dict[str, str], files: Files, problems: Problems, named_at: Place, room: int
) -> list[Pairs]:
    """Its rows as modes. `inherited` has what they could take from the case, and `room` is how many may be added."""
    path = beside(named_at.file, given["file"])
    mapping = column_mapping(given.get("columns"))
    units = {spelling(name.text): unit.text for name, unit in _texts(given.get("units"), "units")}
    options = Options({spelling(heading.text): field for heading, field in mapping}, units, inherited)
    content = files.read(path, named_at, size_limit(path))
    fit = partial(score, options=options)
    blocks = read_blocks(content, str(path), fit, problems, sheet=given.get("sheet"), named_at=named_at)
    tables = tables_of_modes(blocks, options, problems)
    require_headings(blocks, tables, mapping)
    if not tables:
        cure = "Head the columns Mode, Frequency (MHz), Power (dBm) and so on, or name yours under columns."
        raise refusal("table", "No row of column headings with modes under it was found.", Place(str(path), 1), cure)
    if sum(len(table.entries) for table in tables) > room:
        raise too_many_modes(named_at)
    read = [(table, read_rows(table, options, problems)) for table in tables]
    refuse_chains_in_rows(read, problems)
    rows = []
    for table, own in read:
        report_inputs_in_texts(table, own, options, problems)
        title = table.title if len(tables) > 1 else ""
        rows += [_with_heading(row, row.group or title).as_node() for row in own]
    return rows
