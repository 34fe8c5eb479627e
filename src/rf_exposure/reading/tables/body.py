"""The rows under a table's headings: which may be modes, and which are titles, notes, channels or closing rows."""

from collections.abc import Sequence
from contextlib import suppress

from rf_exposure.case.document.problems import Unreadable
from rf_exposure.case.values.numbers import number_of
from rf_exposure.reading.basics import any_case
from rf_exposure.reading.ledger import Item, Line
from rf_exposure.reading.options import Options
from rf_exposure.reading.scanner import has_a_digit
from rf_exposure.reading.tables.cells import distinct, is_bare_number, is_broken, is_numeric, says_not_tested
from rf_exposure.reading.tables.heads.headings import Column, column_of
from rf_exposure.reading.tables.heads.roles import HARMLESS, LABELS, NAMES, WHICH_ANTENNA
from rf_exposure.reading.tables.table import CLOSING_ROW, HEADING, Entry, Table
from rf_exposure.reading.vocabulary import meanings_of

_NOTE = any_case(r"(notes?|remarks?|comments?|source)\b|[*†#※注备備]|\(?\d\) ")
_CLOSING = any_case(r"(max|min|worst|highest|lowest|av|mean|sum|total|Σ|最大|最小|平均|合计|合計)")
_LONGEST_TITLE = 60
_LONGEST_UNKNOWN_CLOSING = 9  # characters. A longer label that starts like `Max` may name a mode.
_SAME_SUM = 0.01
Cells = list[tuple[Item, Column]]  # one row, each cell with its column


def _is_label_and_value(filled: Sequence[str], options: Options) -> bool:
    """Whether a row is such as `Antenna gain (dBi) | 5` or `Date | …`."""
    label, *values = filled
    column = column_of([label], options)
    if is_numeric(label) or not column.is_known or column.field in (None, *NAMES):
        return False
    if column.unit:
        return True
    return len(values) == 1 and (column.field != "power" or label.endswith(":"))


def _frequency_of_channels(cells: Cells, options: Options) -> str | None:
    """Reads a row that only heads the powers under it. Gives None for any other row.

    It gives the row's frequencies, or an empty text if it has channel numbers.
    """
    labels = distinct(cell.text for cell, column in cells if not is_numeric(cell.text) and not column.is_a_source)
    figures = [cell.text for cell, column in cells if column.is_a_source and is_bare_number(cell.text)]
    label = column_of(labels[:1], options)
    if not figures or not label.is_known or label.field not in ("frequency", "channel"):
        return None
    if label.field == "channel":
        return ""
    return f"{'/'.join(figures)} {label.unit or 'MHz'}"


def _is_closing(label: str, cells: Cells, table: Table) -> bool:
    """Whether a row such as `Max` or `Sum` closes the table, and is no mode."""
    if not table.entries or not _CLOSING.match(label):
        return False
    is_known = meanings_of(label) is not None or len(label) <= _LONGEST_UNKNOWN_CLOSING
    has_a_frequency = any(is_numeric(cell.text) for cell, column in cells if column.field in ("frequency", "channel"))
    has_other_names = any(cell.text not in (label, "") for cell, column in cells if column.field in LABELS)
    antennas = [cell.text for cell, column in cells if column.field == WHICH_ANTENNA]
    first, _ = cells[0]
    is_a_total_of_chains = antennas[:1] == [label] and first.text != label
    return is_known and not has_a_frequency and not has_other_names and not is_a_total_of_chains


def _adds_nothing(figure: str, index: int, table: Table) -> bool:
    """Whether a figure of a closing row is no input, or no higher than the rows above it. Raises Unreadable."""
    column = table.columns[index]
    above = [number_of(text) for text in table.filled(index) if is_bare_number(text)]
    if above and number_of(figure) <= max(above):
        return True
    has_no_sum = column.kind == "frequency" or column.in_decibels  # so that adding them up means nothing
    if has_no_sum and len(above) > 1 and abs(number_of(figure) - sum(above)) < _SAME_SUM:
        return True
    return column.is_a_result or column.field == HARMLESS


def _is_entry(cells: Cells, is_apart: bool, table: Table, options: Options) -> bool:
    """Whether a row may be a mode. It `is_apart` if there are empty rows above it."""
    texts = [cell.text for cell, _ in cells if cell.text]
    filled = distinct(texts)
    is_merged = len(texts) > 1
    if len(filled) == 1 and (is_merged or not is_numeric(filled[0])) and not is_broken(filled[0]):
        is_a_band = any(cell.text == filled[0] for cell, column in cells if column.field == "band")
        return (is_a_band and not table.has_a_source) or (is_merged and is_bare_number(filled[0]))
    if _is_label_and_value(filled, options):
        return False
    with_figures = [column for cell, column in cells if _stands_for_a_figure(cell.text)]
    if any(column.is_a_source for column in with_figures):
        return True
    if _NOTE.match(filled[0]) or (is_apart and len(with_figures) < 2):
        return False
    has_inputs = any(column.is_used and column.field not in NAMES for column in with_figures)
    has_a_band = any(cell.text for cell, column in cells if column.field == "band")
    has_words_for_a_power = any(has_a_digit(cell.text) for cell, column in cells if column.is_a_source)
    return has_inputs or has_a_band or has_words_for_a_power


def _stands_for_a_figure(text: str) -> bool:
    return is_numeric(text) or is_broken(text) or says_not_tested(text)


def read_body(table: Table, lines: Sequence[Line], window: range, options: Options) -> None:
    """Adds to a table the rows that may be modes, from some columns of some lines. The others stay left over."""
    group = frequency = ""
    previous = None
    for line in lines:
        items = line.cells(window)
        filled = distinct(line.texts(window))
        if not filled or line.number in options.skipped:
            previous = line
            continue
        cells = list(zip(items, table.columns, strict=True))
        if (of_channels := _frequency_of_channels(cells, options)) is not None:
            frequency = of_channels or frequency
            for item in items:
                item.use = "channel" if is_bare_number(item.text) else HEADING
        elif _is_closing(filled[0], cells, table):
            for index, item in enumerate(items):
                with suppress(Unreadable):
                    if is_bare_number(item.text) and _adds_nothing(item.text, index, table):
                        item.use = CLOSING_ROW
        else:
            is_apart = previous is not None and line.number > previous.number + 1
            if _is_entry(cells, is_apart, table, options):
                table.entries.append(Entry(items, line.place(), group, frequency))
            elif len(filled) == 1 and not _NOTE.match(filled[0]) and len(filled[0]) <= _LONGEST_TITLE:
                group = filled[0]
            previous = line
