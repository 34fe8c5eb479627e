"""Judges a source at greater distances. Farther is never worse, except where another test takes over."""

from collections.abc import Iterable
from dataclasses import replace

from rf_exposure.model import Mode, Verdict, radiating_source
from rf_exposure.rules.exemptions.procedure import procedure_of
from rf_exposure.rules.judge import judge
from rf_exposure.rules.physics.far_field import is_in_far_field
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import MOBILE_CM, NEAREST_CM, is_mobile
from rf_exposure.units import reactive_boundary_cm

# A test that starts beyond some distance is at its strictest just beyond it.
_JUST_BEYOND_CM = 1e-4


def at_distance(mode: Mode, distance_cm: float) -> Mode:
    """A copy of the mode at exactly this distance."""
    return replace(mode, distance_cm=distance_cm, distance_is_bound=False, floored_from_cm=None)


def _is_settled_for_good(row: Row) -> bool:
    """Whether a row passes by calculation as a mobile source, and so at every greater distance too."""
    return row.passes_by_calculation and is_mobile(row.mode)


def _changes_cm(row: Row) -> list[float]:
    """The distances beyond the row's own at which another test takes over."""
    rule = row.yardstick.exemptions
    if rule is None or _is_settled_for_good(row):
        return []
    edges_cm = [*procedure_of(rule).changes_at_cm(rule), reactive_boundary_cm(row.mode.low_mhz)]
    changes_cm = {MOBILE_CM, *(edge_cm + _JUST_BEYOND_CM for edge_cm in edges_cm)}
    own_cm = NEAREST_CM
    if row.mode.distance_cm is not None:
        own_cm = row.mode.distance_cm
    return sorted(change_cm for change_cm in changes_cm if change_cm > own_cm)


def calculated_at_20_cm(row: Row) -> Row | None:
    """Judges a measured mode by calculation at 20 cm. Returns None if the far-field formula cannot settle that."""
    mode = replace(at_distance(row.mode, MOBILE_CM), measured=None, wireless_power=None, outgrown=())
    source = radiating_source(mode)
    if source is None or not is_in_far_field(source):
        return None
    calculated = judge(mode, row.yardstick)
    if calculated.verdict == Verdict.EVALUATE:
        return None
    return calculated


def _measured_at_20_cm(row: Row) -> list[Row]:
    """Judges a mode that was measured close in at 20 cm, where the limits for a mobile source take over.

    A field that was read nearer bounds the field there, unless the calculation is over the limit: a beam may form
    beyond the probe. Where the reading is not enough, the calculation decides.
    """
    if row.mode.measured is None or row.mode.distance_cm is None or is_mobile(row.mode):
        return []
    as_read = None
    if row.mode.measured.in_air:
        as_read = judge(at_distance(row.mode, MOBILE_CM), row.yardstick)
    calculated = calculated_at_20_cm(row)
    if calculated is not None and calculated.verdict == Verdict.FAIL:
        return [calculated]
    if as_read is not None and as_read.verdict == Verdict.PASS:
        return [as_read]
    if calculated is not None:
        return [calculated]
    if as_read is not None and as_read.check is not None and not as_read.check.met:
        return [as_read]
    return []


def _at_each_change(row: Row, from_cm: float) -> list[Row]:
    if row.mode.measured:
        return _measured_at_20_cm(row)
    rows = []
    for change_cm in _changes_cm(row):
        if change_cm >= from_cm:
            rows.append(judge(at_distance(row.mode, change_cm), row.yardstick))
            if _is_settled_for_good(rows[-1]):
                break
    return rows


def _is_unknown(row: Row) -> bool:
    """Whether a mobile row does not pass and has no gain to be calculated with.

    Some exemptions need no gain. Without one, nothing can be said of the source where they end.
    """
    return row.mode.eirp_mw is None and not row.mode.measured and is_mobile(row.mode) and row.verdict != Verdict.PASS


def further_out(row: Row, from_cm: float = 0.0) -> list[Row]:
    """Judges a row's mode at each greater distance, from `from_cm`, at which it may be worse off than just before."""
    return [other for other in _at_each_change(row, from_cm) if not _is_unknown(other)]


def with_further_out(rows: Iterable[Row], from_cm: float = 0.0) -> list[Row]:
    """The rows, each followed by its rows at the greater distances that may be worse.

    If these all pass, alone and together, then so do the modes at any greater distances, each moved by itself.
    """
    found = []
    for row in rows:
        found.append(row)
        found += further_out(row, from_cm)
    return found


def is_unknown_further_out(row: Row) -> bool:
    """Whether, for lack of a gain, a row cannot be judged at 20 cm or more, where its exemption ends."""
    if row.mode.eirp_mw is not None or row.mode.solve_gain:
        return False
    return any(_is_unknown(other) for other in _at_each_change(row, MOBILE_CM))
