"""The low-power exclusion of EN 62479. It holds at any distance, and for any antenna."""

from rf_exposure.model import Basis
from rf_exposure.rules.checks import Route
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.procedure import (
    CONDUCTED,
    RADIATED,
    Candidate,
    Procedure,
    implant_or_outside,
    power_check,
    term_of,
)

METHOD = "low-power"
TABLE = "{market}-low-power"  # other markets use this procedure too
_LEVELS = ("general.head_body", "general.extremity", "occupational.head_body", "occupational.extremity")


def routes(candidate: Candidate, rule: Rule) -> list[Route]:
    """The available antenna power is compared. Where only the e.i.r.p. is known, that is."""
    table = rule.tables[TABLE.format(market=rule.market)]
    why_not = implant_or_outside(candidate, table)
    if why_not:
        return [Route(METHOD, rule.title, why_not=why_not)]
    if candidate.mode.conducted_known:
        power = CONDUCTED("mW", P_c=(candidate.conducted_mw, "mW"))
    else:
        power = RADIATED("mW", EIRP=(candidate.eirp_mw, "mW"))
    level_mw = table[f"{candidate.population}.{candidate.body_part}"]
    check = power_check(rule, candidate.mode.low_mhz, [power], level_mw, [], [table])
    return [Route(METHOD, rule.title, check, term=term_of(check), min_distance_cm=0.0)]


PROCEDURE = Procedure(routes, {TABLE: _LEVELS}, Basis.EXEMPTION, needs_gain=False, needs_distance=False)
