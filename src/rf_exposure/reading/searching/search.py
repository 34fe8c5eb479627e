"""Searching a file's passages for all that they state or imply."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from rf_exposure.reading.basics import any_case
from rf_exposure.reading.scanner import has_a_digit, quantities_in
from rf_exposure.reading.searching.fields import OF_PEOPLE, OF_THE_BENCH
from rf_exposure.reading.searching.implied import implied_by
from rf_exposure.reading.searching.passages import Passage
from rf_exposure.reading.searching.statements import Statement, statement_of
from rf_exposure.reading.tables.table import WORDS

_SWITCHED_OFF = any_case(r"(?:offset|correction|compensation)[\w ]{0,15}\W+(?:off|disabled|none|no|0 ?dB)\b")
_MOST_COMPARED = 200  # quantities of one passage
_SHORTEST_BAND_NAME_CM = 70


def _counts(statement: Statement) -> bool:
    """Whether a statement may be about the device. In a report on other tests, only a labelled one is."""
    item, is_a_distance = statement.passage.item, statement.field == "distance"
    if item.part.of_other_tests:
        is_of_the_chamber = is_a_distance and not OF_PEOPLE.search(statement.clause)
        return statement.is_labelled and not is_of_the_chamber
    may_name_a_band = is_a_distance and item.use == WORDS and statement.value >= _SHORTEST_BAND_NAME_CM  # `70 cm`
    return statement.is_labelled or not may_name_a_band


def statements_in(passages: Sequence[Passage], is_document: bool) -> Iterator[Statement]:
    """Gives the statements in the order of the file."""
    is_uncorrected = any(_SWITCHED_OFF.search(f"{passage.item.line.shown} {passage.text}") for passage in passages)
    for passage in passages:
        found = quantities_in(passage.text) if has_a_digit(passage.text) else []
        for quantity in found:
            alike = [one for one in found[:_MOST_COMPARED] if one.kind == quantity.kind] or [quantity]
            statement = statement_of(passage, quantity, alike, is_document)
            if is_uncorrected and quantity.kind == "dB" and OF_THE_BENCH.search(passage.text):
                statement = Statement(passage, "more_power", quantity.text, quantity.value, passage.text)
            if statement is not None and _counts(statement):
                yield statement
        if not passage.item.part.of_other_tests:
            for implied in implied_by(passage, states_a_length=any(one.kind == "length" for one in found)):
                yield replace(implied, is_implied=True)
