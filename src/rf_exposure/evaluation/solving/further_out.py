"""A source at greater distances. Farther is never worse, except where another test takes over."""

from collections.abc import Iterable
from dataclasses import replace

from rf_exposure.model import Mode, Verdict
from rf_exposure.rules.judge import judge
from rf_exposure.rules.procedure import procedure_of
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import MOBILE_CM, NEAREST_CM, is_mobile
from rf_exposure.units import reactive_boundary_cm

# A test that starts beyond some distance is at its strictest just beyond it.
_JUST_BEYOND_CM = 1e-4


def at_distance(mode: Mode, distance_cm: float) -> Mode:
    return replace(mode, distance_cm=distance_cm, distance_is_bound=False)


def _is_settled_for_good(row: Row) -> bool:
    """A calculated exposure only falls with distance."""
    return row.passes_by_calculation and is_mobile(row.mode)


def _changes_cm(row: Row) -> list[float]:
    """The distances beyond the row's own at which another test takes over."""
    rule = row.yardstick.exemptions
    if rule is None or row.mode.measured or _is_settled_for_good(row):
        return []
    edges_cm = [*procedure_of(rule).changes_at_cm(rule), reactive_boundary_cm(row.mode.low_mhz)]
    changes_cm = {MOBILE_CM, *(edge_cm + _JUST_BEYOND_CM for edge_cm in edges_cm)}
    own_cm = NEAREST_CM if row.mode.distance_cm is None else row.mode.distance_cm
    return sorted(change_cm for change_cm in changes_cm if change_cm > own_cm)


def _at_each_change(row: Row, from_cm: float) -> list[Row]:
    rows = []
    for change_cm in _changes_cm(row):
        if change_cm >= from_cm:
            rows.append(judge(at_distance(row.mode, change_cm), row.yardstick))
            if _is_settled_for_good(rows[-1]):
                break
    return rows


def _is_unknown(row: Row) -> bool:
    """Some exemptions need no gain. Without one, nothing can be said of the source where they end."""
    return row.mode.eirp_mw is None and is_mobile(row.mode) and row.verdict != Verdict.PASS


def further_out(row: Row, from_cm: float = 0.0) -> list[Row]:
    """The mode at each greater distance, from `from_cm`, at which it may be worse off than just before."""
    return [other for other in _at_each_change(row, from_cm) if not _is_unknown(other)]


def with_further_out(rows: Iterable[Row], from_cm: float = 0.0) -> list[Row]:
    """If these all pass, alone and together, then so do the modes at any greater distances, each moved by itself."""
    return [one for row in rows for one in (row, *further_out(row, from_cm))]


def is_unknown_further_out(row: Row) -> bool:
    if row.mode.eirp_mw is not None or row.mode.solve_gain:
        return False
    return any(_is_unknown(other) for other in _at_each_change(row, MOBILE_CM))
