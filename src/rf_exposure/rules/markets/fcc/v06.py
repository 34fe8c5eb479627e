"""SAR test exclusion by KDB 447498 D01 v06, clause 4.3.1, and the estimated SAR that goes into its sum."""

import math
from dataclasses import replace

from rf_exposure import numerals
from rf_exposure.model import Basis, Method
from rf_exposure.rules.checks import QUOTIENT, Check, Route, Term
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.data.tables import Table
from rf_exposure.rules.equations import Equation, Step, bare, equation
from rf_exposure.rules.exemptions.procedure import CONDUCTED, Candidate, Procedure, Way, power_check
from rf_exposure.rules.gate import Bound
from rf_exposure.rules.yardstick import NEAREST_CM
from rf_exposure.units import round_half_up, within
from rf_exposure.wording.phrases import phrase

STEP_A = "v06-a"
STEP_B = "v06-b"
STEP_C = "v06-c"
TABLE = "fcc-v06"
ESTIMATES = "fcc-v06-estimated-sar"

_UNROUNDED = Equation("Q_unrounded", "P_c/d*sqrt(f_GHz)")
_SHARE = Equation("r", "Q/N")
_BISECTIONS = 40


def _route(method: str, rule: Rule, check: Check, details: dict[str, float]) -> Route:
    return Route(method, phrase(f"fcc.routes.{method}", title=rule.title), check, details=details, part_of=rule.id)


def _step_a(candidate: Candidate, rule: Rule) -> Route:
    """Tries step a), which holds from 100 MHz and up to 50 mm. The highest frequency is the worst."""
    table = rule.tables[TABLE]
    distance_mm = 10 * candidate.distance_cm
    frequency_mhz = candidate.mode.high_mhz
    threshold = table[candidate.body_part]
    form = equation("Q", "round(round(P_c)/round(d)*sqrt(f_GHz), 1)", phrase("fcc.equations.step_a"), table.cite)
    given = {"P_c": bare(candidate.conducted_mw), "d": bare(distance_mm), "f_GHz": bare(frequency_mhz / 1000)}
    unrounded = _UNROUNDED("", **given)
    quotient = form("", **given)
    share = _SHARE("", Q=quotient.quantity, N=bare(threshold))
    check = Check(
        basis=rule.sum_basis,
        symbol=QUOTIENT,
        frequency_mhz=frequency_mhz,
        value=quotient.result,
        limit=threshold,
        unit="",
        ratio=share.result,
        tables=(table,),
        unconfirmed=table.doubt(),
        steps=(unrounded, quotient, share),
    )
    threshold_mw = threshold * round_half_up(distance_mm, 0) / math.sqrt(frequency_mhz / 1000)
    return _route(STEP_A, rule, check, {"threshold_mw": threshold_mw, "unrounded_value": unrounded.result})


def _at_50_mm(table: Table, candidate: Candidate, frequency_mhz: float) -> Step:
    form = equation("P_50", f"{table.values['near_mm'].text}*N/sqrt(f_GHz)", phrase("fcc.equations.at_50_mm"))
    return form("mW", N=bare(table[candidate.body_part]), f_GHz=bare(frequency_mhz / 1000))


def _beyond_50_mm(table: Table, candidate: Candidate, frequency_mhz: float, symbol: str) -> list[Step]:
    near = table.values["near_mm"].text
    divisor = table.values["slope_divisor"].text
    steepest = table.values["slope_mw_mm"].text
    expression = f"P_50 + (d - {near})*min(f/{divisor}, {steepest})"
    form = equation(symbol, expression, phrase("fcc.equations.step_b"), table.cite)
    first = _at_50_mm(table, candidate, frequency_mhz)
    return [first, form("mW", P_50=bare(first.result), d=bare(10 * candidate.distance_cm), f=bare(frequency_mhz))]


def _by_power(method: str, candidate: Candidate, rule: Rule, frequency_mhz: float, steps: list[Step]) -> Route:
    power = CONDUCTED("mW", P_c=(candidate.conducted_mw, "mW"))
    check = power_check(rule, frequency_mhz, [power], steps[-1].result, steps, [rule.tables[TABLE]])
    return _route(method, rule, check, {"threshold_mw": check.limit})


def _step_b(candidate: Candidate, rule: Rule) -> Route:
    """Tries step b), which holds from 100 MHz and beyond 50 mm.

    One term of the threshold falls with frequency and the other rises, so the least threshold can lie inside the range:
    in their trough, or at the knee where the slope stops rising.
    """
    table = rule.tables[TABLE]
    falling = table["near_mm"] * table[candidate.body_part] * math.sqrt(1000)
    rising = (10 * candidate.distance_cm - table["near_mm"]) / table["slope_divisor"]
    trough_mhz = math.pow(falling / (2 * rising), 2 / 3)
    knee_mhz = table["slope_divisor"] * table["slope_mw_mm"]
    low_mhz = max(candidate.mode.low_mhz, table["low_mhz"])
    high_mhz = candidate.mode.high_mhz
    thresholds = []
    for frequency_mhz in (low_mhz, trough_mhz, knee_mhz, high_mhz):
        if low_mhz <= frequency_mhz <= high_mhz:
            thresholds.append((frequency_mhz, _beyond_50_mm(table, candidate, frequency_mhz, "P_th")))
    frequency_mhz, steps = min(thresholds, key=lambda pair: pair[1][-1].result)
    return _by_power(STEP_B, candidate, rule, frequency_mhz, steps)


def _is_near(candidate: Candidate, table: Table) -> bool:
    return within(10 * candidate.distance_cm / table["near_mm"])


def _step_c(candidate: Candidate, rule: Rule) -> Route:
    """Tries step c), which holds below 100 MHz and starts from the threshold at 100 MHz.

    The highest frequency is the worst.
    """
    table = rule.tables[TABLE]
    edge_mhz = table["low_mhz"]
    frequency_mhz = min(candidate.mode.high_mhz, edge_mhz)
    growth = f"(1 + log({table.values['low_mhz'].text}/f))"
    if _is_near(candidate, table):
        steps = [_at_50_mm(table, candidate, edge_mhz)]
        form = equation("P_th", f"P_50*{growth}/2", phrase("fcc.equations.step_c_near"), table.cite)
        steps.append(form("mW", P_50=steps[-1].quantity, f=bare(frequency_mhz)))
    else:
        steps = _beyond_50_mm(table, candidate, edge_mhz, "P_100")
        form = equation("P_th", f"P_100*{growth}", phrase("fcc.equations.step_c_far"), table.cite)
        steps.append(form("mW", P_100=steps[-1].quantity, f=bare(frequency_mhz)))
    return _by_power(STEP_C, candidate, rule, frequency_mhz, steps)


def _steps(candidate: Candidate, rule: Rule) -> list[Route]:
    """Tries the steps that apply to the source. A range across 100 MHz takes a step on each side."""
    table = rule.tables[TABLE]
    found = []
    if candidate.mode.low_mhz < table["low_mhz"]:
        found.append(_step_c(candidate, rule))
    if candidate.mode.high_mhz >= table["low_mhz"]:
        if _is_near(candidate, table):
            found.append(_step_a(candidate, rule))
        else:
            found.append(_step_b(candidate, rule))
    return found


def _unrounded_share(route: Route, candidate: Candidate) -> float:
    if route.check is not None and route.method == STEP_A:
        return float(route.details["unrounded_value"] / route.check.limit)
    return float(candidate.conducted_mw / route.details["threshold_mw"])


def _excluded_from_cm(candidate: Candidate, rule: Rule) -> float:
    """Finds where the exclusion starts, with nothing rounded, for a source that is excluded at its own distance."""
    near_cm = rule.tables[TABLE]["near_mm"] / 10
    at_50_mm = replace(candidate, distance_cm=near_cm)
    shares = {step.method: _unrounded_share(step, at_50_mm) for step in _steps(at_50_mm, rule)}
    if _is_near(candidate, rule.tables[TABLE]) or all(within(share) for share in shares.values()):
        # The share of step a) goes with 1/d, and that of step c) is the same up to 50 mm.
        if STEP_A in shares:
            return max(NEAREST_CM, near_cm * shares[STEP_A])
        return NEAREST_CM
    low_cm, high_cm = near_cm, candidate.distance_cm
    for _ in range(_BISECTIONS):
        tried = replace(candidate, distance_cm=(low_cm + high_cm) / 2)
        if all(_unrounded_share(step, tried) <= 1 for step in _steps(tried, rule)):
            high_cm = tried.distance_cm
        else:
            low_cm = tried.distance_cm
    return high_cm


def _estimated_sar(candidate: Candidate, rule: Rule) -> Term:
    """The source's term in a sum: its estimated SAR over the SAR limit."""
    estimates = rule.tables[ESTIMATES]
    limits = rule.mpe.tables["fcc-sar"]
    steps: tuple[Step, ...] = ()
    sar_w_kg = estimates[f"far.{candidate.body_part}"]
    if _is_near(candidate, rule.tables[TABLE]):
        divisor = estimates.values[f"near.{candidate.body_part}"].text
        form = equation("SAR_est", f"P_c/d*sqrt(f_GHz)/{divisor}", phrase("fcc.equations.estimated_sar"))
        estimate = form(
            "W/kg",
            P_c=bare(candidate.conducted_mw),
            d=bare(10 * candidate.distance_cm),
            f_GHz=bare(candidate.mode.high_mhz / 1000),
        )
        steps, sar_w_kg = (estimate,), estimate.result
    limit_w_kg = limits[f"general.{candidate.body_part}"]
    return Term(
        rule.sum_basis,
        sar_w_kg / limit_w_kg,
        f"{numerals.sig(sar_w_kg)} / {numerals.sig(limit_w_kg)} [W/kg]",
        tables=(estimates, limits),
        steps=steps,
        unconfirmed=(*estimates.doubt(), *limits.doubt()),
    )


def _exclusion(candidate: Candidate, rule: Rule) -> Route:
    """The route of the worst step, with the estimated SAR as its term."""
    worst = max(_steps(candidate, rule), key=lambda step: step.check.ratio if step.check else math.inf)
    route = replace(worst, term=_estimated_sar(candidate, rule))
    if route.exempts:
        route = replace(route, min_distance_cm=_excluded_from_cm(candidate, rule))
    return route


def ways(candidate: Candidate, rule: Rule) -> list[Way]:
    """Lists the rule's only way: the step for the source's frequency and distance.

    It compares the conducted power alone.
    """
    says = {Bound.DISTANCE: phrase("fcc.routes.portable_only")}
    return [Way(Method.NONE, rule.title, rule.tables[TABLE], lambda: _exclusion(candidate, rule), says)]


PROCEDURE = Procedure(
    ways,
    sum_basis=Basis.SAR,
    values={
        TABLE: ("head_body", "extremity", "low_mhz", "near_mm", "slope_divisor", "slope_mw_mm"),
        ESTIMATES: ("near.head_body", "near.extremity", "far.head_body", "far.extremity"),
    },
    needs_gain=False,
    changes_at_cm=lambda rule: [rule.tables[TABLE]["near_mm"] / 10],
)
