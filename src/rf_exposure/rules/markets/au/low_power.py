"""The low-power exclusion of ARPANSA's advisory note to RPS S-1."""

from rf_exposure.model import Basis
from rf_exposure.rules.checks import Route
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.data.tables import Table, levels_at_ends
from rf_exposure.rules.exemptions.procedure import CONDUCTED, Candidate, Procedure, Way, power_check, term_of

METHOD = "low-power"


def _compare(candidate: Candidate, rule: Rule, table: Table) -> Route:
    """Compares the mean power with the lowest level in the mode's range."""
    mode = candidate.mode
    level = min(levels_at_ends(table, "power", mode.low_mhz, mode.high_mhz), key=lambda level: level.number)
    power = CONDUCTED("mW", P_c=(candidate.conducted_mw, "mW"))
    check = power_check(rule, level.frequency_mhz, [power], level.number, [], [table])
    return Route(METHOD, rule.title, check, term=term_of(check), min_distance_cm=0.0)


def ways(candidate: Candidate, rule: Rule) -> list[Way]:
    """Lists the rule's only way, which uses the table for the candidate's population."""
    table = rule.tables[f"au-low-power-{candidate.population}"]
    return [Way(METHOD, rule.title, table, lambda: _compare(candidate, rule, table))]


PROCEDURE = Procedure(
    ways,
    values={"au-low-power-general": (), "au-low-power-occupational": ()},
    sum_basis=Basis.EXEMPTION,
    needs_gain=False,
    needs_distance=False,
)
