"""What all exemption rules share: building a route, choosing among routes, and falling back on MPE."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from rf_exposure import figures
from rf_exposure.model import Mode
from rf_exposure.rules import reference_levels
from rf_exposure.rules.equations import Equation, Step
from rf_exposure.rules.measured import IMPLANT
from rf_exposure.rules.rows import (
    EVALUATE,
    NEAREST_CM,
    PASS,
    SAR_TOP_MHZ,
    STIMULATION,
    Check,
    Remark,
    Route,
    Row,
    Term,
    is_mobile,
    stated_distance,
    unconfirmed_of,
)
from rf_exposure.rules.tables import Rule, Table

Routes = Callable[[Mode, Rule, str], Sequence[Route]]

NOT_FOR_IMPLANTS = "It is not open to implants."
_SHARE = Equation("r", "P_cmp/P_th", "Share of an exemption threshold")
CONDUCTED = Equation("P_cmp", "P_c")
RADIATED = Equation("P_cmp", "EIRP")
_GAIN_MISSING = Remark(
    "gain-missing",
    "warning",
    "The exemption needs the conducted power, which a radiated figure does not give without a gain. "
    "The figures shown are at 0 dBi.",
    "Give the antenna's gain.",
    "gain",
)


def is_floored(mode: Mode) -> bool:
    return mode.distance_is_bound or (mode.distance_cm is not None and mode.distance_cm < NEAREST_CM)


def gain_obstacle(mode: Mode) -> Remark | None:
    return None if mode.conducted_known else _GAIN_MISSING


def power_check(
    rule: Rule,
    frequency_mhz: float,
    power: Sequence[Step],
    threshold_mw: float,
    working: Sequence[Step],
    *tables: Table,
) -> Check:
    """The result of the last of the `power` steps against a threshold, both in mW."""
    power_mw = power[-1].result
    share = _SHARE("", P_cmp=(power_mw, "mW"), P_th=(threshold_mw, "mW"))
    steps = (*power, *working, share)
    unconfirmed = unconfirmed_of(*tables)
    return Check(
        rule.sum_basis, "P", frequency_mhz, power_mw, threshold_mw, "mW", share.result, tables, unconfirmed, steps
    )


def term_of(check: Check, share: float = 1.0, *tables: Table) -> Term:
    """A route's ratio as a term, times the share of the limit that a source at the threshold is taken to use."""
    factor = "" if share == 1 else f"{figures.plain(share)} × "
    working = f"{factor}{figures.sig(check.value)} / {figures.sig(check.limit)} [mW]"
    return Term(check.basis, share * check.ratio, working, tables=(*check.tables, *tables))


def outside(mode: Mode, table: Table) -> str:
    """Why a table does not cover a mode's frequencies, or nothing if it does."""
    if table.covers(mode.low_mhz, mode.high_mhz):
        return ""
    return f"It covers {figures.span(table.low_mhz, table.high_mhz)} MHz only."


def _not_exempt(mode: Mode, shown: Route | None, routes: Sequence[Route]) -> Remark:
    if shown and shown.check:
        value, limit = figures.compared(shown.check.value, shown.check.limit)
        unit = f" {shown.check.unit}".rstrip()
        problem = f"Not exempt: {value}{unit} is over the threshold of {limit}{unit} ({shown.title})."
    else:
        problem = "No exemption applies. " + " ".join(f"{route.title}: {route.reason}" for route in routes)
    portable = not is_mobile(mode)
    needed = "SAR" if portable and mode.low_mhz <= SAR_TOP_MHZ else "power density" if portable else "field strength"
    return Remark(
        "not-exempt", "warning", problem, f"An evaluation of {needed} is required; give it as measured.", "power"
    )


def _evaluated(mode: Mode, rule: Rule, population: str) -> Row:
    """The row under the market's reference levels, with its terms moved into this rule's sum."""
    row = reference_levels.judge(mode, rule.mpe, population)
    terms = (term if term.basis == STIMULATION else replace(term, basis=rule.sum_basis) for term in row.terms)
    return replace(row, terms=tuple(terms))


def judge(find_routes: Routes, mode: Mode, rule: Rule, population: str) -> Row:
    if mode.measured:
        return _evaluated(mode, rule, population)
    remarks: tuple[Remark, ...] = ()
    if floored := is_floored(mode):
        problem = f"A distance of {stated_distance(mode)} is taken as 5 mm."
        remarks = (Remark("distance-floor", "note", problem, "", "distance"),)
        mode = replace(mode, distance_cm=NEAREST_CM)
    routes = tuple(find_routes(mode, rule, population))
    ranked = sorted((route for route in routes if route.check), key=lambda r: r.check.ratio if r.check else 0)
    exempting = next((route for route in ranked if route.exempts), None)
    # A 1 mW source has no term of its own, and enters a sum with its best other one.
    terms = tuple(route.term for route in ranked if route.term and not (exempting and route.obstacle))[:1]

    if not (exempting and terms) and not floored and mode.eirp_mw is not None:
        evaluated = _evaluated(mode, rule, population)
        if evaluated.verdict != EVALUATE:
            if not exempting:
                return replace(evaluated, routes=routes)
            terms = tuple(replace(term, tables=evaluated.checks[0].tables) for term in evaluated.terms)

    # An unmet 1 mW route does not apply, so it is shown only for want of another.
    shown = exempting or next(iter(sorted(ranked, key=lambda route: route.method == "1-mw")), None)
    if not exempting:
        obstacle = shown.obstacle if shown else None
        remarks += (obstacle,) if obstacle else ()
        if not (shown and shown.check and shown.check.met):
            remarks += (IMPLANT if mode.body_part == "implant" else _not_exempt(mode, shown, routes),)
    if shown is None or shown.check is None:
        return Row(mode, "none", EVALUATE, remarks=remarks, routes=routes)
    verdict = PASS if exempting else EVALUATE
    remarks += shown.remarks
    return Row(mode, shown.method, verdict, shown.check, (shown.check,), terms, remarks, routes, details=shown.details)
