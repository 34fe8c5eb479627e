"""What kind of document a file is."""

import re
from collections.abc import Sequence
from enum import StrEnum

from rf_exposure.reading.basics import unique
from rf_exposure.reading.files.pdf.chapter import SUBJECT
from rf_exposure.reading.ledger import Ledger, Part
from rf_exposure.reading.scanner import has_a_digit
from rf_exposure.reading.tables.table import Table

# The tests that a radio test report has, and that an exposure exhibit has no cause to name.
_OTHER_TESTS = (
    r"spurious|unwanted emission|杂散",
    r"band.?edge",
    r"\d ?dB bandwidth|occupied (?:channel )?bandwidth",
    r"spectral density|\bPSD\b",
    r"(?:conducted|radiated) emission",
    r"frequency (?:stability|error)|dwell time|hopping (?:channel|frequenc)",
)
_A_RESULT_IN_WORDS = re.compile(r"= ?\d*[.,]\d+ ?\(?m?W ?/ ?c?m|√")


class Kind(StrEnum):
    """The kinds of document, each as a message names it."""

    EXHIBIT = "an exposure exhibit"
    TABLE = "a power table"
    TEST_REPORT = "a radio test report"
    OTHER = "a document about something else"


def _text(part: Part) -> str:
    return "\n".join(unique(item.text for item in part.items()))


def _has_exposures(table: Table) -> bool:
    """Whether it prints an exposure, or a figure for an exemption. A field in dBµV/m is an emission."""
    if any("uv" in column.unit.casefold().replace("μ", "u") for column in table.columns):
        return False
    with_figures = [column for index, column in enumerate(table.columns) if has_a_digit("".join(table.filled(index)))]
    results = [column for column in with_figures if column.is_a_result and not column.in_decibels]
    return bool(results) and (table.has_a_source or any(column.kind == "density" for column in results))


def kind_of_file(ledger: Ledger, tables: Sequence[Table]) -> Kind:
    """Decides the kind, and marks the parts of a test report that are not about exposure."""
    if not ledger.is_document:
        return Kind.TABLE
    texts = {part: _text(part) for part in ledger.parts}
    whole = "\n".join(texts.values())
    with_results = {table.part for table in tables if _has_exposures(table) and not table.part.of_other_tests}
    other_tests = [test for test in _OTHER_TESTS if re.search(test, whole, re.IGNORECASE)]
    if len(other_tests) < 2:
        if with_results or SUBJECT.search(whole):
            return Kind.EXHIBIT
        return Kind.TABLE if any(table.has_a_source for table in tables) else Kind.OTHER
    on_the_subject = {part for part in ledger.parts if SUBJECT.search(texts[part]) and not part.of_other_tests}
    has_results = with_results or any(_A_RESULT_IN_WORDS.search(texts[part]) for part in on_the_subject)
    for part in ledger.parts:
        part.of_other_tests = not has_results or part not in with_results | on_the_subject
    return Kind.EXHIBIT if has_results else Kind.TEST_REPORT
