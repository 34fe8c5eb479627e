"""The least distance at which modes pass, in whole millimetres."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from rf_exposure.evaluation.sums import Groups, by_transmitter, combine, combine_all, groups_among
from rf_exposure.model import Mode
from rf_exposure.rules.procedures import judge
from rf_exposure.rules.rows import MOBILE_CM, PASS, Row
from rf_exposure.rules.selection import Scope
from rf_exposure.units import reactive_boundary_cm, round_up

_FARTHEST_MM = 10**9
_MOBILE_MM = round(10 * MOBILE_CM)
# Exemptions change their test at 50 mm, 20 cm and 40 cm. Between those, farther is never worse.
_STRETCHES_MM = ((5, 50), (51, _MOBILE_MM - 1), (_MOBILE_MM, _MOBILE_MM), (_MOBILE_MM + 1, 400), (401, _FARTHEST_MM))


def at_distance(mode: Mode, distance_mm: int) -> Mode:
    return replace(mode, distance_cm=distance_mm / 10, distance_is_bound=False)


def _least_mm(passes: Callable[[int], bool], scope: Scope, guess_cm: float, start_mm: int = 0) -> int | None:
    stretches = _STRETCHES_MM if scope.rule.fallback else ((_MOBILE_MM, _FARTHEST_MM),)
    guess = max(round(10 * round_up(guess_cm, 1)), _MOBILE_MM, start_mm)
    if not scope.rule.fallback and passes(guess) and (guess == max(_MOBILE_MM, start_mm) or not passes(guess - 1)):
        return guess
    for first, last in stretches:
        if last < start_mm or not passes(last):
            continue
        low, high = max(first, start_mm), last
        while low < high:
            middle = min((low + high) // 2, math.isqrt(low * high))
            low, high = (low, middle) if passes(middle) else (middle + 1, high)
        return low
    return None


def _guess_cm(rows: Iterable[Row]) -> float:
    """Where far-field rows come to pass. A guess is only ever checked, never trusted."""
    return max(
        max(
            row.min_distance_cm or 0, 0 if row.mode.near_field_justification else reactive_boundary_cm(row.mode.low_mhz)
        )
        for row in rows
    )


def least_alone_mm(mode: Mode, scope: Scope, start_mm: int = 0) -> int | None:
    def row_at(distance_mm: int) -> Row:
        return judge(at_distance(mode, distance_mm), scope.rule, scope.population)

    return _least_mm(lambda mm: row_at(mm).verdict == PASS, scope, _guess_cm([row_at(_MOBILE_MM)]), start_mm)


def _no_nearer(row: Row, distance_mm: int, scope: Scope) -> Row:
    if not row.mode.distance_is_bound and (row.mode.distance_cm or 0) >= distance_mm / 10:
        return row
    return judge(at_distance(row.mode, distance_mm), scope.rule, scope.population)


def solve_distances(rows: Sequence[Row], modes: Sequence[Mode], groups: Groups, scope: Scope) -> list[Row]:
    """`rows` with those of the `distance: min` modes. Such members of a combination move out together."""
    solved = list(rows)
    for mode in modes:
        own_mm = least_alone_mm(mode, scope)
        if own_mm is None:  # it passes nowhere, so it is shown where at least its figure is within the limit
            nearest = judge(at_distance(mode, _MOBILE_MM), scope.rule, scope.population)
            own_mm = max(_MOBILE_MM, round(10 * round_up(nearest.min_distance_cm or 0, 1)))
        solved.append(judge(at_distance(mode, own_mm), scope.rule, scope.population))
    if not modes:
        return solved

    def moved(group: tuple[str, ...], distance_mm: int) -> list[Row]:
        return [
            _no_nearer(row, distance_mm, scope) if row.mode.solve_distance and row.transmitter in group else row
            for row in solved
        ]

    def common_mm(group: tuple[str, ...]) -> int | None:
        guess_cm = combine(group, by_transmitter(solved), scope.rule).min_distance_cm or 0
        return _least_mm(
            lambda mm: combine(group, by_transmitter(moved(group, mm)), scope.rule).verdict == PASS, scope, guess_cm
        )

    groups = groups_among(groups, by_transmitter(solved))
    for group, distance_mm in [(group, common_mm(group)) for group in groups]:
        solved = moved(group, distance_mm or 0)
    return solved


def passing_distance_cm(rows: Sequence[Row], groups: Groups, scope: Scope) -> float | None:
    """The least distance that, kept from every antenna, lets every exposure and every sum pass."""

    worst_first = sorted(rows, key=lambda row: row.rank, reverse=True)

    def passes(distance_mm: int) -> bool:
        moved = []
        for row in worst_first:
            moved.append(row if row.mode.measured else _no_nearer(row, distance_mm, scope))
            if moved[-1].verdict != PASS:
                return False
        return all(combination.verdict == PASS for combination in combine_all(groups, moved, scope.rule))

    sums_cm = [combination.min_distance_cm or 0 for combination in combine_all(groups, rows, scope.rule)]
    distance_mm = _least_mm(passes, scope, max([_guess_cm(rows), *sums_cm]))
    return None if distance_mm is None else distance_mm / 10
