"""Remarks on limits that would apply to a row, but that the tool does not implement."""

import math

from rf_exposure.model import Basis, Method, Verdict, powered_source
from rf_exposure.rules import registry
from rf_exposure.rules.checks import Remark
from rf_exposure.rules.data.market import Unimplemented
from rf_exposure.rules.data.schema import Circumstance
from rf_exposure.rules.exemptions.exempting import nearer_route
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import MOBILE_CM, is_mobile
from rf_exposure.units import within
from rf_exposure.wording.phrases import phrase


def _bursts_over_local_limit(row: Row) -> bool:
    duty_cycle = row.mode.duty_cycle
    local = [check for check in row.checks if check.basis == Basis.LOCAL]
    return duty_cycle < 1 and any(not within(check.ratio / duty_cycle) for check in local)


def _is_exempt_close_in(row: Row) -> bool:
    """Whether an exemption passes a row or, for a mobile source, would pass it under 20 cm."""
    if not is_mobile(row.mode):
        return row.verdict == Verdict.PASS and not row.evaluated
    source = powered_source(row.mode)
    exemptions = registry.market(row.yardstick.limits.market).exemptions
    if source is None or exemptions is None or row.mode.eirp_mw is None:
        return False
    return nearer_route(source, exemptions, row.yardstick.population) is not None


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
        case Circumstance.AT_20_CM:
            return is_mobile(row.mode) and math.isclose(row.mode.distance_cm or 0.0, MOBILE_CM)
        case Circumstance.NOT_EXEMPT:
            return not _is_exempt_close_in(row)
        case Circumstance.LISTED_STATION:
            return row.yardstick.limits.lists(row.mode)
        case Circumstance.NO_BAND_NAMED:
            return row.mode.band is None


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
    """Makes a remark for each limit that would apply to a row and is not implemented.

    They change no verdict. The report prints each beside the verdict that it qualifies.
    """
    remarks = []
    for limit in row.yardstick.limits.unimplemented:
        if not _is_within_reach(limit, row):
            continue
        field = "frequency"
        if Circumstance.AT_20_CM in limit.when:
            field = "distance"
        said = phrase("remarks.as_the_rule_says", text=limit.says)
        remarks.append(Remark("limit-not-implemented", limit.severity, said, "Assess that outside this report.", field))
    return remarks
