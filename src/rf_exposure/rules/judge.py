"""How a market judges one source. docs/methods.md gives the same steps in words."""

from dataclasses import replace

from rf_exposure.model import BodyPart, Method, Mode, PoweredSource, Verdict, powered_source, radiating_source
from rf_exposure.rules import registry
from rf_exposure.rules.adapting import as_the_market_takes
from rf_exposure.rules.checks import Remark
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.exemptions.exempting import exempt_row, nearer_route, own_routes, unexempt_row
from rf_exposure.rules.exemptions.procedure import procedure_of
from rf_exposure.rules.gate import situation_of
from rf_exposure.rules.physics import far_field
from rf_exposure.rules.physics.calculated import calculate, loop_remarks, may_be_a_loop, portable_obstacle
from rf_exposure.rules.physics.measured import judge_measured
from rf_exposure.rules.rows import Row, worst_check
from rf_exposure.rules.yardstick import MOBILE_CM, NEAREST_CM, Yardstick, is_floored, is_mobile, stated_distance
from rf_exposure.wording.phrases import phrase

# Up to here nerves are stimulated too, which a SAR says nothing of.
_STIMULATION_TOP_MHZ = 10.0
_NOT_CALCULATED = Remark(
    "gain-missing",
    "warning",
    phrase("remarks.not_calculated"),
    "Give its power and its gain.",
    "gain",
    phrase("next_steps.establish_gain"),
)
_OWN_FIGURE = {
    "measured": "Give this mode its own measured value, or state beside the shared one what it was measured with.",
    "radiated": "Give it its own power.",
    "measured_power": "Give this mode its own measured_power.",
}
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
    """Judges one mode by itself, at the gain and distance that it holds. Its power caps are checked elsewhere."""
    if not yardstick.limits.level_tables(yardstick.population) and not _sar_alone_decides(mode, yardstick):
        return unjudged(mode, yardstick, _NO_LIMITS)
    mode, adaptations = as_the_market_takes(mode, yardstick)
    row = _as_declared(mode, yardstick)
    if adaptations:
        row = replace(row, remarks=(*row.remarks, *adaptations))
    for obstacle in _outgrown_figures(mode):
        row = withheld(row, obstacle)
    return row


def _outgrown_figures(mode: Mode) -> list[Remark]:
    """One remark for each inherited figure that is not known to hold for the mode."""
    remarks: dict[str, Remark] = {}
    for figure, change in mode.outgrown:
        at_full_duty = mode.judgement(registry.DUTY_ON_MEASURED) is not None
        scaled_for = (figure, change) == ("measured", "duty_cycle") and at_full_duty
        if not scaled_for and figure not in remarks:
            said = phrase(f"remarks.outgrown.{figure}.{change}")
            remarks[figure] = Remark("figure-outgrown", "warning", said, _OWN_FIGURE[figure], change)
    return list(remarks.values())


def _sar_alone_decides(mode: Mode, yardstick: Yardstick) -> bool:
    """Whether a measured SAR settles a mode with no reference levels needed.

    A market may have SAR limits for a population whose reference levels are not in the rule data.
    """
    table, measured = yardstick.limits.sar_table, mode.measured
    if table is None or f"{yardstick.population}.{BodyPart.HEAD_BODY}" not in table.values:
        return False
    only_a_sar = measured is not None and measured.sar_w_kg is not None and not measured.in_air
    return only_a_sar and not is_mobile(mode) and mode.low_mhz > _STIMULATION_TOP_MHZ


def _as_declared(mode: Mode, yardstick: Yardstick) -> Row:
    """Judges a mode by its measured exposure if it has one, and otherwise by its power."""
    if mode.measured is not None:
        return judge_measured(mode, mode.measured, yardstick)
    row = _from_its_power(mode, yardstick)
    if mode.wireless_power is not None:
        # What a coil radiates says nothing of the power that it transfers, or of the fields beside it.
        return withheld(row, _COIL_NOT_MEASURED)
    if row.verdict == Verdict.PASS and not row.evaluated and may_be_a_loop(mode):
        return _with_loop_weighed(row)
    return row


def _with_loop_weighed(exempt: Row) -> Row:
    """Checks an exemption in case the source is a loop.

    A loop radiates little of the field that it has close by, so a radiated figure may earn a false exemption.

    Where its field at 20 cm or more could be over the limit, the exemption needs a known power, or the lab's judgement.
    """
    mode = exempt.mode
    distance_cm = max(MOBILE_CM, mode.distance_cm or 0.0)
    source = radiating_source(replace(mode, distance_cm=distance_cm, distance_is_bound=False))
    if source is None:
        return exempt
    worst = worst_check(far_field.checks(source, exempt.yardstick))
    if worst is None:
        return exempt
    for remark in loop_remarks(source, worst):
        judgement = mode.judgement(registry.RADIATED_AS_POWER)
        if mode.conducted_known or exempt.passes_by_calculation:
            return replace(exempt, remarks=(*exempt.remarks, remark))
        if judgement is None:
            return withheld(exempt, replace(remark, next_step=phrase("next_steps.measure_e_and_h")))
        judgements = tuple(dict.fromkeys((*exempt.judgements, judgement)))
        return replace(exempt, remarks=(*exempt.remarks, remark), judgements=judgements)
    return exempt


def withheld(row: Row, obstacle: Remark) -> Row:
    """Adds an obstacle to a row, which turns a pass into `evaluation-required`. A failure stays a failure."""
    verdict = row.verdict
    if verdict == Verdict.PASS:
        verdict = Verdict.EVALUATE
    return replace(row, verdict=verdict, remarks=(*row.remarks, obstacle))


def unjudged(mode: Mode, yardstick: Yardstick, why: Remark) -> Row:
    """Builds the row of a mode that nothing can judge. It has no term, so no sum that it is in passes."""
    return Row(mode, yardstick, Method.NONE, Verdict.EVALUATE, remarks=(why,))


def _from_its_power(mode: Mode, yardstick: Yardstick) -> Row:
    """Judges a mode from its declared power, by calculation or by an exemption."""
    radiating = radiating_source(mode)
    calculation = None
    if radiating is not None:
        calculation = calculate(radiating, yardstick)

    exemptions = yardstick.exemptions
    source = powered_source(mode)
    if exemptions is None or source is None or (mode.eirp_mw is None and procedure_of(exemptions).needs_gain):
        if calculation is None and mode.eirp_mw is not None:  # in contact, or at a distance with no lower bound
            return unjudged(mode, yardstick, portable_obstacle(mode, yardstick))
        return calculation or unjudged(mode, yardstick, _NOT_CALCULATED)
    if is_mobile(mode):
        return _mobile(source, calculation, exemptions, yardstick)
    if is_floored(mode):
        return _at_the_nearest(source, exemptions, yardstick)
    return _portable(source, calculation, exemptions, yardstick)


def _mobile(source: PoweredSource, calculation: Row | None, exemptions: Rule, yardstick: Yardstick) -> Row:
    """Judges a source at 20 cm or more. No exemption lifts a limit that the calculation shows to be exceeded."""
    mode = source.mode
    settled = calculation is not None and calculation.verdict != Verdict.EVALUATE
    # A reflector's regions are shown only by calculation.
    if calculation is not None and settled and (yardstick.calculation_first or mode.aperture):
        return calculation

    routes = own_routes(source, exemptions, yardstick.population)
    if calculation is not None and calculation.verdict == Verdict.FAIL:
        overruled = []
        for route in routes:
            if route.exempts:
                route = replace(route, obstacle=_LIMIT_STANDS)
            overruled.append(route)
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
        for route in routes:
            threshold_met = route.check is not None and route.check.met
            if threshold_met and route.obstacle:
                return replace(calculation, remarks=(*calculation.remarks, route.obstacle))
        return calculation
    return unexempt_row(mode, routes, calculation, yardstick)


def _portable(source: PoweredSource, calculation: Row | None, exemptions: Rule, yardstick: Yardstick) -> Row:
    """Judges a source under 20 cm. A calculation settles it only above the SAR range, and by the lab's judgement."""
    routes = own_routes(source, exemptions, yardstick.population)
    if any(route.exempts for route in routes):
        return exempt_row(source.mode, routes, calculation, yardstick)
    if calculation is not None and calculation.verdict != Verdict.EVALUATE:
        return replace(calculation, routes=tuple(routes))
    return unexempt_row(source.mode, routes, None, yardstick)


def _at_the_nearest(source: PoweredSource, exemptions: Rule, yardstick: Yardstick) -> Row:
    """Judges a source under 5 mm, or at any `<X`. The exemptions take that as 5 mm, and nothing is calculated there."""
    said = phrase("remarks.distance_floor", distance=stated_distance(source.mode))
    nearest_cm = situation_of(source.mode, yardstick.population).nearest_cm
    floored = replace(source, mode=replace(source.mode, distance_cm=NEAREST_CM, floored_from_cm=nearest_cm))
    row = _portable(floored, None, exemptions, yardstick)
    return replace(row, remarks=(Remark("distance-floor", "note", said, "", "distance"), *row.remarks))
