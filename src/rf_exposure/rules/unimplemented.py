"""Telling a row that it is within reach of a limit which the tool does not apply."""

from rf_exposure.model import Basis, Method
from rf_exposure.rules.checks import Remark
from rf_exposure.rules.data.market import Unimplemented
from rf_exposure.rules.data.schema import Circumstance
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import is_mobile
from rf_exposure.units import within
from rf_exposure.wording.phrases import phrase


def _bursts_over_local_limit(row: Row) -> bool:
    duty_cycle = row.mode.duty_cycle
    local = [check for check in row.checks if check.basis == Basis.LOCAL]
    return duty_cycle < 1 and any(not within(check.ratio / duty_cycle) for check in local)


def _holds(circumstance: Circumstance, row: Row) -> bool:
    match circumstance:
        case Circumstance.FIELD_IN_AIR:
            return any(check.symbol in ("S", "E", "H") for check in row.checks)
        case Circumstance.MEASURED_SAR:
            return row.method == Method.MEASURED_SAR
        case Circumstance.PORTABLE:
            return not is_mobile(row.mode)
        case Circumstance.MOBILE:
            return is_mobile(row.mode)
        case Circumstance.CALCULATED:
            return row.mode.measured is None and row.check is not None
        case Circumstance.NO_REFLECTION:
            return row.mode.reflection == 1
        case Circumstance.BURSTS_OVER_LOCAL_LIMIT:
            return _bursts_over_local_limit(row)


def _is_within_reach(limit: Unimplemented, row: Row) -> bool:
    mode = row.mode
    if mode.high_mhz < limit.low_mhz or mode.low_mhz > limit.high_mhz:
        return False
    if limit.population not in (None, row.yardstick.population):
        return False
    if limit.duty_cycle_below is not None and mode.duty_cycle >= limit.duty_cycle_below:
        return False
    return all(_holds(circumstance, row) for circumstance in limit.when)


def unimplemented_remarks(row: Row) -> list[Remark]:
    """They change no verdict. The report prints each beside the verdict that it qualifies."""
    return [
        Remark(
            "limit-not-implemented",
            limit.severity,
            phrase("remarks.as_the_rule_says", text=limit.says),
            "Assess that outside this report.",
            "frequency",
        )
        for limit in row.yardstick.limits.unimplemented
        if _is_within_reach(limit, row)
    ]
