"""How a market judges one source. docs/methods.md gives the same steps in words."""

from dataclasses import replace

from rf_exposure.model import BodyPart, Method, Mode, PoweredSource, Verdict, powered_source, radiating_source
from rf_exposure.rules.checks import Remark
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.exempting import exempt_row, nearer_route, own_routes, unexempt_row
from rf_exposure.rules.physics.calculated import calculate
from rf_exposure.rules.physics.measured import judge_measured
from rf_exposure.rules.procedure import procedure_of
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import NEAREST_CM, Yardstick, is_floored, is_mobile, stated_distance
from rf_exposure.wording.phrases import phrase

# Up to here nerves are stimulated too, which a SAR says nothing of.
_STIMULATION_TOP_MHZ = 10.0
_NOT_CALCULATED = Remark(
    "gain-missing",
    "warning",
    phrase("remarks.not_calculated"),
    "Give its power, its gain and a distance above 0.",
    "gain",
    phrase("next_steps.establish_gain"),
)
_NO_LIMITS = Remark("not-assessed", "warning", phrase("remarks.no_limits"), "Assess it outside this report.")
_LIMIT_STANDS = Remark("limit-exceeded", "error", phrase("routes.limit_stands"))
_COIL_NOT_MEASURED = Remark(
    "coil-not-measured",
    "warning",
    phrase("remarks.coil_not_measured"),
    "Measure E and H around it, and give them as measured.",
    "wireless_power",
    phrase("next_steps.measure_e_and_h"),
)


def judge(mode: Mode, yardstick: Yardstick) -> Row:
    """One mode alone, at the gain and distance that it holds, leaving its caps aside."""
    if not yardstick.limits.level_tables(yardstick.population) and not _sar_alone_decides(mode, yardstick):
        return unjudged(mode, yardstick, _NO_LIMITS)
    row = _as_declared(mode, yardstick)
    for figure, change in mode.outgrown:
        said = phrase(f"remarks.outgrown.{figure}.{change}")
        cure = "Give this mode its own measured value." if figure == "measured" else "Give it its own power."
        row = withheld(row, Remark("figure-outgrown", "warning", said, cure, change))
    return row


def _sar_alone_decides(mode: Mode, yardstick: Yardstick) -> bool:
    """A market may have limits on SAR for a population whose reference levels are not held."""
    table, measured = yardstick.limits.sar_table, mode.measured
    if table is None or f"{yardstick.population}.{BodyPart.HEAD_BODY}" not in table.values:
        return False
    only_a_sar = measured is not None and measured.sar_w_kg is not None and not measured.in_air
    return only_a_sar and not is_mobile(mode) and mode.low_mhz > _STIMULATION_TOP_MHZ


def _as_declared(mode: Mode, yardstick: Yardstick) -> Row:
    if mode.measured is not None:
        return judge_measured(mode, mode.measured, yardstick)
    row = _from_its_power(mode, yardstick)
    if mode.wireless_power is not None:
        # What a coil radiates says nothing of the power that it transfers, or of the fields beside it.
        return withheld(row, _COIL_NOT_MEASURED)
    return row


def withheld(row: Row, obstacle: Remark) -> Row:
    """The row with something in the way of a pass. A failure stays one."""
    verdict = Verdict.EVALUATE if row.verdict == Verdict.PASS else row.verdict
    return replace(row, verdict=verdict, remarks=(*row.remarks, obstacle))


def unjudged(mode: Mode, yardstick: Yardstick, why: Remark) -> Row:
    """The row of a mode that nothing can judge. It has no term, so no sum that it is in passes."""
    return Row(mode, yardstick, Method.NONE, Verdict.EVALUATE, remarks=(why,))


def _from_its_power(mode: Mode, yardstick: Yardstick) -> Row:
    radiating = radiating_source(mode)
    calculation = None if radiating is None else calculate(radiating, yardstick)

    exemptions = yardstick.exemptions
    source = powered_source(mode)
    if exemptions is None or source is None or (mode.eirp_mw is None and procedure_of(exemptions).needs_gain):
        return calculation or unjudged(mode, yardstick, _NOT_CALCULATED)
    if is_mobile(mode):
        return _mobile(source, calculation, exemptions, yardstick)
    if is_floored(mode):
        return _at_the_nearest(source, exemptions, yardstick)
    return _portable(source, calculation, exemptions, yardstick)


def _mobile(source: PoweredSource, calculation: Row | None, exemptions: Rule, yardstick: Yardstick) -> Row:
    """At 20 cm or more. No exemption lifts a limit that the calculation shows to be exceeded."""
    mode = source.mode
    settled = calculation is not None and calculation.verdict != Verdict.EVALUATE
    # A reflector's regions are shown only by calculation.
    if calculation is not None and settled and (yardstick.calculation_first or mode.aperture):
        return calculation

    routes = own_routes(source, exemptions, yardstick.population)
    if calculation is not None and calculation.verdict == Verdict.FAIL:
        overruled = [replace(route, obstacle=_LIMIT_STANDS) if route.exempts else route for route in routes]
        return replace(calculation, routes=tuple(overruled))
    if any(route.exempts for route in routes):
        return exempt_row(mode, routes, calculation, yardstick)
    if calculation is None:
        return withheld(unexempt_row(mode, routes, None, yardstick), _NOT_CALCULATED)
    if settled:
        return replace(calculation, routes=tuple(routes))

    # The calculation cannot settle it: it is inside λ/2π, or outside the table.
    nearer = nearer_route(source, exemptions, yardstick.population)
    if nearer is not None:
        return exempt_row(mode, [*routes, nearer], calculation, yardstick)
    if yardstick.calculation_first:
        return calculation
    return unexempt_row(mode, routes, calculation, yardstick)


def _portable(source: PoweredSource, calculation: Row | None, exemptions: Rule, yardstick: Yardstick) -> Row:
    """Under 20 cm. A calculation settles it only above the SAR range, and by the lab's judgement."""
    routes = own_routes(source, exemptions, yardstick.population)
    if any(route.exempts for route in routes):
        return exempt_row(source.mode, routes, calculation, yardstick)
    if calculation is not None and calculation.verdict != Verdict.EVALUATE:
        return replace(calculation, routes=tuple(routes))
    return unexempt_row(source.mode, routes, None, yardstick)


def _at_the_nearest(source: PoweredSource, exemptions: Rule, yardstick: Yardstick) -> Row:
    """Under 5 mm, or at any `<X`. The exemptions take that as 5 mm, and nothing is calculated there."""
    said = phrase("remarks.distance_floor", distance=stated_distance(source.mode))
    floored = replace(source, mode=replace(source.mode, distance_cm=NEAREST_CM))
    row = _portable(floored, None, exemptions, yardstick)
    return replace(row, remarks=(Remark("distance-floor", "note", said, "", "distance"), *row.remarks))
