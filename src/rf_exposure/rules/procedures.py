"""The procedure that each rule file names."""

from collections.abc import Callable
from functools import partial

from rf_exposure.model import Mode
from rf_exposure.rules import fcc_exemption, ised_exemption, kdb447498_v06, low_power, reference_levels, routes
from rf_exposure.rules.rows import Row
from rf_exposure.rules.tables import Rule

_PROCEDURES: dict[str, Callable[[Mode, Rule, str], Row]] = {
    "reference-levels": reference_levels.judge,
    "fcc-exemption": partial(routes.judge, fcc_exemption.routes),
    "kdb447498-v06": partial(routes.judge, kdb447498_v06.routes),
    "ised-exemption": partial(routes.judge, ised_exemption.routes),
    "low-power-exclusion": partial(routes.judge, low_power.routes),
}


def judge(mode: Mode, rule: Rule, population: str) -> Row:
    """One mode alone, at the gain and distance that it holds, leaving its caps aside."""
    return _PROCEDURES[rule.procedure](mode, rule, population)
