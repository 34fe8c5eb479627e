"""What a market's module provides for a rule that exempts, and the pieces that it builds its routes from."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass

from rf_exposure import numerals
from rf_exposure.model import Basis, BodyPart, Mode, Population, PoweredSource
from rf_exposure.rules.checks import Check, Remark, Route, Term
from rf_exposure.rules.data.load_market import market_module
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.data.tables import Table
from rf_exposure.rules.equations import Equation, Step
from rf_exposure.rules.rows import Row
from rf_exposure.wording.phrases import Phrase, phrase

CONDUCTED = Equation("P_cmp", "P_c")
RADIATED = Equation("P_cmp", "EIRP")
_SHARE = Equation("r", "P_cmp/P_th", phrase("equations.threshold_share"))
_GAIN_MISSING = Remark(
    "gain-missing",
    "warning",
    phrase("remarks.conducted_power_unknown"),
    "Give the antenna's gain.",
    "gain",
    phrase("next_steps.establish_gain"),
)


@dataclass(frozen=True, slots=True)
class Candidate:
    """A source that asks for an exemption, at the distance at which it is tried: 5 mm or more.

    A mobile source comes as one on the head or body of the general population, so that it gets no factor of SAR.
    """

    source: PoweredSource
    distance_cm: float
    body_part: BodyPart
    population: Population

    @property
    def mode(self) -> Mode:
        return self.source.mode

    @property
    def conducted_mw(self) -> float:
        return self.source.conducted_mw

    @property
    def eirp_mw(self) -> float:
        """For a procedure that `needs_gain`, or a power that was declared as radiated."""
        eirp_mw = self.mode.eirp_mw
        if eirp_mw is None:
            raise ValueError(f"{self.mode.label} has no gain, so its EIRP is not known")
        return eirp_mw


@dataclass(frozen=True, slots=True)
class SmallSources:
    """A combination that is exempt as a whole, with each member's term. Sources that are far enough apart are not
    `added`."""

    parts: tuple[tuple[Row, Term], ...]
    added: bool


@dataclass(frozen=True)
class Procedure:
    """A module that a rule's data names as its `procedure` has one of these, called PROCEDURE.

    `routes` gives every route of the rule, those that do not apply included. `values` names the tables that it reads,
    each with all of its values, so that a slip in the data is caught when that is loaded; `{market}` in a name stands
    for the rule's market. `changes_at_cm` gives the distances, other than 20 cm and λ/2π, beyond which another test
    applies: between them, farther is never worse. `sum_basis` names the sum that its terms enter. `small_sources` is a
    rule for several sources that needs no ordinary sum.
    """

    routes: Callable[[Candidate, Rule], list[Route]]
    values: Mapping[str, Collection[str]]
    sum_basis: Basis
    needs_gain: bool = True
    needs_distance: bool = True
    changes_at_cm: Callable[[Rule], list[float]] = lambda rule: []
    small_sources: Callable[[Sequence[Sequence[Row]], Rule], SmallSources | None] = lambda members, rule: None
    cure_for_no_term: str = "Give its measured exposure."


def procedure_of(rule: Rule) -> Procedure:
    procedure: Procedure = market_module(rule.procedure).PROCEDURE
    return procedure


def outside(mode: Mode, table: Table) -> Phrase | None:
    """Why a table does not cover a mode's frequencies, or nothing if it does."""
    if table.covers(mode.low_mhz, mode.high_mhz):
        return None
    return phrase("routes.covers_only", range=numerals.span(table.low_mhz, table.high_mhz))


def implant_or_outside(candidate: Candidate, table: Table) -> Phrase | None:
    if candidate.body_part == BodyPart.IMPLANT:
        return phrase("routes.not_for_implants")
    return outside(candidate.mode, table)


def gain_obstacle(mode: Mode) -> Remark | None:
    """For a route that compares the conducted power, which a radiated figure does not give without a gain."""
    return None if mode.conducted_known else _GAIN_MISSING


def power_check(
    rule: Rule,
    frequency_mhz: float,
    power: Sequence[Step],
    threshold_mw: float,
    working: Sequence[Step],
    tables: Sequence[Table],
    unconfirmed: Sequence[str] | None = None,
) -> Check:
    """The result of the last of the `power` steps against a threshold, both in mW.

    It rests on every unconfirmed table among `tables`, unless `unconfirmed` says which.
    """
    if unconfirmed is None:
        unconfirmed = [name for table in tables for name in table.doubt()]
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
    """A route's ratio as a term. A table may give the `share` of the limit that a source at the threshold uses."""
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
