"""The sums that an exhibit writes out or tabulates for simultaneous transmission, each term traced to its row."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from rf_exposure.case.document.nodes import Scalar
from rf_exposure.reading.basics import any_case, flattened, grouped
from rf_exposure.reading.exhibits.draft import DraftMode, Printed, PrintedSum
from rf_exposure.reading.ledger import Item, Line, Part
from rf_exposure.reading.read import Reading
from rf_exposure.reading.scanner import kind_of
from rf_exposure.reading.searching.passages import Passage
from rf_exposure.reading.tables.cells import UNSIGNED_NUMBER
from rf_exposure.reading.tables.heads.headings import split_heading
from rf_exposure.reading.tables.table import CLOSING_ROW, Table

NOT_READ = "sum-not-read"
_FIGURE = UNSIGNED_NUMBER.pattern
_UNIT = re.compile(r"\(?(?:m?W ?/ ?c?m ?2|V/m)\)?")
_TERM = rf"\(? ?({_FIGURE})(?: ?/ ?({_FIGURE}))? ?\)?"
_ADDITION = rf"{_TERM}(?: ?\+ ?{_TERM})+"
_SUM = re.compile(
    rf"(?P<terms>{_ADDITION})(?: ?= ?{_ADDITION})? ?= ?(?P<total>{_FIGURE})(?: ?[<≤≦]=? ?(?P<limit>{_FIGURE}))?"
)
_OF_A_SUM = any_case(r"simultan|co-?locat|\bsum\b|total")
_HEADS_A_SUM = any_case(r"[Σ∑]|\bsum|\btotal|\bTER\b")
_HEADS_A_LIMIT = any_case(r"(?<![/÷])(?<![/÷] )\blimit")
_HEADS_AN_INPUT = any_case(r"gain|eirp|\berp|power(?!\W*dens)")
_LONGEST_LINE = 800
_MOST_TERMS = 50


class Member(NamedTuple):
    """A mode that is a term of a sum, with the results that the term is one of."""

    mode: DraftMode
    printed: Printed


@dataclass(frozen=True)
class _Found:
    """A printed sum. `members` is None if a term is the figure of no row."""

    members: Sequence[Member] | None
    total: Scalar
    limit: Scalar | None


def _number(printed: Printed, *keys: str) -> float | None:
    """The number printed under the first of these keys that has one."""
    for key in keys:
        if key in printed.figures and (found := UNSIGNED_NUMBER.match(printed.figures[key].text)):
            return float(found[0])
    return None


def _member(value: str, limit: str, modes: Sequence[DraftMode]) -> Member | None:
    """The mode that printed a term: as its result, with this limit if any has it, or with no limit as its ratio."""
    members = []
    for mode in modes:
        members += [Member(mode, printed) for printed in mode.printed]
    same_result = [one for one in members if _number(one.printed, "power_density", "value") == float(value)]
    if limit:
        likeliest = [one for one in same_result if _number(one.printed, "limit") == float(limit)]
    else:
        likeliest = [one for one in members if _number(one.printed, "ratio") == float(value)]
    return next(iter(likeliest + same_result), None)


def _members(terms: Sequence[tuple[str, str]], modes: Sequence[DraftMode]) -> list[Member] | None:
    """A different mode for each of several terms, or None. A term is a value, and any limit that it is divided by."""
    if len(terms) < 2:
        return None
    found = []
    for value, limit in terms:
        member = _member(value, limit, modes)
        if member is None:
            return None
        found.append(member)
        modes = [mode for mode in modes if mode is not member.mode]
    return found


def _written_out(passages: Sequence[Passage], modes: Sequence[DraftMode]) -> Iterator[_Found]:
    """The sums in sentences, such as `0.12/1 + 0.03/0.6 = 0.17 < 1`."""
    for position, passage in enumerate(passages):
        if "+" not in passage.text:
            continue
        with_the_one_before = " ".join(one.text for one in passages[max(position - 1, 0) : position + 1])
        without_units = " ".join(_UNIT.sub("", passage.text[:_LONGEST_LINE]).split())
        for found in _SUM.finditer(without_units):
            members = _members(re.findall(_TERM, found["terms"]), modes)
            if members is not None or "/" in found["terms"] or _OF_A_SUM.search(with_the_one_before):
                place = passage.item_at(passage.text.rfind(found["total"])).place
                limit = Scalar(found["limit"], place) if found["limit"] else None
                yield _Found(members, Scalar(found["total"], place), limit)


def _is_input(heading: str) -> bool:
    _, unit = split_heading(heading)
    return kind_of(unit) not in ("", "density", "sar") or bool(_HEADS_AN_INPUT.search(heading))


def _figures(cells: Sequence[Item]) -> list[Item]:
    return [cell for cell in cells if UNSIGNED_NUMBER.fullmatch(cell.text)]


def _headings(lines: Sequence[Line]) -> list[str]:
    """Each column's headings in some rows as one text, without titles that span the table."""
    rows = [line for line in lines if len({item.text for item in line.items}) > 1]
    by_column = grouped(flattened(line.items for line in rows), lambda item: item.column)
    return [" ".join(item.text for item in items) for items in by_column.values()]


def _terms(lines: Sequence[Line], columns: Sequence[int]) -> list[tuple[str, str]]:
    """The last figure of each row that shares a total, or else all those of the first. A whole number is no term."""
    by_line = [[cell.text for cell in _figures(line.cells(columns)) if "." in cell.text] for line in lines]
    if len(lines) > 1 and all(by_line):
        return [(texts[-1], "") for texts in by_line]
    return [(text, "") for text in by_line[0]]


def _tabulated(sheet: Part, modes: Sequence[DraftMode]) -> Iterator[_Found]:
    """The sums in a column of totals. The terms stand beside each total, or one in each of the rows that share it."""
    body = [line for line in sheet.lines if _figures(line.items)]
    if not body:
        return
    headings = _headings([line for line in sheet.lines if line.number < body[0].number])
    results = [index for index, heading in enumerate(headings) if not _is_input(heading)]
    limits = [index for index in results if _HEADS_A_LIMIT.search(headings[index])]
    totals = [index for index in results if _HEADS_A_SUM.search(headings[index]) and index not in limits]
    if not totals:
        return
    terms = [index for index in results if index not in limits + totals]
    limits_after = [index for index in limits if index > totals[-1]]
    for text, group in groupby(body, lambda line: line.at(totals[-1]).text):
        if UNSIGNED_NUMBER.fullmatch(text):
            lines = list(group)
            bounds = [Scalar(cell.text, cell.place) for cell in _figures(lines[0].cells(limits_after))]
            total = Scalar(text, lines[0].at(totals[-1]).place)
            yield _Found(_members(_terms(lines, terms), modes), total, next(iter(bounds), None))


def _part_company(members: Sequence[Member], modes: Sequence[DraftMode]) -> None:
    """Makes each summed mode a transmitter of its own if it shares one, since a transmitter's modes never add."""
    names = [mode.transmitter for mode, _ in members]
    for mode, _ in members:
        if names.count(mode.transmitter) > 1:
            own = mode.name
            while any(other.transmitter.casefold() == own.casefold() for other in modes):
                own += "′"
            mode.transmitter = own


def _closing_rows(table: Table, modes: Sequence[DraftMode]) -> Iterator[_Found]:
    """The sums in a row such as `Sum` under a column of ratios, which adds all the rows above it."""
    members = [Member(mode, mode.printed[0]) for mode in modes if mode.row.table is table and mode.printed]
    if not 1 < len(members) <= _MOST_TERMS:
        return
    for index in table.having("claimed.ratio"):
        for line in table.part.lines:
            cell = line.at(table.header[index].column or 0)
            if cell.use == CLOSING_ROW and _HEADS_A_SUM.search(line.shown):
                yield _Found(members, Scalar(f"{cell.text} {table.columns[index].unit}".strip(), cell.place), None)


def _all_sums(reading: Reading, modes: Sequence[DraftMode]) -> Iterator[_Found]:
    yield from _written_out(reading.passages, modes)
    with_many_modes = {table.part for table in reading.tables if len(table.entries) > _MOST_TERMS}
    for part in reading.ledger.parts:
        is_a_long_sheet = part in with_many_modes and not reading.ledger.is_document
        if not part.is_prose and not part.of_other_tests and not is_a_long_sheet:
            yield from _tabulated(part, modes)
    for table in reading.tables:
        yield from _closing_rows(table, modes)


def printed_sums(reading: Reading, modes: Sequence[DraftMode]) -> list[PrintedSum]:
    """Finds the sums. It may give a mode a transmitter of its own."""
    own_figures = set(flattened(mode.printed_places for mode in modes))
    if not own_figures:
        return []
    sums = []
    for found in _all_sums(reading, modes):
        if found.members is not None:
            _part_company(found.members, modes)
            summed = tuple(member.mode for member in found.members)
            sums.append(PrintedSum(summed, found.total, found.limit, found.members[0].printed))
        elif found.total.place not in own_figures:  # as it is under `Total power density` beside several chains
            problem = "The terms of this sum were not found among the rows, so it is not checked."
            reading.problems.note(NOT_READ, problem, found.total.place, "Check it by hand.", "warning")
    return sums
