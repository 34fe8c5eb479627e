"""The exemptions of RSS-102: by e.i.r.p. beyond 20 cm, by the SAR table under 20 cm, and 1 mW from 6 to 30 GHz."""

import math
from dataclasses import replace
from functools import partial

from rf_exposure import numerals
from rf_exposure.model import Basis, BodyPart, Population
from rf_exposure.rules.checks import Remark, Route
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.data.tables import Table, Thresholds, levels_at_ends
from rf_exposure.rules.equations import Equation, Step, bare, equation
from rf_exposure.rules.exemptions.procedure import RADIATED, Candidate, Procedure, Way, power_check, term_of
from rf_exposure.rules.gate import Bound
from rf_exposure.rules.markets.ised.sar_table import exempt_from_mm, least_threshold
from rf_exposure.rules.yardstick import MOBILE_CM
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
    levels = levels_at_ends(table, "eirp", mode.low_mhz, mode.high_mhz)
    level = min(levels, key=lambda level: (level.number, level.frequency_mhz))
    threshold = _IN_MILLIWATTS("mW", EIRP_th=bare(level.number))
    power = [RADIATED("mW", EIRP=(candidate.eirp_mw, "mW"))]
    working = [*level.steps("EIRP_th", "W"), threshold]
    check = power_check(rule, level.frequency_mhz, power, threshold.result, working, [table])
    return Route(BY_EIRP, heading, check, term=term_of(check), min_distance_cm=MOBILE_CM)


def _sar_table(rule: Rule) -> tuple[Table, Thresholds]:
    """Finds the SAR exemption table and its grid. Each issue of RSS-102 has its own."""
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
    """Tries the SAR table for the mode's range up to `high_mhz`.

    Only the greater of the limb and controlled-use factors applies.

    The table's last row is at 5800 MHz. Above it there are figures, but only the lab's judgement makes them exempt.
    """
    mode = candidate.mode
    table, grid = _sar_table(rule)
    above_the_table = high_mhz > max(grid.rows)
    judgement = None
    if above_the_table:
        judgement = mode.judgement(TOP_ROW)
    threshold = least_threshold(grid, mode.low_mhz, high_mhz, 10 * candidate.distance_cm, judgement is not None)
    threshold_mw = threshold.power_mw
    steps = list(threshold.steps)
    tables = [table]
    in_a_confirmed_cell = threshold.cell in grid.confirmed_cells and mode.low_mhz == high_mhz
    unconfirmed: list[str] = []
    if not in_a_confirmed_cell:
        unconfirmed += table.doubt()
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

    obstacle = None
    if above_the_table and judgement is None:
        obstacle = _table_gap(max(grid.rows))

    check = power_check(rule, threshold.frequency_mhz, _power(candidate), threshold_mw, steps, tables, unconfirmed)
    from_cm = None
    from_mm = exempt_from_mm(grid, mode.low_mhz, high_mhz, check.ratio * threshold.power_mw)
    if from_mm is not None:
        from_cm = from_mm / 10
    return Route(
        BY_SAR_TABLE,
        phrase("ised.routes.sar"),
        check,
        term=term_of(check, share_from=rule.tables["ised-estimated-sar"]),
        obstacle=obstacle,
        remarks=tuple(remarks),
        min_distance_cm=from_cm,
        judgement=judgement,
    )


def _by_power_density(candidate: Candidate, rule: Rule, low_mhz: float) -> Route:
    """Tries the 1 mW exemption from power density, for the mode's range from `low_mhz`."""
    table = rule.tables["ised-ipd"]
    check = power_check(rule, low_mhz, _power(candidate), table["power_mw"], [], [table])
    return Route(
        BY_POWER_DENSITY,
        phrase("ised.routes.density"),
        check,
        term=term_of(check, share_from=table),
        min_distance_cm=0.0,
    )


def _in_two_parts(candidate: Candidate, rule: Rule, edge_mhz: float) -> Route:
    """Tries a range across 6 GHz: the SAR table below, and 1 mW above.

    Each part must be exempt, and the worse counts.
    """
    below = _by_sar_table(candidate, rule, edge_mhz)
    above = _by_power_density(candidate, rule, edge_mhz)
    parts = (below, above)
    worse = max(parts, key=lambda part: part.check.ratio if part.check else math.inf)
    terms = [part.term for part in parts if part.term]
    checks = [part.check for part in parts if part.check]
    both = None
    if worse.check is not None:
        tables: tuple[Table, ...] = ()
        unconfirmed: tuple[str, ...] = ()
        for check in checks:
            tables += check.tables
            unconfirmed += check.unconfirmed
        both = replace(worse.check, tables=tables, unconfirmed=unconfirmed)
    return replace(
        below,
        method=worse.method,
        heading=phrase("ised.routes.two_parts"),
        check=both,
        term=max(terms, key=lambda term: term.ratio),
        details=worse.details,
    )


def _close_in(candidate: Candidate, rule: Rule) -> list[Way]:
    """Lists the ways by the SAR table and by power density."""
    mode = candidate.mode
    sar_table, _ = _sar_table(rule)
    density_table = rule.tables["ised-ipd"]
    says = {Bound.DISTANCE: phrase("ised.routes.under_20_cm")}
    edge_mhz = sar_table.high_mhz
    if mode.low_mhz < edge_mhz < mode.high_mhz:
        heading = phrase("ised.routes.two_parts")
        in_two_parts = partial(_in_two_parts, candidate, rule, edge_mhz)
        return [Way(BY_SAR_TABLE, heading, sar_table, in_two_parts, says, table_above=density_table)]
    by_sar = partial(_by_sar_table, candidate, rule, mode.high_mhz)
    by_density = partial(_by_power_density, candidate, rule, mode.low_mhz)
    return [
        Way(BY_SAR_TABLE, phrase("ised.routes.sar"), sar_table, by_sar, says),
        Way(BY_POWER_DENSITY, phrase("ised.routes.density"), density_table, by_density),
    ]


def _for_implants(candidate: Candidate, rule: Rule) -> Route:
    table = rule.tables[FACTORS]
    check = power_check(rule, candidate.mode.low_mhz, _power(candidate), table["implant_mw"], [], [table])
    heading = phrase("ised.routes.implants")
    return Route(FOR_IMPLANTS, heading, check, term=term_of(check), min_distance_cm=0.0)


def _stimulation_obstacle(candidate: Candidate, rule: Rule) -> Remark | None:
    """The obstacle for a source in the range of nerve stimulation, from whose limits no low power exempts it."""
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


def ways(candidate: Candidate, rule: Rule) -> list[Way]:
    """Lists the ways to an exemption: one for an implant, or else by e.i.r.p., the SAR table and power density.

    At exactly 20 cm a source is mobile and not yet beyond 20 cm, so it is calculated.
    """
    if candidate.body_part == BodyPart.IMPLANT:
        heading = phrase("ised.routes.implants")
        return [Way(FOR_IMPLANTS, heading, rule.tables[FACTORS], partial(_for_implants, candidate, rule))]
    says = {Bound.DISTANCE: phrase("ised.routes.beyond_20_cm")}
    by_eirp = Way(
        BY_EIRP, phrase("ised.routes.eirp"), rule.tables["ised-eirp"], partial(_by_eirp, candidate, rule), says
    )
    return [by_eirp, *_close_in(candidate, rule)]


def _with_stimulation(routes: list[Route], candidate: Candidate, rule: Rule) -> list[Route]:
    obstacle = _stimulation_obstacle(candidate, rule)
    if obstacle is None:
        return routes
    return [replace(route, obstacle=obstacle) for route in routes]


PROCEDURE = Procedure(
    ways,
    finish=_with_stimulation,
    sum_basis=Basis.HEATING,
    values={
        "ised-eirp": (),
        FACTORS: ("extremity", "occupational", "implant_mw"),
        "ised-estimated-sar": ("share",),
        "ised-ipd": ("power_mw", "share"),
    },
    changes_at_cm=lambda rule: [MOBILE_CM],
)
