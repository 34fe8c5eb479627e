"""CSV and TSV files."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from rf_exposure.case.document.problems import MAX_COLUMNS, MAX_TABLE_LINES, Problems
from rf_exposure.case.tables.readers.cells import kept, too_wide
from rf_exposure.case.tables.readers.code_pages import decode_table
from rf_exposure.case.tables.sheets import HEADER_SEARCH_ROWS, Line, Score, Sheet
from rf_exposure.findings import InputError, Place, refusal

_DELIMITERS = ",;\t|"


def _lines(text: str, delimiter: str, file: str) -> Iterator[Line]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != "\t")
    number = 1
    try:
        for cells in reader:
            if any(cells[MAX_COLUMNS:]):
                raise too_wide(file)
            if reader.line_num - number > 10 or any("\n" in cell and cell.count(delimiter) > 1 for cell in cells):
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
    if text.rstrip(",;\t \n").count("\n") > MAX_TABLE_LINES:
        raise refusal("too-large", f"The table has more than {MAX_TABLE_LINES:,} lines.", Place(file), "Split it.")
    return text


def split_table(text: str, file: str, score: Score) -> Sheet:
    """Splits at the delimiter that gives the most known headings."""
    text = re.sub(r'^"?sep=.*', "", text, flags=re.IGNORECASE)
    text = text[: len(text.rstrip(",;\t \n")) + 1]
    delimiter = max(_DELIMITERS, key=lambda delimiter: _fit(text, delimiter, file, score))
    return Sheet(file, "", kept(_lines(text, delimiter, file), file))


def read_delimited(content: bytes, file: str, score: Score, problems: Problems) -> Sheet:
    return split_table(table_text(content, file, score, problems), file, score)
