"""Lists of `label: value`, in prose or down a table's side, as tables with a row for each list."""

import re
from statistics import median_low
from typing import NamedTuple

from rf_exposure.reading.basics import unique
from rf_exposure.reading.ledger import Item, Line, Part
from rf_exposure.reading.options import Options
from rf_exposure.reading.scanner import unit_in
from rf_exposure.reading.tables.cells import is_numeric
from rf_exposure.reading.tables.heads.headings import Column, column_of
from rf_exposure.reading.tables.table import Entry, Table

_VALUE = r"[-+−±<≤]? ?\d[\d.,]*(?:[eE][-+]?\d+)?(?: ?[-–~±] ?\d[\d.,]*)?"
_UNIT = r"[A-Za-zµ%][A-Za-zµ/^² ]{0,8}2?"
_PAIR = re.compile(rf"([^:：=]*[^\s:：=])(?:\s*[:：=]\s*|(?<=[)\]])\s+)({_VALUE})\s*\(?({_UNIT})?\)?\.?")
_LONGEST_LINE = 199
_LONGEST_TITLE = 40
_MOST_LINES_BETWEEN = 1


class _Pair(NamedTuple):
    column: Column
    label: Item
    value: Item
    text: str


class _List(NamedTuple):
    title: str
    pairs: list[_Pair]

    def has(self, column: Column) -> bool:
        """Whether that label is in the list already, so that it starts the next."""
        return any(pair.column.heading == column.heading for pair in self.pairs)


def _tables(part: Part, lists: list[_List], least_labels: int) -> list[Table]:
    """Makes a table of one row from each list that gives a power and has enough labels that are known."""
    found = []
    for title, pairs in lists:
        fields = {pair.column.field for pair in pairs if pair.column.is_used}
        if len(fields) >= least_labels and any(pair.column.is_a_source and is_numeric(pair.text) for pair in pairs):
            texts = {index: pair.text for index, pair in enumerate(pairs)}
            entry = Entry([pair.value for pair in pairs], pairs[0].value.place, texts=texts)
            labels, columns = [pair.label for pair in pairs], [pair.column for pair in pairs]
            found.append(Table(part, labels, columns, title, entries=[entry], headings=labels, is_a_list=True))
    return found


def _pair(item: Item, options: Options) -> _Pair | None:
    if len(item.text) > _LONGEST_LINE or not (found := _PAIR.fullmatch(item.text)):
        return None
    label, value, unit = found.groups()
    if unit and not unit_in(unit):
        return None
    heading = [label, unit] if unit else [label]
    return _Pair(column_of(heading, options), Item(item.line, 0, label), item, value)


def lists_in(prose: Part, options: Options) -> list[Table]:
    """Finds the lists in prose. A label that comes again starts the next, and a short line above one is its title."""
    lists: list[_List] = []
    between: list[str] = []
    for line in prose.lines:
        pair = _pair(line.items[0], options)
        if pair is None:
            between.append(line.items[0].text.strip(": "))
            continue
        if not lists or lists[-1].has(pair.column) or len(between) > _MOST_LINES_BETWEEN:
            is_titled = between and len(between[-1]) <= _LONGEST_TITLE
            lists.append(_List(between[-1] if is_titled else "", []))
        lists[-1].pairs.append(pair)
        between = []
    return _tables(prose, lists, least_labels=2)


def _first_figures(sheet: Part, options: Options) -> dict[Line, int]:
    """The column of the first figure in each row that starts with a label."""
    found = {}
    for line in sheet.lines:
        filled = [item for item in line.items if item.text]
        figures = [item for item in filled if is_numeric(item.text)]
        if figures and not is_numeric(filled[0].text) and line.number not in options.skipped:
            found[line] = figures[0].column or 0
    return found


def lists_down(sheet: Part, options: Options) -> list[Table]:
    """Reads a sheet whose headings stand down its side. Each column of figures is a mode, named by the text above."""
    first_figures = _first_figures(sheet, options)
    if len(first_figures) < 2:
        return []
    start, lines = median_low(first_figures.values()), list(first_figures)
    labels, columns = [], []
    for line in lines:
        words = [item for item in line.items[:start] if item.text]
        units = [item.text for item in line.items[start + 1 :] if unit_in(item.text)]
        labels.append((words or line.items)[0])
        columns.append(column_of(unique(item.text for item in words) + units[:1], options))
    first = sheet.lines.index(lines[0])
    lists = []
    for at in range(start, max(len(line.items) for line in lines)):
        title = sheet.lines[first - 1].at(at).text if first > 0 else ""
        lists.append(_List(title, []))
        for line, label, column in zip(lines, labels, columns, strict=True):
            if lists[-1].has(column):
                lists.append(_List(title, []))
            lists[-1].pairs.append(_Pair(column, label, line.at(at), line.at(at).text))
    has_a_frequency = any(column.field == "frequency" for column in columns)
    return _tables(sheet, lists, least_labels=2 if has_a_frequency else 3)
