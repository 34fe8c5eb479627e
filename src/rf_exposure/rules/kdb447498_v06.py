"""SAR test exclusion by KDB 447498 D01 v06, clause 4.3.1, and the estimated SAR that goes into its sum."""

import math

from rf_exposure import figures
from rf_exposure.model import Mode
from rf_exposure.rules.equations import Equation, Step, equation
from rf_exposure.rules.routes import CONDUCTED, NOT_FOR_IMPLANTS, gain_obstacle, outside, power_check
from rf_exposure.rules.rows import MOBILE_CM, Check, Route, Term
from rf_exposure.rules.tables import Rule, Table
from rf_exposure.units import round_half_up, within

QUOTIENT = Equation(
    "Q", "round(round(P_c)/round(d)*sqrt(f_GHz), 1)", "Step a), up to 50 mm", "KDB 447498 D01 v06, 4.3.1"
)
_UNROUNDED = Equation("Q_unrounded", "P_c/d*sqrt(f_GHz)")
_SHARE = Equation("r", "Q/N")
_Found = tuple[str, Check, dict[str, float]]


def _step_a(mode: Mode, rule: Rule, table: Table, distance_mm: float) -> _Found:
    threshold, root = table[mode.body_part], math.sqrt(mode.high_mhz / 1000)
    given = {"P_c": (mode.conducted_mw or 0, ""), "d": (distance_mm, ""), "f_GHz": (mode.high_mhz / 1000, "")}
    unrounded, quotient = _UNROUNDED("", **given), QUOTIENT("", **given)
    share = _SHARE("", Q=quotient.quantity, N=(threshold, ""))
    steps = (unrounded, quotient, share)
    check = Check(rule.sum_basis, "Q", mode.high_mhz, quotient.result, threshold, "", share.result, (table,), (), steps)
    details = {"threshold_mw": threshold * round_half_up(distance_mm, 0) / root, "unrounded_value": unrounded.result}
    return "v06-a", check, details


def _beyond_50_mm(table: Table, part: str, frequency_mhz: float, distance_mm: float, symbol: str) -> list[Step]:
    near, divisor, slope = (table.values[key].text for key in ("near_mm", "slope_divisor", "slope_mw_mm"))
    at_50_mm = equation("P_50", f"{near}*N/sqrt(f_GHz)", "Threshold at 50 mm")
    first = at_50_mm("mW", N=(table[part], ""), f_GHz=(frequency_mhz / 1000, ""))
    form = equation(symbol, f"P_50 + (d - {near})*min(f/{divisor}, {slope})", "Step b), beyond 50 mm", table.cite)
    return [first, form("mW", P_50=(first.result, ""), d=(distance_mm, ""), f=(frequency_mhz, ""))]


def _by_power(method: str, mode: Mode, rule: Rule, table: Table, frequency_mhz: float, steps: list[Step]) -> _Found:
    power = CONDUCTED("mW", P_c=(mode.conducted_mw or 0, "mW"))
    check = power_check(rule, frequency_mhz, [power], steps[-1].result, steps, table)
    return method, check, {"threshold_mw": check.limit}


def _step_b(mode: Mode, rule: Rule, table: Table, distance_mm: float) -> _Found:
    # One term falls with frequency and the other rises, so the least threshold can lie inside the range.
    falling = table["near_mm"] * table[mode.body_part] * math.sqrt(1000)
    rising = (distance_mm - table["near_mm"]) / table["slope_divisor"]
    trough_mhz, knee_mhz = (falling / (2 * rising)) ** (2 / 3), table["slope_divisor"] * table["slope_mw_mm"]
    low_mhz = max(mode.low_mhz, table["low_mhz"])
    candidates = [
        (frequency_mhz, _beyond_50_mm(table, mode.body_part, frequency_mhz, distance_mm, "P_th"))
        for frequency_mhz in (low_mhz, trough_mhz, knee_mhz, mode.high_mhz)
        if low_mhz <= frequency_mhz <= mode.high_mhz
    ]
    return _by_power("v06-b", mode, rule, table, *min(candidates, key=lambda candidate: candidate[1][-1].result))


def _step_c(mode: Mode, rule: Rule, table: Table, distance_mm: float) -> _Found:
    edge_mhz, near = table["low_mhz"], within(distance_mm / table["near_mm"])
    steps = _beyond_50_mm(table, mode.body_part, edge_mhz, max(distance_mm, table["near_mm"]), "P_100")
    growth = f"(1 + log({table.values['low_mhz'].text}/f))"
    if near:
        steps = steps[:1]
        form = equation("P_th", f"P_50*{growth}/2", "Step c) 2), below 100 MHz and up to 50 mm", table.cite)
    else:
        form = equation("P_th", f"P_100*{growth}", "Step c) 1), below 100 MHz and beyond 50 mm", table.cite)
    frequency_mhz = min(mode.high_mhz, edge_mhz)
    steps.append(form("mW", P_50=steps[0].quantity, P_100=steps[-1].quantity, f=(frequency_mhz, "")))
    return _by_power("v06-c", mode, rule, table, frequency_mhz, steps)


def _estimated_sar(mode: Mode, rule: Rule, distance_mm: float, near: bool) -> Term:
    table, limits = rule.tables["fcc-v06-estimated-sar"], rule.mpe.tables["fcc-sar"]
    steps: tuple[Step, ...] = ()
    sar_w_kg = table[f"far.{mode.body_part}"]
    if near:
        divisor = table.values[f"near.{mode.body_part}"].text
        form = equation("SAR_est", f"P_c/d*sqrt(f_GHz)/{divisor}", "Estimated SAR, up to 50 mm")
        steps = (form("W/kg", P_c=(mode.conducted_mw or 0, ""), d=(distance_mm, ""), f_GHz=(mode.high_mhz / 1000, "")),)
        sar_w_kg = steps[0].result
    limit = limits[f"general.{mode.body_part}"]
    working = f"{figures.sig(sar_w_kg)} / {figures.sig(limit)} [W/kg]"
    return Term(rule.sum_basis, sar_w_kg / limit, working, tables=(table, limits), steps=steps)


def routes(mode: Mode, rule: Rule, population: str) -> list[Route]:
    table, distance_mm = rule.tables["fcc-v06"], 10 * (mode.distance_cm or 0)
    low = mode.low_mhz < table["low_mhz"]
    reason = NOT_FOR_IMPLANTS if mode.body_part == "implant" else outside(mode, table)
    if distance_mm > 10 * MOBILE_CM or (low and distance_mm == 10 * MOBILE_CM):
        reason = reason or "It is for portable use, under 200 mm."
    if reason:
        return [Route("none", rule.title, reason=reason)]
    near = within(distance_mm / table["near_mm"])
    found = [_step_c(mode, rule, table, distance_mm)] if low else []
    if mode.high_mhz >= table["low_mhz"]:
        found.append((_step_a if near else _step_b)(mode, rule, table, distance_mm))
    method, check, details = max(found, key=lambda part: part[1].ratio)
    term = _estimated_sar(mode, rule, distance_mm, near)
    title = f"{rule.title}, step {method[-1]})"
    return [Route(method, title, check, term=term, obstacle=gain_obstacle(mode), details=details)]
