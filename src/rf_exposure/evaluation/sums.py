"""Sums the exposures of transmitters that work at the same time, and judges each combination."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from rf_exposure.evaluation.ranking import by_transmitter
from rf_exposure.model import Basis, Method, Verdict, radiating_source
from rf_exposure.rules.checks import Term, margin_db, power_exponent
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.exemptions.procedure import procedure_of
from rf_exposure.rules.rows import Row
from rf_exposure.rules.selection import Group
from rf_exposure.units import within

Members = Sequence[Sequence[Row]]  # the rows of each transmitter of a combination
TermsOf = Callable[[Row], Sequence[Term]]


@dataclass(frozen=True, slots=True)
class Sum:
    """The sum of each member's worst term on one basis.

    Sources that are far enough apart are not `added`: the greatest term counts.
    """

    basis: Basis
    parts: tuple[tuple[Row, Term], ...]
    added: bool = True

    @property
    def ratio(self) -> float:
        """The total of the terms, or the greatest of them if they are not added."""
        ratios = [term.ratio for _, term in self.parts]
        if self.added:
            return math.fsum(ratios)
        return max(ratios)

    @property
    def margin_db(self) -> float | None:
        """The decibels by which all the powers may rise before the sum reaches 1."""
        return margin_db(self.ratio, self.basis)

    def to_dict(self) -> dict[str, Any]:
        """The sum as it appears in the JSON."""
        terms = [{"transmitter": row.transmitter, "mode": row.mode.name, "ratio": t.ratio} for row, t in self.parts]
        return {"basis": str(self.basis), "ratio": self.ratio, "terms": terms}


@dataclass(frozen=True, slots=True)
class Combination:
    """Transmitters that work together, with a sum on each basis."""

    transmitters: tuple[str, ...]
    verdict: Verdict
    sums: tuple[Sum, ...]
    min_distance_cm: float | None = None
    without_term: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        """The transmitters' names, joined by +."""
        return " + ".join(self.transmitters)

    @property
    def worst_sum(self) -> Sum | None:
        """The sum with the highest ratio, or None if there is no sum."""
        return max(self.sums, key=lambda total: total.ratio, default=None)

    @property
    def ratio(self) -> float | None:
        """The ratio of the worst sum, or None if there is no sum."""
        if self.worst_sum is None:
            return None
        return self.worst_sum.ratio

    @property
    def margin_db(self) -> float | None:
        """The least margin among the sums.

        It is None if a term is missing and the combination does not fail, since the sum is then only a part of the
        whole.
        """
        if self.without_term and self.verdict != Verdict.FAIL:
            return None
        return min((total.margin_db for total in self.sums if total.margin_db is not None), default=None)

    def to_dict(self) -> dict[str, Any]:
        """The combination as it appears in the JSON."""
        return {
            "transmitters": list(self.transmitters),
            "ratio": self.ratio,
            "min_distance_cm": self.min_distance_cm,
            "verdict": str(self.verdict),
            "sums": [total.to_dict() for total in self.sums],
        }


def worst_terms(rows: Iterable[Row], terms_of: TermsOf) -> dict[Basis, tuple[Row, Term]]:
    """Finds one transmitter's worst term on each basis, with its row.

    Its modes never work together, so only that counts.
    """
    worst: dict[Basis, tuple[Row, Term]] = {}
    for row in rows:
        for term in terms_of(row):
            if term.basis not in worst or term.ratio > worst[term.basis][1].ratio:
                worst[term.basis] = row, term
    return worst


def _sums(members: Members, terms_of: TermsOf) -> tuple[Sum, ...]:
    worst = [worst_terms(rows, terms_of) for rows in members]
    sums = []
    for basis in Basis:
        parts = tuple(terms[basis] for terms in worst if basis in terms)
        if parts:
            sums.append(Sum(basis, parts))
    return tuple(sums)


def _all_within(sums: Iterable[Sum]) -> bool:
    return all(within(total.ratio) for total in sums)


def _common_distance_cm(members: Members) -> float | None:
    """The distance at which the worst sum is 1, with every member at it.

    Returns None unless all terms are far-field ones, which alone scale so.
    """
    at_one_cm: dict[Basis, float] = {}
    for rows in members:
        worst: dict[Basis, float] = {}
        for row in rows:
            source = radiating_source(row.mode)
            if row.method != Method.FAR_FIELD or not row.terms or source is None:
                return None
            for term in row.terms:
                scaled = term.ratio * math.pow(source.distance_cm, 2 * power_exponent(term.basis))
                worst[term.basis] = max(worst.get(term.basis, scaled), scaled)
        for basis, scaled in worst.items():
            at_one_cm[basis] = at_one_cm.get(basis, 0.0) + scaled
    return max(math.pow(total, 0.5 / power_exponent(basis)) for basis, total in at_one_cm.items())


def exemptions_open_to_all(members: Members) -> Rule | None:
    """The exemption rule that is open to every row of every member, or None if they do not all have the same."""
    open_to: set[Rule | None] = set()
    for rows in members:
        open_to.update(row.yardstick.exemptions for row in rows)
    if len(open_to) == 1:
        return open_to.pop()
    return None


def _small_sources_sum(members: Members) -> Sum | None:
    """The sum by which a rule exempts a combination of very small sources as a whole, or None if it does not."""
    rule = exemptions_open_to_all(members)
    if rule is None:
        return None
    found = procedure_of(rule).small_sources(members, rule)
    if found is None:
        return None
    return Sum(Basis.SMALL_SOURCES, found.parts, found.added)


def combine(group: Group, rows_of: Mapping[str, Sequence[Row]]) -> Combination:
    """Sums and judges transmitters that work together.

    It fails only if calculated and measured fields alone exceed a limit: exemptions and peak SARs say nothing of that.
    It passes only if every mode of every member is settled and has a term, and every sum is at most 1.
    """
    members = [rows_of[name] for name in group]
    without_term: tuple[str, ...] = ()
    unsettled = False
    for name in group:
        if not all(row.terms for row in rows_of[name]):
            without_term += (name,)
        if any(row.verdict == Verdict.EVALUATE for row in rows_of[name]):
            unsettled = True

    sums = _sums(members, lambda row: row.terms)
    if not _all_within(sums):
        sums = _sums(members, lambda row: row.least_terms)
    evaluated = _sums(members, lambda row: row.evaluated_terms)

    if not _all_within(evaluated):
        verdict = Verdict.FAIL
        if _all_within(sums):  # show the sums that make it fail
            sums = evaluated
    elif _all_within(sums) and not without_term and not unsettled:
        verdict = Verdict.PASS
    elif small := _small_sources_sum(members):
        return Combination(group, Verdict.PASS, (small,))
    else:
        verdict = Verdict.EVALUATE
    return Combination(group, verdict, sums, _common_distance_cm(members), without_term)


def combine_all(groups: Iterable[Group], rows: Iterable[Row]) -> tuple[Combination, ...]:
    """Sums and judges each group of transmitters, from the rows of them all."""
    rows_of = by_transmitter(rows)
    return tuple(combine(group, rows_of) for group in groups)


def all_pass(rows: Sequence[Row], groups: Iterable[Group]) -> bool:
    """Whether every row passes, and every combination of them."""
    if any(row.verdict != Verdict.PASS for row in rows):
        return False
    return all(combination.verdict == Verdict.PASS for combination in combine_all(groups, rows))
