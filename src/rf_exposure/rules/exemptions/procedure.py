"""What a market's module provides for a rule that exempts, and the pieces that it builds its routes from."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field

from rf_exposure import numerals
from rf_exposure.model import Basis, BodyPart, Mode, Population, PoweredSource
from rf_exposure.rules.checks import Check, Route, Term
from rf_exposure.rules.data.load_market import market_module
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.data.tables import Table
from rf_exposure.rules.equations import Equation, Step
from rf_exposure.rules.gate import Bound
from rf_exposure.rules.rows import Row
from rf_exposure.wording.phrases import Phrase, Words, phrase

CONDUCTED = Equation("P_cmp", "P_c")
RADIATED = Equation("P_cmp", "EIRP")
_SHARE = Equation("r", "P_cmp/P_th", phrase("equations.threshold_share"))


@dataclass(frozen=True, slots=True)
class Candidate:
    """A source that is tried for an exemption, with the distance at which it is tried: 5 mm or more.

    A mobile source is tried as one on the head or body of the general population, so that it gets none of the factors
    that come from SAR limits. Nor does an extremity get its factor above the frequency range of SAR.
    """

    source: PoweredSource
    distance_cm: float
    body_part: BodyPart
    population: Population

    @property
    def mode(self) -> Mode:
        """The source's mode."""
        return self.source.mode

    @property
    def conducted_mw(self) -> float:
        """The time-averaged conducted power, with tune-up."""
        return self.source.conducted_mw

    @property
    def eirp_mw(self) -> float:
        """The time-averaged EIRP. Raises ValueError if it is not known.

        It is always known in a procedure that `needs_gain`, and for a power that was declared as radiated.
        """
        eirp_mw = self.mode.eirp_mw
        if eirp_mw is None:
            raise ValueError(f"{self.mode.label} has no gain, so its EIRP is not known")
        return eirp_mw


@dataclass(frozen=True, slots=True)
class Way:
    """A route before it is tried. `compare` is called only for a source inside the domain of `table`.

    A range that is judged in two parts has `table` up to its top, and `table_above` from there. `says` has the market's
    own sentences for some of the bounds.
    """

    method: str
    heading: Words
    table: Table
    compare: Callable[[], Route]
    says: Mapping[Bound, Phrase] = field(default_factory=dict)
    table_above: Table | None = None


@dataclass(frozen=True, slots=True)
class SmallSources:
    """A combination that is exempt as a whole, with each member's term.

    `added` is false if the sources are far enough apart for their terms not to be added.
    """

    parts: tuple[tuple[Row, Term], ...]
    added: bool


@dataclass(frozen=True)
class Procedure:
    """How a rule exempts. The module that a rule's data names as its `procedure` has one, called PROCEDURE.

    `ways` gives every route of the rule, those that do not apply included, and `finish` may change them once all are
    tried.

    `values` names the tables that it reads, each with all of its values, so that a mistake in the data is caught on
    loading. `{market}` in a name stands for the rule's market.

    `changes_at_cm` gives the distances, other than 20 cm and λ/2π, beyond which another test applies. Between them,
    farther is never worse.

    `sum_basis` names the sum that its terms enter. `small_sources` is a rule for several sources that needs no ordinary
    sum. `if_not_exempt` tells a report's reader what follows, if that is not simply an evaluation.
    """

    ways: Callable[[Candidate, Rule], list[Way]]
    values: Mapping[str, Collection[str]]
    sum_basis: Basis
    needs_gain: bool = True
    needs_distance: bool = True
    changes_at_cm: Callable[[Rule], list[float]] = lambda rule: []
    small_sources: Callable[[Sequence[Sequence[Row]], Rule], SmallSources | None] = lambda members, rule: None
    cure_for_no_term: str = "Give its measured exposure."
    finish: Callable[[list[Route], Candidate, Rule], list[Route]] = lambda routes, candidate, rule: routes
    if_not_exempt: Phrase | None = None


def procedure_of(rule: Rule) -> Procedure:
    """The PROCEDURE of the module that a rule names."""
    procedure: Procedure = market_module(rule.procedure).PROCEDURE
    return procedure


def power_check(
    rule: Rule,
    frequency_mhz: float,
    power: Sequence[Step],
    threshold_mw: float,
    working: Sequence[Step],
    tables: Sequence[Table],
    unconfirmed: Sequence[str] | None = None,
) -> Check:
    """Compares the result of the last of the `power` steps with a threshold, both in mW.

    It rests on every unconfirmed table among `tables`, unless `unconfirmed` says which.
    """
    if unconfirmed is None:
        unconfirmed = []
        for table in tables:
            unconfirmed += table.doubt()
    power_mw = power[-1].result
    share = _SHARE("", P_cmp=(power_mw, "mW"), P_th=(threshold_mw, "mW"))
    return Check(
        basis=rule.sum_basis,
        symbol="P",
        frequency_mhz=frequency_mhz,
        value=power_mw,
        limit=threshold_mw,
        unit="mW",
        ratio=share.result,
        tables=tuple(tables),
        unconfirmed=tuple(unconfirmed),
        steps=(*power, *working, share),
    )


def term_of(check: Check, share_from: Table | None = None) -> Term:
    """Turns a route's check into a term of a sum.

    The table `share_from` may give the `share` of the limit that a source at the threshold uses, which scales the term.
    """
    working = f"{numerals.sig(check.value)} / {numerals.sig(check.limit)} [mW]"
    if share_from is None:
        return Term(check.basis, check.ratio, working, tables=check.tables, unconfirmed=check.unconfirmed)
    share = share_from["share"]
    return Term(
        check.basis,
        share * check.ratio,
        f"{numerals.plain(share)} × {working}",
        tables=(*check.tables, share_from),
        unconfirmed=(*check.unconfirmed, *share_from.doubt()),
    )
