"""Korea's exemption from SAR, for a transmitter whose power into the antenna is low enough."""

from rf_exposure.model import Basis
from rf_exposure.rules.checks import Route
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.equations import Equation, bare
from rf_exposure.rules.exemptions.procedure import CONDUCTED, Candidate, Procedure, Way, power_check, term_of
from rf_exposure.wording.phrases import phrase

METHOD = "low-power"
TABLE = "kr-low-power"
_WHILE_IT_TRANSMITS = Equation("P_cmp", "P_c/δ", phrase("kr.equations.power_compared"))


def _compare(candidate: Candidate, rule: Rule) -> Route:
    """Compares the power while transmitting with the threshold. The notice gives no credit for duty cycle."""
    table = rule.tables[TABLE]
    mean = (candidate.conducted_mw, "mW")
    if candidate.mode.duty_cycle < 1:
        power = _WHILE_IT_TRANSMITS("mW", P_c=mean, δ=bare(candidate.mode.duty_cycle))
    else:
        power = CONDUCTED("mW", P_c=mean)
    check = power_check(rule, candidate.mode.low_mhz, [power], table["power_mw"], [], [table])
    return Route(METHOD, rule.title, check, term=term_of(check), min_distance_cm=0.0)


def ways(candidate: Candidate, rule: Rule) -> list[Way]:
    """Lists the rule's only way, which holds for any antenna."""
    return [Way(METHOD, rule.title, rule.tables[TABLE], lambda: _compare(candidate, rule))]


PROCEDURE = Procedure(ways, {TABLE: ("power_mw",)}, Basis.EXEMPTION, needs_gain=False, needs_distance=False)
