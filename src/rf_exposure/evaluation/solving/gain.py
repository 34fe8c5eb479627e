"""Solves for the highest gain: the lowest of those that the exposure limit and each cap allow."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from rf_exposure.evaluation.solving.further_out import with_further_out
from rf_exposure.evaluation.solving.rooms import Room, fits, rooms
from rf_exposure.model import Basis, Method, Mode, Verdict
from rf_exposure.rules.checks import Remark, margin_db
from rf_exposure.rules.judge import judge
from rf_exposure.rules.rows import Row
from rf_exposure.rules.selection import Group, Source
from rf_exposure.rules.spectrum.caps import check_caps, describe
from rf_exposure.rules.yardstick import MOBILE_CM, Yardstick
from rf_exposure.units import round_down
from rf_exposure.wording.phrases import phrase

BY_EXPOSURE = "exposure"
_WIDEST_DBI = 100.0
_STEP_DB = 0.01
_NO_ROOM_CURE = "Lower their power or gain, or increase the distance."
_UNBOUNDED = Remark("gain-unbounded", "note", phrase("remarks.gain_unbounded"), "", "gain")
_FURTHER_OUT = Remark("gain-further-out", "note", phrase("remarks.gain_further_out"), "", "gain")


@dataclass(frozen=True, slots=True)
class _Allowance:
    """The gain that exposure allows, and the share of the limit that it uses.

    The gain is infinite where nothing bounds it, and None where no gain will do.
    """

    gain_dbi: float | None
    share: float


def highest(passes: Callable[[float], bool], low: float, high: float) -> float | None:
    """Finds by bisection the highest value in dB that passes, to well under the last printed digit.

    Returns None if not even `low` passes.
    """
    if not passes(low):
        return None
    while high - low > 1e-7:
        middle = (low + high) / 2
        if passes(middle):
            low = middle
        else:
            high = middle
    return low


def _at_gain(mode: Mode, gain_dbi: float, yardstick: Yardstick) -> Row:
    return judge(replace(mode, gain_dbi=gain_dbi), yardstick)


def _by_calculation(row: Row, room: Room) -> _Allowance:
    """The gain that a calculated exposure allows.

    It goes with the gain, so that may rise by the least of the margins.
    """
    if row.mode.gain_dbi is None or row.margin_db is None:
        return _Allowance(None, 1.0)
    headroom_db, share = row.margin_db, 1.0
    for term in row.terms:
        left = room.get(term.basis)
        if left is None:
            continue
        if left <= 0:
            return _Allowance(None, 0.0)
        in_sum_db = margin_db(term.ratio / left, term.basis)
        if in_sum_db is not None and (in_sum_db, left) < (headroom_db, share):
            headroom_db, share = in_sum_db, left
    return _Allowance(row.mode.gain_dbi + headroom_db, share)


def _by_exemption(mode: Mode, yardstick: Yardstick, room: Room) -> _Allowance:
    """The gain that an exemption allows.

    It must hold at 20 cm and beyond too, or an exemption that ignores the gain would allow any.
    """

    def passes(gain_dbi: float) -> bool:
        """Whether the mode passes within its room at this gain, at its own distance and from 20 cm."""
        return all(fits(row, room) for row in with_further_out([_at_gain(mode, gain_dbi, yardstick)], MOBILE_CM))

    thermal = yardstick.summed_under.thermal_bases(yardstick.population)
    share = min(room.get(basis, 1.0) for basis in thermal)
    if passes(_WIDEST_DBI):
        return _Allowance(math.inf, share)
    return _Allowance(highest(passes, -_WIDEST_DBI, _WIDEST_DBI), share)


def _with_bounds(row: Row, allowance: _Allowance) -> Row:
    """Adds to a row its highest gain, and the name of the limit or cap that sets it."""
    by_exposure_dbi = allowance.gain_dbi
    gain_dbi: float | None = None
    bound: str | None = BY_EXPOSURE
    if by_exposure_dbi is not None:
        gain_dbi = by_exposure_dbi
        for check in check_caps(row.mode, row.yardstick):
            if check.max_gain_dbi is not None and check.max_gain_dbi < gain_dbi:
                gain_dbi, bound = check.max_gain_dbi, str(check.cap.cite) or describe(check.cap)
    if by_exposure_dbi == math.inf:
        by_exposure_dbi = None
    if gain_dbi == math.inf:
        gain_dbi = bound = None
    details = {**row.details, "max_gain_limited_by": bound, "max_gain_exposure_dbi": by_exposure_dbi}
    return replace(row, max_gain_dbi=gain_dbi, room=allowance.share, details=details)


def with_highest_gain(row: Row, room: Room) -> Row:
    """Adds to a far-field row with a stated gain the highest gain that it could have."""
    if row.method != Method.FAR_FIELD or row.mode.solve_gain:
        return row
    if not row.mode.conducted_known or row.check is None:
        return replace(row, details={**row.details, "max_gain_limited_by": None, "max_gain_exposure_dbi": None})
    return _with_bounds(row, _by_calculation(row, room))


def _with_solution(row: Row, solution: Row) -> Row:
    found = {key: solution.details[key] for key in ("max_gain_limited_by", "max_gain_exposure_dbi")}
    return replace(row, max_gain_dbi=solution.max_gain_dbi, room=solution.room, details={**row.details, **found})


def _allowance(mode: Mode, weakest: Row, room: Room) -> _Allowance:
    """The gain that exposure allows a mode, by an exemption or by calculation.

    `weakest` is its row with next to no gain, which shows the method that is open to it whatever the gain.
    """
    yardstick = weakest.yardstick
    calculated = weakest.method == Method.FAR_FIELD
    if yardstick.exemptions is not None and not (calculated and weakest.passes_by_calculation):
        allowance = _by_exemption(mode, yardstick, room)
        if allowance.gain_dbi is not None or not calculated:
            return allowance
    return _by_calculation(_at_gain(mode, 0.0, yardstick), room)


def _without_room(mode: Mode, weakest: Row, room_by_evaluation: Room) -> Row:
    """The row of a mode that the other transmitters leave no share of the limit.

    It fails only if calculated and measured terms alone leave it nothing.
    """
    used_up = any(room_by_evaluation.get(term.basis, 1.0) <= 0 for term in weakest.evaluated_terms)
    if used_up and weakest.yardstick.calculation_first:
        remark = Remark("no-room", "error", phrase("remarks.no_room"), _NO_ROOM_CURE, "gain")
        return Row(mode, weakest.yardstick, weakest.method, Verdict.FAIL, remarks=(remark,))
    remark = Remark("no-room", "warning", phrase("remarks.no_room"), _NO_ROOM_CURE, "gain")
    return Row(mode, weakest.yardstick, weakest.method, Verdict.EVALUATE, remarks=(remark,))


def _solve(mode: Mode, weakest: Row, room: Room, room_by_evaluation: Room) -> Row:
    yardstick = weakest.yardstick
    allowance = _allowance(mode, weakest, room)
    solution = _with_bounds(_at_gain(mode, 0.0, yardstick), allowance)

    if solution.max_gain_dbi is not None:
        gain_dbi = round_down(solution.max_gain_dbi, 2)
        row = _at_gain(mode, gain_dbi, yardstick)
        by_exposure = solution.details["max_gain_limited_by"] == BY_EXPOSURE
        if by_exposure and not row.evaluated and fits(_at_gain(mode, gain_dbi + _STEP_DB, yardstick), room):
            row = replace(row, remarks=(*row.remarks, _FURTHER_OUT))
        return _with_solution(row, solution)

    if allowance.gain_dbi == math.inf:
        row = _at_gain(mode, _WIDEST_DBI, yardstick)
        routes = tuple(route for route in row.routes if route.exempts)
        return _with_solution(replace(row, mode=mode, routes=routes, remarks=(*row.remarks, _UNBOUNDED)), solution)

    if weakest.check is None:
        return _with_solution(replace(weakest, mode=mode, details={}), solution)
    if not weakest.evaluated and weakest.verdict != Verdict.PASS:  # no gain makes it exempt
        return _with_solution(replace(weakest, mode=mode), solution)
    return replace(_with_solution(_without_room(mode, weakest, room_by_evaluation), solution), room=0.0)


def solve_gains(
    stated: Sequence[Row], sources: Sequence[Source], later: Sequence[Source], groups: Sequence[Group]
) -> list[Row]:
    """Solves the `gain: max` modes, and returns their rows.

    Modes whose distance is solved `later` are left an equal share.
    """
    if not sources:
        return []
    weakest = [_at_gain(source.mode, -_WIDEST_DBI, source.yardstick) for source in sources]
    sharers: dict[str, set[Basis]] = {}
    for row in weakest:
        sharers.setdefault(row.transmitter, set()).update(term.basis for term in row.terms)
    for source in later:
        sharers.setdefault(source.mode.transmitter, set()).update(Basis)
    # Under an exemption, conducted power uses part of the threshold whatever the gain.
    floors = [row for row in weakest if not row.evaluated]
    room_of = rooms([*stated, *floors], groups, sharers, lambda row: row.least_terms)
    evaluated_room_of = rooms(stated, groups, sharers, lambda row: row.evaluated_terms)
    solved = []
    for source, row in zip(sources, weakest, strict=True):
        room = room_of.get(row.transmitter, {})
        room_by_evaluation = evaluated_room_of.get(row.transmitter, {})
        solved.append(_solve(source.mode, row, room, room_by_evaluation))
    return solved
