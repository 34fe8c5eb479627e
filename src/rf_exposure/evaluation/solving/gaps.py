"""Finds where a device that passes at its stated distances would not pass further out."""

from collections.abc import Sequence
from dataclasses import dataclass

from rf_exposure.evaluation.solving.distance import moved_to_pass
from rf_exposure.evaluation.solving.further_out import calculated_at_20_cm, further_out
from rf_exposure.evaluation.sums import all_pass, combine_all
from rf_exposure.model import Method, Verdict
from rf_exposure.rules.rows import Row
from rf_exposure.rules.selection import Group
from rf_exposure.rules.yardstick import MOBILE_CM, is_mobile


@dataclass(frozen=True, slots=True)
class Gap:
    """A stretch of greater distances at which some transmitters would not pass.

    It starts at `start_cm`. From `end_cm`, if there is one, they pass again at every distance.

    `rows_beyond` has the device's rows from there, if the gap reaches 20 cm. Its exposure is calculated at that
    distance, so the conditions of use must lie beyond the gap. Under 20 cm a gap is only a step in an exemption's test,
    while the exposure itself goes on falling, and the stated distances stand. So do those of a SAR, which was measured
    where the device is used.
    """

    transmitters: tuple[str, ...]
    start_cm: float
    end_cm: float | None
    rows_beyond: tuple[Row, ...] | None


def _implicated(rows: Sequence[Row], farther: Sequence[Row], groups: Sequence[Group]) -> tuple[str, ...]:
    """The transmitters that have a test which changes further out, and do not pass there, alone or in a sum."""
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


def _movable(row: Row) -> Row:
    """Swaps a row that was measured close in, and so cannot be moved, for the calculation that takes over at 20 cm."""
    if row.mode.measured is None or is_mobile(row.mode):
        return row
    return calculated_at_20_cm(row) or row


def _start_cm(rows: Sequence[Row], farther: Sequence[Row], groups: Sequence[Group]) -> float:
    """The nearest distance among the `farther` rows by which some row or sum has stopped passing."""
    for distance_cm in sorted({_distance_cm(row) for row in farther}):
        reached = [row for row in farther if _distance_cm(row) <= distance_cm]
        if not all_pass([*rows, *reached], groups):
            return distance_cm
    raise ValueError("rows that pass at every distance have no gap")


def find_gap(rows: Sequence[Row], groups: Sequence[Group]) -> Gap | None:
    """Finds the gap of rows that all pass, alone and together.

    Returns None if they pass at every greater distance too.
    """
    farther = []
    for row in rows:
        farther += further_out(row)
    if not farther or all_pass([*rows, *farther], groups):
        return None
    start_cm = _start_cm(rows, farther, groups)
    transmitters = _implicated(rows, farther, groups)
    movable = []
    for row in rows:
        if row.transmitter in transmitters:
            row = _movable(row)
        movable.append(row)
    beyond = moved_to_pass(movable, groups, transmitters)
    if beyond is None:
        return Gap(transmitters, round(start_cm, 1), None, None)
    end_cm, moved = beyond
    by_sar = any(row.method == Method.MEASURED_SAR for row in rows if row.transmitter in transmitters)
    if by_sar or end_cm <= MOBILE_CM:
        return Gap(transmitters, round(start_cm, 1), end_cm, None)
    return Gap(transmitters, round(start_cm, 1), end_cm, tuple(moved))
