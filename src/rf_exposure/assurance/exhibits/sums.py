"""The sums that an exhibit writes out or tabulates for simultaneous transmission, each term traced to its row."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from rf_exposure.assurance.exhibits.draft import DraftMode, Printed, PrintedSum
from rf_exposure.assurance.exhibits.prose import Sentence
from rf_exposure.case.document.nodes import Scalar
from rf_exposure.case.document.problems import Problems
from rf_exposure.case.tables.headings import kind_of, split_heading
from rf_exposure.case.tables.sheets import Line, Sheet
from rf_exposure.findings import Place

NOT_READ = "sum-not-read"
_FIGURE = r"\d+(?:\.\d+)?"
_UNIT = re.compile(r"\(?m?W ?/ ?c?m ?2\)?")
_TERM = rf"\(? ?({_FIGURE})(?: ?/ ?({_FIGURE}))? ?\)?"
_ADDITION = rf"{_TERM}(?: ?\+ ?{_TERM})+"
_SUM = re.compile(
    rf"(?P<terms>{_ADDITION})(?: ?= ?{_ADDITION})? ?= ?(?P<total>{_FIGURE})(?: ?[<≤≦]=? ?(?P<limit>{_FIGURE}))?"
)
_OF_A_SUM = re.compile(r"simultan|co-?locat|\bsum\b|total", re.IGNORECASE)
_HEADS_A_SUM = re.compile(r"[Σ∑]|\bsum|\btotal|\bTER\b", re.IGNORECASE)
_HEADS_A_LIMIT = re.compile(r"(?<![/÷])(?<![/÷] )\blimit", re.IGNORECASE)
_HEADS_AN_INPUT = re.compile(r"gain|eirp|\berp|power(?!\W*dens)", re.IGNORECASE)
_LONGEST_LINE = 400
Member = tuple[DraftMode, Printed]


@dataclass(frozen=True)
class _Found:
    """`members` is None if a term is the figure of no row."""

    members: Sequence[Member] | None
    total: Scalar
    limit: Scalar | None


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


def _members(terms: Sequence[tuple[str, str]], modes: Sequence[DraftMode]) -> list[Member] | None:
    """Each term is a value and, if it has one, the limit that it was divided by."""
    found: list[Member] = []
    for value, limit in terms:
        member = _member(value, limit, modes, found)
        if member is None:
            return None
        found.append(member)
    return found if len(found) > 1 else None


def _written_out(prose: Sequence[Sentence], modes: Sequence[DraftMode]) -> Iterator[_Found]:
    for sentence in prose:
        before = _UNIT.sub("", sentence.before[-_LONGEST_LINE:])
        for found in _SUM.finditer(f"{before} {_UNIT.sub('', sentence.text[:_LONGEST_LINE])}".replace("  ", " ")):
            if found.end("total") <= len(before.replace("  ", " ")):
                continue  # it was found with the line before
            members = _members(re.findall(_TERM, found["terms"]), modes)
            if members is not None or "/" in found["terms"] or _OF_A_SUM.search(found.string):
                limit = Scalar(found["limit"], sentence.place) if found["limit"] else None
                yield _Found(members, Scalar(found["total"], sentence.place), limit)


def _is_figure(cell: str) -> bool:
    return re.fullmatch(_FIGURE, cell) is not None


def _is_input(heading: str) -> bool:
    return kind_of(split_heading(heading)[1]) not in ("", "density", "sar") or bool(_HEADS_AN_INPUT.search(heading))


class _SumTable:
    """A column holds totals. The terms stand beside each total, or one in each of the rows that share it."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.body = [line for line in sheet.lines if any(map(_is_figure, line[1]))]
        above = [cells for number, cells in sheet.lines if self.body and number < self.body[0][0]]
        titled = [cells for cells in above if len(set(cells)) > 1]
        width = max(map(len, titled), default=0)
        headings = [" ".join(cells[index] for cells in titled if index < len(cells)) for index in range(width)]
        results = [index for index, heading in enumerate(headings) if not _is_input(heading)]
        self.limits = [index for index in results if _HEADS_A_LIMIT.search(headings[index])]
        totals = [index for index in results if _HEADS_A_SUM.search(headings[index]) and index not in self.limits]
        self.total = totals[-1] if totals else None
        self.terms = [index for index in results if index not in self.limits and index not in totals]

    def _figures(self, line: Line, columns: Sequence[int]) -> list[Scalar]:
        cells = line[1]
        filled = [index for index in columns if index < len(cells) and _is_figure(cells[index])]
        return [Scalar(cells[index], self.sheet.place(line, index)) for index in filled]

    def _traced(self, lines: Sequence[Line], modes: Sequence[DraftMode]) -> list[Member] | None:
        """A whole number, such as a row's own, is no term."""
        by_line = [[one.text for one in self._figures(line, self.terms) if "." in one.text] for line in lines]
        if len(lines) > 1 and all(by_line):
            return _members([(texts[-1], "") for texts in by_line], modes)
        return _members([(text, "") for text in by_line[0]], modes)

    def sums(self, modes: Sequence[DraftMode]) -> Iterator[_Found]:
        if self.total is None:
            return
        column = [self.total]
        limits_after = [index for index in self.limits if index > self.total]
        for totals, group in groupby(self.body, lambda line: [one.text for one in self._figures(line, column)]):
            lines = list(group)
            if totals:
                limit = next(iter(self._figures(lines[0], limits_after)), None)
                yield _Found(self._traced(lines, modes), self._figures(lines[0], column)[0], limit)


def _is_a_row_s_own(total: Scalar, modes: Sequence[DraftMode]) -> bool:
    """As under `Total power density` in a table of modes with several chains."""
    places = [figure.place for mode in modes for printed in mode.printed for figure in printed.figures.values()]
    return total.place in places


def _part_company(members: Sequence[Member], modes: Sequence[DraftMode]) -> None:
    """Modes that are summed cannot be those of one transmitter, so each becomes its own."""
    names = [mode.transmitter for mode, _ in members]
    for mode, _ in members:
        if names.count(mode.transmitter) > 1:
            own = mode.name
            while any(other.transmitter.casefold() == own.casefold() for other in modes):
                own += "′"
            mode.transmitter = own


def _not_read(place: Place, problems: Problems) -> None:
    problem = "The terms of this sum were not found among the rows, so it is not checked."
    problems.note(NOT_READ, problem, place, "Check it by hand.", "warning")


def printed_sums(
    prose: Sequence[Sentence], sheets: Sequence[Sheet], modes: Sequence[DraftMode], problems: Problems
) -> list[PrintedSum]:
    """It may give a mode a transmitter of its own."""
    in_tables = [found for sheet in sheets for found in _SumTable(sheet).sums(modes)]
    sums = []
    for found in (*_written_out(prose, modes), *in_tables):
        if found.members is not None:
            _part_company(found.members, modes)
            _, first = found.members[0]
            members = tuple(mode for mode, _ in found.members)
            sums.append(PrintedSum(members, found.total, found.limit, first.rule, first.population))
        elif not _is_a_row_s_own(found.total, modes):
            _not_read(found.total.place, problems)
    return sums
