"""The exemptions of RSS-102: by e.i.r.p. beyond 20 cm, by the SAR table under 20 cm, and 1 mW from 6 to 30 GHz."""

import math
from dataclasses import replace

from rf_exposure import numerals
from rf_exposure.model import Basis, BodyPart, Population
from rf_exposure.rules.checks import Remark, Route
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.data.tables import Table, Thresholds, lowest
from rf_exposure.rules.equations import Equation, Step, bare, equation
from rf_exposure.rules.markets.ised.sar_table import exempt_from_mm, least_threshold
from rf_exposure.rules.procedure import RADIATED, Candidate, Procedure, gain_obstacle, outside, power_check, term_of
from rf_exposure.rules.yardstick import MOBILE_CM
from rf_exposure.units import within
from rf_exposure.wording.phrases import phrase

BY_EIRP = "eirp-exemption"
BY_SAR_TABLE = "sar-exemption"
BY_POWER_DENSITY = "ipd-exemption"
FOR_IMPLANTS = "1-mw"
TOP_ROW = "ised-top-row"
FACTORS = "ised-sar-factors"

_GREATER = Equation("P_cmp", "max(P_c, EIRP)", phrase("ised.equations.power_compared"))
_IN_MILLIWATTS = Equation("P_th", "1000*EIRP_th")


def _power(candidate: Candidate) -> list[Step]:
    return [_GREATER("mW", P_c=(candidate.conducted_mw, "mW"), EIRP=(candidate.eirp_mw, "mW"))]


def _by_eirp(candidate: Candidate, rule: Rule) -> Route:
    mode = candidate.mode
    table = rule.tables["ised-eirp"]
    heading = phrase("ised.routes.eirp")
    if within(candidate.distance_cm / MOBILE_CM):
        return Route(BY_EIRP, heading, why_not=phrase("ised.routes.beyond_20_cm"))
    why_not = outside(mode, table)
    level = lowest(table, "eirp", mode.low_mhz, mode.high_mhz)
    if why_not or level is None:
        return Route(BY_EIRP, heading, why_not=why_not)
    threshold = _IN_MILLIWATTS("mW", EIRP_th=bare(level.number))
    power = [RADIATED("mW", EIRP=(candidate.eirp_mw, "mW"))]
    working = [*level.steps("EIRP_th", "W"), threshold]
    check = power_check(rule, level.frequency_mhz, power, threshold.result, working, [table])
    return Route(BY_EIRP, heading, check, term=term_of(check), min_distance_cm=MOBILE_CM)


def _sar_table(rule: Rule) -> tuple[Table, Thresholds]:
    """Each issue has its own."""
    for table in rule.tables.values():
        if table.grid is not None:
            return table, table.grid
    raise ValueError(f"{rule.id} has no SAR exemption table")


def _factors_earned(candidate: Candidate) -> list[str]:
    earned: list[str] = []
    if candidate.body_part == BodyPart.EXTREMITY:
        earned.append(BodyPart.EXTREMITY)
    if candidate.population == Population.OCCUPATIONAL:
        earned.append(Population.OCCUPATIONAL)
    return earned


def _table_gap(top_mhz: float) -> Remark:
    return Remark(
        "table-gap",
        "warning",
        phrase("ised.remarks.table_gap", top=numerals.plain(top_mhz)),
        f"Evaluate SAR, or record the judgement {TOP_ROW} to continue the table.",
        "frequency",
        phrase("ised.next_steps.table_gap"),
    )


def _by_sar_table(candidate: Candidate, rule: Rule, high_mhz: float) -> Route:
    """For the mode's range up to `high_mhz`. Only the greater of the limb and controlled-use factors applies.

    The table's last row is at 5800 MHz. Above it there are figures, but only the lab's judgement makes them exempt.
    """
    mode = candidate.mode
    table, grid = _sar_table(rule)
    above_the_table = high_mhz > max(grid.rows)
    judgement = mode.judgement(TOP_ROW) if above_the_table else None
    threshold = least_threshold(grid, mode.low_mhz, high_mhz, 10 * candidate.distance_cm, judgement is not None)
    threshold_mw = threshold.power_mw
    steps = list(threshold.steps)
    tables = [table]
    unconfirmed = [] if threshold.cell in grid.confirmed_cells and mode.low_mhz == high_mhz else list(table.doubt())
    remarks = []

    earned = _factors_earned(candidate)
    if earned:
        factors = rule.tables[FACTORS]
        factor = factors.values[max(earned, key=lambda key: factors[key])].text
        steps.append(equation("P_th", f"{factor}*P_th")("mW", P_th=(threshold_mw, "mW")))
        threshold_mw = steps[-1].result
        tables.append(factors)
        unconfirmed += factors.doubt()
        if len(earned) > 1:
            said = phrase("ised.remarks.factors_not_combined", factor=factor)
            remarks.append(Remark("factors-not-combined", "note", said, "", "body_part"))

    obstacle = gain_obstacle(mode)
    if above_the_table and judgement is None:
        obstacle = _table_gap(max(grid.rows))

    check = power_check(rule, threshold.frequency_mhz, _power(candidate), threshold_mw, steps, tables, unconfirmed)
    from_mm = exempt_from_mm(grid, mode.low_mhz, high_mhz, check.ratio * threshold.power_mw)
    return Route(
        BY_SAR_TABLE,
        phrase("ised.routes.sar"),
        check,
        term=term_of(check, share_from=rule.tables["ised-estimated-sar"]),
        obstacle=obstacle,
        remarks=tuple(remarks),
        min_distance_cm=None if from_mm is None else from_mm / 10,
        judgement=judgement,
    )


def _by_power_density(candidate: Candidate, rule: Rule, low_mhz: float) -> Route:
    """For the mode's range from `low_mhz`."""
    table = rule.tables["ised-ipd"]
    check = power_check(rule, low_mhz, _power(candidate), table["power_mw"], [], [table])
    return Route(
        BY_POWER_DENSITY,
        phrase("ised.routes.density"),
        check,
        term=term_of(check, share_from=table),
        obstacle=gain_obstacle(candidate.mode),
        min_distance_cm=0.0,
    )


def _in_two_parts(candidate: Candidate, rule: Rule, edge_mhz: float) -> Route:
    """A range across 6 GHz: the SAR table below and 1 mW above. Each part must be exempt, and the worse counts."""
    below = _by_sar_table(candidate, rule, edge_mhz)
    above = _by_power_density(candidate, rule, edge_mhz)
    parts = (below, above)
    worse = max(parts, key=lambda part: part.check.ratio if part.check else math.inf)
    terms = [part.term for part in parts if part.term]
    checks = [part.check for part in parts if part.check]
    both = None
    if worse.check is not None:
        tables = tuple(table for check in checks for table in check.tables)
        unconfirmed = tuple(name for check in checks for name in check.unconfirmed)
        both = replace(worse.check, tables=tables, unconfirmed=unconfirmed)
    return replace(
        below,
        method=worse.method,
        heading=phrase("ised.routes.two_parts"),
        check=both,
        term=max(terms, key=lambda term: term.ratio),
        details=worse.details,
    )


def _close_in(candidate: Candidate, rule: Rule) -> list[Route]:
    """The routes by the SAR table and by power density."""
    mode = candidate.mode
    sar_table, _ = _sar_table(rule)
    density_table = rule.tables["ised-ipd"]
    portable = not within(MOBILE_CM / candidate.distance_cm)
    edge_mhz = sar_table.high_mhz
    across = sar_table.low_mhz <= mode.low_mhz < edge_mhz < mode.high_mhz <= density_table.high_mhz
    if portable and across:
        return [_in_two_parts(candidate, rule, edge_mhz)]

    why_not = outside(mode, sar_table) if portable else phrase("ised.routes.under_20_cm")
    if why_not:
        by_sar = Route(BY_SAR_TABLE, phrase("ised.routes.sar"), why_not=why_not)
    else:
        by_sar = _by_sar_table(candidate, rule, mode.high_mhz)
    why_not = outside(mode, density_table)
    if why_not:
        by_density = Route(BY_POWER_DENSITY, phrase("ised.routes.density"), why_not=why_not)
    else:
        by_density = _by_power_density(candidate, rule, mode.low_mhz)
    return [by_sar, by_density]


def _for_implants(candidate: Candidate, rule: Rule) -> Route:
    table = rule.tables[FACTORS]
    check = power_check(rule, candidate.mode.low_mhz, _power(candidate), table["implant_mw"], [], [table])
    heading = phrase("ised.routes.implants")
    obstacle = gain_obstacle(candidate.mode)
    return Route(FOR_IMPLANTS, heading, check, term=term_of(check), obstacle=obstacle, min_distance_cm=0.0)


def _stimulation_obstacle(candidate: Candidate, rule: Rule) -> Remark | None:
    """No low power exempts from the limits on nerve stimulation."""
    tables = [table for table in rule.mpe.level_tables(candidate.population) if table.basis == Basis.STIMULATION]
    top_mhz = max(table.high_mhz for table in tables)
    if candidate.mode.low_mhz >= top_mhz:
        return None
    return Remark(
        "nerve-stimulation",
        "warning",
        phrase("ised.remarks.stimulation", top=numerals.plain(top_mhz)),
        "Measure E and H, and give them as measured.",
        "frequency",
        phrase("next_steps.measure_e_and_h"),
    )


def routes(candidate: Candidate, rule: Rule) -> list[Route]:
    """At exactly 20 cm a source is mobile and not yet beyond 20 cm, so it is calculated."""
    if candidate.body_part == BodyPart.IMPLANT:
        found = [_for_implants(candidate, rule)]
    else:
        found = [_by_eirp(candidate, rule), *_close_in(candidate, rule)]
    obstacle = _stimulation_obstacle(candidate, rule)
    if obstacle is None:
        return found
    return [replace(route, obstacle=obstacle) for route in found]


PROCEDURE = Procedure(
    routes,
    sum_basis=Basis.HEATING,
    values={
        "ised-eirp": (),
        FACTORS: ("extremity", "occupational", "implant_mw"),
        "ised-estimated-sar": ("share",),
        "ised-ipd": ("power_mw", "share"),
    },
    changes_at_cm=lambda rule: [MOBILE_CM],
)
