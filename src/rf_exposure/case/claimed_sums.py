"""Reads `claimed` on the case, which may hold printed sums beside the figures that every mode inherits."""

from dataclasses import replace

from rf_exposure.case.document.problems import Unreadable
from rf_exposure.case.document.shapes import Either, Fields, ListOf, Record, text
from rf_exposure.case.mode_fields import CLAIMED, CLAIMED_FOR, claims_of, quantity
from rf_exposure.case.values import quantities
from rf_exposure.model import Claim, ClaimedSum, Printed

_FIGURE = quantities.printed("%", "W/kg", "W/m2", "mW")
_TOTAL = quantity(_FIGURE, "The printed sum of ratios.", "0.296", "29.6 %", bare=True)


def _sum(fields: Fields) -> ClaimedSum:
    keys = [key for key in ("sum", "value") if key in fields]
    if not keys:
        raise Unreadable("The printed figure is missing from this sum.", "Add sum.", "missing")
    if len(keys) > 1:
        raise Unreadable("sum and value each give the printed figure.", "Keep one of them.", "contradiction")
    names = fields.get("transmitters", ())
    if len({name.casefold() for name in names}) < len(names):
        raise Unreadable("This sum names a transmitter twice.", "Name each once.", "duplicate")
    rule, population = fields.get("rule"), fields.get("population")
    total = Claim("sum", fields[keys[0]], rule, population, fields.places[keys[0]])
    limit = None
    if "limit" in fields:
        limit = Claim("sum_limit", fields["limit"], rule, population, fields.places["limit"])
    return ClaimedSum(total, limit, names)


def _under(fields: Fields, given: Printed | ClaimedSum) -> ClaimedSum:
    """Makes a ClaimedSum. If it names no rule or population, it takes those that stand beside it."""
    rule, population = fields.get("rule"), fields.get("population")
    if isinstance(given, Printed):
        return ClaimedSum(Claim("sum", given, rule, population, fields.places["sum"]))
    total = given.total
    return replace(given, total=replace(total, rule=total.rule or rule, population=total.population or population))


def _claims_and_sums(fields: Fields) -> tuple[Claim | ClaimedSum, ...]:
    return (*claims_of(fields), *(_under(fields, given) for given in fields.get("sum", ())))


_SUM = Record(
    "A printed sum, and what it is of.",
    {
        "sum": _TOTAL,
        "value": replace(_TOTAL, description="Another name for sum."),
        "transmitters": ListOf(text("The transmitters, or the modes, that were added.")),
        "limit": quantity(_FIGURE, "What the sum was held against.", "1.0", "1.6 W/kg", bare=True),
        **CLAIMED_FOR,
    },
    make=_sum,
)
CLAIMED_ON_CASE = ListOf(
    Record(
        "What an existing exhibit printed, for audit.",
        {**CLAIMED, "sum": ListOf(Either(_TOTAL, _SUM)), **CLAIMED_FOR},
        make=_claims_and_sums,
    )
)


def take_sums(case: Fields) -> tuple[ClaimedSum, ...]:
    """Takes the sums out of the case's `claimed`, and leaves there what the modes inherit."""
    if "claimed" not in case:
        return ()
    given: list[Claim | ClaimedSum] = []
    for entry in case["claimed"]:
        given += entry
    case["claimed"] = (tuple(one for one in given if isinstance(one, Claim)),)
    return tuple(one for one in given if isinstance(one, ClaimedSum))
