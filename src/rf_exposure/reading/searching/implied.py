"""Figures that some words imply without stating them, such as 3 dB more for `twice this power`."""

from collections.abc import Iterator

from rf_exposure.reading.basics import any_case
from rf_exposure.reading.searching.passages import Passage
from rf_exposure.reading.searching.statements import OF_A_RULE, ON_THE_BODY_CM, Statement
from rf_exposure.units import DIPOLE_GAIN_DB, from_db, to_db

_A_MULTIPLE = any_case(r"\b(?:(twice|doubl\w+)|(triple\w*|three times)|(quadrupl\w+|four times)|(\d{1,2}) times)\b")
_OF_A_LEVEL = any_case(r"power|output|gain|e\.?i?\.?r\.?p")
_ADDED_POWERS = any_case(r"(?<![\w.])([1-5]\d(?:\.\d+)?(?: ?\+ ?[1-5]\d(?:\.\d+)?)+) ?dBm")
_AN_ARRAY = any_case(r"(?:array|elements)[\w ]{0,20}?\W+([1-9]\d?) ?[x×] ?([1-9]\d?)\b")
_OVER_A_DIPOLE = any_case(r"(?:relative|referenced|referred) to (?:\w+[ -]){0,3}dipole")
_UNIT_OF_A_DIPOLE = any_case(r"\bERP\b|dBd")
_ON_THE_BODY = any_case(
    r"\bworn\b|\bwear|(?:in contact with|against) (?:the )?(?:body|skin|head|chest|ear)|\bpocket|lanyard"
)
_DENIED = any_case(r"\b(?:not|never|no)\b")


def _factor_in(text: str) -> int:
    """How many times a text takes a power or a gain."""
    found = _A_MULTIPLE.search(text)
    if found is None or not _OF_A_LEVEL.search(text):
        return 1
    twice, three_times, four_times, in_digits = found.groups()
    if twice:
        return 2
    if three_times:
        return 3
    if four_times:
        return 4
    return int(in_digits)


def _more_power(passage: Passage, more_db: float, of_a_rule: bool = False) -> Statement:
    more_db = round(more_db, 2)
    return Statement(passage, "more_power", f"{more_db:g} dB", more_db, passage.text, of_a_rule=of_a_rule)


def implied_by(passage: Passage, states_a_length: bool) -> Iterator[Statement]:
    """What follows from a multiple, a sum such as `26 + 26 dBm`, an array, a gain over a dipole, or use on the body."""
    text = passage.text
    of_a_rule = OF_A_RULE.search(text) is not None
    factor = _factor_in(text)
    if factor > 1:
        yield _more_power(passage, to_db(factor), of_a_rule)
    if added := _ADDED_POWERS.search(text):
        total_dbm = to_db(sum(from_db(float(term)) for term in added[1].split("+")))
        yield Statement(passage, "power", f"{total_dbm:.2f} dBm", total_dbm, text)
    if array := _AN_ARRAY.search(text):
        yield _more_power(passage, to_db(int(array[1]) * int(array[2])))
    if of_a_rule:
        return
    if _OVER_A_DIPOLE.search(text) and not _UNIT_OF_A_DIPOLE.search(text):
        yield _more_power(passage, DIPOLE_GAIN_DB)
    if _ON_THE_BODY.search(text) and not _DENIED.search(text) and not states_a_length:
        yield Statement(passage, "distance", "5 mm", ON_THE_BODY_CM, text)
