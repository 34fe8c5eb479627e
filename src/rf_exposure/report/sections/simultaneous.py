"""The section on simultaneous transmission, which shows each combination's sum term by term."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rf_exposure import numerals
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.evaluation.sums import Combination, Sum
from rf_exposure.model import Verdict
from rf_exposure.report.layout.grids import TEXT, Cell, Grid, Head, Line, group_line, verdict_cell
from rf_exposure.report.sections import names
from rf_exposure.report.sections.method import exemptions_tried
from rf_exposure.units import within
from rf_exposure.wording.catalogue import Catalogue
from rf_exposure.wording.phrases import phrase, series

_COLUMNS = 5
_BLANK = Cell("", TEXT)


@dataclass(frozen=True)
class Simultaneous:
    """The section on simultaneous transmission, for simultaneous.html.

    `sentences` make the paragraph above the sums. `sum_rules` cites the rules for sums, and `alone` lists the
    transmitters that are in no combination.
    """

    sentences: Sequence[str]
    grids: Sequence[Grid]
    sum_rules: str
    alone: str


def _against_one(total: Sum, whole: bool) -> str:
    """A sum compared with 1. One that is not `whole` lacks a term, so it is never said to be within 1."""
    ratio, _ = numerals.compared(total.ratio, 1)
    if not within(total.ratio):
        return f"{ratio} > 1"
    if whole:
        return f"{ratio} ≤ 1"
    return f"≥ {ratio}"


def _sum_lines(total: Sum, whole: bool, verdict: Cell, say: Catalogue) -> Iterator[Line]:
    """A line for each term of a sum, and one for its total."""
    for row, term in total.parts:
        names_cells = [Cell(row.transmitter, TEXT), Cell(row.mode.name, TEXT)]
        yield Line([*names_cells, Cell(term.working, TEXT), Cell(numerals.sig(term.ratio)), _BLANK])
    terms = [numerals.sig(term.ratio) for _, term in total.parts]
    basis = phrase(f"sums.bases.{total.basis}")
    if total.added:
        label = say("sums.added", basis=basis, terms=" + ".join(terms))
    else:
        label = say("sums.greatest", basis=basis, terms=series(terms, "comma"))
    yield Line([Cell(label, TEXT, across=3), Cell(_against_one(total, whole)), verdict], "total")


def _combination_lines(combination: Combination, named: bool, say: Catalogue) -> Iterator[Line]:
    """The lines of one combination, under its name if it is `named`.

    Its verdict stands beside its greatest sum, which decides it. If it does not pass, a lesser sum that is within 1
    says so instead, or says nothing if a term is missing.
    """
    verdict = verdict_cell(combination.verdict, say)
    if named:
        yield group_line(combination.name, _COLUMNS)
    for name in combination.without_term:
        yield Line([Cell(name, TEXT), Cell(say("sums.without_term"), TEXT, across=_COLUMNS - 1)])
    for total in combination.sums:
        whole = not combination.without_term
        outcome = verdict
        if total is not combination.worst_sum and combination.verdict != Verdict.PASS and within(total.ratio):
            outcome = _BLANK
            if whole:
                outcome = Cell(say("results.regions.within"), TEXT)
        yield from _sum_lines(total, whole, outcome, say)
    if not combination.sums:
        yield Line([Cell(say("sums.no_sum"), TEXT, across=_COLUMNS - 1), verdict], "total")


def _least_distance(distance_cm: float) -> str:
    unit, _ = numerals.length_unit(distance_cm)
    if unit == "m":
        return numerals.length(distance_cm)
    return f"{numerals.least_distance(distance_cm)} cm"


def _sum_grid(assessment: Assessment, compact: bool, say: Catalogue) -> Grid:
    heads = [
        Head(say("heads.transmitter"), "", TEXT),
        Head(say("heads.worst_mode"), "", TEXT),
        Head(say("heads.working"), "", TEXT),
        Head(say("heads.term")),
        Head(say("heads.verdict"), "", TEXT),
    ]
    several = len(assessment.combinations) > 1
    lines: list[Line] = []
    notes = []
    for combination in assessment.combinations:
        lines += _combination_lines(combination, several, say)
        if combination.min_distance_cm and not compact:
            distance = _least_distance(combination.min_distance_cm)
            notes.append(say("sums.common_distance", combination=combination.name, distance=distance))
    if any(term.evaluated and not row.evaluated for row, term in assessment.summed):
        notes.append(say("sums.calculated_terms"))
    return Grid(say("sums.caption", title=names.title(assessment)), heads, lines, notes)


def _sentences(results: Results, sum_rules: str, alone: str, say: Catalogue) -> Iterator[str]:
    if results.case.simultaneous is None:
        yield say("sums.assumed")
    if not sum_rules:
        if alone:
            yield say("sums.never_together")
        else:
            yield say("sums.never_in_one_market")
        return
    yield say("sums.method", rules=sum_rules)
    for rule in exemptions_tried(results.assessments):
        if rule.sum_note:
            yield say.text(rule.sum_note)
    if alone:
        yield say("sums.alone", transmitters=alone)


def simultaneous(results: Results, say: Catalogue) -> Simultaneous:
    """Gathers the section on simultaneous transmission, with a table for each assessment that has sums."""
    case = results.case
    summing = [assessment for assessment in results.assessments if assessment.combinations]
    sum_rules = say.text(series(dict.fromkeys(assessment.rule.sum_rule for assessment in summing)))
    in_company: set[str] = set()
    for group in case.combinations:
        if len(group) > 1:
            in_company.update(group)
    alone = say.text(series(one.name for one in case.transmitters if one.name not in in_company))
    grids = [_sum_grid(assessment, case.report.compact, say) for assessment in summing]
    return Simultaneous(list(_sentences(results, sum_rules, alone, say)), grids, sum_rules, alone)
