"""The three routes of 47 CFR 1.1307(b)(3)(i)."""

from rf_exposure import figures
from rf_exposure.model import Mode
from rf_exposure.rules.chain import ERP_OF_EIRP
from rf_exposure.rules.equations import Equation, Step, equation
from rf_exposure.rules.routes import CONDUCTED, NOT_FOR_IMPLANTS, gain_obstacle, outside, power_check, term_of
from rf_exposure.rules.rows import Route
from rf_exposure.rules.tables import Level, Rule, Table, lowest
from rf_exposure.units import reactive_boundary_cm, within

_GREATER = Equation("P_cmp", "max(P_c, ERP)", "Power compared in the SAR-based route")
_ERP_ALONE = Equation("P_cmp", "ERP")
_IN_MILLIWATTS = Equation("P_th", "1000*ERP_th")
_BEYOND_20_CM = Equation("P_th", "ERP_20")


def _one_milliwatt(mode: Mode, rule: Rule) -> Route:
    table = rule.tables["fcc-1-mw"]
    if reason := outside(mode, table):
        return Route("1-mw", table.title, reason=reason)
    power = CONDUCTED("mW", P_c=(mode.conducted_mw or 0, "mW"))
    check = power_check(rule, mode.low_mhz, [power], table["power_mw"], (), table)
    return Route("1-mw", table.title, check, obstacle=gain_obstacle(mode))


def _threshold_steps(level: Level, distance_cm: float, table: Table) -> list[Step]:
    steps, at_20_cm = list(level.steps("ERP_20", "mW")), (level.number, "mW")
    if distance_cm > table["reference_cm"]:
        return [*steps, _BEYOND_20_CM("mW", ERP_20=at_20_cm)]
    anchor, reference = table.values["anchor_mw"].text, table.values["reference_cm"].text
    exponent = equation("x", f"-log({anchor}/(ERP_20*sqrt(f_GHz)))", "Exponent of the SAR-based threshold")
    threshold = equation("P_th", f"ERP_20*(d_cm/{reference})**x", "SAR-based threshold up to 20 cm", table.cite)
    x = exponent("", ERP_20=(level.number, ""), f_GHz=(level.frequency_mhz / 1000, ""))
    return [*steps, x, threshold("mW", ERP_20=at_20_cm, d_cm=(distance_cm, ""), x=x.quantity)]


def _sar_based(mode: Mode, rule: Rule, erp: Step) -> Route:
    table, distance_cm = rule.tables["fcc-sar-based"], mode.distance_cm or 0
    reason = NOT_FOR_IMPLANTS if mode.body_part == "implant" else outside(mode, table)
    if not reason and not within(distance_cm / table["farthest_cm"]):
        reason = f"It holds up to {figures.length(table['farthest_cm'])} only."
    if reason:
        return Route("sar-based", table.title, reason=reason)
    # Within a row of the table the threshold is a power of f, so its least value is at an end.
    levels = [
        Level(table, span, "erp", frequency_mhz, span.at("erp", frequency_mhz))
        for span in table.spans_in(mode.low_mhz, mode.high_mhz)
        for frequency_mhz in (max(mode.low_mhz, span.low_mhz), min(mode.high_mhz, span.high_mhz))
    ]
    candidates = [(level.frequency_mhz, _threshold_steps(level, distance_cm, table)) for level in levels]
    frequency_mhz, steps = min(candidates, key=lambda candidate: candidate[1][-1].result)
    tables = [table]
    if mode.body_part == "extremity":
        tables.append(extremity := rule.tables["fcc-extremity"])
        steps.append(equation("P_th", f"{extremity.values['factor'].text}*P_th")("mW", P_th=steps[-1].quantity))
    power = [erp, _GREATER("mW", P_c=(mode.conducted_mw or 0, "mW"), ERP=erp.quantity)]
    check = power_check(rule, frequency_mhz, power, steps[-1].result, steps, *tables)
    return Route("sar-based", table.title, check, term=term_of(check), obstacle=gain_obstacle(mode))


def _mpe_based(mode: Mode, rule: Rule, erp: Step) -> Route:
    table, distance_cm = rule.tables["fcc-mpe-based"], mode.distance_cm or 0
    reason = NOT_FOR_IMPLANTS if mode.body_part == "implant" else outside(mode, table)
    boundary_cm = reactive_boundary_cm(mode.low_mhz)
    if not reason and not within(boundary_cm / distance_cm):
        reason = f"It needs at least λ/2π = {figures.least_distance(boundary_cm)} cm."
    level = lowest(table, "erp", mode.low_mhz, mode.high_mhz)
    if reason or level is None:
        return Route("mpe-based", table.title, reason=reason)
    form = equation("ERP_th", "K*R**2", "MPE-based threshold, with R in m", table.cite)
    watts = form("W", K=(level.number, "W/m2"), R=(distance_cm / 100, "m"))
    threshold = _IN_MILLIWATTS("mW", ERP_th=(watts.result, ""))
    steps = [*level.steps("K", "W/m2"), watts, threshold]
    power = [erp, _ERP_ALONE("mW", ERP=erp.quantity)]
    check = power_check(rule, level.frequency_mhz, power, threshold.result, steps, table)
    return Route("mpe-based", table.title, check, term=term_of(check))


def routes(mode: Mode, rule: Rule, population: str) -> list[Route]:
    erp = ERP_OF_EIRP("mW", EIRP=(mode.eirp_mw or 0, "mW"))
    return [_one_milliwatt(mode, rule), _sar_based(mode, rule, erp), _mpe_based(mode, rule, erp)]
