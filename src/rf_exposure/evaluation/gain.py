"""The highest gain: the least that the exposure limit and each cap allow."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from rf_exposure.evaluation.sums import Groups, by_transmitter, groups_among, worst_terms
from rf_exposure.model import Mode
from rf_exposure.rules.caps import check_caps, describe
from rf_exposure.rules.procedures import judge
from rf_exposure.rules.rows import BASES, EVALUATE, FAIL, PASS, Remark, Row, margin_db
from rf_exposure.rules.selection import Scope
from rf_exposure.units import round_down, within

# For one transmitter, the share of the limit that it may use on each basis. No entry: it is in no sum.
Room = Mapping[str, float]
_WIDEST_DBI = 100.0
_NO_ROOM = "The other transmitters use the whole limit, so no gain is allowed."
_NO_ROOM_CURE = "Lower their power or gain, or increase the distance."


def highest(passes: Callable[[float], bool], low: float, high: float) -> float | None:
    """Bisects decibels, to well under the last printed digit."""
    if not passes(low):
        return None
    while high - low > 1e-7:
        middle = (low + high) / 2
        low, high = (middle, high) if passes(middle) else (low, middle)
    return low


def _equal_share(used: Sequence[float], left: float) -> float:
    """The equal share of `left`, once those that already use more than it have had theirs."""
    share = left / len(used)
    modest = [ratio for ratio in used if ratio <= share]
    if len(modest) in (0, len(used)):
        return share if modest else 0.0
    return _equal_share(modest, left - sum(used) + sum(modest))


def rooms(rows: Sequence[Row], groups: Groups, sharers: Mapping[str, set[str]]) -> dict[str, Room]:
    """What the others in its combinations leave each transmitter. `sharers` divide the rest equally, by basis."""
    worst = {name: worst_terms(own) for name, own in by_transmitter(rows).items()}
    found: dict[str, dict[str, float]] = {}
    for group in groups_among(groups, [*worst, *sharers]):
        for basis in BASES:
            used = {name: worst[name][basis][1].ratio if basis in worst.get(name, ()) else 0.0 for name in group}
            sharing = [used[name] for name in group if basis in sharers.get(name, ())]
            spare = 1 - sum(used.values())
            share = _equal_share(sharing, spare + sum(sharing)) if sharing else 0.0
            for name in group:
                left = max(share, used[name]) if basis in sharers.get(name, ()) and spare >= 0 else spare + used[name]
                room = found.setdefault(name, {})
                room[basis] = min(room.get(basis, 1.0), left)
    return dict(found)


def _far_field_gain(row: Row, room: Room) -> tuple[float | None, float]:
    """The gain that exposure allows, and the share of the limit that this is."""
    bounds = [(row.margin_db or 0.0, 1.0)]
    for term in row.terms:
        if (left := room.get(term.basis)) is not None:
            if left <= 0:
                return None, 0.0
            bounds.append((margin_db(term.ratio / left, term.basis) or 0.0, left))
    headroom_db, left = min(bounds)
    return (row.mode.gain_dbi or 0) + headroom_db, left


def _bounded(row: Row, exposure_dbi: float | None, left: float, scope: Scope, unbounded: bool = False) -> Row:
    """The row with its highest gain, and with the name of the bound that binds."""
    bounds = [] if exposure_dbi is None else [(exposure_dbi, "exposure")]
    if bounds or unbounded:
        caps = check_caps(row.mode, scope.rule)
        bounds += [(c.max_gain_dbi, c.cap.cite or describe(c.cap)) for c in caps if c.max_gain_dbi is not None]
    gain_dbi, bound = min(bounds, key=lambda pair: pair[0], default=(None, None if unbounded else "exposure"))
    details = {**row.details, "max_gain_limited_by": bound, "max_gain_exposure_dbi": exposure_dbi}
    return replace(row, max_gain_dbi=gain_dbi, room=left, details=details)


def with_highest_gain(row: Row, room: Room, scope: Scope) -> Row:
    """For a row whose gain is stated."""
    if row.method != "far-field" or row.mode.solve_gain:
        return row
    if not row.mode.conducted_known or row.check is None:
        return replace(row, details={**row.details, "max_gain_limited_by": None, "max_gain_exposure_dbi": None})
    return _bounded(row, *_far_field_gain(row, room), scope)


def _at_gain(mode: Mode, gain_dbi: float, scope: Scope) -> Row:
    return judge(replace(mode, gain_dbi=gain_dbi), scope.rule, scope.population)


def exempt_gain_dbi(mode: Mode, room: Room, scope: Scope) -> float | None:
    def passes(gain_dbi: float) -> bool:
        row = _at_gain(mode, gain_dbi, scope)
        fits = (within(term.ratio / room[term.basis]) if room[term.basis] > 0 else False for term in row.terms if room)
        return row.verdict == PASS and all(fits)

    return _WIDEST_DBI if passes(_WIDEST_DBI) else highest(passes, -_WIDEST_DBI, _WIDEST_DBI)


def _solve(mode: Mode, room: Room, scope: Scope) -> Row:
    probe, exempting = _at_gain(mode, 0.0, scope), scope.rule.fallback is not None
    if exempting:
        exposure_dbi, left = exempt_gain_dbi(mode, room, scope), room.get(scope.rule.sum_basis, 1.0)
    else:
        exposure_dbi, left = _far_field_gain(probe, room) if probe.check else (None, 1.0)
    unbounded = exposure_dbi == _WIDEST_DBI
    bound = _bounded(probe, None if unbounded else exposure_dbi, left, scope, unbounded)
    solution = {key: bound.details[key] for key in ("max_gain_limited_by", "max_gain_exposure_dbi")}

    if bound.max_gain_dbi is not None:
        row = _at_gain(mode, round_down(bound.max_gain_dbi, 2), scope)
        return replace(row, max_gain_dbi=bound.max_gain_dbi, room=left, details={**row.details, **solution})
    if unbounded:
        row = _at_gain(mode, _WIDEST_DBI, scope)
        remark = Remark("gain-unbounded", "note", "This rule sets no bound on the gain.", "", "gain")
        routes = tuple(route for route in row.routes if route.exempts)
        return replace(
            row, mode=mode, routes=routes, remarks=(*row.remarks, remark), details={**row.details, **solution}
        )
    least = _at_gain(mode, -_WIDEST_DBI, scope)
    if least.check is None or (exempting and least.verdict != PASS):
        return replace(least, mode=mode, details={**(least.details if least.check else {}), **solution})
    remark = Remark("no-room", "warning" if exempting else "error", _NO_ROOM, _NO_ROOM_CURE, "gain")
    return Row(mode, probe.method, EVALUATE if exempting else FAIL, remarks=(remark,), room=0.0, details=solution)


def solve_gains(
    rows: Sequence[Row], modes: Sequence[Mode], later: Sequence[Mode], groups: Groups, scope: Scope
) -> list[Row]:
    """The rows of the `gain: max` modes. Modes whose distance is solved `later` are left an equal share."""
    if not modes:
        return []
    # Under an exemption, conducted power uses part of the threshold whatever the gain.
    floors = [_at_gain(mode, -_WIDEST_DBI, scope) for mode in modes]
    sharers: dict[str, set[str]] = {}
    for row in floors:
        sharers.setdefault(row.transmitter, set()).update(term.basis for term in row.terms)
    for mode in later:
        sharers.setdefault(mode.transmitter, set()).update(BASES)
    room_of = rooms([*rows, *(floors if scope.rule.fallback else ())], groups, sharers)
    return [_solve(mode, room_of.get(mode.transmitter, {}), scope) for mode in modes]
