"""Lists of `label: value`, in prose or down a table's side, as tables with a row for each list."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rf_exposure.case.document.problems import Problems, quoted
from rf_exposure.case.tables.cells import is_numeric
from rf_exposure.case.tables.headings import Column, Options, column_of, kind_of, unit_in
from rf_exposure.case.tables.layout import SOURCES, Entry, Table
from rf_exposure.case.tables.sheets import Prose, Sheet
from rf_exposure.findings import Place

_VALUE = r"[-+−±<≤]? ?\d[\d.,]*(?:[eE][-+]?\d+)?(?: ?[-–~±] ?\d[\d.,]*)?"
_UNIT = r"[A-Za-zµ%][A-Za-zµ/^² ]{0,8}2?"
_PAIR = re.compile(rf"([^:：=]*[^\s:：=])(?:\s*[:：=]\s*|(?<=[)\]])\s+)({_VALUE})\s*\(?({_UNIT})?\)?\.?")
_LABELLED = re.compile(r"([^:：=]{1,80})[:：=]\D{0,12}\d")
_LEAST_LABELS = 3
_LONGEST_TITLE = 40
_MOST_LINES_BETWEEN = 1


class _Item(NamedTuple):
    column: Column
    value: str
    place: Place


def _table(items: Sequence[_Item], title: str, least_labels: int = _LEAST_LABELS) -> Table | None:
    """A list is a mode only if it gives a power, and has enough labels that are known."""
    place = items[0].place
    sheet = Sheet(place.file, "", [])
    places = tuple(item.place for item in items)
    number = place.line or 1
    header = Entry(sheet, (number, [item.column.heading for item in items]), places=places)
    entry = Entry(sheet, (number, [item.value for item in items]), places=places)
    table = Table(header, [item.column for item in items], title, [entry])
    fields = {item.column.field for item in items if item.column.is_used}
    return table if table.has_a_source and len(fields) >= least_labels else None


def _item(text: str, place: Place, options: Options) -> _Item | None:
    found = _PAIR.fullmatch(text.strip()) if len(text) < 200 else None
    if found is None or (found[3] and not kind_of(found[3])):
        return None
    label, value, unit = found.groups()
    return _Item(column_of([label, unit] if unit else [label], options), value, place)


def _lists(prose: Prose, options: Options) -> Iterator[Table]:
    """A label that comes again starts the next list. A short line above a list is its title."""
    least_labels = _LEAST_LABELS if options.exhibit else 2
    items: list[_Item] = []
    title = last_text = ""
    lines_between = 0
    for line in prose.lines:
        item = _item(line[1], prose.place(line), options)
        if item is None:
            lines_between += 1
            last_text = line[1].strip(": ")
            continue
        repeated = any(item.column.heading == earlier.column.heading for earlier in items)
        if items and (repeated or lines_between > _MOST_LINES_BETWEEN):
            yield from filter(None, [_table(items, title, least_labels)])
            items = []
        if not items:
            title = last_text if lines_between and len(last_text) <= _LONGEST_TITLE else ""
        items.append(item)
        lines_between = 0
    if items:
        yield from filter(None, [_table(items, title, least_labels)])


def lists_in(prose: Prose, options: Options, problems: Problems) -> list[Table]:
    """Outside an exhibit, a labelled figure that is in no list is not passed over."""
    tables = list(_lists(prose, options))
    if options.exhibit:
        return tables
    taken = {place for table in tables for place in table.header.places}
    for line in prose.lines:
        labelled = _LABELLED.match(line[1])
        if labelled is None or prose.place(line) in taken:
            continue
        column = column_of([labelled[1]], options)
        problem = f"This line gives an input, and is in no list that could be read: {quoted(line[1])}."
        cure = "Write it as label: figure and unit, beside the other figures of its mode."
        if column.field in SOURCES or (column.is_used and column.weighty and tables):
            problems.error("table", problem, prose.place(line), cure)
        elif column.is_used and column.weighty:
            problems.note("text-unused", problem, prose.place(line), "If it applies, give it in the case.", "warning")
    return tables


def _labelled_rows(sheet: Sheet, options: Options) -> list[tuple[int, Column, int]]:
    """For each row with a label and then figures: its index, what the label means, and where the figures start."""
    found: list[tuple[int, Column, int]] = []
    for index, (_, cells) in enumerate(sheet.lines):
        start = next((at for at, cell in enumerate(cells) if at and is_numeric(cell)), None)
        if start is None or not cells[0] or is_numeric(cells[0]):
            continue
        if not options.exhibit:  # what stands in place of an earlier mode's figure is no part of the label
            start = min([start, *(other for _, _, other in found)])
        parts = [cell for cell in dict.fromkeys(cells[:start]) if cell]
        parts += [cell for cell in cells[start + 1 : start + 2] if unit_in(cell)]
        found.append((index, column_of(parts, options), start))
    return found


def lists_down(sheet: Sheet, options: Options) -> list[Table]:
    """A sheet whose headings stand down its side. Each column of figures is a mode, named by the text above it."""
    rows = _labelled_rows(sheet, options)
    if len({column.field for _, column, _ in rows if column.is_used}) < _LEAST_LABELS:
        return []
    first_index = rows[0][0]
    start = rows[0][2] if options.exhibit else min(start for _, _, start in rows)
    above = sheet.lines[first_index - 1][1] if first_index else []
    tables: list[Table] = []
    for at in range(start, max(len(cells) for _, cells in sheet.lines)):
        lists: list[list[_Item]] = [[]]
        for index, column, _ in rows:
            line = sheet.lines[index]
            if any(column.heading == item.column.heading for item in lists[-1]):
                lists.append([])
            cell = line[1][at] if at < len(line[1]) else ""
            if is_numeric(cell) or not options.exhibit:
                lists[-1].append(_Item(column, cell, sheet.place(line, at)))
        title = above[at] if at < len(above) else ""
        tables += filter(None, (_table(items, title) for items in lists if any(is_numeric(one.value) for one in items)))
    return tables
