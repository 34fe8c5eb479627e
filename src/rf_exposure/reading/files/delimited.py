"""CSV and TSV files."""

import csv
import io
from collections.abc import Iterator
from itertools import islice

from rf_exposure.case.document.problems import MAX_COLUMNS, MAX_TABLE_LINES, Problems
from rf_exposure.findings import InputError, Place, refusal
from rf_exposure.reading.basics import any_case
from rf_exposure.reading.files.code_pages import decode_table
from rf_exposure.reading.files.limits import kept, too_wide
from rf_exposure.reading.ledger import HEADER_SEARCH_ROWS, Ledger, Part, Score, Texts

_DELIMITERS = ",;\t|"
_EMPTY_AT_THE_END = ",;\t \n"
_SEPARATOR_LINE = any_case(r'^"?sep=.?"?[,;\t]*(?=\n)')  # which Excel takes as the first line
_MOST_BREAKS_IN_A_ROW = 10


def _lines(text: str, delimiter: str, file: str) -> Iterator[Texts]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != "\t")
    number = 1
    try:
        for cells in reader:
            if any(cells[MAX_COLUMNS:]):
                raise too_wide(file)
            has_swallowed_rows = any("\n" in cell and cell.count(delimiter) > 1 for cell in cells)
            if has_swallowed_rows or reader.line_num - number > _MOST_BREAKS_IN_A_ROW:
                raise csv.Error("a quotation mark is not closed")
            yield number, [" ".join(cell.split()) for cell in cells[:MAX_COLUMNS]]
            number = reader.line_num + 1
    except csv.Error as error:
        raise refusal("table", f"This row cannot be read: {error}.", Place(file, number), "Check its quotes.") from None


def _fit(text: str, delimiter: str, file: str, score: Score) -> int:
    try:
        return score(list(islice(_lines(text, delimiter, file), HEADER_SEARCH_ROWS)))
    except InputError:
        return 0


def table_text(content: bytes, file: str, score: Score, problems: Problems) -> str:
    """The decoded text of a file that holds tables."""

    def known_headings(text: str) -> int:
        return max(_fit(text, delimiter, file, score) for delimiter in _DELIMITERS)

    text = decode_table(content, file, known_headings, problems)
    if text.rstrip(_EMPTY_AT_THE_END).count("\n") > MAX_TABLE_LINES:
        raise refusal("too-large", f"The table has more than {MAX_TABLE_LINES:,} lines.", Place(file), "Split it.")
    return text


def split_table(text: str, file: str, score: Score) -> list[Texts]:
    """Splits at the delimiter that gives the most known headings."""
    text = _SEPARATOR_LINE.sub("", text)
    text = text[: len(text.rstrip(_EMPTY_AT_THE_END)) + 1]
    delimiter = max(_DELIMITERS, key=lambda delimiter: _fit(text, delimiter, file, score))
    return kept(_lines(text, delimiter, file), file)


def read_delimited(content: bytes, file: str, score: Score, problems: Problems) -> Ledger:
    """Reads a text table as one part with no name."""
    rows = split_table(table_text(content, file, score, problems), file, score)
    return Ledger(file, [Part(file, "").add_lines(rows)])
