"""The sums that an exhibit writes out for simultaneous transmission, each term traced to its row."""

import re
from collections.abc import Sequence

from rf_exposure.assurance.exhibits.draft import DraftMode, Printed, PrintedSum
from rf_exposure.assurance.exhibits.prose import Sentence
from rf_exposure.case.document.nodes import Scalar
from rf_exposure.case.document.problems import Problems

_FIGURE = r"\d+(?:\.\d+)?"
_UNIT = re.compile(r"\(?m?W ?/ ?c?m ?2\)?")
_TERM = rf"\(? ?({_FIGURE})(?: ?/ ?({_FIGURE}))? ?\)?"
_ADDITION = rf"{_TERM}(?: ?\+ ?{_TERM})+"
_SUM = re.compile(
    rf"(?P<terms>{_ADDITION})(?: ?= ?{_ADDITION})? ?= ?(?P<total>{_FIGURE})(?: ?[<≤≦]=? ?(?P<limit>{_FIGURE}))?"
)
_OF_A_SUM = re.compile(r"simultan|co-?locat|\bsum\b|total", re.IGNORECASE)
_LONGEST_LINE = 400
Member = tuple[DraftMode, Printed]


def _number(printed: Printed, *keys: str) -> float | None:
    for key in keys:
        found = re.match(_FIGURE, printed.figures[key].text) if key in printed.figures else None
        if found:
            return float(found[0])
    return None


def _member(value: str, limit: str, modes: Sequence[DraftMode], taken: Sequence[Member]) -> Member | None:
    """The row that printed this value, and this limit too if any row did."""
    free = [(mode, printed) for mode in modes for printed in mode.printed if all(mode is not one for one, _ in taken)]
    same = [member for member in free if _number(member[1], "power_density", "value") == float(value)]
    if limit:
        same = [member for member in same if _number(member[1], "limit") == float(limit)] or same
    else:
        same = [member for member in free if _number(member[1], "ratio") == float(value)] or same
    return same[0] if same else None


def _members(terms: str, modes: Sequence[DraftMode]) -> list[Member] | None:
    found: list[Member] = []
    for value, limit in re.findall(_TERM, terms):
        member = _member(value, limit, modes, found)
        if member is None:
            return None
        found.append(member)
    return found


def _part_company(members: Sequence[Member], modes: Sequence[DraftMode]) -> None:
    """Modes that are summed cannot be those of one transmitter, so each becomes its own."""
    names = [mode.transmitter for mode, _ in members]
    for mode, _ in members:
        if names.count(mode.transmitter) > 1:
            own = mode.name
            while any(other.transmitter.casefold() == own.casefold() for other in modes):
                own += "′"
            mode.transmitter = own


def printed_sums(prose: Sequence[Sentence], modes: Sequence[DraftMode], problems: Problems) -> list[PrintedSum]:
    """It may give a mode a transmitter of its own."""
    traced = []
    for sentence in prose:
        for found in _SUM.finditer(_UNIT.sub("", sentence.text[:_LONGEST_LINE])):
            members = _members(found["terms"], modes)
            if members is not None:
                _part_company(members, modes)
                traced.append((members, found, sentence.place))
            elif "/" in found["terms"] or sentence.near(found, _OF_A_SUM):
                problem = "The terms of this sum were not found among the rows, so it is not read."
                problems.note("row-skipped", problem, sentence.place, "Check it by hand.", "warning")
    sums = []
    for members, found, place in traced:
        _, first = members[0]
        limit = Scalar(found["limit"], place) if found["limit"] else None
        names = tuple(mode.transmitter for mode, _ in members)
        sums.append(PrintedSum(names, Scalar(found["total"], place), limit, first.rule, first.population))
    return sums
