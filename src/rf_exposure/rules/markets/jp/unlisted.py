"""A station that Article 14-2 does not list, and that Article 21-4 excludes for its low mean power."""

from rf_exposure.model import Basis, Mode
from rf_exposure.rules.checks import Remark, Route
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.exemptions.procedure import CONDUCTED, Candidate, Procedure, Way, power_check, term_of
from rf_exposure.wording.phrases import phrase

METHOD = "low-power"
TABLE = "jp-low-power"
UNLISTED_STATION = "jp-unlisted-station"

_IF_LISTED = phrase("jp.next_steps.if_listed")


def _obstacle(mode: Mode, rule: Rule) -> Remark | None:
    """Says why a mode cannot be taken as an unlisted station, or returns None if it can.

    That takes the lab's judgement, and no judgement helps if the mode's named band is that of a listed kind.
    """
    if rule.mpe.lists(mode):
        said = phrase("jp.remarks.listed")
        return Remark("station-kind", "warning", said, "Give its measured exposure.", "band", _IF_LISTED)
    if mode.judgement(UNLISTED_STATION) is None:
        cure = f"If it is not listed, record the judgement {UNLISTED_STATION}."
        return Remark("station-kind", "warning", phrase("jp.remarks.may_be_listed"), cure, "power", _IF_LISTED)
    return None


def _compare(candidate: Candidate, rule: Rule) -> Route:
    table = rule.tables[TABLE]
    mode = candidate.mode
    power = CONDUCTED("mW", P_c=(candidate.conducted_mw, "mW"))
    check = power_check(rule, mode.low_mhz, [power], table["power_mw"], [], [table])
    if not check.met:
        return Route(METHOD, rule.title, check, term=term_of(check))
    obstacle = _obstacle(mode, rule)
    judgement = None
    if obstacle is None:
        judgement = mode.judgement(UNLISTED_STATION)
    return Route(
        METHOD, rule.title, check, term=term_of(check), obstacle=obstacle, min_distance_cm=0.0, judgement=judgement
    )


def ways(candidate: Candidate, rule: Rule) -> list[Way]:
    """Lists the rule's only way, which exempts only by the lab's judgement."""
    return [Way(METHOD, rule.title, rule.tables[TABLE], lambda: _compare(candidate, rule))]


PROCEDURE = Procedure(
    ways,
    values={TABLE: ("power_mw",)},
    sum_basis=Basis.EXEMPTION,
    needs_gain=False,
    needs_distance=False,
    if_not_exempt=_IF_LISTED,
)
