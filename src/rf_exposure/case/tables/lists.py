"""Lists of `label: value`, in prose or down a table's side, as tables with a row for each list."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rf_exposure.case.tables.cells import is_numeric
from rf_exposure.case.tables.headings import Column, Options, column_of, kind_of
from rf_exposure.case.tables.layout import Entry, Table
from rf_exposure.case.tables.sheets import Prose, Sheet
from rf_exposure.findings import Place

_VALUE = r"[-+−±<≤]? ?\d[\d.,]*(?:[eE][-+]?\d+)?(?: ?[-–~±] ?\d[\d.,]*)?"
_UNIT = r"[A-Za-zµ%][A-Za-zµ/^² ]{0,8}2?"
_PAIR = re.compile(rf"([^:：=]*[^\s:：=])(?:\s*[:：=]\s*|(?<=[)\]])\s+)({_VALUE})\s*\(?({_UNIT})?\)?\.?")
_LEAST_LABELS = 3
_LONGEST_TITLE = 40
_MOST_LINES_BETWEEN = 1


class _Item(NamedTuple):
    column: Column
    value: str
    place: Place


def _table(items: Sequence[_Item], title: str) -> Table | None:
    """A list is a mode only if it gives a power and something else."""
    place = items[0].place
    sheet = Sheet(place.file, "", [])
    places = tuple(item.place for item in items)
    number = place.line or 1
    header = Entry(sheet, (number, [item.column.heading for item in items]), places=places)
    entry = Entry(sheet, (number, [item.value for item in items]), places=places)
    table = Table(header, [item.column for item in items], title, [entry])
    fields = {item.column.field for item in items if item.column.is_used}
    return table if table.has_a_source and len(fields) >= _LEAST_LABELS else None


def _item(text: str, place: Place, options: Options) -> _Item | None:
    found = _PAIR.fullmatch(text.strip()) if len(text) < 200 else None
    if found is None or (found[3] and not kind_of(found[3])):
        return None
    label, value, unit = found.groups()
    return _Item(column_of([label, unit] if unit else [label], options), value, place)


def lists_in(prose: Prose, options: Options) -> Iterator[Table]:
    """A label that comes again starts the next list. A short line above a list is its title."""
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
            yield from filter(None, [_table(items, title)])
            items = []
        if not items:
            title = last_text if lines_between and len(last_text) <= _LONGEST_TITLE else ""
        items.append(item)
        lines_between = 0
    if items:
        yield from filter(None, [_table(items, title)])


def _labelled_rows(sheet: Sheet, options: Options) -> list[tuple[int, Column, int]]:
    """For each row with a label and then figures: its index, what the label means, and where the figures start."""
    found = []
    for index, (_, cells) in enumerate(sheet.lines):
        start = next((at for at, cell in enumerate(cells) if at and is_numeric(cell)), None)
        if start is None or not cells[0] or is_numeric(cells[0]):
            continue
        parts = [cell for cell in dict.fromkeys(cells[:start]) if cell]
        parts += [cell for cell in cells[start + 1 : start + 2] if kind_of(cell.strip("()"))]
        found.append((index, column_of(parts, options), start))
    return found


def lists_down(sheet: Sheet, options: Options) -> list[Table]:
    """A sheet whose headings stand down its side. Each column of figures is a mode, named by the text above it."""
    rows = _labelled_rows(sheet, options)
    if len({column.field for _, column, _ in rows if column.is_used}) < _LEAST_LABELS:
        return []
    first_index, _, start = rows[0]
    above = sheet.lines[first_index - 1][1] if first_index else []
    tables: list[Table] = []
    for at in range(start, max(len(cells) for _, cells in sheet.lines)):
        lists: list[list[_Item]] = [[]]
        for index, column, _ in rows:
            line = sheet.lines[index]
            if any(column.heading == item.column.heading for item in lists[-1]):
                lists.append([])
            if at < len(line[1]) and is_numeric(line[1][at]):
                lists[-1].append(_Item(column, line[1][at], sheet.place(line, at)))
        title = above[at] if at < len(above) else ""
        tables += filter(None, (_table(items, title) for items in lists if items))
    return tables
