"""Transmitters that work at the same time."""

from collections.abc import Iterable, Mapping, Sequence

from rf_exposure import figures
from rf_exposure.evaluation.results import Combination, Sum
from rf_exposure.rules.rows import BASES, EVALUATE, FAIL, PASS, Row, Term, power_exponent
from rf_exposure.rules.tables import Rule
from rf_exposure.units import strictly_within, within

Groups = Sequence[tuple[str, ...]]


def by_transmitter(rows: Iterable[Row]) -> dict[str, list[Row]]:
    grouped: dict[str, list[Row]] = {}
    for row in rows:
        grouped.setdefault(row.transmitter, []).append(row)
    return grouped


def groups_among(groups: Groups, names: Iterable[str]) -> list[tuple[str, ...]]:
    """The groups as one rule sees them: `only` may leave a transmitter out, and one alone is no combination."""
    present = set(names)
    kept = (tuple(name for name in group if name in present) for group in groups)
    return list(dict.fromkeys(group for group in kept if len(group) > 1))


def worst_terms(rows: Iterable[Row]) -> dict[str, tuple[Row, Term]]:
    """By basis."""
    worst: dict[str, tuple[Row, Term]] = {}
    for row in rows:
        for term in row.terms:
            if term.basis not in worst or term.ratio > worst[term.basis][1].ratio:
                worst[term.basis] = row, term
    return worst


def _common_distance_cm(members: Sequence[Sequence[Row]]) -> float | None:
    """Where the worst sum is 1, with every member at that distance. Only far-field terms scale so."""
    if any(row.method != "far-field" or not row.terms for rows in members for row in rows):
        return None
    at_one_cm = dict.fromkeys(BASES, 0.0)
    for rows in members:
        worst = dict.fromkeys(BASES, 0.0)
        for row in rows:
            for term in row.terms:
                scaled = term.ratio * (row.mode.distance_cm or 0) ** (2 * power_exponent(term.basis))
                worst[term.basis] = max(worst[term.basis], scaled)
        at_one_cm = {basis: total + worst[basis] for basis, total in at_one_cm.items()}
    return float(max(total ** (0.5 / power_exponent(basis)) for basis, total in at_one_cm.items()))


def _one_milliwatt_sum(members: Sequence[Sequence[Row]], rule: Rule) -> Sum | None:
    """47 CFR 1.1307(b)(3)(ii)(A): sources of at most 1 mW that are apart, or together under 1 mW."""
    table = rule.tables.get("fcc-1-mw")
    if table is None:
        return None
    parts = []
    for rows in members:
        checks = [next((r.check for r in row.routes if r.method == "1-mw" and r.exempts), None) for row in rows]
        if not all(checks) or any(row.verdict != PASS for row in rows):
            return None
        row, check = max(((r, c) for r, c in zip(rows, checks, strict=True) if c), key=lambda pair: pair[1].ratio)
        parts.append((row, Term("1-mw", check.ratio, f"{figures.sig(check.value)} / {figures.sig(check.limit)} [mW]")))
    if strictly_within((total := Sum("1-mw", tuple(parts))).ratio):
        return total
    spacings = (row.mode.antenna_spacing_cm for rows in members for row in rows)
    apart = all(spacing and within(table["spacing_cm"] / spacing) for spacing in spacings)
    return Sum("1-mw", tuple(parts), added=False) if apart else None


def combine(group: tuple[str, ...], rows_of: Mapping[str, Sequence[Row]], rule: Rule) -> Combination:
    members = [rows_of[name] for name in group]
    worst = [worst_terms(rows) for rows in members]
    parts = {basis: tuple(terms[basis] for terms in worst if basis in terms) for basis in BASES}
    sums = tuple(Sum(basis, found) for basis, found in parts.items() if found)
    without_term = tuple(name for name in group if not all(row.terms for row in rows_of[name]))
    unsettled = any(row.verdict == EVALUATE for rows in members for row in rows)

    if any(not within(sum(term.ratio for _, term in total.parts if term.evaluated)) for total in sums):
        verdict = FAIL
    elif without_term or unsettled or not all(within(total.ratio) for total in sums):
        verdict = EVALUATE
    else:
        verdict = PASS
    if verdict == EVALUATE and (small := _one_milliwatt_sum(members, rule)):
        return Combination(group, PASS, (small,))
    return Combination(group, verdict, sums, _common_distance_cm(members), without_term)


def combine_all(groups: Groups, rows: Iterable[Row], rule: Rule) -> tuple[Combination, ...]:
    rows_of = by_transmitter(rows)
    return tuple(combine(group, rows_of, rule) for group in groups_among(groups, rows_of))
