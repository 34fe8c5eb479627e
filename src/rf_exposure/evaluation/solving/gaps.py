"""A device that passes at its stated distances, but would not at some greater one."""

from collections.abc import Sequence
from dataclasses import dataclass

from rf_exposure.evaluation.solving.distance import moved_to_pass
from rf_exposure.evaluation.solving.further_out import further_out
from rf_exposure.evaluation.sums import all_pass, combine_all
from rf_exposure.model import Verdict
from rf_exposure.rules.rows import Row
from rf_exposure.rules.selection import Group
from rf_exposure.rules.yardstick import MOBILE_CM


@dataclass(frozen=True, slots=True)
class Gap:
    """From `start_cm` these transmitters would not pass. From `end_cm`, if there is one, they do again for good.

    `rows_beyond` has the device's rows from there, if the gap reaches 20 cm. Its exposure is calculated at that
    distance, so the conditions of use must lie beyond the gap. Under 20 cm a gap is only a step in an exemption's
    test, while the exposure itself goes on falling, and the stated distances stand.
    """

    transmitters: tuple[str, ...]
    start_cm: float
    end_cm: float | None
    rows_beyond: tuple[Row, ...] | None


def _implicated(rows: Sequence[Row], farther: Sequence[Row], groups: Sequence[Group]) -> tuple[str, ...]:
    """Those that do not pass further out, alone or in a sum, and that have a test which changes."""
    names = {row.transmitter for row in farther if row.verdict != Verdict.PASS}
    passing = [row for row in farther if row.verdict == Verdict.PASS]
    for combination in combine_all(groups, [*rows, *passing]):
        if combination.verdict != Verdict.PASS:
            names.update(combination.transmitters)
    return tuple(dict.fromkeys(row.transmitter for row in farther if row.transmitter in names))


def _distance_cm(row: Row) -> float:
    if row.mode.distance_cm is None:
        raise ValueError("a row that was moved out has a distance")
    return row.mode.distance_cm


def find_gap(rows: Sequence[Row], groups: Sequence[Group]) -> Gap | None:
    """For rows that all pass, alone and together."""
    farther = [other for row in rows for other in further_out(row)]
    if not farther or all_pass([*rows, *farther], groups):
        return None
    start_cm = next(
        distance_cm
        for distance_cm in sorted({_distance_cm(row) for row in farther})
        if not all_pass([*rows, *(row for row in farther if _distance_cm(row) <= distance_cm)], groups)
    )
    transmitters = _implicated(rows, farther, groups)
    beyond = moved_to_pass(rows, groups, transmitters)
    if beyond is None:
        return Gap(transmitters, round(start_cm, 1), None, None)
    end_cm, moved = beyond
    return Gap(transmitters, round(start_cm, 1), end_cm, tuple(moved) if end_cm > MOBILE_CM else None)
