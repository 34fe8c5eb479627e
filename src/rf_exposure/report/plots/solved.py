"""What sets a solved gain or a solved distance."""

from typing import NamedTuple

from rf_exposure import numerals
from rf_exposure.evaluation.solving.further_out import at_distance
from rf_exposure.evaluation.solving.gain import BY_EXPOSURE
from rf_exposure.model import Verdict
from rf_exposure.rules.judge import judge
from rf_exposure.rules.rows import Row
from rf_exposure.rules.spectrum.caps import cap_words
from rf_exposure.rules.yardstick import MOBILE_CM, NEAREST_CM
from rf_exposure.units import within
from rf_exposure.wording.phrases import Phrase, phrase

_STEP_CM = 0.1  # distances are solved in whole millimetres


class Bound(NamedTuple):
    """The words for what sets a solved quantity, and whether that is the exposure."""

    said: Phrase
    by_exposure: bool


def _own_limit(row: Row) -> Bound:
    if row.evaluated:
        return Bound(phrase("plots.set_by.limit"), True)
    return Bound(phrase("plots.set_by.threshold"), True)


def bound_of_gain(row: Row) -> Bound:
    """Tells what keeps a row's gain from being higher."""
    if row.max_gain_dbi is None:
        return Bound(phrase("plots.set_by.nothing"), False)
    if row.details["max_gain_limited_by"] != BY_EXPOSURE:
        caps = {}
        for check in reversed(row.caps):
            if check.max_gain_dbi is not None:
                caps[check.max_gain_dbi] = check.cap
        cap = caps[min(caps)]
        return Bound(phrase("plots.set_by.cap", cap=cap.cite or cap_words(cap)), False)
    if row.has_remark("gain-further-out"):
        return Bound(phrase("plots.set_by.further_out"), True)
    if row.room < 1:
        return Bound(phrase("plots.set_by.sum"), True)
    return _own_limit(row)


def bound_of_distance(row: Row, distance_cm: float) -> Bound:
    """Tells what sets a distance: whatever would stand in the way one millimetre nearer."""
    floor_cm, key = NEAREST_CM, "plots.set_by.nearest"
    if row.yardstick.calculation_first:
        floor_cm, key = MOBILE_CM, "plots.set_by.mobile"
    if within(distance_cm / floor_cm):
        return Bound(phrase(key, distance=numerals.length(floor_cm)), False)
    nearer = judge(at_distance(row.mode, distance_cm - _STEP_CM), row.yardstick)
    if nearer.verdict == Verdict.PASS:
        return Bound(phrase("plots.set_by.sum"), True)
    if nearer.method == row.method and nearer.check is not None and not nearer.check.met:
        return _own_limit(row)
    return Bound(phrase("plots.set_by.method"), False)
