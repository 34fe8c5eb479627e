"""The low-power exclusion of EN 62479. It holds at any distance, and for any antenna."""

from rf_exposure.model import Basis
from rf_exposure.rules.checks import Route
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.data.tables import Table
from rf_exposure.rules.exemptions.procedure import (
    CONDUCTED,
    RADIATED,
    Candidate,
    Procedure,
    Way,
    power_check,
    term_of,
)

METHOD = "low-power"
TABLE = "{market}-low-power"  # other markets use this procedure too
_LEVELS = ("general.head_body", "general.extremity", "occupational.head_body", "occupational.extremity")


def _compare(candidate: Candidate, rule: Rule, table: Table) -> Route:
    """Compares the available antenna power with the low-power level, or the e.i.r.p. if only that is known."""
    if candidate.mode.conducted_known:
        power = CONDUCTED("mW", P_c=(candidate.conducted_mw, "mW"))
    else:
        power = RADIATED("mW", EIRP=(candidate.eirp_mw, "mW"))
    level_mw = table[f"{candidate.population}.{candidate.body_part}"]
    check = power_check(rule, candidate.mode.low_mhz, [power], level_mw, [], [table])
    return Route(METHOD, rule.title, check, term=term_of(check), min_distance_cm=0.0)


def ways(candidate: Candidate, rule: Rule) -> list[Way]:
    """Lists the rule's only way, which uses the market's own table."""
    table = rule.tables[TABLE.format(market=rule.market)]
    return [Way(METHOD, rule.title, table, lambda: _compare(candidate, rule, table))]


PROCEDURE = Procedure(ways, {TABLE: _LEVELS}, Basis.EXEMPTION, needs_gain=False, needs_distance=False)
