"""The low-power exclusion of EN 62479."""

from rf_exposure.model import Mode
from rf_exposure.rules.routes import CONDUCTED, NOT_FOR_IMPLANTS, RADIATED, outside, power_check, term_of
from rf_exposure.rules.rows import Route
from rf_exposure.rules.tables import Rule


def routes(mode: Mode, rule: Rule, population: str) -> list[Route]:
    table = rule.tables["eu-low-power"]
    if reason := NOT_FOR_IMPLANTS if mode.body_part == "implant" else outside(mode, table):
        return [Route("low-power", rule.title, reason=reason)]
    form = CONDUCTED if mode.conducted_known else RADIATED
    power = form("mW", P_c=(mode.conducted_mw or 0, "mW"), EIRP=(mode.eirp_mw or 0, "mW"))
    check = power_check(rule, mode.low_mhz, [power], table[f"{population}.{mode.body_part}"], (), table)
    return [Route("low-power", rule.title, check, term=term_of(check))]
