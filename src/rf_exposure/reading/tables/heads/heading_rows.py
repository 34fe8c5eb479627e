"""The rows that head a table: telling them from others, how far they reach, and the columns that they name."""

import re
from collections.abc import Sequence

from rf_exposure.reading.basics import unique
from rf_exposure.reading.ledger import HEADER_SEARCH_ROWS, Line, Texts
from rf_exposure.reading.options import Options
from rf_exposure.reading.scanner import has_a_digit, unit_in
from rf_exposure.reading.tables.cells import distinct, is_bare_number, is_blank, is_broken, is_numeric
from rf_exposure.reading.tables.heads.headings import Column, column_of
from rf_exposure.reading.tables.heads.roles import LABELS, NAMES, SOURCES

_A_FREQUENCY = re.compile(r"\(?[\d.]+ ?[MG]Hz\)?")
Window = range  # the columns of one table


def fields_named(texts: Sequence[str], options: Options) -> set[str]:
    """The fields that some cells would name as headings."""
    columns = [column_of([text], options) for text in unique(texts) if text and not is_numeric(text)]
    return {str(column.field) for column in columns if column.is_used and (column.is_known or column.unit)}


def _fit(texts: Sequence[str], options: Options) -> int:
    """How many fields some cells would name as headings. Names alone do not make a table."""
    fields = fields_named(texts, options)
    if fields <= set(NAMES):
        return 0
    return len(fields)


def score(lines: list[Texts], options: Options) -> int:
    """How many fields the best of the first rows would name as headings."""
    return max((_fit(texts, options) for _, texts in lines[:HEADER_SEARCH_ROWS]), default=0)


def are_all_words(texts: Sequence[str]) -> bool:
    """Whether there are several texts, and no figure among them."""
    return len(texts) > 1 and not any(is_numeric(text) for text in texts)


def is_header(texts: Sequence[str], options: Options) -> bool:
    """Whether cells name two fields, or a power with its unit, or one field beside channels, rates or antennas."""
    filled = distinct(texts)
    if not filled or (is_numeric(filled[0]) and len(filled) > 1):
        return False
    has_figures = any(is_bare_number(text) for text in filled)
    if not has_figures and _fit(filled, options) > 1:
        return True
    columns = [column_of([text], options) for text in filled]
    across = [column for column in columns if column.is_one_of_several and not column.is_used]
    if len(across) > 1:
        starts_with_a_name = columns[0].is_known and columns[0].field in (*NAMES, "band") and not has_a_digit(filled[0])
        return starts_with_a_name or (not has_figures and _fit(filled, options) > 0)
    has_a_power = any(column.field in SOURCES and column.unit and column.is_known for column in columns)
    is_a_title = len(filled) == 1 and len(texts) > 1
    return has_a_power and not has_figures and not is_a_title


def _may_span(top: Sequence[str], index: int) -> bool:
    """Whether a heading may cover several columns: it is empty, repeated beside it, or followed by an empty one."""
    left, right = top[max(index - 1, 0) : index], top[index + 1 : index + 2]
    return not top[index] or top[index] in (*left, *right) or "" in right


def continues_headings(top: Sequence[str], texts: Sequence[str], options: Options) -> bool:
    """Whether a row holds units, or the parts of a heading that spans several columns."""
    own = {index: text for index, text in enumerate(texts) if not is_blank(text) and text != top[index]}
    words = list(own.values())
    if not words or any(is_broken(text) for text in words):
        return False
    if len(distinct(texts)) == 1 and not unit_in(words[0]):
        return False  # a title
    if not texts[0] and all(_A_FREQUENCY.fullmatch(text) for text in words):
        return True  # the frequencies of channels
    is_spanned = all(_may_span(top, index) or unit_in(text) for index, text in own.items())
    if any(is_numeric(text) for text in words):
        # Channels or frequencies can head columns, but then no mode is named beside them.
        names_nothing = texts[0] in (top[0], "") and any(top[index] for index in own)
        has_bare_numbers = any(is_bare_number(text) for text in words)
        return is_spanned and bool(top[0]) and (names_nothing or not has_bare_numbers)
    return is_spanned or any(unit_in(text) for text in words) or _fit(texts, options) > 1


def _column_under(parts: Sequence[str], title: str, options: Options) -> Column:
    """Reads one column's headings: without an unknown top row if that tells a label, or with the title for a power."""
    column = column_of(parts, options)
    if not column.is_known and len(parts) > 1 and column_of(parts[:1], options).field is None:
        lower = column_of(parts[1:], options)
        if lower.field in LABELS:
            return lower
    if title and column.field is None and column.is_known and column.is_one_of_several:
        titled = column_of([title, *parts], options)
        if titled.is_a_source:
            return titled
    return column


def columns_under(rows: Sequence[Sequence[str]], title: str, options: Options) -> list[Column]:
    """Reads the rows of headings. In a text table, a heading that spans columns stands over the first of them only."""
    top = list(rows[0])
    below = [[texts[index] for texts in rows[1:] if texts[index]] for index in range(len(top))]
    for index in range(1, len(top)):
        if not top[index] and below[index] and below[index - 1] and not column_of(below[index], options).is_used:
            top[index] = top[index - 1]
    return [_column_under(distinct([text, *rest]), title, options) for text, rest in zip(top, below, strict=True)]


def _runs(line: Line, following: Sequence[Line], free: range, options: Options) -> list[Window]:
    """Divides a row at each column that is empty under it too, and where its first heading comes again."""
    rows_below = [other for other in following if len(distinct(other.texts(free))) > 1]
    runs: list[Window] = []
    for column in free:
        text = line.at(column).text
        if not text and not any(other.at(column).text for other in rows_below):
            continue
        if runs and runs[-1].stop == column:
            first, last = line.at(runs[-1].start).text, line.at(column - 1).text
            starts_again = text == first and text != last and column_of([text], options).field in LABELS
            if not starts_again:
                runs[-1] = range(runs[-1].start, column + 1)
                continue
        runs.append(range(column, column + 1))
    return runs


def windows_of(line: Line, following: Sequence[Line], free: range, options: Options) -> list[Window]:
    """Divides a row into the columns of tables that stand side by side. One table may have an empty column in it."""
    runs = _runs(line, following, free, options)
    windows = runs[:1]
    for run in runs[1:]:
        texts = distinct(line.texts(run))
        starts_a_table = len(texts) > 1 and column_of(texts[:1], options).field in LABELS
        are_headings = not any(is_numeric(text) for text in texts) and fields_named(texts, options)
        if texts and not starts_a_table and (are_headings or not is_header(line.texts(windows[-1]), options)):
            windows[-1] = range(windows[-1].start, run.stop)
        else:
            windows.append(run)
    return windows
